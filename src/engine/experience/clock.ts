import { civilDate, dayOf, daysInMonth, firstDayOfYear, isLeapYear, type Day } from '../calendar';

const years = 10_200;
const yearsPerDay = 1 / 365.2425;
const lastDayOfFebruary = 59;

// The first half is each 1 January. The second is a day later in leap years, for anniversaries from March on.
const yearStarts = new Int32Array(2 * years);
for (let year = 0; year < years; year++) {
  yearStarts[year] = firstDayOfYear(year);
  yearStarts[years + year] = yearStarts[year] + (isLeapYear(year) ? 1 : 0);
}

/** As in calendar.ts, from a table: these run several times for each record. */
export const newYear = (year: number): Day => yearStarts[year];

// The calendar repeats itself every 400 years.
const cycleYears = 400;
const cycleFirstYear = 1800;
const cycleStart = firstDayOfYear(cycleFirstYear);
const cycleDays = 146_097;
const dayCodes = new Int32Array(cycleDays);
for (let year = cycleFirstYear, at = 0; at < cycleDays; year++) {
  const daysBeforeMarch = lastDayOfFebruary + (isLeapYear(year) ? 1 : 0);
  for (let day = 0; day < daysBeforeMarch; day++) dayCodes[at++] = (year << 10) + 2 * day;
  for (let day = lastDayOfFebruary; day < 365; day++) dayCodes[at++] = (year << 10) + 2 * day + 1;
}

/**
 * 1024 × the year, plus twice the days since 1 January in a common year, plus 1 from March on. Within a year codes
 * follow the calendar, so the completed years between two days are the year in the difference of their codes.
 */
export function dayCode(day: Day): number {
  const at = (day - cycleStart) | 0;
  return at >= 0 && at < cycleDays ? dayCodes[at] : distantDayCode(at);
}

function distantDayCode(at: number): number {
  const cycles = Math.floor(at / cycleDays);
  return (dayCodes[at - cycles * cycleDays] + ((cycles * cycleYears) << 10)) | 0;
}

export const yearInCode = (code: number): number => code >> 10;
export const dayInCode = (code: number): number => code & 1023;
export const calendarYear = (day: Day): number => dayCode(day) >> 10;

/** Completed years + days since the last anniversary / days between the two. `origin` is a day's code. */
export function yearsSince(origin: number, day: Day): number {
  const completed = (dayCode(day) - origin) >> 10;
  const index = (origin >> 10) + completed + (origin & 1) * years;
  const last = yearStarts[index];
  return completed + (day - ((origin & 1023) >> 1) - last) / (yearStarts[index + 1] - last);
}

/** Turns instants into an age or a duration. One clock serves every record in turn, through `reset`. */
export interface Clock {
  /** Reads `offset` at `origin`. */
  reset(origin: number, offset: number): void;
  at(instant: number): number;
  /** The instant at which so many whole units have passed. */
  after(units: number): number;
}

/** An anniversary falls so many days after this: its `dayInCode` halved. `late` is 1 from March on. */
export const anniversaryBase = (year: number, late: number): Day => yearStarts[year + late * years];

/** Reads `yearsSince` its origin. 29 February falls on 1 March in common years. */
export class AnniversaryClock implements Clock {
  /** The origin's `dayCode`. */
  origin = 0;
  private offset = 0.5;

  reset(origin: Day, offset: number): void {
    this.origin = dayCode(origin);
    this.offset = offset;
  }

  at(day: Day): number {
    return this.offset + yearsSince(this.origin, day);
  }

  after(units: number): Day {
    const day = dayInCode(this.origin);
    return anniversaryBase(yearInCode(this.origin) + units, day & 1) + (day >> 1);
  }
}

/** The same by months. An anniversary that a month lacks falls on the first of the next. */
export class MonthClock implements Clock {
  private origin = 0;
  private firstMonth = 0;
  private dayInMonth = 0;

  reset(origin: Day): void {
    const { year, month, day } = civilDate(origin);
    this.origin = origin;
    this.firstMonth = 12 * year + month - 1;
    this.dayInMonth = day;
  }

  at(day: Day): number {
    let completed = Math.floor((day - this.origin) * yearsPerDay * 12);
    while (day < this.after(completed)) completed--;
    while (day >= this.after(completed + 1)) completed++;
    const last = this.after(completed);
    return completed + (day - last) / (this.after(completed + 1) - last);
  }

  after(units: number): Day {
    const year = Math.floor((this.firstMonth + units) / 12);
    const month = ((this.firstMonth + units) % 12) + 1;
    return dayOf(year, month, Math.min(this.dayInMonth, daysInMonth(year, month) + 1));
  }
}

/** Units of one fixed length. Rounding error is taken off readings, so that 65.1 − 60.1 is 5 and ties stay ties. */
export class SteadyClock implements Clock {
  private origin = 0.5;
  private offset = 0.5;

  constructor(private readonly unitLength: number) {}

  reset(origin: number, offset: number): void {
    this.origin = origin;
    this.offset = offset;
  }

  at(instant: number): number {
    const reading = this.offset + (instant - this.origin) / this.unitLength;
    const rounded = Math.round(reading * 1e8) / 1e8;
    return Math.abs(rounded - reading) < 1e-12 ? rounded : reading;
  }

  after(units: number): number {
    return this.origin + units * this.unitLength;
  }
}
