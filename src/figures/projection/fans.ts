import type { Data } from 'plotly.js';
import { sequence } from '../../engine/numerics/vectors';
import { fanProbabilities, views } from '../../engine/projection/simulation/watch';
import type { Words } from '../../i18n/words';
import type { expectanciesOf, Fan } from '../../study/projection/simulation';
import type { Forecast } from '../../study/projection/summary';
import { axis, bandTraces, figure, perMille, type Figure } from '../figure';
import { colours, seriesColour, translucent } from '../theme';
import { line, points, type Values } from './lines';
import { modelColour, projectedRateAxis } from './names';

/** Shaded intervals for process risk, and dotted 95 % limits once parameter risk is added. A caption is their key. */
function fanTraces(
  words: Words,
  name: string,
  colour: string,
  x: number[],
  fan: Fan,
  pick: (quantities: number[]) => Values,
): Data[] {
  const limits = (quantiles: number[][], rank: number) => [
    pick(quantiles[rank]),
    pick(quantiles[quantiles.length - 1 - rank]),
  ];
  const bands = [0, 1, 2].flatMap((rank) => {
    const [lower, upper] = limits(fan.process, rank);
    const label = words.t('projection.interval', { level: 1 - 2 * fanProbabilities[rank] });
    return bandTraces(`${name}, ${label}`, x, lower, upper, translucent(colour, 0.09 + 0.05 * rank));
  });
  const wider = (fan.withParameters ? limits(fan.withParameters, 1) : []).map((y, side) => {
    const label = words.t(side === 0 ? 'chart.lower' : 'chart.upper', {
      name: `${name}, ${words.t('projection.with-parameters')}`,
    });
    return line(label, x, y, colour, { width: 1.2, dash: 'dot' });
  });
  return [...bands, ...wider].map((trace) => ({ ...trace, showlegend: false }));
}

export const fanKey = ({ t }: Words, { withParameters }: Fan): string =>
  withParameters ? `${t('projection.key')} ${t('projection.key.parameters')}` : t('projection.key');

const yearAxis = (words: Words) => axis(words.t('axis.year'), { tickformat: 'd' });

/** Three ages at most, fifteen years apart from `firstAge`. Without a fan, the central projection alone. */
export function rateFans(words: Words, forecast: Forecast, fan: Fan | null, firstAge: number): Figure {
  const { ages, years, horizon, rates, observed } = forecast;
  const allYears = sequence(years[0], years[0] + rates.length - 1);
  const from = Math.min(Math.max(firstAge, ages[0]), ages[ages.length - 1]);
  const shown = [0, 15, 30].map((older) => from + older).filter((age) => ages.includes(age));
  const colour = modelColour(forecast.model);
  const data = shown.flatMap((age) => {
    const x = age - ages[0];
    const name = words.t('projection.aged', { age });
    const atAge = (quantities: number[]) =>
      perMille(sequence(0, horizon - 1).map((step) => quantities[step * ages.length + x]));
    return [
      ...(fan ? fanTraces(words, name, colour, allYears.slice(years.length), fan, atAge) : []),
      line(name, allYears, perMille(rates.map((row) => row[x])), colour),
      points(
        `${name}, ${words.t('projection.observed')}`,
        years,
        perMille(observed.map((row) => row[x] || null)),
      ),
    ];
  });
  const annotations = shown.map((age) => ({
    text: words.t('projection.aged', { age }),
    x: allYears[allYears.length - 1],
    y: Math.log10(1000 * rates[rates.length - 1][age - ages[0]]),
    xanchor: 'left' as const,
    showarrow: false,
    font: { color: colours.ink },
  }));
  return figure(words, data, {
    // The room on the right is for the ages.
    xaxis: { ...yearAxis(words), range: [years[0] - 1, years[0] + 1.09 * rates.length] },
    yaxis: projectedRateAxis(words, forecast.likelihood),
    annotations,
    showlegend: false,
  });
}

/** The quantities of the fan run through the indices in turn. */
export function indexFans(words: Words, forecast: Forecast, fan: Fan): { title: string; figure: Figure }[] {
  const colour = modelColour(forecast.model);
  let offset = 0;
  return forecast.indices.map(({ name, first, estimates, values, firstUnknown, order }) => {
    const x = sequence(first, first + values.length - 1);
    const [from, to] = [offset, (offset += values.length - firstUnknown)];
    const central = values.map((value, place) => (place < firstUnknown - 1 ? null : value));
    const data = [
      ...fanTraces(words, name, colour, x.slice(firstUnknown), fan, (all) => all.slice(from, to)),
      line(words.t('projection.estimated'), x.slice(0, estimates.length), estimates, colours.ink, {
        width: 1.5,
      }),
      line(words.t('projection.projected'), x, central, colour),
    ];
    const process =
      String(order) === '0,1,0' ? words.t('projection.random-walk') : `ARIMA(${order.join(', ')})`;
    return {
      title: `${words.t(`projection.term.${name === 'g' ? 'cohort' : 'period'}`, { symbol: name })} · ${process}`,
      figure: figure(words, data, {
        xaxis: name === 'g' ? axis(words.t('projection.birth-year'), { tickformat: 'd' }) : yearAxis(words),
        yaxis: axis(name, { hoverformat: '.4~r' }),
        showlegend: false,
      }),
    };
  });
}

export function expectancyFans(
  words: Words,
  expectancies: Awaited<ReturnType<typeof expectanciesOf>>,
): Figure {
  const { allYears, central, years, fan } = expectancies;
  const part = (values: number[], rank: number) =>
    values.slice((rank * values.length) / 2, ((rank + 1) * values.length) / 2);
  const data = views.flatMap((view, rank) => {
    const [name, colour] = [words.t(`projection.view.${view}`), seriesColour(rank)];
    return [
      ...fanTraces(words, name, colour, years, fan, (all) => part(all, rank)),
      line(name, allYears, part(central, rank), colour),
    ];
  });
  return figure(words, data, {
    xaxis: yearAxis(words),
    yaxis: axis(words.t('projection.years-unit'), { hoverformat: '.2f' }),
  });
}
