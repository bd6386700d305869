import { forecastSettings, projectionModels } from '../../engine/projection/models/registry';
import { simulationSettings } from '../../engine/projection/settings';
import { expectancyFans, fanKey, indexFans, rateFans } from '../../figures/projection/fans';
import { longestHorizon } from '../../study/projection/section';
import type { Forecast } from '../../study/projection/summary';
import { ChartCard } from '../charts/ChartCard';
import { Answered } from '../controls/Answered';
import { Notices } from '../controls/Notices';
import { Facts, Fold, type Fact } from '../controls/panel';
import { SliderField } from '../controls/sliders';
import { useWords } from '../state/language';
import { useQuery } from '../state/query';
import { editProjection, useProjection } from './section';
import { AgeField, LinkToProjectionData, ModelSelect, ProjectionSettings } from './shared';

function Expectancies() {
  const words = useWords();
  return (
    <Answered query={useQuery('projectionExpectancies')}>
      {(expectancies) => (
        <ChartCard
          title={words.t('projection.expectancy', { age: expectancies.age })}
          figure={expectancyFans(words, expectancies)}
          height={220}
        />
      )}
    </Answered>
  );
}

export function ForecastTab() {
  const words = useWords();
  const { age } = useProjection();
  return (
    <Answered query={useQuery('projectionFans')} remedy={<LinkToProjectionData />}>
      {({ forecast, rates, indices, warnings }) => (
        <>
          <Notices notices={warnings} />
          <ChartCard
            title={words.t('projection.rates')}
            figure={rateFans(words, forecast, rates, age)}
            height="max(260px, 38vh)"
          >
            <p className="muted small">{fanKey(words, rates)}</p>
          </ChartCard>
          <div className="gallery wide">
            <Expectancies />
            {indexFans(words, forecast, indices).map((chart, index) => (
              <ChartCard key={index} height={220} {...chart} />
            ))}
          </div>
        </>
      )}
    </Answered>
  );
}

function Coefficients({ indices }: Pick<Forecast, 'indices'>) {
  const words = useWords();
  const label = (index: string, name: string) =>
    `${index} · ${words.has(`projection.coefficient.${name}`) ? words.t(`projection.coefficient.${name}`) : name}`;
  const facts = indices.flatMap(({ name: index, coefficients, variance }): Fact[] => [
    ...coefficients.map(({ name, value, standardError }): Fact => [
      label(index, name),
      `${words.significant(value, 3)} ± ${words.significant(standardError, 2)}`,
    ]),
    [label(index, 'deviation'), words.significant(Math.sqrt(variance), 3)],
  ]);
  return (
    <Fold title={words.t('projection.coefficients')}>
      <Facts facts={facts} />
    </Fold>
  );
}

export function ForecastPanel() {
  const { t } = useWords();
  const { chosen, horizon } = useProjection();
  const model = projectionModels.find(({ id }) => id === chosen);
  const forecast = useQuery('projectionForecast').value;
  return (
    <>
      <ModelSelect />
      <SliderField
        integer
        label={t('projection.horizon')}
        min={1}
        max={longestHorizon}
        travel={[5, 100]}
        value={horizon}
        onChange={(horizon) => editProjection({ horizon })}
      />
      <AgeField />
      {model && <ProjectionSettings declared={[...forecastSettings(model), ...simulationSettings]} />}
      <Notices notices={forecast?.warnings} />
      {forecast && <Coefficients indices={forecast.indices} />}
    </>
  );
}
