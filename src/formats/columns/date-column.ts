import { civilDate, dayOf, type Day } from '../../engine/calendar';
import { noDay } from '../../engine/experience/dataset';
import { dateOrders, readDate, type DateOrder, type DateReading } from '../cells/date';
import { textOf, type Cell, type ColumnCells, type Epoch } from '../sheets/sheet';
import { detached, withRoom, type ColumnReader, type OnUnreadable } from './column-reader';
import { smallestUsualSerial } from './role';

export interface DateColumn {
  /** `noDay` where blank or unreadable. */
  days: Int32Array;
  /** 1 where the year had two digits, so that its century is a guess; null if none had. */
  shortYears: Uint8Array | null;
}

/** What a file's dates show of their order. Only dates that depend on it are counted. */
export class OrderEvidence {
  dates = 0;
  real = { dmy: 0, mdy: 0, ymd: 0 };
  /** A date that is two different days, and one for each order that only it can read. */
  examples: { either?: string; dmy?: string; mdy?: string } = {};

  note(
    dayFirst: boolean,
    monthFirst: boolean,
    yearFirst: boolean,
    differ: boolean,
    cells: ColumnCells,
    index: number,
  ): void {
    this.dates++;
    if (dayFirst) this.real.dmy++;
    if (monthFirst) this.real.mdy++;
    if (yearFirst) this.real.ymd++;
    if (dayFirst && monthFirst) this.examples.either ??= differ ? textOf(cells.at(index)) : undefined;
    else if (dayFirst) this.examples.dmy ??= textOf(cells.at(index));
    else if (monthFirst) this.examples.mdy ??= textOf(cells.at(index));
  }

  verdict(): { order: DateOrder; doubt: 'ambiguous' | 'mixed' | null } {
    const [order, second] = dateOrders.toSorted((a, b) => this.real[b] - this.real[a]);
    const against = this.dates - this.real[order];
    // A few slips among many proofs are errors, for the audit to list.
    if (against * 20 > this.real[order] - this.real[second]) return { order, doubt: 'mixed' };
    const open = this.real.dmy === this.real.mdy && order !== 'ymd' && this.examples.either !== undefined;
    return { order, doubt: open ? 'ambiguous' : null };
  }
}

const notDigits = -10_000;

/** So far below zero unless both are digits that no year made of it is usual. */
function twoDigits(codes: Uint8Array, at: number): number {
  const tens = codes[at] - 48;
  const units = codes[at + 1] - 48;
  return tens >= 0 && tens <= 9 && units >= 0 && units <= 9 ? 10 * tens + units : notDigits;
}

const [firstUsualYear, usualYears] = [1800, 400];
const monthStarts = Int32Array.from({ length: 12 * usualYears + 1 }, (_, months) =>
  dayOf(firstUsualYear + Math.floor(months / 12), (months % 12) + 1, 1),
);

/** `noDay` unless it is a real date in a usual year. */
function usualDay(year: number, month: number, day: number): Day {
  if (year < firstUsualYear || year >= firstUsualYear + usualYears || month < 1 || month > 12) return noDay;
  const months = 12 * (year - firstUsualYear) + month - 1;
  const date = monthStarts[months] + day - 1;
  return day >= 1 && date < monthStarts[months + 1] ? date : noDay;
}

const isSeparator = (code: number) => code >= 45 && code <= 47;
const rememberedDates = 100_000;

export class DateReader implements ColumnReader {
  private days = new Int32Array(1024);
  private shortYears: Uint8Array | null = null;
  private readonly known = new Map<Cell, DateReading>();
  /** Serials, how many of those could be years or ages or fall after the 12th, and dates in text. */
  readonly seen = { serials: 0, small: 0, pastTwelfth: 0, texts: 0 };

  constructor(
    readonly column: number,
    private readonly order: DateOrder,
    private readonly epoch: Epoch,
    private readonly evidence: OrderEvidence,
    private readonly onUnreadable: OnUnreadable,
  ) {}

