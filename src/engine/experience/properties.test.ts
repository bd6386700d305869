import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dayOf } from '../calendar';
import { sum } from '../numerics/vectors';
import { ageBases } from '../tables/table';
import { recordRules } from './audit/rules';
import { observe } from './observe';
import { disagreements, recordsOf, refusalOf, studied } from './testing/studies';

const runs = { seed: 20_240_229, numRuns: 120 };
const day = (first: number, last: number) =>
  fc.integer({ min: dayOf(first, 1, 1), max: dayOf(last, 12, 31) });
const traits = {
  status: fc.constantFrom('death', 'lapse', 'in-force'),
  sex: fc.constantFrom('male', 'female'),
  plan: fc.constantFrom('A', 'B'),
  amount: fc.integer({ min: 1, max: 1e6 }),
};
const soundLives = fc.array(
  fc
    .record({
      ...traits,
      birth: day(1958, 1961),
      entry: day(2014, 2019),
      length: fc.integer({ min: 2, max: 2500 }),
    })
    .map(({ length, ...life }) => ({ ...life, exit: life.entry + length })),
  { minLength: 5, maxLength: 40 },
);
const leapEdges = fc.constantFrom(
  ...[2015, 2016].flatMap((year) => [0, 58, 59, 60, 364].map((days) => dayOf(year, 1, 1) + days)),
);
const conventions = fc.record({
  basis: fc.constantFrom(...ageBases),
  exitDay: fc.constantFrom('counted', 'not-counted'),
  weight: fc.constantFrom('lives', 'amounts'),
  from: fc.constantFrom(null, '2014-01-03'),
  to: fc.constantFrom('2020-02-29', '2030-12-31'),
});

async function figuresOf(lives, settings): Promise<(number | null)[]> {
  const { series, byYear } = observe((await studied(recordsOf(lives), settings)).experience, null, null);
  return [
    ...series.positions,
    ...series.crude,
    ...[series, ...byYear.counts].flatMap((counts) =>
      [counts.deaths, counts.centralExposure, counts.initialExposure].flat(),
    ),
  ];
}

test('the order of the rows changes nothing', () =>
  fc.assert(
    fc.asyncProperty(soundLives, conventions, async (lives, settings) => {
      const reordered = lives.toSorted((a, b) => a.amount - b.amount).reverse();
      expect(disagreements(await figuresOf(reordered, settings), await figuresOf(lives, settings))).toEqual(
        [],
      );
    }),
    runs,
  ));

test('splitting each spell in two changes nothing', () =>
  fc.assert(
    fc.asyncProperty(soundLives, conventions, async (lives, settings) => {
      const halves = lives.flatMap((life) => {
        const middle = Math.floor((life.entry + life.exit) / 2);
        const resumed = settings.exitDay === 'counted' ? middle + 1 : middle;
        return [
          { ...life, exit: middle, status: 'other' },
          { ...life, entry: resumed },
        ];
      });
      expect(disagreements(await figuresOf(halves, settings), await figuresOf(lives, settings))).toEqual([]);
    }),
    runs,
  ));

test('equal amounts, which are walked year by year, give the counts by lives', () =>
  fc.assert(
    fc.asyncProperty(
      soundLives,
      conventions,
      fc.array(leapEdges, { minLength: 2, maxLength: 40 }),
      async (lives, settings, edges) => {
        const onEdges = lives.map((life, at) => ({
          ...life,
          amount: 1,
          ...(at + 1 < edges.length && {
            birth: edges[at] - 56 * 365 - 14,
            entry: edges[at + 1],
            exit: edges[at + 1] + 1461,
          }),
        }));
        const figures = async (weight) => {
          const { experience } = await studied(recordsOf(onEdges), { ...settings, weight, split: 'plan' });
          const strips = [...experience.cells, ...experience.byDuration];
          return [
            experience.levels.map((level) => level.rowsByYear),
            strips.map((strip) => [
              strip.key,
              strip.first,
              strip.deaths,
              strip.centralExposure,
              strip.births ?? [],
            ]),
          ].flat(3);
        };
        expect(disagreements(await figures('lives'), await figures('amounts'))).toEqual([]);
      },
    ),
    runs,
  ));

const sometimes = (arbitrary) => fc.option(arbitrary, { freq: 6 });
const anyLives = fc.array(
  fc.record({
    ...traits,
    id: fc.integer({ min: 1, max: 15 }),
    birth: sometimes(fc.oneof(day(1950, 1960), day(1880, 2020))),
    entry: sometimes(day(2012, 2018)),
    exit: sometimes(day(2015, 2024)),
    death: fc.option(day(2015, 2024), { freq: 2 }),
  }),
  { minLength: 10, maxLength: 50 },
);
const anySettings = fc.record({
  treatments: fc.record(
    Object.fromEntries(
      Object.entries(recordRules).map(([rule, options]) => [rule, fc.constantFrom(...options)]),
    ),
  ),
  scale: fc.constantFrom('age', 'duration'),
  unit: fc.constantFrom('year', 'month'),
  selectYears: fc.constantFrom(0, 2),
  ages: fc.constantFrom(null, [58, 64]),
  lateFactors: fc.constantFrom([], [2, 1.5, 1.2]),
  enteredFrom: fc.constantFrom(null, '2013-06-01'),
  split: fc.constantFrom(null, 'plan'),
});

test('whatever the rows and treatments, the reconciliation balances and agrees with the cells', async () => {
  let balanced = 0;
  await fc.assert(
    fc.asyncProperty(anyLives, conventions, anySettings, async (lives, usual, others) => {
      await refusalOf(async () => {
        const { experience } = await studied(recordsOf([...lives, lives[0]]), { ...usual, ...others });
        const { read, steps, used, exposure } = experience.reconciliation;
        expect(read.rows).toBe(lives.length + 1);
        for (const column of ['rows', 'deaths', 'time'])
          expect(read[column] - sum(steps.map((step) => step[column]))).toBeCloseTo(used[column], 6);
        for (const strips of [experience.cells, experience.byDuration ?? experience.cells]) {
          expect(sum(strips.flatMap((strip) => strip.deaths))).toBeCloseTo(used.deaths, 9);
          expect(sum(strips.flatMap((strip) => strip.centralExposure))).toBeCloseTo(exposure, 8);
        }
        const years = exposure / (experience.unit === 'month' ? 12 : 1);
        expect(Math.abs(years * 365.25 - used.time)).toBeLessThanOrEqual(2 * used.rows + 1e-3 * used.time);
        expect(JSON.parse(JSON.stringify(experience))).toEqual(experience);
        balanced++;
      });
    }),
    { ...runs, numRuns: 300 },
  );
  expect(balanced).toBeGreaterThan(250);
});
