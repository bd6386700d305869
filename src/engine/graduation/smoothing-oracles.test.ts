import { describe, test, expect } from 'vitest';
import { csvColumns, hasReference } from '../../testing/reference';
import { fitStatistics } from '../validation/statistics';
import { countsOf, observed } from '../validation/testing/cases';
import type { Fit } from './fit';
import { extendedSurface, latticeOf } from './smoothing/lattice';
import { poissonResponse, smooth } from './smoothing/smoother';
import {
  expectedOf,
  expectWithin,
  fitterOf,
  logErrors,
  logMuOf,
  observationsIn,
  oraclePath,
} from './testing/cases';

function load(name: string) {
  const observations = observationsIn(oraclePath(name, 'input.csv'));
  const fit = fitterOf(observations, { by: observations.byYear ? 'year' : null });
  return { observations, fit, ...expectedOf(name) };
}

const single = (values: number | number[]) =>
  Array.isArray(values) && values.length === 1 ? values[0] : values;

function expectSmooth(fit: Fit, observations, expected, tolerance) {
  const relative = { relative: tolerance.other_relative };
  const rows = fit.surface?.q ?? [fit.q];
  expectWithin(rows.flat().map(logMuOf), expected.log_mu, { absolute: tolerance.log_mu_absolute });
  const errors = rows.flatMap((q, k) => logErrors(q, fit.surface ? fit.surface.bands?.[k] : fit.band));
  expectWithin(errors, expected.log_mu_standard_error, relative);
  expectWithin(fit.effectiveParameters, expected.effective_degrees_of_freedom, relative);
  expectWithin(fitStatistics(observations, fit).deviance, expected.deviance, relative);
  for (const name of ['aic', 'bic', 'gcv'])
    if (name in expected) expectWithin(fit.criteria?.[name], expected[name], relative);
  const absolute = tolerance.criterion_absolute;
  if ('reml_criterion' in expected)
    expectWithin(fit.criteria?.reml, expected.reml_criterion, absolute ? { absolute } : relative);
  expect(fit.converged).toBe(true);
}

describe.skipIf(!hasReference)('smoothers against R', () => {
  test('classical Whittaker–Henderson, negative rates included', () => {
    const { age, q_crude, weight } = csvColumns(oraclePath('wh-classical-flchain', 'input.csv')) as Record<
      string,
      number[]
    >;
    const observations = observed(age[0], countsOf(q_crude, weight));
    Object.assign(observations.series, {
      crude: q_crude,
      initialExposure: weight.map((share) => 500 * share),
    });
    const { fits, tolerance } = expectedOf('wh-classical-flchain');
    for (const expected of fits) {
      const settings = { criterion: 'least-squares', lambda: expected.h, order: expected.z };
      const fit = fitterOf(observations)('whittaker-henderson', settings);
      expectWithin(fit.q, expected.q_graduated, tolerance.q_graduated);
      expectWithin(fit.effectiveParameters, expected.effective_degrees_of_freedom, tolerance.other);
      expect(fit.warnings.some(({ code }) => code === 'fit-negative-rates')).toBe(
        expected.negative_rates > 0,
      );
    }
  });

  test.each([
    ['wh-poisson-1d-flchain', 'whittaker-henderson'],
    ['wh-poisson-2d-denmark', 'whittaker-henderson'],
    ['wh-poisson-2d-sparse-thoro', 'whittaker-henderson'],
    ['psplines-flchain', 'p-spline'],
  ])('%s, at fixed λ and by REML', (name, model) => {
    const { observations, fit, fixed_lambda, reml, tolerance } = load(name);
    for (const expected of fixed_lambda) {
      const settings = { lambda: single(expected.lambda), order: single(expected.difference_order) };
      expectSmooth(fit(model, settings), observations, expected, tolerance.fixed_lambda);
    }
    const best = fit(model);
    expectSmooth(best, observations, reml, tolerance.reml);
    expectWithin(best.found.lambda, reml.lambda ?? [1e8, reml.other_lambda], {
      relative: tolerance.reml.lambda_relative,
    });
  });

  test('Whittaker–Henderson extrapolates along its penalty', () => {
    const { fit, fixed_lambda, tolerance } = load('wh-poisson-1d-flchain');
    const [{ lambda, extrapolation }] = fixed_lambda;
    const { extrapolated } = fit('whittaker-henderson', { lambda: lambda[0] });
    const found = extrapolation.ages.map((age: number) => logMuOf(extrapolated[age]));
    expectWithin(found, extrapolation.log_mu, { absolute: tolerance.fixed_lambda.log_mu_absolute });
  });

  test('ages without exposure get the extrapolated rates and their standard errors', () => {
    const { observations, fixed_lambda, tolerance } = load('wh-poisson-1d-flchain');
    const [{ lambda, extrapolation }] = fixed_lambda;
    const { positions, deaths, centralExposure } = observations.series;
    const padded = (values: number[]) =>
      extrapolation.ages.map((age: number) => values[age - positions[0]] ?? 0);
    const wider = observed(extrapolation.ages[0], countsOf(padded(deaths), padded(centralExposure)));
    const { q, band } = fitterOf(wider)('whittaker-henderson', { lambda: lambda[0] });
    expectWithin(q.map(logMuOf), extrapolation.log_mu, { absolute: tolerance.fixed_lambda.log_mu_absolute });
    expectWithin(logErrors(q, band), extrapolation.log_mu_standard_error, {
      relative: tolerance.fixed_lambda.other_relative,
    });
  });

  test.each(['wh-poisson-2d-denmark', 'wh-poisson-2d-sparse-thoro'])(
    '%s extends in both directions',
    (name) => {
      const { deaths, central_exposure } = csvColumns(oraclePath(name, 'input.csv')) as Record<
        string,
        number[]
      >;
      const { ages, columns, fixed_lambda, tolerance } = expectedOf(name);
      const [{ lambda, difference_order, extrapolation }] = fixed_lambda;
      const lattice = latticeOf([ages.length, columns.length], difference_order);
      const fit = smooth({ ...lattice, response: poissonResponse(deaths, central_exposure) }, lambda);
      const extended = extendedSurface(
        fit,
        [extrapolation.ages.length, extrapolation.columns.length],
        [0, 0],
      );
      expectWithin(extended.flat(), extrapolation.log_mu, {
        absolute: tolerance.fixed_lambda.log_mu_absolute,
      });
    },
  );
});
