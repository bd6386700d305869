import { describe, expect, test } from 'vitest';
import { dayOf } from '../calendar';
import { uninterrupted } from '../checkpoint';
import { sum } from '../numerics/vectors';
import { observe } from './observe';
import { observedSpells, rowsInForce } from './observed-spells';
import { planOf } from './plan';
import { aggregatesOf, recordsOf, refusalOf, studied } from './testing/studies';
import { productLimitByYear } from './yearly-product-limit';

const one = (life, settings) => studied(recordsOf([life]), settings);
const byDuration = { scale: 'duration' };
const exposures = ({ rates }) =>
  Object.fromEntries(rates().rows.map((row) => [row.position, row.centralExposure]));
const close = (values: Record<number, number>) =>
  Object.fromEntries(Object.entries(values).map(([key, value]) => [key, expect.closeTo(value, 11)]));

describe('by duration', () => {
  test('issued on 29 February, the fourth anniversary is 29 February and the others 1 March', async () => {
    const until = async (exit) =>
      exposures(await one({ entry: '2016-02-29', exit }, { ...byDuration, to: '2021-01-01' }));
    expect(await until('2020-02-28')).toEqual({ 0: 1, 1: 1, 2: 1, 3: 1 });
    expect(await until('2020-02-29')).toEqual(close({ 0: 1, 1: 1, 2: 1, 3: 1, 4: 1 / 366 }));
    expect(await until('2017-02-28')).toEqual({ 0: 1 });
  });

  test('a death on the first anniversary falls, with exposure, in the second policy year', async () => {
    const { at } = await one({ entry: '2000-01-01', exit: '2001-01-01', status: 'death' }, byDuration);
    expect([at(0).deaths, at(1).deaths, at(1).centralExposure]).toEqual([0, 1, expect.closeTo(1 / 365, 12)]);
  });

  test('the rest of a policy year begun before the period counts', async () => {
    const study = await one({ entry: '2019-07-01' }, { ...byDuration, from: '2020-01-01', to: '2020-12-31' });
    expect(exposures(study)).toEqual(close({ 0: 182 / 366, 1: 184 / 365 }));
  });

  test('by months, an anniversary that the month lacks falls on the first of the next', async () => {
    const study = await one(
      { entry: '2021-01-31', exit: '2021-03-15', status: 'death' },
      { ...byDuration, unit: 'month' },
    );
    expect(exposures(study)).toEqual(close({ 0: 1, 1: 15 / 30 }));
  });

  test('records with ages keep a whole duration whole', async () => {
    const { rates } = await one({ entryAge: 60.1, exitAge: 65.1, status: 'death' }, byDuration);
    expect(rates().rows.map((row) => row.deaths)).toEqual([0, 0, 0, 0, 1]);
  });

  test('any cause can be the event, and the others censor', async () => {
    const records = recordsOf(
      ['death', 'surrender', 'lapse', 'odd'].map((status) => ({
        entry: '2020-01-01',
        exit: '2020-06-30',
        status,
      })),
    );
    const { at, experience } = await studied(records, { ...byDuration, events: ['SURRENDER', 'odd'] });
    expect([at(0).deaths, experience.measure]).toEqual([2, 'surrender']);
    expect(await refusalOf(() => studied(records, byDuration))).toBe('event-needs-statuses');
    expect(await refusalOf(() => studied(records, { ...byDuration, events: ['gone'] }))).toBe(
      'event-unknown',
    );
  });
});

