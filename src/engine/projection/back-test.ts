import { refuse } from '../notice';
import { normalCriticalValue } from '../numerics/distributions';
import { mean } from '../numerics/statistics';
import type { Settings } from '../settings';
import { fitProjectionModel, type FitRequest } from './fit-model';
import { centralPath, predictorVariance, project, rateOn } from './forecast';
import { cropGrid, fewestYears, spanOf } from './grid';
import { exposedToRisk } from './likelihood';

export interface BackTestRequest extends FitRequest {
  forecast?: Settings;
  /** The last year that the model sees. */
  lastFitted: number;
  driftRisk: boolean;
}

export interface Score {
  /** Observed / projected deaths, less 1. */
  bias: number;
  /** Σ|observed − projected| / Σ observed, in deaths: the mean error of a rate, weighted by deaths. */
  error: number;
  /** The share of observed rates inside their interval. */
  coverage: number;
}

export interface BackTestCell {
  observed: number;
  projected: number;
  lower: number;
  upper: number;
  exposure: number;
}

export interface BackTest extends Score {
  years: number[];
  /** Null for a year with no weight or no death. */
  byYear: (Score | null)[];
  /** `[year][age]` */
  cells: (BackTestCell | null)[][];
}

export const backTestLevel = 0.95;

function score(all: (BackTestCell | null)[]): Score | null {
  const cells = all.filter((cell) => cell !== null);
  const deaths = (rate: (cell: BackTestCell) => number) =>
    mean(cells.map((cell) => cell.exposure * rate(cell)));
  const observed = deaths((cell) => cell.observed);
  if (!(observed > 0)) return null;
  return {
    bias: observed / deaths((cell) => cell.projected) - 1,
    error: deaths((cell) => Math.abs(cell.observed - cell.projected)) / observed,
    coverage: mean(cells.map((cell) => Number(cell.observed >= cell.lower && cell.observed <= cell.upper))),
  };
}

/** Fits up to `lastFitted` and compares with the later years. Intervals add the chance in the deaths to the model's. */
export function backTest({
  grid,
  model,
  settings,
  forecast,
  lastFitted,
  driftRisk,
}: BackTestRequest): BackTest {
  const [first, last] = spanOf(grid.years);
  const earliest = first + fewestYears - 1;
  if (lastFitted < earliest || lastFitted >= last)
    refuse('projection-back-test-year', { from: earliest, to: last - 1 });
  const seen = cropGrid(grid, spanOf(grid.ages), [first, lastFitted]);
  const projection = project(
    seen,
    fitProjectionModel({ grid: seen, model, settings }),
    last - lastFitted,
    forecast,
  );
  const [path, variance] = [centralPath(projection), predictorVariance(projection, driftRisk)];
  const z = normalCriticalValue(backTestLevel);
  const skipped = [settings?.['skip-years']].flat();
  const years = grid.years.slice(seen.years.length);

  const cells = years.map((year) =>
    grid.ages.map((_, x): BackTestCell | null => {
      const t = year - first;
      const exposure = exposedToRisk(projection.likelihood, grid.deaths[t][x], grid.exposure[t][x]);
      if (exposure === 0 || skipped.includes(year)) return null;
      const projected = rateOn(path, x, t);
      const spread = z * Math.sqrt(variance(x, t));
      // Combined on the scale of √deaths, where a Poisson count has variance ¼ even when it is small.
      const limit = (sign: number) => {
        const root = Math.sqrt(exposure * projected);
        const fromModel = Math.sqrt(exposure * rateOn(path, x, t, sign * spread)) - root;
        return Math.max(0, root + sign * Math.hypot(fromModel, z / 2)) ** 2 / exposure;
      };
      return {
        observed: grid.deaths[t][x] / exposure,
        projected,
        lower: limit(-1),
        upper: limit(1),
        exposure,
      };
    }),
  );
  return {
    ...(score(cells.flat()) ?? refuse('projection-no-deaths')),
    years,
    byYear: cells.map(score),
    cells,
  };
}
