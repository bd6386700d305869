import { describe, expect, it } from 'vitest';
import type { Fit } from '../graduation/fit';
import { randomStream } from '../numerics/random';
import { mean, variance } from '../numerics/statistics';
import { sequence, sum } from '../numerics/vectors';
import type { Settings } from '../settings';
import { lifeFunctions } from '../tables/life-functions';
import { cohortSlice, lastAge, rateAt, ratesByAge, type Life } from '../tables/rates';
import { statutoryTable } from '../tables/statutory';
import type { GenerationalTable } from '../tables/table';
import { countsOf, fitted, observed, ratesOf } from '../validation/testing/cases';
import { finishTable, type FinalTable, type FinishingChoices, type FinishingInputs } from './finish';
import { sizeMargin, type Cover, type Limit } from './margin';
import { redrawObservations } from './redraw';
import { codesOf, gompertz, lawTable } from './testing/tables';

const reference = statutoryTable('TH00-02');
const referenceForce = (age: number) => -Math.log(1 - reference.q[age]);

function study(
  first: number,
  last: number,
  law = (age: number) => 0.5 * referenceForce(age),
): FinishingInputs {
  const mu = sequence(first, last).map(law);
  const counts = countsOf(
    mu.map((force) => Math.round(1e4 * force)),
    mu.map(() => 1e4),
  );
  const observations = { ...observed(first, counts), meanYear: 2020.5 };
  return { fit: fitted(first, mu, 2), observations, reference: ratesByAge(reference), trendSource: null };
}

const auto = { method: 'auto' };
const none = { method: 'none' };
const usual: FinishingChoices = {
  surface: { year: null, selectYears: null },
  extension: auto,
  trend: none,
  closure: auto,
  margin: null,
};
const finish = (inputs: FinishingInputs, choices: Partial<FinishingChoices> = {}) =>
  finishTable(inputs, { ...usual, ...choices });
const q = ({ table }: FinalTable, age: number, life?: Life) => rateAt(table, age, life) ?? NaN;
const mu = (final: FinalTable, age: number) => -Math.log(1 - q(final, age));
const borrowers = study(30, 62);

describe('by default', () => {
  it.each([
    [30, 62, 85],
    [60, 100, 100],
  ])('a fit on ages %i–%i becomes a rising table closed at 120', (first, last, pivot) => {
    const final = finish(study(first, last));
    expect([final.table.firstAge, lastAge(final.table), final.closure?.pivot]).toEqual([18, 120, pivot]);
    expect(final.steps.map(({ step }) => step)).toEqual(['graduation', 'extension', 'closure']);
    for (const age of [18, 45, pivot - 1]) expect(mu(final, age)).toBeCloseTo(0.5 * referenceForce(age), 12);
    for (const age of sequence(30, 119)) expect(q(final, age + 1)).toBeGreaterThan(q(final, age));
    expect(mu(final, 110)).toBeCloseTo(1, 12);
    expect(final.warnings).toEqual([]);
  });

  it('a law by duration is held flat within [0, 1], and not closed', () => {
    const { fit, observations } = study(1, 4);
    const inputs = {
      ...borrowers,
      fit: { ...fit, q: [1.2, 0.2, 0.1, -0.01] },
      observations: { ...observations, measure: 'surrender' as const, scale: 'duration' as const },
    };
    expect(sequence(0, 5).map((duration) => q(finish(inputs), duration))).toEqual([1, 1, 0.2, 0.1, 0, 0]);
    const held = finish(inputs, { extension: { method: 'auto', settings: { 'flat-from': 3 } } });
    expect([q(held, 4), q(held, 50), held.closure]).toEqual([0.1, 0.1, null]);
    expect(codesOf(held)).toEqual(['table-rates-capped']);
  });

  it('an unclosed table has no life expectancy', () => {
    const { table } = finish(borrowers, { closure: none });
    expect(lifeFunctions(cohortSlice(table, 0))[0].e).toBeNull();
  });
});

