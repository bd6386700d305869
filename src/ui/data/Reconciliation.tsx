import type { Flow } from '../../engine/experience/summary';
import { exposureName } from '../../figures/experience/portrait-figures';
import { namesOf } from '../../figures/names';
import { Button } from '../controls/Button';
import type { Column } from '../controls/DataTable';
import { TableCard } from '../controls/TableCard';
import { useWords } from '../state/language';
import { downloadAuditRows } from './audit-download';
import type { ExperienceFacts } from './settings';

type Line = Flow & { step: string };

export function Reconciliation({ facts }: { facts: ExperienceFacts }) {
  const words = useWords();
  const { t } = words;
  const { read, steps, used, timeUnit, lives, exposure } = facts.reconciliation;
  const lines: Line[] = [
    { step: 'read', ...read },
    ...steps.map(({ step, rows, deaths, time }) => ({
      step,
      rows: 0 - rows,
      deaths: 0 - deaths,
      time: 0 - time,
    })),
    { step: 'used', ...used },
  ];
  const isTotal = ({ step }: Line) => step === 'read' || step === 'used';
  const emphasised = (line: Line, text: string) => (isTotal(line) ? <strong>{text}</strong> : text);

  function figures(header: string, field: keyof Flow): Column<Line> {
    const decimals = lines.every((line) => Number.isInteger(line[field])) ? 0 : 1;
    const text = (line: Line) =>
      (line[field] > 0 && !isTotal(line) ? '+' : '') + words.number(line[field], decimals);
    return {
      header,
      value: (line) => line[field],
      show: (line) => (line[field] === 0 && !isTotal(line) ? '' : emphasised(line, text(line))),
    };
  }

  const name = ({ step }: Line) => t(`audit.${step}`);
  const tookOut = facts.findings.some(({ rule }) => steps.some(({ step }) => step === rule));
  return (
    <TableCard
      title={t('audit.reconciliation')}
      rows={lines}
      columns={[
        { header: t('audit.step'), text: true, value: name, show: (line) => emphasised(line, name(line)) },
        figures(t('audit.rows'), 'rows'),
        figures(namesOf(words, facts).events, 'deaths'),
        figures(
          timeUnit === 'days'
            ? t('audit.days')
            : facts.layout === 'ages'
              ? t('data.exposure.year')
              : exposureName(words, facts),
          'time',
        ),
      ]}
      actions={
        tookOut && (
          <Button icon="download" onClick={() => downloadAuditRows(null)}>
            {t('audit.set-aside-rows')}
          </Button>
        )
      }
    >
      {lives !== null && <p className="muted">{t(`audit.outcome.${facts.unit}`, { lives, exposure })}</p>}
    </TableCard>
  );
}
