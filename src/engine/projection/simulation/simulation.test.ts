import { describe, expect, it } from 'vitest';
import { hasReference } from '../../../testing/reference';
import { mean, quantile, quantiles, standardDeviation } from '../../numerics/statistics';
import { fitProjectionModel } from '../fit-model';
import { centralPath, forecastRates, project, rateOn, type Path, type Projection } from '../forecast';
import { devianceResidual } from '../likelihood';
import { probabilityOn } from '../tables';
import { projected, sampleGrid } from '../testing/grids';
import { expectClose, modelIdOf, oracle, oracleGrid } from '../testing/oracles';
import { bootstrap, deathsWithResidual } from './bootstrap';
import { pathDrawer, type Futures } from './paths';
import { measurePaths, pathQuantiles, talliedBatches, tallyPaths } from './simulate';

const futuresOf = (projection: Projection, given: Partial<Futures> = {}): Futures => ({
  projections: [projection],
  driftRisk: false,
  jumps: null,
  paths: 10_000,
  seed: 1,
  ...given,
});

function rateQuantiles(futures: Futures, probabilities: number[]): number[][] {
  const batches = talliedBatches(futures, { kind: 'rates' });
  return pathQuantiles(batches, batches.map(tallyPaths), probabilities);
}

function presentValue(path: Path, product: string, age: number, term: number): number {
  let [alive, value] = [1, 0];
  for (let k = 0; k < term; k++) {
    const q = probabilityOn(path, age + k, Math.max(...path.projection.years) + 1 + k, null);
    value += (alive * (product === 'term_insurance' ? q : 1 - q)) / 1.02 ** (k + 1);
    alive *= 1 - q;
  }
  return value;
}

describe.skipIf(!hasReference)('against StMoMo', { timeout: 120_000 }, () => {
  it.each([
    ['ew-males-55-89', 'log', 'LC'],
    ['ew-males-55-89', 'logit', 'M7'],
    ['fr-males-26-90', 'log', 'LC'],
  ])('simulates %s, %s, %s', (name, link, key) => {
    const grid = oracleGrid(name);
    const expected = oracle(name, 'expected-simulation').simulations[link][key];
    const projection = project(
      grid,
      fitProjectionModel({ grid, model: modelIdOf(key), settings: { link } }),
      50,
    );
    const futures = futuresOf(projection);
    const probabilities = [
      ...new Set<number>(expected.rate_quantiles.map((row: { probability: number }) => row.probability)),
    ].sort();
    const found = rateQuantiles(futures, probabilities);
    for (const { probability, age, year, exact, tolerance_absolute } of expected.rate_quantiles) {
      const cell = (year - grid.years[0] - grid.years.length) * grid.ages.length + age - grid.ages[0];
      expectClose(
        found[probabilities.indexOf(probability)][cell],
        exact,
        tolerance_absolute,
        `${age} ${year}`,
      );
    }
    const draw = pathDrawer(futures, 50);
    const paths = Array.from({ length: futures.paths }, (_, path) => draw(path));
    for (const cover of expected.present_values) {
      const valueOn = (path: Path) =>
        presentValue(path, cover.product, cover.age_in_first_projected_year, cover.term_years);
      const values = paths.map(valueOn);
      expectClose(valueOn(centralPath(projection)) / cover.value_on_central_path, 1, 1e-5, 'central');
      expectClose(mean(values), cover.mean, cover.mean_tolerance_absolute, 'mean');
      expectClose(
        standardDeviation(values) / cover.standard_deviation,
        1,
        cover.standard_deviation_tolerance_relative,
        'sd',
      );
      for (const { probability, value, tolerance_absolute } of cover.risk_adjustment)
        expectClose(
          quantile(values, probability) - mean(values),
          value,
          tolerance_absolute,
          'risk adjustment',
        );
    }
  });

  it.each(['semiparametric', 'residual'] as const)('gives the errors of the %s bootstrap', (method) => {
    const request = { grid: oracleGrid('ew-males-55-89'), model: 'lc' };
    const { tolerance, ...methods } = oracle('ew-males-55-89', 'expected-bootstrap');
    const { ax, bx, kt, drift } = methods[method].standard_deviation;
    const { parameters } = fitProjectionModel(request);
    const rows = bootstrap({ ...request, parameters, method, seed: 1, first: 0, count: 1000 }).map(
      (replicate) => {
        const k = replicate?.kt[0].map(Number) ?? [];
        return [...(replicate?.ax ?? []), ...(replicate?.bx[0] ?? []), ...k, (k[50] - k[0]) / 50];
      },
    );
    const ratios = [...ax, ...bx, ...kt, drift].map(
      (error, i) => standardDeviation(rows.map((row) => row[i])) / error,
    );
    for (const ratio of ratios) expectClose(ratio, 1, tolerance.relative_at_1000_replicates, method);
    expectClose(mean(ratios), 1, tolerance.mean_ratio_over_all_parameters_within, method);
  });
});

