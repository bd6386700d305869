import { expect, test } from 'vitest';
import * as distributions from './distributions';
import fromR from './fixtures/distributions.json';

const functions = {
  ...distributions,
  lowerLimit: (count: number, level: number) => distributions.poissonLimits(count, level).lower,
  upperLimit: (count: number, level: number) => distributions.poissonLimits(count, level).upper,
};

test.each(Object.keys(fromR) as (keyof typeof fromR)[])('%s agrees with R to ten digits', (name) => {
  const compute: (...values: number[]) => number = functions[name];
  const wrong = fromR[name]
    .map((row) => ({ row, found: compute(...row.slice(0, -1)), expected: row[row.length - 1] }))
    .filter(({ found, expected }) => !(Math.abs(found - expected) <= 1e-10 * Math.abs(expected) + 1e-305));
  expect(wrong).toEqual([]);
});

test('the exact test rejects at the exact limits', () => {
  const { lower, upper } = distributions.poissonLimits(7.4, 0.95);
  expect(distributions.poissonTwoSided(7.4, lower)).toBeCloseTo(0.05, 12);
  expect(distributions.poissonTwoSided(7.4, upper)).toBeCloseTo(0.05, 12);
});