describe('extension', () => {
  const logistic = (age: number) => Math.log(1 + Math.exp(-11 + 0.1 * age));

  it('follows the model’s formula', () => {
    const inputs = study(30, 62, gompertz);
    inputs.fit.extrapolated = ratesOf(sequence(0, 130).map(gompertz));
    const final = finish(inputs, { extension: { method: 'model' } });
    for (const age of [18, 84]) expect(mu(final, age)).toBeCloseTo(gompertz(age), 12);
  });

  it.each([
    ['logit', []],
    ['model', ['extension-no-formula', 'extension-no-formula']],
    ['reference', ['extension-no-reference', 'extension-no-reference']],
  ])('by %s, with nothing to follow, is a logit line', (method, codes) => {
    const final = finish({ ...study(30, 62, logistic), reference: null }, { extension: { method } });
    for (const age of [18, 84]) expect(mu(final, age)).toBeCloseTo(logistic(age), 10);
    expect(codesOf(final)).toEqual(codes);
  });

  it('warns when the extended rates fall', () => {
    const final = finish(
      study(30, 62, (age) => 1 / (100 + age)),
      { extension: { method: 'logit' } },
    );
    expect(codesOf(final)).toEqual(expect.arrayContaining(['join-falls', 'extension-falls']));
  });
});

describe('generations', () => {
  const period = finish(borrowers);
  const trend = (method: string, settings: Settings = {}, inputs = borrowers) =>
    finish(inputs, { trend: { method, settings } });

  it('improve from the mean date, and are each closed', () => {
    const final = trend('improvement', { rate: 0.02 });
    expect(q(final, 50, { year: 2020 })).toBeCloseTo(q(period, 50), 14);
    expect(q(final, 50, { birthYear: 1980 })).toBeCloseTo(q(period, 50) * 0.98 ** 10, 14);
    for (const birthYear of [1910, 2012])
      expect(q(final, 110, { birthYear })).toBeCloseTo(1 - Math.exp(-1), 12);
  });

  it('follow a generational table, and hold its last year', () => {
    const base = lawTable(gompertz, 40, 100);
    const rows = sequence(1900, 2010).map((born) =>
      base.q.map((rate, at) => (born + 40 + at > 2050 ? null : rate * 0.99 ** (born + 40 + at - 1940))),
    );
    const trendSource: GenerationalTable = { ...base, kind: 'generational', firstGeneration: 1900, q: rows };
    const final = trend('table', {}, { ...borrowers, trendSource });
    for (const age of [25, 70])
      expect(q(final, age, { year: 2030 })).toBeCloseTo(q(period, age) * 0.99 ** 10, 14);
    expect(q(final, 70, { year: 2070 })).toBeCloseTo(q(period, 70) * 0.99 ** 30, 14);
    expect(final.warnings).toEqual([{ code: 'trend-held', parameters: { year: 2050 } }]);
  });

  it('take the age shift whose life expectancies are nearest the target', () => {
    const e = lifeFunctions(cohortSlice(period.table, 0)).map((row) => row.e ?? NaN);
    const ages = [60, 65, 70, 75, 80, 85, 90, 95, 100];
    // Least squares on a common gain is best at the mean gain of the shift.
    const gain = mean(ages.map((age) => e[age - 3 - 18] - e[age - 18]));
    const final = trend('age-shift', { drift: gain / 20, 'base-generation': 1950, 'first-generation': 1930 });
    expect([final.shifts?.[20], final.shifts?.[40]]).toEqual([0, -3]);
    expect(final.shifts?.[0]).toBeGreaterThan(0);
    expect(q(final, 60, { birthYear: 1970 })).toBe(q(period, 57));
  });

  it('need a date and a source', () => {
    const undated = { ...borrowers, observations: { ...borrowers.observations, meanYear: null } };
    expect(() => trend('improvement', {}, undated)).toThrow('trend-needs-year');
    expect(() => trend('table', {}, { ...borrowers, trendSource: reference })).toThrow(
      'trend-needs-generations',
    );
  });
});

