import { clamp } from '../../engine/numerics/vectors';
import type { BackTest, Score } from '../../engine/projection/back-test';
import { fewestYears, spanOf } from '../../engine/projection/grid';
import { simulationSettings } from '../../engine/projection/settings';
import { backTestAtAge, backTestByYear } from '../../figures/projection/back-test';
import type { ByModel } from '../../study/projection/stages';
import { ChartCard } from '../charts/ChartCard';
import { Answered } from '../controls/Answered';
import type { Column } from '../controls/DataTable';
import { Notices } from '../controls/Notices';
import { SliderField } from '../controls/sliders';
import { TableCard } from '../controls/TableCard';
import { useWords } from '../state/language';
import { useQuery } from '../state/query';
import { useModelColumn } from './model-column';
import { editProjection, useProjection } from './section';
import { AgeField, LinkToProjectionData, ProjectionSettings } from './shared';

type Row = ByModel<BackTest>;

function Scores({ tests, lastFitted }: { tests: Row[]; lastFitted: number }) {
  const words = useWords();
  const { chosen } = useProjection();
  const score = (key: keyof Score): Column<Row> => {
    const value = ({ outcome }: Row) => (outcome.ok ? outcome.value[key] : null);
    const format = key === 'bias' ? words.signedPercent : words.percent;
    return { header: words.t(`projection.score.${key}`), value, show: (row) => format(value(row)) };
  };
  return (
    <TableCard
      title={words.t('projection.back-test.scores', { year: lastFitted })}
      columns={[useModelColumn(), score('error'), score('bias'), score('coverage')]}
      rows={tests}
      isSelected={({ model }) => model === chosen}
    >
      <Notices
        tone="failure"
        notices={tests.flatMap(({ outcome }) => (outcome.ok ? [] : [outcome.failure]))}
      />
    </TableCard>
  );
}

export function BackTestTab() {
  const words = useWords();
  const { t } = words;
  const { chosen, age: wished } = useProjection();
  return (
    <Answered query={useQuery('projectionBackTests')} remedy={<LinkToProjectionData />}>
      {({ tests, ages, lastFitted }) => {
        const own = tests.find(({ model }) => model === chosen)?.outcome;
        const age = clamp(wished, ...spanOf(ages));
        return (
          <>
            {tests.some(({ outcome }) => outcome.ok) && (
              <div className="columns">
                {(['error', 'coverage'] as const).map((score) => (
                  <ChartCard
                    key={score}
                    title={t(`projection.back-test.${score}`)}
                    figure={backTestByYear(words, tests, chosen, score)}
                    height={200}
                  />
                ))}
              </div>
            )}
            <Scores tests={tests} lastFitted={lastFitted} />
            {own?.ok && (
              <ChartCard
                title={t('projection.back-test.at-age', { year: lastFitted, age })}
                figure={backTestAtAge(words, chosen, own.value, age - ages[0])}
                height={200}
              />
            )}
          </>
        );
      }}
    </Answered>
  );
}

export function BackTestPanel() {
  const { t } = useWords();
  const { backTestYear } = useProjection();
  const years = useQuery('projectionExtent').value?.years;
  const usual = useQuery('projectionBackTestYear').value;
  return (
    <>
      <p className="muted">{t('projection.back-test.text')}</p>
      {years && (
        <SliderField
          integer
          label={t('projection.back-test.last')}
          min={years[0] + fewestYears - 1}
          max={years[1] - 1}
          value={backTestYear ?? usual ?? null}
          onChange={(year) => editProjection({ backTestYear: year })}
        />
      )}
      <AgeField />
      <ProjectionSettings declared={simulationSettings.filter(({ key }) => key === 'drift-risk')} />
    </>
  );
}
