import type { Spread, SpreadRow } from '../../engine/finishing/spread';
import { estimationRiskFigure } from '../../figures/finishing/estimation-risk';
import { namesOf } from '../../figures/names';
import type { RiskView } from '../../study/finishing/views';
import { ChartCard } from '../charts/ChartCard';
import { Answered } from '../controls/Answered';
import { Card } from '../controls/Card';
import type { Column } from '../controls/DataTable';
import { NumberField } from '../controls/fields';
import { Notices } from '../controls/Notices';
import { TableCard } from '../controls/TableCard';
import { useWords } from '../state/language';
import { useQuery } from '../state/query';
import { edit, useStudy } from '../state/study';
import { SlicePicker, useSlice } from './SlicePicker';

const figures: (keyof Spread)[] = ['value', 'standardDeviation', 'lower', 'upper'];

function Spreads({ view }: { view: RiskView }) {
  const words = useWords();
  const { t } = words;
  const measured = (['q', 'e'] as const).filter((column) => view.rows.some((row) => row[column]));
  const tails = { lower: (1 - view.level) / 2, upper: (1 + view.level) / 2 };
  const columns: Column<SpreadRow>[] = measured.flatMap((column) =>
    figures.map((figure) => ({
      header: t(`finishing.risk.${figure}`, { name: t(`finishing.risk.name.${column}`), ...tails }),
      decimals: column === 'q' ? 3 : 2,
      value: ({ [column]: spread }: SpreadRow) =>
        spread && spread[figure] * (column === 'q' ? words.rateFactor : 1),
    })),
  );
  return (
    <>
      <Notices notices={view.warnings} />
      <div className={measured.length > 1 ? 'columns' : undefined}>
        {measured.map((column) => (
          <ChartCard
            key={column}
            title={t(`finishing.risk.chart.${column}`)}
            figure={estimationRiskFigure(words, view, column)}
            height={260}
          />
        ))}
      </div>
      <TableCard
        title={t('finishing.risk.table')}
        columns={[{ header: namesOf(words, view).position, value: (row) => row.age }, ...columns]}
        rows={view.rows}
        position={(row) => row.age}
      />
    </>
  );
}

export function RiskTab() {
  const { t } = useWords();
  const draws = useStudy((study) => study.finishing.draws);
  const query = useQuery('estimationRisk', useSlice());
  const actions = (
    <>
      <SlicePicker slice={query.value?.slice ?? null} />
      <NumberField
        integer
        label={t('finishing.risk.draws')}
        min={20}
        max={10_000}
        step={100}
        value={draws}
        onChange={(count) => edit((study) => (study.finishing.draws = count), 'draws')}
      />
    </>
  );
  return (
    <>
      <Card title={t('step.table.risk')} actions={actions}>
        <p className="muted">{t('finishing.risk.summary')}</p>
      </Card>
      <Answered query={query}>{(view) => <Spreads view={view} />}</Answered>
    </>
  );
}
