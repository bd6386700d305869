import type { Data } from 'plotly.js';
import { mean, quantile, quantiles } from '../../engine/numerics/statistics';
import { crudeSurface, yearlyImprovements, type Grid } from '../../engine/projection/grid';
import type { ModelFit } from '../../engine/projection/model';
import type { Words } from '../../i18n/words';
import { axis, bandTraces, figure, guideLine, type Axis, type Figure } from '../figure';
import { divergingScale, sequentialScale, translucent } from '../theme';
import { modelColour } from './names';

type Surface = (number | null)[][];

const colourBar = { thickness: 10, outlinewidth: 0, xpad: 4, len: 1, ypad: 4 };

const byAgeThenYear = <Value>(ages: number[], surface: Value[][]) =>
  ages.map((_, x) => surface.map((row) => row[x]));

/** Years across and ages up, so that a generation is a rising diagonal. */
function lexis(words: Words, ages: number[], years: number[], surface: Surface, style: object): Figure {
  const bare: Axis = { showgrid: false, showline: false, ticks: 'outside', ticklen: 3, tickformat: 'd' };
  const heatmap = {
    type: 'heatmap',
    x: years,
    y: ages,
    z: byAgeThenYear(ages, surface),
    hoverongaps: false,
    ...style,
  };
  return figure(words, [heatmap as Data], {
    xaxis: axis(words.t('axis.year'), bare),
    yaxis: axis(words.t('axis.age'), bare),
  });
}

const mapped = (surface: Surface, change: (value: number) => number | null): Surface =>
  surface.map((row) => row.map((value) => (value === null ? null : change(value))));

/** A round limit that the largest twentieth of the values pass. */
function reach(surface: Surface, least: number): number {
  const sizes = surface.flat().flatMap((value) => (value === null ? [] : [Math.abs(value)]));
  return Math.max(least, sizes.length > 0 ? Math.ceil(quantile(sizes, 0.95)) : 0);
}

const diverging = (limit: number, unit = '') => ({
  colorscale: divergingScale,
  zmin: -limit,
  zmax: limit,
  colorbar: { ...colourBar, tickvals: [-limit, 0, limit] },
  hovertemplate: `%{x} · %{y}<br><b>%{z:.2f}${unit}</b><extra></extra>`,
});

/** The values stay rates in ‰, for the table behind the chart; it is the colours that are logarithmic. */
export function rateSurface(words: Words, grid: Grid): Figure {
  const rates = mapped(crudeSurface(grid), (rate) => 1000 * rate);
  const logarithms = mapped(rates, (rate) => (rate > 0 ? Math.log10(rate) : null));
  const ticks = [0.01, 0.03, 0.1, 0.3, 1, 3, 10, 30, 100, 300, 1000];
  return lexis(words, grid.ages, grid.years, logarithms, {
    colorscale: sequentialScale,
    colorbar: { ...colourBar, tickvals: ticks.map(Math.log10), ticktext: ticks.map(words.plain) },
    customdata: byAgeThenYear(grid.ages, rates),
    hovertemplate: '%{x} · %{y}<br><b>%{customdata:.4~r}\u00a0‰</b><extra></extra>',
    meta: { z: byAgeThenYear(grid.ages, rates) },
  });
}

/** Blue where mortality fell. */
export function improvementSurface(words: Words, grid: Grid): Figure {
  const percents = mapped(yearlyImprovements(grid), (share) => 100 * share);
  const style = { ...diverging(reach(percents, 3), '\u00a0%'), reversescale: true };
  return lexis(words, grid.ages, grid.years.slice(1), percents, style);
}

/** One scale for all the models: that which suits the closest fit. */
export const residualLimit = (fits: ModelFit[]) =>
  2 * Math.min(...fits.map(({ residuals }) => reach(residuals, 2)));

export function residualSurface(words: Words, { ages, years, residuals }: ModelFit, limit: number): Figure {
  return lexis(words, ages, years, residuals, diverging(limit));
}

export const residualAxes = ['age', 'year', 'cohort'] as const;

/** The mean deviance residual at each age, year or year of birth, in the band that holds four in five. */
export function residualProfile(words: Words, fit: ModelFit, by: (typeof residualAxes)[number]): Figure {
  const x = { age: fit.ages, year: fit.years, cohort: fit.cohorts }[by];
  const groups = x.map((): number[] => []);
  fit.residuals.forEach((row, year) =>
    row.forEach((residual, age) => {
      if (residual !== null) groups[{ age, year, cohort: year - age + row.length - 1 }[by]].push(residual);
    }),
  );
  const each = (measure: (group: number[]) => number) =>
    groups.map((group) => (group.length > 0 ? measure(group) : null));
  const [lower, upper] = [0, 1].map((side) => each((group) => quantiles(group, [0.1, 0.9])[side]));
  const colour = modelColour(fit.model);
  const data: Data[] = [
    ...bandTraces(words.t('projection.interval', { level: 0.8 }), x, lower, upper, translucent(colour, 0.18)),
    {
      type: 'scatter',
      mode: 'lines',
      name: words.t('projection.mean'),
      x,
      y: each(mean),
      line: { color: colour, width: 2 },
    },
  ];
  return figure(words, data, {
    xaxis: axis(words.t(by === 'cohort' ? 'projection.birth-year' : `axis.${by}`), {
      tickformat: 'd',
      nticks: by === 'age' ? 5 : 4,
    }),
    yaxis: axis(words.t('projection.residual'), { hoverformat: '.2f' }),
    shapes: [guideLine(0)],
    showlegend: false,
  });
}
