import { expect, test } from 'vitest';
import { csvColumns } from '../../testing/reference';
import { fitStatistics } from '../validation/statistics';
import expected from './fixtures/independent.json';
import {
  errorsOf,
  expectWithin,
  fitterOf,
  logErrors,
  logMuOf,
  observationsIn,
  valuesOf,
} from './testing/cases';

const fixture = (name: string) => `${import.meta.dirname}/fixtures/${name}`;
const reference = { q: csvColumns(fixture('us-men-2000.csv')).q as number[], byYear: null };
const men = observationsIn(fixture('flchain-men.csv'));
const fit = fitterOf(men, { reference });
const fitByYear = fitterOf(observationsIn(fixture('surface.csv')), { reference, by: 'year' });
const exactly = { relative: 1e-6 };

test.each([
  ['gompertz', {}, expected.gompertz],
  ['weibull', {}, expected.weibull],
  ['gompertz-makeham', { r: 0, s: 4 }, expected.gm04],
  ['poisson-glm', {}, expected.glm],
])(
  '%s agrees with glm, standard errors and band included',
  (model, settings, { mu, values, errors, ...rest }) => {
    const found = fit(model, settings);
    expectWithin(found.mu, mu, exactly);
    expectWithin(logErrors(found.q, found.band), rest.logErrors, exactly);
    const a = found.parameters[0].name === 'a' ? Math.exp(values[0]) : null;
    expectWithin(valuesOf(found), values.with(0, a ?? values[0]), exactly);
    expectWithin(errorsOf(found), errors.with(0, errors[0] * (a ?? 1)), exactly);
  },
);

test('the Poisson regression with year terms agrees with glm', () => {
  const found = fitByYear('poisson-glm');
  expectWithin(found.surface.mu.flat(), expected.glmByYear.mu, exactly);
  expectWithin(valuesOf(found), expected.glmByYear.values, exactly);
  expectWithin(errorsOf(found), expected.glmByYear.errors, exactly);
});

test('GM(2, 2) reaches the maximum that nlminb finds', () => {
  const found = fit('gompertz-makeham', { r: 2, s: 2 });
  expect(fitStatistics(men, found).logLikelihood).toBeGreaterThan(expected.gm22.logLikelihood - 1e-6);
  expectWithin(found.mu, expected.gm22.mu, { relative: 1e-3 });
});

test('each age band has its own factor, and the outer ones extend', () => {
  const found = fit('proportional-hazard', { bands: [80, 65] });
  expectWithin(valuesOf(found), expected.bands, exactly);
  expectWithin(
    [found.extrapolated[20], found.extrapolated[100]],
    [expected.bands[0] * reference.q[20], expected.bands[2] * reference.q[100]],
    exactly,
  );
});

test('the power of a hinge is fitted, and counts as a parameter', () => {
  const found = fit('logit-hinge', { hinge: 65, power: 'fitted' });
  expectWithin([found.found.power as number, ...found.q], [expected.hinge.power, ...expected.hinge.q], {
    relative: 1e-4,
  });
  expect(found.effectiveParameters).toBe(4);
});

test('local likelihood agrees with a weighted glm at each age', () => {
  const found = fit('local-likelihood', { bandwidth: 12 });
  expectWithin(found.mu, expected.local.mu, exactly);
  expectWithin(logErrors(found.q, found.band), expected.local.logErrors, exactly);
  expectWithin(found.effectiveParameters, expected.local.effectiveParameters, exactly);
});

test.each(Object.entries(expected.averages))('the %s moving average agrees with filter', (weights, q) => {
  expectWithin(fit('moving-average', { weights }).q.slice(2, -2), q, exactly);
});

test('λ agrees with mgcv, by likelihood and by least squares', () => {
  for (const [lambda, wanted] of Object.entries(expected.whittaker)) {
    const found = fit('whittaker-henderson', { lambda });
    expectWithin([found.found.lambda as number, ...found.mu], [wanted.lambda, ...wanted.mu], {
      relative: 2e-3,
    });
  }
  for (const [lambda, wanted] of Object.entries(expected.squares))
    expectWithin(
      fit('whittaker-henderson', { lambda, criterion: 'least-squares' }).found.lambda as number,
      wanted,
      { relative: 2e-3 },
    );
});

test('a surface agrees with mgcv, as do its band by age and its extension', () => {
  const { lambda, mu, extendedMu, ...rest } = expected.surface;
  expectWithin(fitByYear('whittaker-henderson').found.lambda as number[], lambda, { relative: 0.02 });
  const found = fitByYear('whittaker-henderson', { lambda });
  expectWithin(found.surface.mu.flat(), mu, exactly);
  expectWithin(logErrors(found.q, found.band), rest.logErrors, { relative: 1e-5 });
  expectWithin(found.extrapolated.slice(55, 86).map(logMuOf), extendedMu.map(Math.log), { absolute: 1e-6 });
});

test('credibility follows its closed forms', () => {
  const base = fit('gompertz');
  const limited = fit('credibility', {}, { base });
  const z = Math.sqrt(992 / 1082);
  expectWithin(
    limited.q,
    base.q.map((q, i) => z * q + (1 - z) * reference.q[50 + i]),
    exactly,
  );

  // Σ (D − e)² / e = 4 + 1, less 2 for chance, over Σ e = 500. The reference expects 1212.2309 deaths here.
  const peers = [
    { deaths: 80, expected: 100 },
    { deaths: 420, expected: 400 },
  ];
  const buhlmann = fit('credibility', { method: 'buhlmann' }, { base, peers });
  expectWithin(valuesOf(buhlmann), [1212.2309 / (1212.2309 + 500 / 3)], exactly);
});
