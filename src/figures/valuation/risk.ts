import type { Data } from 'plotly.js';
import { normalCriticalValue } from '../../engine/numerics/distributions';
import type { LiabilityMeasure } from '../../engine/valuation/reserves';
import type { Sensitivity } from '../../engine/valuation/sensitivities';
import type { Words } from '../../i18n/words';
import type { ReserveRisk } from '../../study/valuation/comparisons';
import type { Simulation } from '../../study/valuation/simulation';
import { axis, bandTraces, figure, type Figure } from '../figure';
import { colours, seriesColour } from '../theme';
import { histogramFigure, moneyAxis, namesAxis } from './money';
import { money, sensitivityName } from './names';

export function reserveRiskFigure(
  words: Words,
  { sorted, value, lower, upper, level }: ReserveRisk,
  measure: LiabilityMeasure,
): Figure {
  return histogramFigure(words, sorted, words.t(`valuation.measure.${measure}`), [
    { name: words.t('valuation.final-table'), amount: value },
    { name: words.t('valuation.quantile', { level: (1 - level) / 2 }), amount: lower },
    { name: words.t('valuation.quantile', { level: (1 + level) / 2 }), amount: upper },
  ]);
}

export function reserveRiskSentence(
  words: Words,
  { level, sorted, lower, upper, standardDeviation }: ReserveRisk,
): string {
  const amounts = {
    lower: money(words, lower),
    upper: money(words, upper),
    deviation: money(words, standardDeviation),
  };
  return words.t('valuation.estimation-risk-result', { level, draws: sorted.length, ...amounts });
}

export function outcomesFigure(words: Words, { sorted, bestEstimate, tails, booked }: Simulation): Figure {
  const { level, valueAtRisk } = tails[tails.length - 1];
  return histogramFigure(words, sorted, words.t('valuation.present-value'), [
    { name: words.t('valuation.measure.best-estimate'), amount: bestEstimate },
    { name: words.t('simulation.var-at', { level }), amount: valueAtRisk },
    { name: words.t('simulation.booked'), amount: booked },
  ]);
}

export function convergenceFigure(words: Words, { convergence, bestEstimate }: Simulation): Figure {
  const x = convergence.map(({ scenarios }) => scenarios);
  const shifted = (errors: number) =>
    convergence.map(({ mean, standardError }) => mean + errors * standardError);
  const z = normalCriticalValue(0.95);
  const line = (name: string, y: number[], style: object): Data => ({
    type: 'scatter',
    mode: 'lines',
    name,
    x,
    y,
    line: style,
  });
  return figure(
    words,
    [
      ...bandTraces(words.t('simulation.interval'), x, shifted(-z), shifted(z), colours.interval).map(
        (band) => ({ ...band, showlegend: false }),
      ),
      line(words.t('simulation.mean'), shifted(0), { color: colours.ink, width: 1.5 }),
      line(
        words.t('valuation.measure.best-estimate'),
        x.map(() => bestEstimate),
        { color: seriesColour(0), dash: 'dash' },
      ),
    ],
    {
      xaxis: axis(words.t('simulation.scenarios'), { tickformat: ',d' }),
      yaxis: moneyAxis(words, words.t('valuation.present-value'), { zeroline: false }),
    },
  );
}

export function sensitivityFigure(words: Words, sensitivities: Sensitivity[]): Figure {
  const y = sensitivities.map((sensitivity) => sensitivityName(words, sensitivity));
  const bars = (measure: LiabilityMeasure, x: number[], index: number): Data => ({
    type: 'bar',
    orientation: 'h',
    name: words.t(`valuation.measure.${measure}`),
    x,
    y,
    marker: { color: seriesColour(index) },
  });
  return figure(
    words,
    [
      bars(
        'best-estimate',
        sensitivities.map(({ bestEstimate }) => bestEstimate),
        0,
      ),
      bars(
        'reserve',
        sensitivities.map(({ reserve }) => reserve),
        4,
      ),
    ],
    {
      barmode: 'group',
      xaxis: moneyAxis(words, words.t('valuation.change')),
      yaxis: namesAxis({ autorange: 'reversed', ticksuffix: '\u00a0' }),
    },
  );
}
