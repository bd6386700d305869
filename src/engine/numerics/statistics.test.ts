import { expect, test } from 'vitest';
import { quantiles, variance } from './statistics';

test('quantiles interpolate between order statistics, sorted as numbers', () => {
  expect(quantiles([10, 2, 4, 1, 100], [0, 0.125, 0.5, 0.875, 1])).toEqual([1, 1.5, 4, 55, 100]);
});

test('the variance keeps its digits far from zero', () => {
  expect(variance([1e9 + 1, 1e9 + 2, 1e9 + 3])).toBe(1);
});
