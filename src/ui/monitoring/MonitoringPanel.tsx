import type { FrozenSection } from '../../study/monitoring/section';
import type { MonitoringResults } from '../../study/monitoring/stages';
import { Button } from '../controls/Button';
import { DateField, TextField } from '../controls/fields';
import { FileButton } from '../controls/FileButton';
import { Explanation } from '../controls/Formula';
import { Notices } from '../controls/Notices';
import { Facts, Fold, PanelTitle, Section } from '../controls/panel';
import { MonitoringReportMenu } from '../report/MonitoringReportMenu';
import { useWords } from '../state/language';
import { edit, useStudy } from '../state/study';
import { loadExtract } from './actions';

const formula = String.raw`\frac{\sum D_{x,t}}{\sum E_{x,t}\,\mu_{x,t}}`;

function Extract({ results }: { results?: MonitoringResults | null }) {
  const words = useWords();
  const { t } = words;
  const monitoring = useStudy((study) => study.monitoring);
  const warnings = results?.warnings ?? [];
  const findings = warnings.filter(({ code }) => code === 'audit-finding');
  const bound = (key: 'from' | 'to') => ({
    label: t(`monitoring.${key}`),
    value: monitoring[key],
    assumed: results?.period?.[key],
    onChange: (date: string | null) => edit((study) => (study.monitoring[key] = date)),
  });
  return (
    <Section title={t('monitoring.extract')}>
      <p>{words.list(monitoring.extract.files.map((file) => file.name))}</p>
      <FileButton multiple onFiles={loadExtract}>
        {t('monitoring.replace')}
      </FileButton>
      <div className="columns">
        <DateField {...bound('from')} />
        <DateField {...bound('to')} />
      </div>
      {results && (
        <Facts
          facts={[
            [t('monitoring.rows-read'), words.number(results.reconciliation.read.rows, 0)],
            [t('monitoring.rows-used'), words.number(results.reconciliation.used.rows, 0)],
            [t('rates.exposure'), words.number(results.exposure, 0)],
          ]}
        />
      )}
      <Notices notices={warnings.filter((warning) => !findings.includes(warning))} />
      {findings.length > 0 && (
        <Fold title={t('monitoring.findings', { count: findings.length })}>
          <Notices notices={findings} />
        </Fold>
      )}
      <Notices notices={results?.assumptions} tone="note" />
      <TextField
        lines={4}
        label={t('monitoring.notes')}
        placeholder={t('monitoring.notes.hint')}
        value={monitoring.notes}
        onChange={(notes) => edit((study) => (study.monitoring.notes = notes), 'monitoring notes')}
      />
      {results && <MonitoringReportMenu />}
    </Section>
  );
}

export function MonitoringPanel({
  frozen,
  results,
}: {
  frozen: FrozenSection;
  results?: MonitoringResults | null;
}) {
  const words = useWords();
  const { t } = words;
  const hasExtract = useStudy((study) => study.monitoring.extract.files.length > 0);
  return (
    <>
      <PanelTitle>{t('monitoring.frozen-on', { date: frozen.date })}</PanelTitle>
      <Explanation owner="monitoring" formula={formula} />
      <Facts
        facts={[
          frozen.observedTo !== null && [t('monitoring.observed-to'), words.date(frozen.observedTo)],
          [t('monitoring.prudent'), t(`monitoring.prudent.${frozen.cover}`)],
          [
            t('monitoring.has-margin'),
            t(frozen.tables.some((table) => table.bestEstimate) ? 'common.yes' : 'common.no'),
          ],
        ]}
      />
      <Button onClick={() => edit((study) => (study.monitoring.frozen = null))}>
        {t('monitoring.unfreeze')}
      </Button>
      {hasExtract && <Extract results={results} />}
    </>
  );
}
