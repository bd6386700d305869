import { adjustmentLevels } from '../../engine/valuation/simulation/risk-measures';
import { simulationSettings } from '../../engine/valuation/simulation/settings';
import { describeTable } from '../../figures/tables/describe';
import { bandName, money } from '../../figures/valuation/names';
import { convergenceFigure, outcomesFigure } from '../../figures/valuation/risk';
import type { Simulation } from '../../study/valuation/simulation';
import { ChartCard } from '../charts/ChartCard';
import { Button } from '../controls/Button';
import { Empty } from '../controls/Card';
import { Select } from '../controls/choices';
import { Explanation } from '../controls/Formula';
import { PanelTitle, Tiles } from '../controls/panel';
import { TableCard } from '../controls/TableCard';
import { useWords } from '../state/language';
import { useQuery } from '../state/query';
import { useStudy } from '../state/study';
import { change, setterOf } from './actions';
import { Form, moneyColumn, useBestEstimateName, Valued } from './shared';

const formula = String.raw`\mathit{RA}_\alpha = Q_\alpha(\mathit{PV}) - \mathbb{E}[\mathit{PV}]`;

function Results({ simulation }: { simulation: Simulation }) {
  const words = useWords();
  const { t } = words;
  const { confidence: level, tails, adjustments, byAge, costOfCapital } = simulation;
  const chosen = adjustmentLevels.indexOf(level);
  const levelColumn = {
    header: t('simulation.level'),
    value: (row: { level: number }) => row.level,
    show: (row: { level: number }) => words.percent(row.level),
    text: true,
  };
  const options = adjustmentLevels.map((value) => ({ value, label: words.percent(value) }));
  return (
    <>
      <Tiles
        facts={[
          [
            t('simulation.mean-and-error'),
            `${money(words, simulation.mean)} ± ${money(words, simulation.standardError)}`,
          ],
          [t('simulation.adjustment-at', { level }), money(words, adjustments[chosen].diversified)],
          [t('simulation.above-booked'), words.percent(simulation.aboveBooked)],
        ]}
      />
      <div className="columns">
        <ChartCard title={t('simulation.distribution')} figure={outcomesFigure(words, simulation)} />
        <ChartCard title={t('simulation.convergence')} figure={convergenceFigure(words, simulation)} />
      </div>
      <div className="columns">
        <TableCard<(typeof adjustments)[number]>
          title={t('simulation.adjustment')}
          actions={
            <Select
              bare
              label={t('simulation.confidence')}
              options={options}
              value={level}
              onChange={(value) => setterOf('simulation')('confidence', value)}
            />
          }
          rows={adjustments}
          isSelected={(row) => row.level === level}
          columns={[
            levelColumn,
            moneyColumn(t('simulation.diversified'), (row) => row.diversified),
            moneyColumn(t('simulation.summed'), (row) => row.summed),
          ]}
        >
          <p className="muted">
            {t('simulation.by-cost-of-capital', {
              amount: money(words, costOfCapital.adjustment),
              level: costOfCapital.level,
            })}
          </p>
        </TableCard>
        <div className="stack">
          <TableCard<(typeof tails)[number]>
            title={t('simulation.tails')}
            rows={tails}
            columns={[
              levelColumn,
              moneyColumn('VaR', (row) => row.valueAtRisk),
              moneyColumn('TVaR', (row) => row.tailValueAtRisk),
            ]}
          />
          <TableCard<(typeof byAge)[number]>
            title={t('valuation.by-age')}
            rows={byAge}
            maxHeight={280}
            columns={[
              { header: t('axis.age'), value: bandName, text: true },
              moneyColumn(t('simulation.mean'), (row) => row.mean),
              moneyColumn(t('simulation.adjustment-short', { level }), (row) => row.adjustments[chosen]),
            ]}
          />
        </div>
      </div>
    </>
  );
}

export function SimulationTab() {
  const { t } = useWords();
  const asked = useStudy((study) => study.valuation.simulation !== null);
  const query = useQuery('valuationSimulation', undefined, { enabled: asked });
  if (asked)
    return <Valued query={query}>{(simulation) => simulation && <Results simulation={simulation} />}</Valued>;
  return (
    <Empty title={t('simulation.empty')} text={t('simulation.empty-text')}>
      <Button look="primary" onClick={() => change({ simulation: {} })}>
        {t('simulation.start')}
      </Button>
    </Empty>
  );
}

export function SimulationPanel() {
  const words = useWords();
  const { t } = words;
  const positioned = useStudy((study) => study.projection.positioned);
  const settings = useStudy((study) => study.valuation.simulation);
  const fixed = useBestEstimateName();
  const table =
    (settings?.random ?? 'lives') === 'lives'
      ? fixed
      : describeTable(words, { kind: 'projection', positioned });
  return (
    <>
      <PanelTitle>{t('step.valuation.simulation')}</PanelTitle>
      <Explanation owner="simulation" formula={formula} />
      <p className="muted small">{t('valuation.gross-under', { table })}</p>
      <Form
        group="simulation"
        owner="simulation"
        declared={simulationSettings.filter(({ key }) => key !== 'confidence')}
      />
      {settings && (
        <div>
          <Button look="link" onClick={() => change({ simulation: null })}>
            {t('simulation.stop')}
          </Button>
        </div>
      )}
    </>
  );
}
