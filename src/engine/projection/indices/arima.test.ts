import { describe, expect, it } from 'vitest';
import { csvColumns, hasReference, referencePath } from '../../../testing/reference';
import { randomStream } from '../../numerics/random';
import { dot } from '../../numerics/vectors';
import { expectClose, oracle } from '../testing/oracles';
import { arimaCoefficients, bestArima, fitArima, randomWalk } from './arima';
import { forecastIndex, impulse } from './index-forecast';

describe('ARIMA', () => {
  it.skipIf(!hasReference)('agrees with R’s forecast package', () => {
    const columns = csvColumns(referencePath('oracles/stochastic/arima-ew/input.csv'));
    const { models, tolerance } = oracle('arima-ew', 'expected');
    for (const expected of models) {
      const series = columns.value.filter((_, row) => columns.series[row] === expected.series).map(Number);
      const { p, d, q } = expected.order;
      const label = `${expected.series} ${[p, d, q]}`;
      const fit = fitArima(series, { order: [p, d, q], constant: expected.constant !== 'none' });
      expect(fit.innovations).toBe(expected.n_used);
      expectClose(fit.logLikelihood, expected.loglik, tolerance.loglik_absolute, label);
      expectClose(fit.aic, expected.aic, tolerance.aic_aicc_bic_absolute, label);
      expectClose(fit.variance / expected.sigma2_corrected, 1, tolerance.sigma2_relative, label);
      for (const { name, value, standardError } of arimaCoefficients(series, fit)) {
        const key = name === 'mean' ? 'intercept' : name;
        const error = expected.coefficient_standard_errors[key];
        expectClose(
          value,
          expected.coefficients[key],
          tolerance.coefficients_fraction_of_standard_error * error,
          label,
        );
        expectClose(
          Number(standardError) / error,
          1,
          tolerance.coefficient_standard_errors_relative,
          `${label} ${name}`,
        );
      }
      const forecast = forecastIndex(series, fit, 30);
      for (const { horizon, mean, se_corrected: error } of expected.forecast) {
        expectClose(
          forecast.values[series.length + horizon - 1],
          mean,
          tolerance.forecast_mean_fraction_of_se * error,
          label,
        );
        expectClose(
          Math.hypot(...impulse(forecast).slice(0, horizon)) / error,
          1,
          tolerance.forecast_se_relative,
          label,
        );
      }
    }
  });

  it('takes a gap in a random walk as one longer step', () => {
    const series = [null, 0, -1, null, -5, -5.5, null];
    const fit = fitArima(series, randomWalk);
    expect(fit.drift).toBeCloseTo(-5.5 / 4, 12);
    expect(fit.variance).toBeCloseTo((0.375 ** 2 + 1.25 ** 2 / 2 + 0.875 ** 2) / 2, 12);
    const { values, firstUnknown, driftEffect } = forecastIndex(series, fit, 1);
    expect([firstUnknown, values]).toEqual([6, [0, 0, -1, -3, -5, -5.5, -6.875, -8.25]]);
    expect(driftEffect[1]).toBeCloseTo(2 * Math.sqrt(fit.variance / 4), 12);
  });

  it('finds by AIC the autoregression that made a long series', () => {
    const random = randomStream(4);
    let [level, change] = [0, 0];
    const series = Array.from(
      { length: 300 },
      () => (level += 0.3 + (change = -0.6 * change + random.normal())),
    );
    const best = bestArima(series);
    expect(best.aic).toBeLessThan(fitArima(series, randomWalk).aic - 50);
    const [first, second] = impulse(forecastIndex(series, best, 2));
    const changes = series.slice(1).map((value, t) => value - series[t] - 0.3);
    const autocorrelation = dot(changes.slice(1), changes) / dot(changes, changes);
    expectClose(second / first, 1 + autocorrelation, 0.12, 'response after a year');
  });
});
