import { expect, test } from 'vitest';
import fromR from '../validation/fixtures/from-r.json';
import { shapiroWilk } from './shapiro-wilk';

test.each(fromR.normality)('$values.length values agree with shapiro.test', ({ values, w, pValue }) => {
  expect(shapiroWilk(values)).toEqual({ w: expect.closeTo(w, 8), pValue: expect.closeTo(pValue, 7) });
});

test('too few values, or equal ones, have no test', () => {
  expect(shapiroWilk([1, 2, 3])).toBeNull();
  expect(shapiroWilk([2, 2, 2, 2, 2])).toBeNull();
});
