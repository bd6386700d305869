import type { ComparedAge } from '../../engine/finishing/comparisons';
import { isMortalityByAge } from '../../engine/finishing/steps';
import { comparisonFigure, comparisonRatioFigure } from '../../figures/finishing/comparison';
import { namesOf } from '../../figures/names';
import { describeTable } from '../../figures/tables/describe';
import type { ComparisonView } from '../../study/finishing/views';
import { ChartCard } from '../charts/ChartCard';
import { Answered } from '../controls/Answered';
import { Card } from '../controls/Card';
import type { Column } from '../controls/DataTable';
import { Notices } from '../controls/Notices';
import { TableCard } from '../controls/TableCard';
import { useWords } from '../state/language';
import { useQuery } from '../state/query';
import { edit, useStudy } from '../state/study';
import { TablePicker } from '../tables/TablePicker';
import { SlicePicker, useSlice } from './SlicePicker';

function Compared({ view }: { view: ComparisonView }) {
  const words = useWords();
  const { t } = words;
  const mortality = isMortalityByAge(view);
  const pair = (key: keyof ComparedAge['own'], name: string, decimals: number, scale = 1) =>
    (['own', 'other'] as const).map((side): Column<ComparedAge> => ({
      header: t(`finishing.comparison.${side}`, { name }),
      decimals,
      value(row) {
        const value = row[side]?.[key] ?? null;
        return value === null ? null : scale * value;
      },
    }));
  const columns: Column<ComparedAge>[] = [
    { header: namesOf(words, view).position, value: (row) => row.age },
    ...pair('q', t('axis.rate'), 3, words.rateFactor),
    {
      header: t('finishing.ratio'),
      decimals: 1,
      value: ({ ratio }) => (ratio === null ? null : 100 * ratio),
    },
    ...(mortality ? [...pair('e', 'e', 2), ...pair('annuityDue', 'ä', 3)] : []),
  ];
  const name = describeTable(words, view.choice, view.maleShare);
  return (
    <>
      <Notices notices={view.warnings} />
      <div className="columns">
        <ChartCard
          title={t('finishing.comparison.chart')}
          figure={comparisonFigure(words, view, name)}
          height={280}
          actions={<SlicePicker slice={view.slice} />}
        />
        <ChartCard
          title={t('finishing.comparison.ratio')}
          figure={comparisonRatioFigure(words, view)}
          height={280}
        />
      </div>
      <TableCard
        title={
          mortality ? t('finishing.comparison.table', { interest: view.interest }) : t('finishing.table')
        }
        columns={columns}
        rows={view.rows}
        position={(row) => row.age}
      />
    </>
  );
}

export function ComparisonTab() {
  const { t } = useWords();
  const inForce = useStudy((study) => study.finishing.inForce);
  const byDuration = useStudy((study) => study.experience.scale === 'duration');
  const levels = useQuery('segmentLevels').value ?? [];
  const segments = levels.length > 0 ? [null, ...levels] : [];
  const query = useQuery('inForceComparison', useSlice(), { enabled: inForce !== null });
  return (
    <>
      <Card title={t('step.table.comparison')}>
        <div className="in-force">
          <p className="muted">{t('finishing.in-force.text')}</p>
          <TablePicker
            label={t('finishing.in-force')}
            derived={segments.map((segment) => ({ kind: 'segment', segment }))}
            byDuration={byDuration}
            value={inForce}
            onChange={(choice) => edit((study) => (study.finishing.inForce = choice), 'in-force')}
          />
        </div>
      </Card>
      {inForce && <Answered query={query}>{(view) => view && <Compared view={view} />}</Answered>}
    </>
  );
}
