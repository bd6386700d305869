import { attempt, refuse } from '../notice';
import { mean } from '../numerics/statistics';
import { prepare } from './fit-model';
import { weightedPlaces } from './fitting/constraints';
import { pointAt } from './fitting/information';
import { cropGrid, spanOf, type Grid } from './grid';

const shortestPeriod = 20;

export interface FirstYearCriterion {
  years: number[];
  ratios: number[];
  best: number;
}

/** The mean deviance of Lee–Carter with k made a straight line, over its mean deviance with k free. */
function linearityRatio(grid: Grid, skipped: number[]): number {
  const settings = { adjust: 'poisson', 'skip-years': skipped };
  const { cells, blank, estimate } = prepare({ grid, model: 'lc-svd', settings });
  const { terms, deviance, ending } = estimate(blank, cells);
  if (ending !== 'converged') refuse('projection-diverged', { model: 'projection-model.lc-svd' });
  const { index } = terms.period[0];
  const years = weightedPlaces(cells, index);
  const [first, last] = spanOf(years);
  const drift = (index.values[last] - index.values[first]) / (last - first);
  const [level, middle] = [mean(years.map((t) => index.values[t])), mean(years)];
  index.values = index.values.map((_, t) => level + drift * (t - middle));
  const ages = grid.ages.length;
  return pointAt(terms, cells).deviance / ages / (deviance / (ages - 1));
}

/** Booth, Maindonald and Smith (2002): the first year from which the decline is most nearly linear. */
export function firstYearCriterion(grid: Grid, skipped: number[] = []): FirstYearCriterion {
  const last = grid.years[grid.years.length - 1];
  const scored = grid.years
    .filter((year) => year <= last - shortestPeriod)
    .flatMap((year) => {
      const ratio = attempt(() => linearityRatio(cropGrid(grid, spanOf(grid.ages), [year, last]), skipped));
      return ratio.ok && Number.isFinite(ratio.value) ? [{ year, ratio: ratio.value }] : [];
    });
  if (scored.length === 0) refuse('projection-first-year-short', { years: shortestPeriod + 1 });
  return {
    years: scored.map(({ year }) => year),
    ratios: scored.map(({ ratio }) => ratio),
    best: scored.reduce((best, next) => (next.ratio < best.ratio ? next : best)).year,
  };
}
