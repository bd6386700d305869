import { expect, test } from 'vitest';
import { scaleTable } from './adjust';
import { lifeFunctions } from './life-functions';
import { lastAge } from './rates';
import { statutoryTable } from './statutory';

test.each([
  ['TH00-02', 110, 75.00752, 0.017191],
  ['TF00-02', 112, 82.48837, 0.006972],
  ['TD88-90', 106, 72.01518, 0.022016],
  ['TV88-90', 110, 80.19235, 0.008452],
  ['TD73-77', 105, 68.60372, 0.029234],
  ['TV73-77', 105, 76.50362, 0.012339],
  ['PM60-64', 106, 67.00743, 0.032545],
  ['PF60-64', 106, 74.05701, 0.017221],
  ['CIMA-H', 105, 73.00212, 0.020784],
  ['CIMA-F', 105, 81.13839, 0.010855],
])('%s has its published last age, e₀ and q₆₅', (id, last, e0, q65) => {
  const table = statutoryTable(id);
  expect(lastAge(table)).toBe(last);
  expect(lifeFunctions(table)[0].e).toBeCloseTo(e0, 5);
  expect(table.q[65]).toBeCloseTo(q65, 6);
  expect(table.q.every((q) => q > 0 && q <= 1)).toBe(true);
});

test.each([
  ['TH00-02', 113, [0.000221, 0.001323, 0.012347]],
  ['TF00-02', 112, [0.000121, 0.000638, 0.005027]],
])('%s with its age shifts has the published rates at 16, 40 and 65', (id, last, rates) => {
  const table = statutoryTable(id, true);
  [16, 40, 65].forEach((age, index) => expect(table.q[age]).toBeCloseTo(rates[index], 6));
  expect(table.q.slice(0, 16)).toEqual(statutoryTable(id).q.slice(0, 16));
  expect([lastAge(table), table.q.at(-1)]).toEqual([last, 1]);
});

test('51 % of TV 88-90 has the published regularity over ages 15 to 85', () => {
  const q = scaleTable(statutoryTable('tv 88_90'), 0.51).q.slice(15, 86);
  const regularity = q.slice(1).reduce((sum, rate, index) => sum + (rate - q[index]) ** 2, 0);
  expect(regularity.toPrecision(3)).toBe('0.000143');
});

test('an unknown table, or shifts that the law does not give, are refused', () => {
  expect(() => statutoryTable('TH99')).toThrow('table-unknown');
  expect(() => statutoryTable('TD88-90', true)).toThrow('table-has-no-shifts');
});