describe('by age', () => {
  const life = { birth: '1960-10-01', entry: '2021-01-01' };
  const year = { to: '2021-12-31' };

  test.each([
    ['exact', { 60: 273 / 365, 61: 92 / 365 }],
    ['nearest', { 60: 0.5 - 92 / 365, 61: 0.5 + 92 / 365 }],
    ['calendar-year', { 61: 1 }],
  ])('on the %s basis', async (basis, expected) => {
    expect(exposures(await one(life, { ...year, basis }))).toEqual(close(expected));
  });

  test('an age at entry stands in for the birth date', async () => {
    const study = await one({ entryAge: 56, entry: '2020-07-01' }, year);
    expect(exposures(study)).toEqual(close({ 56: 1, 57: 184 / 365 }));
    expect(study.experience.assumptions.map(({ code }) => code)).toEqual(['entry-ages-taken-as-exact']);
  });

  test('the default period ends at the latest entry or death, not at a planned exit', async () => {
    const lives = [
      { ...life, exit: '2040-01-01' },
      { ...life, exit: '2022-05-05', status: 'death' },
    ];
    const { experience } = await studied(recordsOf(lives));
    expect(experience.period).toEqual({
      from: '2021-01-01',
      to: '2022-05-05',
      fromAssumed: true,
      toAssumed: true,
    });
  });

  test('a select period and a range of ages cut the spell, and the death with it', async () => {
    const dies = { birth: '1960-01-01', entry: '2020-01-01', exit: '2024-12-31', status: 'death' };
    const study = await one(dies, { selectYears: 2, ages: [0, 63] });
    expect(exposures(study)).toEqual({ 62: 1, 63: 1 });
    expect(study.experience.reconciliation.steps.map(({ step, deaths }) => [step, deaths])).toEqual([
      ['select-period', 0],
      ['ages', 1],
    ]);
  });

  test('cells by duration cut at policy anniversaries', async () => {
    const { byDuration: cells } = observe((await one(life, { to: '2022-12-31' })).experience, null, null);
    expect(cells.counts.map((counts) => counts.centralExposure)).toEqual([
      [expect.closeTo(273 / 365, 11), expect.closeTo(92 / 365, 11), 0],
      [0, expect.closeTo(273 / 365, 11), expect.closeTo(92 / 365, 11)],
    ]);
  });

  test('by amounts, counts are divided by Σ exposure × amount² / Σ exposure × amount', async () => {
    const lives = [
      { entryAge: 60, exitAge: 61, amount: 100 },
      { entryAge: 60, exitAge: 60.5, amount: 300, status: 'death' },
    ];
    const { at } = await studied(recordsOf(lives), { weight: 'amounts' });
    const divisor = (100 ** 2 + 0.5 * 300 ** 2) / 250;
    expect(at(60)).toMatchObject({ deaths: 300 / divisor, centralExposure: 250 / divisor, q: 300 / 400 });
  });

  test('within a calendar year, only those who reach the age of a death in that year are at risk', async () => {
    const lives = [
      { birth: '1960-01-01', entry: '2020-01-01', exit: '2020-06-30', status: 'death' },
      { birth: '1960-02-01', entry: '2020-01-01' },
      { birth: '1960-11-01', entry: '2020-01-01' },
    ];
    const { checked, settings, at } = await studied(recordsOf(lives), year);
    const [first] = await productLimitByYear(planOf(checked, settings), null, uninterrupted);
    expect([at(60).q, first.survival]).toEqual([expect.closeTo(1 / 3, 12), [1 / 2]]);
  });

  test('filters, spells for tests between groups, and the lives in force', async () => {
    const lives = [
      { ...life, sex: 'male', plan: 'A' },
      { ...life, sex: 'female', plan: 'A', exit: '2021-12-31', status: 'death' },
      { ...life, sex: 'female', plan: 'B' },
    ];
    const { checked, settings } = await studied(recordsOf(lives), {
      filters: [{ column: 'Plan', values: ['a'] }],
    });
    const { event, group } = observedSpells(planOf(checked, settings));
    expect([[...event], [...group]]).toEqual([
      [0, 1],
      [1, 2],
    ]);
    expect([...rowsInForce(checked, [], dayOf(2021, 12, 31))]).toEqual([0, 2]);
    expect(
      await refusalOf(() => studied(recordsOf(lives), { filters: [{ column: 'plan', values: ['C'] }] })),
    ).toBe('filter-value-unknown');
  });
});

describe('aggregates', () => {
  test('a cell without exposure has no rate, and deaths without exposure are reported with their line', async () => {
    const cells = [
      [2, 100],
      [0, 0],
      [3, 0],
      [0, 50],
    ].map(([deaths, central], at) => ({ age: 60 + at, deaths, central }));
    const { at, experience } = await studied(aggregatesOf(cells));
    expect([at(60).initialExposure, at(61).q, at(62).q, at(63).q]).toEqual([101, null, null, 0]);
    expect(experience.warnings).toMatchObject([
      { parameters: { rule: 'audit.deaths-without-exposure', lines: '4' } },
    ]);
    expect(await refusalOf(async () => at(60, { estimator: 'kaplan-meier' }))).toBe(
      'estimator-needs-records',
    );
  });

  test('intervals are those of R’s poisson.test, and the band is Šidák’s', async () => {
    const { at } = await studied(
      aggregatesOf([10, 0].map((deaths, index) => ({ age: 60 + index, deaths, central: 1000 }))),
    );
    const central = { estimator: 'central' };
    expect([at(60, central).lower, at(60, central).upper]).toEqual([
      expect.closeTo(0.004795389, 9),
      expect.closeTo(0.018390356, 9),
    ]);
    expect(at(60, { ...central, interval: 'normal' }).upper).toBeCloseTo(
      0.01 + (1.959964 * Math.sqrt(10)) / 1000,
      8,
    );
    expect(at(61, { ...central, interval: 'normal' }).upper).toBeCloseTo(-Math.log(0.025) / 1000, 12);
    expect(at(61, central).bandUpper).toBeCloseTo(-Math.log((1 - Math.sqrt(0.95)) / 2) / 1000, 12);
  });

  test('a band counts at its middle age, and an open one at its first', async () => {
    const bands = [
      [60, 5],
      [65, 5],
      [70, Infinity],
    ].map(([age, width]) => ({ age, width, deaths: 10, initial: 505 }));
    const { rates } = await studied(aggregatesOf(bands));
    const rows = rates().rows.filter(({ q }) => q !== null);
    expect(rows.map((row) => [row.position, row.centralExposure])).toEqual([
      [62, 500],
      [67, 500],
      [70, 500],
    ]);
    expect(rates().suggestedRange).toEqual([62, 70]);
  });

  test('the suggested range holds the longest sufficient run and the bulk of the deaths', async () => {
    const ratesFor = async (deaths: number[]) =>
      (
        await studied(
          aggregatesOf(deaths.map((count, at) => ({ age: 30 + at, deaths: count, central: 1000 }))),
        )
      ).rates();
    expect(await ratesFor([9, 9, 1, ...Array(12).fill(6), 4, 9])).toMatchObject({
      sufficientRun: [33, 44],
      suggestedRange: [30, 46],
    });
    expect((await ratesFor([0, 0, 0, 0, 1, ...Array(12).fill(60), 1, 0, 0, 0, 0])).suggestedRange).toEqual([
      34, 47,
    ]);
    const few = [0, 0, ...Array(20).fill(1), 6, 0];
    expect([(await ratesFor(few)).suggestedRange, sum(few)]).toEqual([[31, 53], 26]);
  });
});
