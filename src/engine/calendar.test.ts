import { expect, test } from 'vitest';
import { civilDate, dayOf, isoDate, parseIsoDate } from './calendar';

test('every day from 1840 to 2130 agrees with the platform calendar', () => {
  const wrong = [];
  for (let day = -47_500; day < 58_500; day++) {
    const expected = new Date(day * 86_400_000).toISOString().slice(0, 10);
    if (isoDate(day) !== expected || parseIsoDate(expected) !== day) wrong.push(expected);
  }
  expect(wrong).toEqual([]);
});

test('29 February of a common year is not a date, and as a birthday falls on 1 March', () => {
  expect(parseIsoDate('2023-02-29')).toBeNull();
  expect(civilDate(dayOf(2023, 2, 29))).toEqual({ year: 2023, month: 3, day: 1 });
});