describe('simulation', { timeout: 30_000 }, () => {
  const grid = sampleGrid([60, 74], [1985, 2019]);

  it('agrees with the exact limits, with correlated indices, a cohort effect and a doubtful drift', () => {
    const projection = projected(grid, 'm7', 20);
    const [lower, upper] = rateQuantiles(futuresOf(projection, { driftRisk: true }), [0.05, 0.95]);
    forecastRates(projection, 0.9, true).forEach((exact, cell) => {
      const width = Math.log(exact.upper / exact.lower);
      expectClose(Math.log(lower[cell] / exact.lower), 0, 0.03 * width, 'lower');
      expectClose(Math.log(upper[cell] / exact.upper), 0, 0.03 * width, 'upper');
    });
  });

  it('adds catastrophes of the right mean, and finds their quantiles without keeping the paths', () => {
    const calm = futuresOf(projected(grid, 'lc', 2));
    const futures = { ...calm, jumps: { frequency: 0.2, size: 0.01 } };
    const firstRates = (some: Futures) =>
      measurePaths({ futures: some, watch: { kind: 'rates' }, first: 0, count: some.paths }).map(
        (rates) => rates[0],
      );
    const rates = firstRates(futures);
    expectClose(
      mean(rates) - mean(firstRates(calm)),
      0.002,
      4 * Math.sqrt((0.2 * 2 * 0.01 ** 2) / 10_000),
      'mean',
    );
    const probabilities = [0.005, 0.5, 0.9, 0.995];
    const found = rateQuantiles(futures, probabilities);
    quantiles(rates, probabilities).forEach((exact, i) =>
      expectClose(found[i][0] / exact, 1, 0.01, 'quantile'),
    );
  });

  it.each(['log', 'logit'])('gives a year’s rates at once as it does one by one (%s)', (link) => {
    const fit = fitProjectionModel({ grid, model: 'plat', settings: { link } });
    const futures = futuresOf(project(grid, fit, 3, { 'jump-off': 'actual' }), {
      jumps: { frequency: 2, size: 0.01 },
    });
    const [rates] = measurePaths({ futures, watch: { kind: 'rates' }, first: 0, count: 1 });
    const path = pathDrawer(futures, 3)(0);
    rates.forEach((rate, cell) =>
      expect(rate).toBeCloseTo(rateOn(path, cell % 15, 35 + Math.floor(cell / 15)), 14),
    );
  });

  it('draws the same path and replicate in any batch, however far ahead', () => {
    const futures = futuresOf(projected(grid, 'apc'), { jumps: { frequency: 0.5, size: 0.001 } });
    const [near, far] = [5, 40].map((ahead) => pathDrawer(futures, ahead)(7));
    expect(probabilityOn(near, 60, 2024, null)).toBe(probabilityOn(far, 60, 2024, null));
    const request = { grid, model: 'apc', method: 'residual' as const, seed: 3 };
    const batch = { ...request, parameters: fitProjectionModel(request).parameters };
    expect(bootstrap({ ...batch, first: 2, count: 1 })[0]).toEqual(
      bootstrap({ ...batch, first: 0, count: 3 })[2],
    );
  });

  it.each(['central', 'binomial'] as const)('turns a residual back into deaths (%s)', (likelihood) => {
    for (const deaths of [0, 0.3, 2, 9, 19.5]) {
      const residual = devianceResidual(likelihood, deaths, 20, 0.1);
      expect(deathsWithResidual(likelihood, residual, 20, 0.1)).toBeCloseTo(deaths, 4);
    }
  });
});
