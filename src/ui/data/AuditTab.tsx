import { useState } from 'react';
import type { FindingCount } from '../../engine/experience/audit/audit';
import { treatmentsByRule, type Rule, type Treatment } from '../../engine/experience/audit/rules';
import { namesOf } from '../../figures/names';
import { Answered } from '../controls/Answered';
import { Card } from '../controls/Card';
import { Segmented } from '../controls/choices';
import { Fold, Tiles, Verdict } from '../controls/panel';
import { useWords } from '../state/language';
import { useQuery } from '../state/query';
import { edit } from '../state/study';
import { AuditRows } from './AuditRows';
import { Reconciliation } from './Reconciliation';
import { useSettings, type ExperienceFacts } from './settings';

function Finding({
  finding: { rule, count },
  open,
  onToggle,
}: {
  finding: FindingCount;
  open: boolean;
  onToggle(): void;
}) {
  const { t } = useWords();
  const offered = treatmentsByRule[rule];
  const treatment = useSettings().treatments[rule] ?? offered[0];
  const treat = (chosen: Treatment) =>
    edit(({ experience }) => {
      const { [rule]: previous, ...others } = experience.treatments;
      experience.treatments = chosen === offered[0] ? others : { ...others, [rule]: chosen };
    });
  return (
    <li className="finding">
      <div className="finding-title">
        <button type="button" aria-expanded={open} onClick={onToggle}>
          <strong>{t(`audit.${rule}`)}</strong>
          <span className="badge quiet">{t('table.rows', { count })}</span>
        </button>
        <Segmented
          bare
          label={t('audit.treatment-of', { rule: `audit.${rule}` })}
          options={offered.map((value) => ({ value, label: t(`treatment.${value}`) }))}
          value={treatment}
          onChange={treat}
        />
      </div>
      {open && (
        <div className="finding-rows">
          <p className="muted">
            {t(`audit.${rule}.summary`)} {t(`treatment.${treatment}.effect`)}
          </p>
          <AuditRows rule={rule} />
        </div>
      )}
    </li>
  );
}

function Findings({ findings }: { findings: FindingCount[] }) {
  const { t } = useWords();
  const found = findings.filter(({ count }) => count > 0);
  const passed = findings.filter(({ count }) => count === 0);
  const [opened, setOpened] = useState<Rule | null>(found[0]?.rule ?? null);
  return (
    <Card title={t('audit.findings')}>
      {found.length === 0 && <Verdict tone="good">{t('audit.clean')}</Verdict>}
      <ul className="findings">
        {found.map((finding) => (
          <Finding
            key={finding.rule}
            finding={finding}
            open={opened === finding.rule}
            onToggle={() => setOpened(opened === finding.rule ? null : finding.rule)}
          />
        ))}
      </ul>
      {passed.length > 0 && (
        <Fold title={t('audit.passed', { count: passed.length })} open={found.length === 0}>
          <ul className="passed">
            {passed.map(({ rule }) => (
              <li key={rule} title={t(`audit.${rule}.summary`)}>
                <Verdict tone="good">{t(`audit.${rule}`)}</Verdict>
              </li>
            ))}
          </ul>
        </Fold>
      )}
    </Card>
  );
}

function Headline({ facts }: { facts: ExperienceFacts }) {
  const words = useWords();
  const { t, number } = words;
  const { read, steps, used } = facts.reconciliation;
  const audited = steps
    .filter(({ step }) => Object.hasOwn(treatmentsByRule, step))
    .reduce((total, { rows }) => total + rows, 0);
  return (
    <Tiles
      facts={[
        [t('audit.rows-read'), number(read.rows, 0)],
        [t('audit.rows-audited-out'), number(audited, 0)],
        [t('audit.rows-out-of-scope'), number(read.rows - audited - used.rows, 0)],
        [t('audit.rows-used'), number(used.rows, 0)],
        [
          namesOf(words, facts).events,
          t('audit.used-of-read', { used: number(used.deaths, 0), read: number(read.deaths, 0) }),
        ],
      ]}
    />
  );
}

export function AuditTab() {
  const facts = useQuery('experience');
  // The findings may be why nothing can be counted. A study saved without its records has only the summary's.
  const own = useQuery('auditFindings', undefined, { enabled: facts.failure !== undefined });
  const findings = facts.value?.findings ?? own.value;
  return (
    <>
      <Answered query={facts}>{(value) => <Headline facts={value} />}</Answered>
      {findings && <Findings findings={findings} />}
      {facts.value && <Reconciliation facts={facts.value} />}
    </>
  );
}
