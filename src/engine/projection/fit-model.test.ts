import { describe, expect, it } from 'vitest';
import { hasReference } from '../../testing/reference';
import { attempt } from '../notice';
import { randomStream } from '../numerics/random';
import { sum } from '../numerics/statistics';
import { sequence } from '../numerics/vectors';
import { fitProjectionModel } from './fit-model';
import { centralRates, forecastRates, project } from './forecast';
import { cropGrid } from './grid';
import { projectionModels } from './models/registry';
import { exactGrid, sampleGrid, withCells } from './testing/grids';
import { expectClose, expectVector, modelIdOf, oracle, oracleGrid, settingsOf } from './testing/oracles';

const cases = ['ew-males-55-89', 'ew-males-0-100', 'fr-males-26-90', 'fr-females-26-90', 'thin-portfolio'];
const codes = (warnings: { code: string }[]) => warnings.map(({ code }) => code);

describe.skipIf(!hasReference)('against StMoMo', () => {
  it.each(cases)('fits and forecasts %s', { timeout: 120_000 }, (name) => {
    const grid = oracleGrid(name);
    const { fits } = oracle(name, 'expected-fits');
    const forecasts = /26-90|55-89/.test(name) ? oracle(name, 'expected-forecasts').forecasts : {};
    for (const link of Object.keys(fits))
      for (const key of Object.keys(fits[link])) {
        const [expected, label] = [fits[link][key], `${link} ${key}`];
        const { tolerance } = expected;
        const fit = fitProjectionModel({ grid, model: modelIdOf(key), settings: settingsOf(name, link) });
        const { statistics, parameters } = fit;
        const projection = project(grid, fit, 50);
        const rates = centralRates(projection);
        const at = (surface: number[][], age: number, year: number) =>
          surface[year - grid.years[0]][age - grid.ages[0]];
        expect([statistics.cells, statistics.effectiveParameters], label).toEqual([
          expected.n_cells,
          expected.n_parameters,
        ]);
        for (const { age, year, rate } of expected.fitted_rates)
          expectClose(at(rates, age, year) / rate, 1, tolerance.rates_relative, label);
        expect(codes(fit.warnings).includes('projection-ridge'), label).toBe(!expected.well_identified);
        expect(codes(fit.warnings).includes('projection-thin'), label).toBe(name === 'thin-portfolio');
        if (!expected.well_identified) {
          expect(statistics.deviance).toBeLessThan(tolerance.deviance_at_most);
          continue;
        }
        expectClose(statistics.deviance, expected.deviance, tolerance.deviance_absolute, label);
        expectClose(statistics.logLikelihood, expected.loglik, tolerance.loglik_absolute, label);
        expectClose(statistics.aic, expected.aic, tolerance.aic_bic_absolute, label);
        expectClose(statistics.bic, expected.bic, tolerance.aic_bic_absolute, label);
        const published = expected.published_in_thesis;
        if (published)
          expectClose(
            statistics.aic,
            published.aic,
            name.includes('females') && key === 'CBD' ? 5 : 1.5,
            label,
          );
        const share = tolerance.parameters_fraction_of_largest_in_vector;
        const found = { ...parameters, bx: parameters.bx[0] };
        for (const part of ['ax', 'bx', 'b0x', 'gc'] as const)
          if (expected.parameters[part])
            expectVector(found[part] ?? [], expected.parameters[part], share, `${label} ${part}`);
        parameters.kt.forEach((k, i) => expectVector(k, expected.parameters.kt[i], share, `${label} k${i}`));

        const forecast = forecasts[link]?.[key];
        if (!forecast) continue;
        const { period, correlation, cohort } = projection;
        const covariance = correlation.flatMap((row, i) =>
          row.map((value, j) => value * Math.sqrt(period[i].arima.variance * period[j].arima.variance)),
        );
        const fraction = forecast.tolerance.drift_covariance_fraction_of_largest;
        expectVector(
          period.map(({ arima }) => arima.drift),
          forecast.kt_drift,
          fraction,
          label,
        );
        expectVector(covariance, forecast.kt_covariance.flat(), fraction, label);
        const actual = centralRates(project(grid, fit, 50, { 'jump-off': 'actual' }));
        for (const { age, year, fitted_jump_off, actual_jump_off } of forecast.rates) {
          expectClose(at(rates, age, year) / fitted_jump_off, 1, forecast.tolerance.rates_relative, label);
          expectClose(at(actual, age, year) / actual_jump_off, 1, forecast.tolerance.rates_relative, label);
        }
        if (!cohort) continue;
        const arima = forecast.cohort_arima;
        expectClose(cohort.arima.ar[0], arima.ar1, arima.tolerance.ar1_absolute, label);
        expectClose(cohort.arima.drift, arima.drift, arima.tolerance.drift_absolute, label);
        expectClose(cohort.arima.variance / arima.sigma2, 1, arima.tolerance.sigma2_relative, label);
        for (const { cohort: born, mean } of arima.projected)
          expectClose(cohort.values[born - fit.cohorts[0]], mean, arima.tolerance.projected_absolute, label);
      }
  });

  it.each(cases.slice(0, 3))('fits %s by singular values, as demography does', (name) => {
    const grid = oracleGrid(name);
    const all = oracle(name, 'expected-svd');
    const adjustments = {
      none: 'no_adjustment',
      deaths: 'kt_matched_to_total_deaths',
      poisson: 'kt_by_poisson_regression',
    };
    for (const [adjust, key] of Object.entries(adjustments)) {
      const { ax, bx, kt, drift, innovation_variance, forecast, tolerance } = all[key];
      const fit = fitProjectionModel({ grid, model: 'lc-svd', settings: { adjust } });
      fit.parameters.ax?.forEach((a, x) =>
        expectClose(a, ax[x], tolerance.ax_bx_variance_explained_absolute, key),
      );
      fit.parameters.bx[0].forEach((b, x) =>
        expectClose(b, bx[x], tolerance.ax_bx_variance_explained_absolute, key),
      );
      fit.parameters.kt[0].forEach((k, t) => expectClose(k, kt[t], tolerance.kt_absolute, key));
      const projection = project(grid, fit, 50);
      const { arima } = projection.period[0];
      const rows = forecastRates(projection, 0.95, true);
      const actual = forecastRates(project(grid, fit, 50, { 'jump-off': 'actual' }), 0.95, true);
      const ratios = [arima.drift / drift, arima.variance / innovation_variance];
      for (const row of forecast) {
        const place = rows.findIndex(({ age, year }) => age === row.age && year === row.year);
        const limits = [row.rate_at_kt_lower_95, row.rate_at_kt_upper_95];
        ratios.push(
          rows[place].rate / row.rate_fitted_jump_off,
          actual[place].rate / row.rate_actual_jump_off,
        );
        ratios.push(rows[place].lower / Math.min(...limits), rows[place].upper / Math.max(...limits));
      }
      for (const ratio of ratios) expectClose(ratio, 1, tolerance.drift_variance_rates_relative, key);
    }
  });
});

