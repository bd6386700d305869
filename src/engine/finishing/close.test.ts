import { describe, expect, it } from 'vitest';
import { csvColumns } from '../../testing/reference';
import { sequence } from '../numerics/vectors';
import type { Settings } from '../settings';
import { statutoryTable, statutoryTables } from '../tables/statutory';
import type { GenerationalTable, PeriodTable, SelectTable } from '../tables/table';
import { closeTable } from './close';
import { closures } from './closures/registry';
import expected from './fixtures/closure-expected.json';
import { codesOf, gompertz, lawTable } from './testing/tables';

const worked: PeriodTable = {
  ...lawTable(gompertz, 0, 0),
  q: csvColumns(`${import.meta.dirname}/fixtures/closure-table.csv`).qx.map(Number),
};
const close = (table: PeriodTable, method: string, settings: Settings = {}, lastFitted = 0) =>
  closeTable(table, { method, settings }, lastFitted);
const forces = ({ table }: { table: PeriodTable }) => table.q.map((q) => -Math.log(1 - q));

describe('closures', () => {
  it.each(['exponential', 'coale-kisker', 'denuit-goderniaux'] as const)(
    '%s gives the worked case',
    (method) => {
      const { q } = close(worked, method, { omega: 120, blend: false }).table;
      expect(q).toHaveLength(121);
      q.forEach((rate, age) =>
        expect(Math.abs(rate / expected[method][age] - 1)).toBeLessThan(expected.tolerance),
      );
    },
  );

  it('reaches the published q₁₂₀ = 0.997 from Brass on TV 88-90', () => {
    const reference = statutoryTable('TV88-90');
    const q = reference.q.map((rate) => 1 / (1 + Math.exp(0.019 - 1.107 * Math.log(rate / (1 - rate)))));
    const closed = close({ ...reference, q }, 'coale-kisker', { 'target-age': 105, omega: 121 });
    expect(closed.table.q[120].toFixed(3)).toBe('0.997');
    expect(forces(closed)[105]).toBeCloseTo(1, 12);
  });

  it('Coale–Guo puts 0.66 between the geometric means of 75–79 and 105–109', () => {
    const mu = forces(close(worked, 'coale-guo'));
    const mean = (from: number) =>
      mu.slice(from, from + 5).reduce((product, force) => product * force) ** 0.2;
    expect(mean(105) - mean(75)).toBeCloseTo(0.66, 12);
    const bend = (age: number) => Math.log((mu[age + 1] * mu[age - 1]) / mu[age] ** 2);
    expect(bend(75)).toBeCloseTo(bend(100), 10);
  });

  const logistic = (age: number) => 1 / (1 + Math.exp(-0.11 * (age - 102)));
  it.each([
    ['kannisto', logistic],
    ['thatcher', (age: number) => 0.004 + logistic(age)],
    ['lindbergson', (age: number) => 0.002 + gompertz(Math.min(age, 93)) + 0.03 * Math.max(0, age - 93)],
  ])('%s continues its own law', (method, law) => {
    const mu = forces(close(lawTable(law, 0, 100), method, {}, 100));
    for (const age of [101, 110, 119]) expect(mu[age] / law(age)).toBeCloseTo(1, 5);
  });

  it('Lindbergson finds an early break, and takes the tangent at 95 when there is none', () => {
    const early = lawTable((age) => gompertz(Math.min(age, 78)) + 0.01 * Math.max(0, age - 78), 0, 85);
    expect(close(early, 'lindbergson').parameters['line-from']).toBe(78);
    const unbroken = close(lawTable(gompertz, 0, 85), 'lindbergson');
    expect(forces(unbroken)[105] / gompertz(95)).toBeCloseTo(1 + 0.1 * 10, 5);
    expect(codesOf(unbroken)).toEqual(['closure-no-break']);
  });

  it('blends with geometric means of five ages, within five years of the pivot', () => {
    const [rough, smooth] = [false, true].map(
      (blend) => close(worked, 'denuit-goderniaux', { blend }).table.q,
    );
    expect(smooth).toHaveLength(131);
    expect(smooth[90]).toBeCloseTo(rough.slice(88, 93).reduce((product, q) => product * q) ** 0.2, 14);
    expect([smooth[79], smooth[91]]).toEqual([rough[79], rough[91]]);
  });

  it('finds where a parabola in ln q starts', () => {
    const q = sequence(0, 95).map((age) => Math.exp(-0.0012 * (130 - age) ** 2) * (age < 82 ? 1.3 : 1));
    const { parameters } = close({ ...worked, q }, 'denuit-goderniaux', { 'fit-from': 'best' }, 95);
    expect(parameters['fit-from']).toBeGreaterThanOrEqual(82);
    expect(parameters.c).toBeCloseTo(-0.0012, 12);
  });

  it.each(closures.map(({ id }) => id))(
    '%s closes every statutory table and keeps its younger ages',
    (method) => {
      for (const { id } of statutoryTables) {
        const table = statutoryTable(id);
        const closed = close(table, method);
        expect(closed.table.q.slice(0, 75)).toEqual(table.q.slice(0, 75));
        expect(closed.table.q.at(-1)).toBe(1);
        expect(closed.table.q.every((q) => q >= 0 && q <= 1)).toBe(true);
      }
    },
  );
});

