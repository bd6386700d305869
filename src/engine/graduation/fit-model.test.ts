import { expect, test } from 'vitest';
import { wordsFor } from '../../i18n/words';
import { settingLabel, settingText } from '../../i18n/setting-words';
import { attempt, type Outcome } from '../notice';
import { sequence } from '../numerics/vectors';
import type { Setting, Settings } from '../settings';
import { qFromMu } from '../tables/rates';
import { countsOf, observed } from '../validation/testing/cases';
import type { Fit } from './fit';
import { models } from './registry';
import { expectWithin, fitterOf, simulatedPortfolio, trueHazard, valuesOf } from './testing/cases';

const reference = {
  q: sequence(0, 130).map((age) => Math.min(0.9, qFromMu(1.3 * trueHazard(age)))),
  byYear: null,
};
const spans: [number, number][] = [
  [0, 90],
  [25, 65],
  [65, 105],
  [40, 70],
];
const english = wordsFor('en');
const peers = [
  { deaths: 80, expected: 100 },
  { deaths: 420, expected: 400 },
];

const optionsOf = (setting: Setting) =>
  setting.kind === 'choice' ? setting.options : setting.kind === 'number' ? (setting.keywords ?? []) : [];

function faultsOf(outcome: Outcome<Fit>): string[] {
  if (!outcome.ok) return english.has(`notice.${outcome.failure.code}`) ? [] : [outcome.failure.code];
  const { q, band, surface, warnings } = outcome.value;
  const faults: string[] = [];
  JSON.stringify(outcome.value, (key, value) => {
    if (typeof value === 'number' && !Number.isFinite(value)) faults.push(`${key} is ${value}`);
    return value;
  });
  const declared = warnings.some(({ code }) => code === 'fit-negative-rates');
  if ([q, ...(surface?.q ?? [])].flat().some((rate) => rate >= 1 || (rate <= 0 && !declared)))
    faults.push('rate');
  if (band && q.some((rate, i) => band.lower[i] > rate || band.upper[i] < rate)) faults.push('band');
  return faults;
}

test.each(models)(
  '$id ends in a valid table or a named failure on 200 portfolios',
  { timeout: 120_000 },
  (model) => {
    const variants: Settings[] = model.settings.flatMap((setting) =>
      optionsOf(setting).map((value) => ({ [setting.key]: value })),
    );
    const outcomes = sequence(0, 199).map((seed) => {
      const fit = fitterOf(simulatedPortfolio(seed, 50 * 1000 ** (seed / 199), spans[seed % 4]), {
        reference,
        peers,
      });
      return attempt(() => fit(model.id, seed % 9 === 0 ? variants[(seed / 9) % variants.length] : {}));
    });
    expect(
      outcomes.flatMap((outcome, seed) => faultsOf(outcome).map((fault) => `${seed}: ${fault}`)),
    ).toEqual([]);
    // Failing by name is no excuse for failing often.
    const least = { 'heligman-pollard': 40, 'moving-average': 130 }[model.id] ?? 185;
    expect(outcomes.filter(({ ok }) => ok).length).toBeGreaterThanOrEqual(least);
  },
);

test('sparse surfaces converge', { timeout: 120_000 }, () => {
  for (const seed of sequence(0, 19)) {
    const fit = fitterOf(
      simulatedPortfolio(seed, 50 * 1000 ** (seed / 19), spans[1 + (seed % 3)], 3 + (seed % 7)),
      { reference, by: 'year' },
    );
    for (const model of ['whittaker-henderson', 'poisson-glm']) {
      const outcome = attempt(() => fit(model));
      expect([seed, faultsOf(outcome), outcome.ok && outcome.value.converged]).toEqual([seed, [], true]);
    }
  }
});

