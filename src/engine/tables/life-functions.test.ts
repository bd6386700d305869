import { expect, test } from 'vitest';
import { csvColumns, hasReference, referenceJson, referencePath } from '../../testing/reference';
import { commutations, lifeFunctions } from './life-functions';

test('a table of three ages, from the definitions', () => {
  const rows = lifeFunctions({ firstAge: 60, q: [0.25, 0.5, 1] });
  expect(rows.map(({ age, l, d, e }) => [age, l, d, e])).toEqual([
    [60, 100_000, 25_000, 1.125],
    [61, 75_000, 37_500, 0.5],
    [62, 37_500, 37_500, 0],
  ]);
  expect(rows.map(({ mu }) => mu)).toEqual([expect.closeTo(Math.log(4 / 3), 15), Math.LN2, null]);
  const [first] = commutations({ firstAge: 0, q: [0.25, 0.5, 1] }, 1);
  expect(first).toMatchObject({ D: 100_000, N: 146_875, S: 203_125, C: 12_500, M: 26_562.5, R: 45_312.5 });
});

test('an unclosed table has no life expectancy and no whole-life value', () => {
  const table = { firstAge: 0, q: [0.1, 0.99] };
  expect(lifeFunctions(table)[0]).toMatchObject({ e: null, completeE: null });
  expect(commutations(table, 0.02)[0]).toMatchObject({ D: 100_000, N: null, S: null, insurance: null });
});

test.skipIf(!hasReference)('agrees with R’s lifecontingencies on France 2019', () => {
  const folder = 'oracles/stochastic/life-contingencies-fr-2019';
  const table = { firstAge: 0, q: csvColumns(referencePath(`${folder}/table.csv`)).qx_male.map(Number) };
  const { single_life: cases, tolerance } = referenceJson(`${folder}/expected.json`);
  const [life, rows] = [lifeFunctions(table), commutations(table, 0.02)];
  const at = (column: 'D' | 'N' | 'M' | 'R', age: number) => rows[age]?.[column] ?? 0;
  for (const expected of cases) {
    const { age, term_years: term } = expected;
    const over = (column: 'N' | 'M' | 'R') => (at(column, age) - at(column, age + term)) / at('D', age);
    const found = {
      curtate_life_expectancy: life[age].e,
      complete_life_expectancy: life[age].completeE,
      survival_10_years: (life[age + 10]?.l ?? 0) / life[age].l,
      annuity_due: rows[age].annuityDue,
      annuity_immediate: rows[age].annuityImmediate,
      annuity_due_monthly: rows[age].annuityDueMonthly,
      annuity_due_temporary: over('N'),
      annuity_due_deferred_10: at('N', age + 10) / at('D', age),
      pure_endowment: at('D', age + term) / at('D', age),
      term_insurance: over('M'),
      increasing_term_insurance: over('R') - (term * at('M', age + term)) / at('D', age),
      whole_life_insurance: rows[age].insurance,
      whole_life_insurance_second_moment: commutations(table, 1.02 ** 2 - 1)[age].insurance,
    };
    for (const [key, value] of Object.entries(found))
      expect(Math.abs((value ?? NaN) - expected[key]), `${key} at ${age}`).toBeLessThan(tolerance.absolute);
  }
});