describe('the pivot', () => {
  it('is the last fitted age when that is past 85', () => {
    expect(close(lawTable(gompertz, 60, 100), 'coale-kisker', {}, 100).pivot).toBe(100);
  });

  it.each([
    [lawTable(gompertz, 20, 80), 0, 80],
    [lawTable(gompertz, 20, 110), 110, 100],
    [lawTable(gompertz, 20, 109), 109, 100],
  ])('moves, with a warning, where the usual one cannot work', (table, lastFitted, pivot) => {
    const closed = close(table, 'coale-kisker', {}, lastFitted);
    expect(closed.pivot).toBe(pivot);
    expect(codesOf(closed)).toContain('closure-pivot-moved');
  });

  it.each([
    [{ pivot: 95 }, worked, 'closure-pivot-past-table'],
    [{ omega: 80 }, worked, 'closure-pivot-too-late'],
    [{ pivot: 85, omega: 85 }, worked, 'closure-pivot-too-late'],
    [{}, { ...worked, q: worked.q.with(65, 0) }, 'closure-needs-rate'],
    [{}, lawTable(gompertz, 90, 100), 'closure-needs-rate'],
  ])('is refused with %j where it cannot work', (settings, table, code) => {
    expect(() => close(table, 'coale-kisker', settings)).toThrow(code);
  });

  it('warns of a jump only where there is one', () => {
    expect(codesOf(close(worked, 'denuit-goderniaux', { omega: 120 }))).toEqual(['join-jumps']);
    expect(codesOf(close(worked, 'coale-kisker'))).toEqual([]);
    expect(codesOf(close(worked, 'coale-kisker', { target: 0.1 }))).toEqual(['closure-falls']);
  });
});

describe('other kinds of table', () => {
  const lighter = { ...worked, q: worked.q.map((q) => 0.9 * q) };

  it('closes each generation, even one that starts late, and says which stop too soon', () => {
    const late = worked.q.map((q, age) => (age < 70 ? null : q));
    const q = [late, lighter.q, lighter.q.slice(0, 60)];
    const table: GenerationalTable = { ...worked, kind: 'generational', firstGeneration: 1930, q };
    const closed = closeTable(table, { method: 'coale-kisker' });
    expect(closed.table.q[0][69]).toBeNull();
    expect(closed.table.q[0][100]).toBeCloseTo(expected['coale-kisker'][100], 10);
    expect(closed.table.q[1]).toEqual(close(lighter, 'coale-kisker').table.q);
    expect(closed.table.q[2][60]).toBeNull();
    expect(codesOf(closed)).toEqual(['closure-generations-open']);
  });

  it('keeps the ratio of select to ultimate rates', () => {
    const table: SelectTable = {
      ...worked,
      kind: 'select',
      firstEntryAge: 85,
      select: [lighter.q.slice(85, 88)],
    };
    const { select } = closeTable(table, { method: 'exponential' }).table;
    expect(select[0][0]).toBe(lighter.q[85]);
    expect(select[0][2]).toBeCloseTo(0.9 * expected.exponential[87], 12);
  });
});

it('does not count as open the birth years that a table skips', () => {
  const rates = Array.from({ length: 41 }, (_, index) => 0.003 * 1.1 ** index);
  const q = [rates, rates.map(() => null), rates];
  const table = {
    kind: 'generational',
    name: '',
    basis: 'exact',
    firstAge: 50,
    firstGeneration: 1950,
    q,
  } as const;
  expect(closeTable(table, { method: 'exponential' }).warnings).toEqual([]);
});
