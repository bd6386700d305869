import { describe, expect, test } from 'vitest';
import { csvColumns, hasReference } from '../../testing/reference';
import { fitStatistics } from '../validation/statistics';
import {
  errorsOf,
  expectedOf,
  expectWithin,
  fitterOf,
  observationsIn,
  oraclePath,
  valuesOf,
} from './testing/cases';

describe.skipIf(!hasReference)('laws against R', () => {
  test.each(['laws-flchain', 'laws-denmark', 'heligman-pollard-denmark'])('%s', (name) => {
    const observations = observationsIn(oraclePath(name, 'input.csv'));
    const oracle = expectedOf(name);
    const laws = oracle.laws ?? { 'heligman-pollard': oracle };
    for (const model of Object.keys(laws)) {
      const expected = laws[model];
      const fit = fitterOf(observations)(model);
      expect(fitStatistics(observations, fit).logLikelihood).toBeGreaterThan(expected.log_likelihood - 1e-4);
      expectWithin(fit.mu, expected.fitted_mu, oracle.tolerance.fitted_rates);
      for (const { name, value } of fit.parameters)
        expectWithin(value, expected.parameters[name], { relative: 1e-3 });
      expect(fit.warnings.map(({ parameters }) => parameters?.names)).toEqual(
        expected.parameters_at_zero_bound ?? [],
      );
      if (!expected.mu_at_ages_100_110_120) continue;
      const oldest = [100, 110, 120].map((age) => -Math.log1p(-(fit.extrapolated?.[age] ?? NaN)));
      expectWithin(oldest, expected.mu_at_ages_100_110_120, oracle.tolerance.fitted_rates);
    }
  });
});

describe.skipIf(!hasReference).each(['relational-flchain', 'relational-thoro'])('%s', (name) => {
  function load() {
    const reference = { q: csvColumns(oraclePath(name, 'reference.csv')).q as number[], byYear: null };
    return {
      fit: fitterOf(observationsIn(oraclePath(name, 'input.csv')), { reference }),
      ...expectedOf(name),
    };
  }

  test('SMR with its exact interval', () => {
    const { fit, smr, age, tolerance } = load();
    for (const [found, expected] of [
      [fit('smr'), smr.central],
      [fit('smr', { exposure: 'initial' }), smr.initial],
      [fit('smr', {}, { range: [age[0], age[4]] }), smr.central_first_five_ages],
    ]) {
      const [{ value, interval }] = found.parameters;
      expectWithin([value, ...interval], [expected.smr, ...expected.exact_95], tolerance.closed_form_and_ols);
    }
  });

  test('proportional hazard by minimum χ²', () => {
    const { fit, proportional_hazard, tolerance } = load();
    const denominators = { fitted: 'fitted_q', binomial: 'fitted_q_times_one_minus_q', crude: 'crude_q' };
    for (const form of ['power', 'multiple'])
      for (const [denominator, key] of Object.entries(denominators)) {
        const expected = proportional_hazard[form][key];
        const found = fit('proportional-hazard', { criterion: 'chi-square', form, denominator });
        expectWithin(
          [...valuesOf(found), ...found.q],
          [expected.alpha, ...expected.fitted_q],
          tolerance.iterative,
        );
        expectWithin(found.criteria.error, expected.distance, tolerance.objectives);
      }
  });

  test('Brass, logit and hinge by each criterion', () => {
    const { fit, brass, logit_linear_in_age: logit, logit_hinge: hinged, tolerance } = load();
    const cases = Object.entries({
      ols: 'ols',
      likelihood: 'binomial',
      'least-squares': 'weighted_least_squares',
    });
    for (const [criterion, key] of cases)
      for (const [model, settings, expected] of [
        ['brass', {}, brass[key]],
        ['brass', { intercept: false }, brass[`${key}_no_intercept`]],
        ['logit', {}, logit[key]],
        ['logit-hinge', { hinge: hinged.hinge_age }, hinged[key]],
      ]) {
        if (!expected) continue;
        const found = fit(model, { criterion, ...settings });
        const within = criterion === 'ols' ? tolerance.closed_form_and_ols : tolerance.iterative;
        expectWithin(valuesOf(found), Object.values<number>(expected.coefficients), within);
        expectWithin(found.q, expected.fitted_q, within);
        if (expected.standard_errors)
          expectWithin(errorsOf(found), Object.values<number>(expected.standard_errors), within);
        const error = expected.residual_sum_of_squares ?? expected.objective ?? expected.deviance;
        expectWithin(found.criteria.error, error, tolerance.objectives);
      }
  });

  test('the best hinge, and the warning about ages without deaths', () => {
    const { fit, logit_hinge, ages_without_deaths } = load();
    const onLogits = fit('logit-hinge', { criterion: 'ols' });
    expect(onLogits.found.hinge).toBe(logit_hinge.search.best_ols);
    expect(onLogits.warnings[0]?.parameters.count ?? 0).toBe(ages_without_deaths.length);
    expect(fit('logit-hinge').found.hinge).toBe(logit_hinge.search.best_binomial);
  });
});