  reserve(rows: number): void {
    this.days = withRoom(this.days, rows);
  }

  read(cells: ColumnCells, start: number): void {
    const { days } = this;
    for (let index = 0; index < cells.count; index++) {
      const day = this.usualDate(cells, index);
      if (day !== noDay) this.seen.texts++;
      days[start + index] = day === noDay ? this.anyDate(cells, index, start + index) : day;
    }
  }

  /** yyyy-mm-dd and dd/mm/yyyy, which are nearly all dates; `noDay` for anything else. */
  private usualDate(cells: ColumnCells, index: number): Day {
    const { codes } = cells;
    const at = cells.starts[index];
    const length = cells.ends[index] - at;
    if (length !== 10 && !(length >= 16 && codes[at + 13] === 58)) return noDay;
    if (isSeparator(codes[at + 4]) && isSeparator(codes[at + 7])) {
      const year = 100 * twoDigits(codes, at) + twoDigits(codes, at + 2);
      return usualDay(year, twoDigits(codes, at + 5), twoDigits(codes, at + 8));
    }
    if (!isSeparator(codes[at + 2]) || !isSeparator(codes[at + 5]) || this.order === 'ymd') return noDay;
    const first = twoDigits(codes, at);
    const second = twoDigits(codes, at + 3);
    const year = 100 * twoDigits(codes, at + 6) + twoDigits(codes, at + 8);
    const dayFirst = usualDay(year, second, first);
    const monthFirst = usualDay(year, first, second);
    const day = this.order === 'dmy' ? dayFirst : monthFirst;
    if (day !== noDay)
      this.evidence.note(dayFirst !== noDay, monthFirst !== noDay, false, first !== second, cells, index);
    return day;
  }

  private anyDate(cells: ColumnCells, index: number, row: number): Day {
    const cell = cells.at(index);
    if (cell === '') return noDay;
    let reading = this.known.get(cell);
    if (!reading) {
      if (this.known.size > rememberedDates) this.known.clear();
      reading = readDate(cell, this.epoch);
      this.known.set(typeof cell === 'string' ? detached(cell) : cell, reading);
    }
    if (reading.kind === 'blank') return noDay;
    if (reading.kind === 'serial') {
      this.seen.serials++;
      if (civilDate(reading.day).day > 12) this.seen.pastTwelfth++;
      if (Math.abs(reading.serial) < smallestUsualSerial) this.seen.small++;
      return reading.day;
    }
    if (reading.kind === 'text') {
      const { dmy, mdy, ymd } = reading.days;
      this.seen.texts++;
      if (dmy !== mdy || dmy !== ymd)
        this.evidence.note(
          dmy !== undefined,
          mdy !== undefined,
          ymd !== undefined,
          dmy !== mdy,
          cells,
          index,
        );
      if (reading.shortYear)
        (this.shortYears = withRoom(this.shortYears ?? new Uint8Array(), row + 1))[row] = 1;
      const day = reading.days[this.order];
      if (day !== undefined) return day;
    }
    this.onUnreadable(row, textOf(cell));
    return noDay;
  }

  finish(count: number): DateColumn {
    return { days: this.days.subarray(0, count), shortYears: this.shortYears };
  }
}

export function addYears(date: Day, years: number): Day {
  const { year, month, day } = civilDate(date);
  return dayOf(year + years, month, day);
}

/** Moves each two-digit year back to the last century that is not after `latest`, as a birth needs. */
export function notAfter({ days, shortYears }: DateColumn, latest: (row: number) => Day): Int32Array {
  if (!shortYears) return days;
  return days.map((day, row) => {
    if (!shortYears[row] || day === noDay || latest(row) === noDay) return day;
    const earlier = day > latest(row) ? addYears(day, -100) : day;
    return addYears(earlier, 100) <= latest(row) ? addYears(earlier, 100) : earlier;
  });
}
