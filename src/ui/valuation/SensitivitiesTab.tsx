import { sensitivitySettings, type Sensitivity } from '../../engine/valuation/sensitivities';
import { relativeChange, sensitivityName, signedMoney } from '../../figures/valuation/names';
import { amountOf } from '../../figures/valuation/reserves';
import { sensitivityFigure } from '../../figures/valuation/risk';
import { bestEstimateTable } from '../../study/valuation/choices';
import { ChartCard } from '../charts/ChartCard';
import type { Column } from '../controls/DataTable';
import { PanelTitle } from '../controls/panel';
import { TableCard } from '../controls/TableCard';
import { useWords } from '../state/language';
import { useQuery } from '../state/query';
import { Form, useBestEstimateName, Valued } from './shared';

export function SensitivitiesTab() {
  const words = useWords();
  const { t } = words;
  const tables = useQuery('valuations').value?.tables;
  const columns = (['best-estimate', 'reserve'] as const).flatMap((measure): Column<Sensitivity>[] => {
    const change = (row: Sensitivity) => amountOf(row, measure);
    const relative = (row: Sensitivity) =>
      tables ? relativeChange(change(row), amountOf(bestEstimateTable(tables), measure)) : null;
    return [
      {
        header: t(`valuation.measure.${measure}`),
        value: change,
        show: (row) => signedMoney(words, change(row)),
      },
      {
        header: t('sensitivity.relative'),
        value: relative,
        show: (row) => words.signedPercent(relative(row)),
      },
    ];
  });
  return (
    <Valued query={useQuery('sensitivities')}>
      {(rows) => (
        <>
          <ChartCard
            title={t('sensitivity.chart')}
            figure={sensitivityFigure(words, rows)}
            height={90 + 34 * rows.length}
          />
          <TableCard
            title={t('step.valuation.sensitivities')}
            rows={rows}
            columns={[
              {
                header: t('sensitivity.assumption'),
                value: (row) => sensitivityName(words, row),
                text: true,
              },
              ...columns,
            ]}
          />
        </>
      )}
    </Valued>
  );
}

export function SensitivitiesPanel() {
  const { t } = useWords();
  const settings = useQuery('productSettings').value;
  return (
    <>
      <PanelTitle>{t('step.valuation.sensitivities')}</PanelTitle>
      <p className="muted">{t('sensitivity.summary')}</p>
      <p className="muted small">{t('valuation.gross-under', { table: useBestEstimateName() })}</p>
      {settings && (
        <Form group="sensitivities" owner="sensitivity" declared={sensitivitySettings(settings)} />
      )}
    </>
  );
}
