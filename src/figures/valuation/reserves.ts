import type { Data } from 'plotly.js';
import type { Waterfall } from '../../engine/valuation/comparison';
import { flows, type Flow } from '../../engine/valuation/product';
import type { LiabilityMeasure } from '../../engine/valuation/reserves';
import type { CashFlow, Liabilities, Valuation } from '../../engine/valuation/value';
import type { Words } from '../../i18n/words';
import { axis, chartText, figure, type Figure } from '../figure';
import { colours, seriesColour } from '../theme';
import { bridgeFigure, moneyAxis } from './money';
import { bandName } from './names';

export const amountOf = (
  liabilities: Pick<Liabilities, 'reserve' | 'bestEstimate'>,
  measure: LiabilityMeasure,
) => (measure === 'reserve' ? liabilities.reserve : liabilities.bestEstimate);

export const flowsPaid = (cashFlows: CashFlow[]): Flow[] =>
  flows.filter((flow) => cashFlows.some((year) => year[flow] !== 0));

export function waterfallFigure(
  words: Words,
  { start, steps, end }: Waterfall<string>,
  measure: LiabilityMeasure,
): Figure {
  const bars = [
    { name: words.t('valuation.current'), amount: start, total: true },
    ...steps.map(({ step, change }) => ({ name: words.t(`valuation.waterfall.${step}`), amount: change })),
    { name: words.t('valuation.final-table'), amount: end, total: true },
  ];
  return bridgeFigure(words, bars, words.t(`valuation.measure.${measure}`));
}

export function byAgeFigure(
  words: Words,
  tables: (Valuation & { name: string; role: string })[],
  measure: LiabilityMeasure,
): Figure {
  const data = tables.map(({ name, role, byAge }, index): Data => ({
    type: 'bar',
    name: chartText(name),
    x: byAge.map(bandName),
    y: byAge.map((band) => amountOf(band, measure)),
    marker: { color: role === 'current' ? colours.reference : seriesColour(index) },
  }));
  return figure(words, data, {
    barmode: 'group',
    showlegend: true,
    xaxis: axis(words.t('axis.age'), { type: 'category', showgrid: false }),
    yaxis: moneyAxis(words, words.t(`valuation.measure.${measure}`)),
  });
}

const flowColours: Record<Flow, string> = {
  claims: seriesColour(0),
  annuities: seriesColour(5),
  capital: seriesColour(3),
  surrenders: seriesColour(1),
  commissions: seriesColour(7),
  expenses: seriesColour(4),
  premiums: seriesColour(2),
};

/** Outgo above the axis and premiums below it. */
export function cashFlowFigure(words: Words, cashFlows: CashFlow[]): Figure {
  const x = cashFlows.map(({ year }) => year + 1);
  const bars = flowsPaid(cashFlows).map((flow): Data => ({
    type: 'bar',
    name: words.t(`flow.${flow}`),
    x,
    y: cashFlows.map((year) => (flow === 'premiums' ? -year[flow] : year[flow])),
    marker: { color: flowColours[flow] },
  }));
  const balance: Data = {
    type: 'scatter',
    mode: 'lines',
    name: words.t('valuation.balance'),
    x,
    y: cashFlows.map((year) => year.balance),
    line: { color: colours.ink, width: 1.5 },
  };
  return figure(words, bars.length > 1 ? [...bars, balance] : bars, {
    showlegend: true,
    barmode: 'relative',
    hovermode: 'x unified',
    xaxis: axis(words.t('valuation.year-after'), { showgrid: false }),
    yaxis: moneyAxis(words, words.t('valuation.yearly-amount')),
  });
}