describe('margins', () => {
  const bare = finish(borrowers);
  const withMargin = async (method: string, cover: Cover, settings: Settings = {}, limits: Limit[] = []) =>
    finish(borrowers, { margin: await sizeMargin({ method, settings }, cover, async () => limits) });

  it.each([
    ['multiplicative', 'death', 1.1 * q(bare, 50)],
    ['multiplicative', 'annuity', 0.9 * q(bare, 50)],
    ['additive', 'death', q(bare, 50) + 1e-4],
    ['additive', 'annuity', q(bare, 50) - 1e-4],
    ['age-shift', 'death', q(bare, 51)],
    ['age-shift', 'annuity', q(bare, 49)],
  ] as const)(
    '%s for %s goes the prudent way and keeps the table closed',
    async (method, cover, expected) => {
      const final = await withMargin(method, cover);
      expect(q(final, 50)).toBeCloseTo(expected, 15);
      expect(q(final, 120)).toBe(1);
      expect(Math.max(...sequence(18, 120).map((age) => q(final, age)))).toBe(1);
    },
  );

  it('keep to their ages, and warn of the joins', async () => {
    const final = await withMargin('multiplicative', 'death', { rate: 0.3, 'from-age': 40, 'to-age': 60 });
    expect([q(final, 39), q(final, 61)]).toEqual([q(bare, 39), q(bare, 61)]);
    expect(codesOf(final)).toEqual(['join-jumps', 'join-falls']);
  });

  it('are calibrated on the widest gap', async () => {
    const limits = [0.012, 0.013, 0.008, 0, null].map((limit, at) => ({ age: 40 + at, q: 0.01, limit }));
    expect((await withMargin('band', 'death', {}, limits)).margin).toMatchObject({
      size: expect.closeTo(0.3, 12),
      bindingAge: 41,
    });
    expect((await withMargin('band', 'annuity', {}, limits)).margin?.size).toBeCloseTo(-0.2, 12);
    await expect(withMargin('band', 'death', { 'from-age': 50 }, limits)).rejects.toThrow('margin-no-limit');
  });
});

describe('a two-dimensional fit', () => {
  function surface(by: 'year' | 'duration', keys: number[], factors: number[]): FinishingInputs {
    const forces = factors.map((factor) => borrowers.fit.mu.map((force) => factor * force));
    const fit: Fit = { ...borrowers.fit, surface: { by, keys, mu: forces, q: forces.map(ratesOf) } };
    const byDuration = { keys, counts: keys.map(() => borrowers.observations.series) };
    return { ...borrowers, fit, observations: { ...borrowers.observations, byDuration } };
  }

  it('by year gives the table of the mean date, or of a chosen year', () => {
    const inputs = surface('year', [2019, 2020, 2021], [1.2, 1.1, 1]);
    expect(mu(finish(inputs), 50)).toBeCloseTo(0.55 * referenceForce(50), 14);
    const chosen = finish(inputs, { surface: { year: 2019, selectYears: null } });
    expect(mu(chosen, 50)).toBeCloseTo(0.6 * referenceForce(50), 14);
    expect(chosen.date).toBe(2019.5);
  });

  it('by duration gives a select table, whose select rates take the margin too', async () => {
    const inputs = surface('duration', [0, 1, 2, 3], [0.5, 0.8, 0.9, 1.1]);
    const margin = await sizeMargin({ method: 'multiplicative' }, 'death', async () => []);
    const final = finish(inputs, { surface: { year: null, selectYears: 2 }, margin });
    const expected = ratesOf([0.5, 0.8, 1].map((factor) => factor * 0.5 * referenceForce(50)));
    expected.forEach((rate, duration) => expect(q(final, 50, { duration })).toBeCloseTo(1.1 * rate, 14));
    expect(q(final, 120, { duration: 1 })).toBe(1);
  });
});

it('redraws Poisson deaths around the fit, consistently across years', () => {
  const { series } = borrowers.observations;
  const observations = observed(30, series, series);
  const fit = fitted(40, [0.002, 0.003], 2);
  const draws = sequence(1, 2000).map((draw) => redrawObservations(observations, fit, randomStream(1, draw)));
  const deaths = draws.map((draw) => draw.series.deaths[10]);
  expect(Math.abs(mean(deaths) - 40)).toBeLessThan(4 * Math.sqrt(40 / 2000));
  expect(Math.abs(variance(deaths) / 40 - 1)).toBeLessThan(4 * Math.sqrt(2 / 2000));
  expect(sum(draws[0].byYear?.counts.map((counts) => counts.deaths[10]) ?? [])).toBe(deaths[0]);
  expect(draws[0].series.deaths[9]).toBe(observations.series.deaths[9]);
});
