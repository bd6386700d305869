import { useState } from 'react';
import type { FindingCount } from '../../engine/experience/audit/audit';
import type { Listing } from '../../engine/experience/audit/listing';
import { treatmentsByRule, type Rule, type Treatment } from '../../engine/experience/audit/rules';
import { parseIsoDate } from '../../engine/calendar';
import { levelName } from '../../figures/names';
import { Answered } from '../controls/Answered';
import { Button } from '../controls/Button';
import { Card } from '../controls/Card';
import { Segmented } from '../controls/choices';
import { DataTable, type Column } from '../controls/DataTable';
import { Fold, Verdict } from '../controls/panel';
import { useWords } from '../state/language';
import { useQuery } from '../state/query';
import { edit } from '../state/study';
import { downloadAuditRows } from './audit-download';
import { Reconciliation } from './Reconciliation';
import { useSettings } from './settings';

const dateFields = ['birth', 'entry', 'exit', 'death'];

function Rows({ rule }: { rule: Rule }) {
  const words = useWords();
  const { t } = words;

  function columnOf(column: Listing['columns'][number], index: number): Column<Listing['rows'][number]> {
    const value = (row: Listing['rows'][number]) => row[index];
    if ('segment' in column) return { header: column.segment, value, text: true };
    const { field } = column;
    const header = t(`audit.column.${field}`);
    if (field === 'sex')
      return { header, text: true, value: (row) => levelName(words, null, String(row[index])) };
    if (!dateFields.includes(field)) return { header, value, text: ['file', 'id', 'status'].includes(field) };
    const shown = (text: string) => (parseIsoDate(text) === null ? text : words.date(text));
    return { header, value, show: (row) => shown(String(row[index] ?? '–')) };
  }

  return (
    <Answered query={useQuery('auditRows', rule)}>
      {({ columns, rows, count }) => (
        <>
          <DataTable label={t(`audit.${rule}`)} columns={columns.map(columnOf)} rows={rows} maxHeight={220} />
          <p className="muted">
            {count > rows.length && `${t('audit.first-rows', { shown: rows.length })} `}
            <Button look="link" onClick={() => downloadAuditRows(rule)}>
              {t('audit.download-rows', { count })}
            </Button>
          </p>
        </>
      )}
    </Answered>
  );
}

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
          <Rows rule={rule} />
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

export function AuditTab() {
  const findings = useQuery('auditFindings');
  const facts = useQuery('experience');
  return (
    <>
      <Answered query={findings}>{(value) => <Findings findings={value} />}</Answered>
      {findings.value && <Answered query={facts}>{(value) => <Reconciliation facts={value} />}</Answered>}
    </>
  );
}
