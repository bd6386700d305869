/** Whole days since 1 January 1970 in the Gregorian calendar, with no time zone. */
export type Day = number;

export interface CivilDate {
  year: number;
  month: number;
  day: number;
}

const daysBeforeMonth = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];
const leapDaysBefore1970 = 477;

export function isLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

export function firstDayOfYear(year: number): Day {
  const past = year - 1;
  const leapDays = Math.floor(past / 4) - Math.floor(past / 100) + Math.floor(past / 400);
  return 365 * (year - 1970) + leapDays - leapDaysBefore1970;
}

function daysBefore(year: number, month: number): number {
  return daysBeforeMonth[month - 1] + (month > 2 && isLeapYear(year) ? 1 : 0);
}

export function daysInMonth(year: number, month: number): number {
  return daysBefore(year, month + 1) - daysBefore(year, month);
}

export function isRealDate(year: number, month: number, day: number): boolean {
  return month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
}

/** Days past the end of a month run on, so 29 February of a common year is 1 March. */
export function dayOf(year: number, month: number, day: number): Day {
  return firstDayOfYear(year) + daysBefore(year, month) + day - 1;
}

export function yearOf(day: Day): number {
  const year = 1970 + Math.floor(day / 365.2425);
  if (day < firstDayOfYear(year)) return year - 1;
  return day >= firstDayOfYear(year + 1) ? year + 1 : year;
}

export function civilDate(day: Day): CivilDate {
  const year = yearOf(day);
  const dayOfYear = day - firstDayOfYear(year);
  let month = Math.floor(dayOfYear / 31) + 1;
  if (dayOfYear >= daysBefore(year, month + 1)) month++;
  return { year, month, day: dayOfYear - daysBefore(year, month) + 1 };
}

export function isoDate(date: Day): string {
  const { year, month, day } = civilDate(date);
  const padded = (value: number, width: number) => String(value).padStart(width, '0');
  return `${padded(year, 4)}-${padded(month, 2)}-${padded(day, 2)}`;
}

export function parseIsoDate(text: string): Day | null {
  const match = /^(\d{4})-(\d{2})-(\d{2})$/.exec(text);
  if (!match) return null;
  const [year, month, day] = match.slice(1).map(Number);
  return isRealDate(year, month, day) ? dayOf(year, month, day) : null;
}
