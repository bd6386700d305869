import { civilDate, dayOf, daysInMonth, yearOf, type Day } from '../calendar';

/** Completed years, plus the share run of the current one. */
export function yearsBetween(start: Day, date: Day): number {
  const { year, month, day } = civilDate(start);
  const latest = yearOf(date) - (dayOf(yearOf(date), month, day) > date ? 1 : 0);
  const anniversary = dayOf(latest, month, day);
  return latest - year + (date - anniversary) / (dayOf(latest + 1, month, day) - anniversary);
}

/** Completed months up to a date. One that began on the 31st ends on the last day of a shorter month. */
export function monthsUntil(date: Day): (start: Day) => number {
  const end = civilDate(date);
  const endsMonth = end.day === daysInMonth(end.year, end.month);
  return (start) => {
    const { year, month, day } = civilDate(start);
    return 12 * (end.year - year) + end.month - month - (day > end.day && !endsMonth ? 1 : 0);
  };
}
