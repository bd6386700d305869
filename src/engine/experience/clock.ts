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
const firstDay = yearStarts[0];

/** As in calendar.ts, from a table: these run several times for each record. */
export const newYear = (year: number): Day => yearStarts[year];

export function calendarYear(day: Day): number {
  // Never too late, and at most one year too early.
  const year = ((day - firstDay - 2) * yearsPerDay) | 0;
  return year - ((yearStarts[year + 1] - day - 1) >> 31);
}

/** Turns instants into an age or a duration. One clock serves every record in turn, through `reset`. */
export interface Clock {
  /** Reads `offset` at `origin`. */
  reset(origin: number, offset: number): void;
  at(instant: number): number;
  /** The instant at which so many whole units have passed. */
  after(units: number): number;
}

/** An anniversary falls so many days after this: its `day` halved. `late` is 1 from March on. */
export const anniversaryBase = (year: number, late: number): Day => yearStarts[year + late * years];

/** Completed years + days since the last anniversary / days between the two. 29 February falls on 1 March in common years. */
export class AnniversaryClock implements Clock {
  year = 0;
  /** Twice the days from 1 January to the anniversary in a common year, plus 1 from March on. */
  day = 0;
  private late = 0;
  private dayInYear = 0;
  private offset = 0.5;
  private first = 0;

  reset(origin: Day, offset: number): void {
    const year = calendarYear(origin);
    const day = (origin - yearStarts[year]) | 0;
    const leap = yearStarts[years + year] - yearStarts[year];
    // The sign bit spares a branch that could not be predicted.
    const late = ((lastDayOfFebruary + leap - 1 - day) >> 31) & 1;
    this.year = year;
    this.late = late;
    this.dayInYear = day - late * leap;
    this.day = 2 * this.dayInYear + late;
    this.offset = offset;
    this.first = year + late * years;
  }

  completedAt(day: Day): number {
    const shifted = day - this.dayInYear;
    const index = calendarYear(shifted) + this.late * years;
    return index - this.first + ((shifted - yearStarts[index]) >> 31);
  }

  at(day: Day): number {
    const completed = this.completedAt(day | 0);
    const last = yearStarts[this.first + completed];
    return (
      this.offset +
      (completed + (day - this.dayInYear - last) / (yearStarts[this.first + completed + 1] - last))
    );
  }

  after(units: number): Day {
    return yearStarts[this.first + units] + this.dayInYear;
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