describe('fitting', () => {
  it('recovers the parameters of exact Lee–Carter rates', () => {
    const { grid, bx, kt } = exactGrid();
    for (const model of ['lc', 'lc-svd']) {
      const { parameters, statistics } = fitProjectionModel({ grid, model });
      expectVector(parameters.bx[0], bx, 1e-7, model);
      expectVector(parameters.kt[0], kt, 1e-7, model);
      expect(statistics.deviance).toBeLessThan(1e-5);
    }
  });

  it.each(projectionModels)(
    'meets the constraints of $id, and its score equations',
    { timeout: 30_000 },
    (model) => {
      const grid = sampleGrid([60, 84], [1985, 2019]);
      const fit = fitProjectionModel({ grid, model: model.id });
      const { bx, kt, gc } = fit.parameters;
      if (model.period[0] === 'free') expect(sum(bx[0])).toBeCloseTo(1, 9);
      if (model.level) for (const k of kt) expect(sum(k.map(Number))).toBeCloseTo(0, 6);
      for (let power = 0; gc && power <= (model.cohort?.degree ?? 0); power++)
        expect(sum(gc.map((g, c) => Number(g) * c ** power))).toBeCloseTo(0, 5);
      if (model.bySingularValues) return;
      const rates = centralRates(project(grid, fit, 1));
      const excess = fit.residuals.flatMap((row, t) =>
        row.map((residual, x) =>
          residual === null ? 0 : grid.deaths[t][x] - grid.exposure[t][x] * rates[t][x],
        ),
      );
      expect(sum(excess)).toBeCloseTo(0, 2);
    },
  );

  it('gives skipped years no say, and projects from the last year that has one', () => {
    const { grid } = exactGrid();
    const spoiled = withCells(grid, (_, year) => (year >= 2018 || year === 2005 ? { deaths: 9999 } : {}));
    const fit = fitProjectionModel({
      grid: spoiled,
      model: 'lc',
      settings: { 'skip-years': [2005, 2018, 2019] },
    });
    expect(fit.parameters.kt[0].slice(-2)).toEqual([null, null]);
    const clean = centralRates(project(grid, fitProjectionModel({ grid, model: 'lc' }), 10));
    expectVector(centralRates(project(spoiled, fit, 10)).flat(), clean.flat(), 1e-7, 'rates');
  });

  it('leaves out cells without exposure, and cohorts without deaths, and says so', () => {
    const grid = withCells(sampleGrid([60, 79], [2000, 2019]), (age, year) =>
      year - age === 1925 ? { deaths: 0 } : age === 70 && year === 2010 ? { deaths: 0, exposure: 0 } : {},
    );
    const fit = fitProjectionModel({ grid, model: 'apc' });
    expect(fit.warnings).toEqual([{ code: 'projection-cohorts-empty', parameters: { cohorts: '1925' } }]);
    expect(fit.statistics.cells).toBe(400 - 12 - 5 - 1);
    expect(
      centralRates(project(grid, fit, 20))
        .flat()
        .every((rate) => rate > 0 && rate < 1),
    ).toBe(true);
  });

  it('finds a maximum on noisy data where the usual start runs off', { timeout: 30_000 }, () => {
    const { grid, rate } = exactGrid();
    const rescued = sequence(1, 40).filter((seed) => {
      const random = randomStream(seed);
      const thin = withCells(cropGrid(grid, [60, 89], [2012, 2019]), (age, year) => ({
        exposure: 250,
        deaths: random.poisson(250 * rate(age, year)),
      }));
      const fit = attempt(() => fitProjectionModel({ grid: thin, model: 'lc' }));
      if (fit.ok) expect(codes(fit.value.warnings)).toEqual(['projection-thin']);
      return fit.ok && !fit.value.starts[0].converged;
    });
    expect(rescued).not.toEqual([]);
  });

  it('refuses what has no maximum, or too little data', () => {
    const grid = sampleGrid([60, 79], [2000, 2019]);
    const failure = (changed: typeof grid, model = 'lc') =>
      attempt(() => fitProjectionModel({ grid: changed, model }));
    const onlyOnce = withCells(grid, (age, year) => (age === 65 ? { deaths: year === 2000 ? 5 : 0 } : {}));
    expect(failure(onlyOnce)).toMatchObject({ failure: { code: 'projection-diverged' } });
    expect(failure(withCells(grid, (age) => (age === 65 ? { deaths: 0 } : {})))).toMatchObject({
      failure: { code: 'projection-ages-empty', parameters: { ages: '65' } },
    });
    expect(failure(sampleGrid([60, 79], [2016, 2019]))).toMatchObject({
      failure: { code: 'projection-too-small' },
    });
    expect(failure(sampleGrid([60, 64], [2015, 2019]), 'plat')).toMatchObject({
      failure: { code: 'projection-unidentified' },
    });
  });
});
