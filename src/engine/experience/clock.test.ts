import { expect, test } from 'vitest';
import { dayOf, yearOf } from '../calendar';
import { AnniversaryClock, calendarYear } from './clock';

test('the year of a day is the calendar’s, at both ends of every year', () => {
  const ends = Array.from({ length: 9999 }, (_, year) => [
    dayOf(year + 1, 1, 1),
    dayOf(year + 1, 12, 31),
  ]).flat();
  expect(ends.filter((day) => calendarYear(day) !== yearOf(day))).toEqual([]);
});

test.each([
  [1896, 2, 29],
  [1896, 12, 31],
  [1897, 3, 1],
  [1899, 1, 1],
])('born %i-%i-%i, the age is whole on each birthday and not the day before', (year, month, day) => {
  const clock = new AnniversaryClock();
  clock.reset(dayOf(year, month, day), 0);
  for (let age = 1; age <= 130; age++) {
    const [last, birthday] = [dayOf(year + age - 1, month, day), dayOf(year + age, month, day)];
    expect(clock.at(birthday)).toBe(age);
    expect(clock.at(birthday - 1)).toBeCloseTo(age - 1 / (birthday - last), 12);
  }
});