test.each([
  ['one age', [3], [100]],
  ['two ages', [3, 5], [100, 100]],
  ['deaths at one age', [0, 0, 9, 0, 0, 0], [90, 90, 90, 90, 90, 90]],
  ['a gap', [2, 3, 0, 0, 0, 0, 0, 0, 8, 9, 7], [90, 90, 0, 0, 0, 0, 0, 0, 90, 90, 90]],
  ['deaths without exposure', [2, 3, 4, 5, 6, 7], [90, 90, 0, 90, 90, 90]],
  ['everyone dying', [5, 5, 5, 5, 5, 5], [0.01, 0.01, 0.01, 0.01, 0.01, 0.01]],
  ['rates without noise', [10, 10, 10, 10, 10, 10], [1000, 1000, 1000, 1000, 1000, 1000]],
])('every model and option copes with %s', (_, deaths, exposure) => {
  const fit = fitterOf(observed(60, countsOf(deaths, exposure), countsOf(deaths, exposure)), { reference });
  const faults = models.flatMap(({ id, settings, surfaces }) =>
    [
      {},
      ...settings.flatMap((setting) => optionsOf(setting).map((value) => ({ [setting.key]: value }))),
    ].flatMap((given) =>
      [null, ...surfaces].flatMap((by) =>
        faultsOf(attempt(() => fit(id, given, { by }))).map(
          (fault) => `${id} ${JSON.stringify(given)} ${by}: ${fault}`,
        ),
      ),
    ),
  );
  expect(faults).toEqual([]);
});

test.each([
  ['makeham', [2e-5, 0.1, 5e-4], (g: number) => 5e-4 + g],
  ['thatcher', [2e-5, 0.1, 5e-4], (g: number) => 5e-4 + g / (1 + g)],
  ['perks', [2e-5, 0.1, 5e-4, 1.5], (g: number) => (5e-4 + g) / (1 + 1.5 * g)],
])('%s recovers its own parameters whatever the first age', (model, parameters, law) => {
  const deaths = sequence(0, 105).map((age) => 1e5 * law(2e-5 * Math.exp(0.1 * (age + 0.5))));
  const fit = fitterOf(
    observed(
      0,
      countsOf(
        deaths,
        deaths.map(() => 1e5),
      ),
    ),
  );
  for (const first of [0, 18, 40, 65, 80])
    expectWithin(valuesOf(fit(model, {}, { range: [first, 105] })), parameters, { relative: 1e-4 });
});

test('Gompertz–Makeham without an exponent is a polynomial, and without a slope a constant', () => {
  const deaths = sequence(0, 9).map((index) => 10 + 2 * index);
  const fit = fitterOf(observed(60, countsOf(deaths, Array(10).fill(1000))));
  const line = deaths.map((count) => count / 1000);
  expectWithin(fit('gompertz-makeham', { r: 2, s: 0 }).mu, line, { relative: 1e-7 });
  expectWithin(fit('gompertz-makeham', { r: 0, s: 1 }).mu, Array(10).fill(0.019), { relative: 1e-7 });
  expect(() => fit('gompertz-makeham', { r: 1, s: 1 })).toThrow('fit-orders-degenerate');
});

test('least-squares weights average 1 over the whole range, empty ages included', () => {
  const observations = observed(60, countsOf([10, 0, 40], [1000, 0, 1000]));
  Object.assign(observations.series, { initialExposure: [1000, 0, 1000], crude: [0.01, null, 0.04] });
  const { q } = fitterOf(observations)('whittaker-henderson', {
    criterion: 'least-squares',
    order: 1,
    lambda: 1.5,
  });
  // With weights 1.5, 0, 1.5 the gap between the ends is w / (w + λ) of the crude one.
  expectWithin(q, [0.0175, 0.025, 0.0325], { relative: 1e-12 });
});

test('a range past the data is narrowed, and says so', () => {
  const fit = fitterOf(simulatedPortfolio(1, 500, [40, 70]))('gompertz', {}, { range: [30, 60] });
  expect(fit.warnings).toEqual([{ code: 'fit-range-narrowed', parameters: { first: 40, last: 60 } }]);
  expect(fit.positions).toEqual(sequence(40, 60));
});

test('every model, setting and option is worded', () => {
  for (const { id, family, settings } of models) {
    const owner = `model.${id}`;
    expect(
      [owner, `${owner}.summary`, `${owner}.reference`, `family.${family}`].filter(
        (key) => !english.has(key),
      ),
    ).toEqual([]);
    const texts = settings.flatMap((setting) => [
      settingLabel(english, owner, setting),
      ...optionsOf(setting).map((option) => settingText(english, owner, setting, option)),
    ]);
    expect(texts.filter((text) => text.startsWith('setting.'))).toEqual([]);
  }
});
