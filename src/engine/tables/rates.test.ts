import { expect, test } from 'vitest';
import { convertBasis, scaleTable, shiftTable } from './adjust';
import { blendTables } from './blend';
import { improveTable, improvementFactor, type ImprovementScale } from './improvement';
import { cohortSlice, entrySlice, nearestRateAt, periodSlice, rateAt } from './rates';
import type { GenerationalTable, PeriodTable, SelectTable } from './table';

const common = { name: '', basis: 'exact', firstAge: 60 } as const;
const period = (...q: number[]): PeriodTable => ({ ...common, kind: 'period', q });
const generational: GenerationalTable = {
  ...common,
  kind: 'generational',
  firstGeneration: 1950,
  q: [
    [null, 0.3, 1],
    [0.1, 0.2, 1],
  ],
};
const select: SelectTable = {
  ...period(0.1, 0.2, 1),
  kind: 'select',
  firstEntryAge: 60,
  select: [[0.05], [0.15]],
};
const near = (...values: number[]) => values.map((value) => expect.closeTo(value, 14));

test('a generational table is read by birth year or calendar year', () => {
  expect(rateAt(generational, 61, { year: 2011 })).toBe(0.3);
  expect(rateAt(generational, 60, { birthYear: 1950 })).toBeNull();
  expect(nearestRateAt(generational, 60, { birthYear: 1940 })).toBe(0.1);
  expect(cohortSlice(generational, 1950)).toMatchObject({ firstAge: 61, q: [0.3, 1] });
  expect(periodSlice(generational, 2011)).toMatchObject({ firstAge: 60, q: [0.1, 0.3] });
});

test('a select table turns ultimate after its select period', () => {
  expect(entrySlice(select, 60).q).toEqual([0.05, 0.2, 1]);
  expect(entrySlice(select, 61).q).toEqual([0.15, 1]);
});

test('a percentage keeps the closure, and a negative shift makes lives younger', () => {
  expect(scaleTable(period(0.1, 0.6, 1), 0.5).q).toEqual([0.05, 0.3, 1]);
  expect(scaleTable(period(0.1, 0.6, 1), 2).q).toEqual([0.2, 1, 1]);
  expect(rateAt(shiftTable(period(0.1, 0.2), -3), 63)).toBe(0.1);
  expect(shiftTable({ ...period(0.1, 0.2, 1), firstAge: 0 }, 1)).toMatchObject({ firstAge: 0, q: [0.2, 1] });
  expect(rateAt(shiftTable(select, 2), 59, { duration: 0 })).toBe(0.15);
});

test('age nearest birthday straddles two exact ages', () => {
  expect(convertBasis(period(0.19, 0.36, 1), 'nearest').q).toEqual(near(0.19, 1 - 0.9 * 0.8, 1));
  const nearest: PeriodTable = { ...period(0.19, 0.36, 1), basis: 'calendar-year' };
  expect(convertBasis(nearest, 'exact').q).toEqual(near(1 - 0.9 * 0.8, 0.36, 1));
});

test('a blend runs to the last closure, and stops with an unclosed table', () => {
  const blend = (first: Parameters<typeof rateAt>[0], second: PeriodTable) =>
    blendTables(
      [
        { table: first, weight: 0.75 },
        { table: second, weight: 0.25 },
      ],
      '',
    );
  expect(blend(period(0.2, 1), period(0.4, 0.6, 1)).q).toEqual(near(0.25, 0.9, 1));
  expect(blend(period(0.2), period(0.4, 0.6, 1)).q).toEqual(near(0.25));
  expect(blend(generational, period(0.5, 0.7, 1)).q).toEqual([[null, ...near(0.4, 1)], near(0.2, 0.325, 1)]);
  expect(rateAt(blend(select, period(0.25, 0.5, 1)), 60, { duration: 0 })).toBeCloseTo(0.1, 14);
  expect(() => blend({ ...period(0.1), firstAge: 20 }, period(0.1))).toThrow('blend-without-overlap');
});

test('an improvement scale compounds forwards and backwards, holding its last year', () => {
  const scale: ImprovementScale = {
    kind: 'improvement',
    name: '',
    firstAge: 60,
    firstYear: 2020,
    rates: [[0.5], [0.1], [0.2]],
  };
  const { q } = improveTable(period(0.1, 1), scale, 2020, [1959, 1963]);
  expect(q.map(([first]) => first)).toEqual(near(0.2, 0.1, 0.09, 0.072, 0.0576));
  expect(q.every(([, last]) => last === 1)).toBe(true);
  expect(improvementFactor(scale, 60, 2020.5, 2022)).toBeCloseTo(Math.sqrt(0.9) * 0.8, 14);
});
