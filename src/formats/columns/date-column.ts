import { civilDate, dayOf, isRealDate, type Day } from '../../engine/calendar';
import { noDay } from '../../engine/experience/dataset';
import { dateOrders, readDate, type DateOrder, type DateReading } from '../cells/date';
import { textOf, type Cell, type Epoch, type Row } from '../sheets/sheet';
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

  note(dayFirst: boolean, monthFirst: boolean, yearFirst: boolean, differ: boolean, cell: Cell): void {
    this.dates++;
    if (dayFirst) this.real.dmy++;
    if (monthFirst) this.real.mdy++;
    if (yearFirst) this.real.ymd++;
    if (dayFirst && monthFirst) this.examples.either ??= differ ? textOf(cell) : undefined;
    else if (dayFirst) this.examples.dmy ??= textOf(cell);
    else if (monthFirst) this.examples.mdy ??= textOf(cell);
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

/** NaN unless both are digits. */
function twoDigits(text: string, at: number): number {
  const tens = text.charCodeAt(at) - 48;
  const units = text.charCodeAt(at + 1) - 48;
  return tens >= 0 && tens <= 9 && units >= 0 && units <= 9 ? 10 * tens + units : NaN;
}

const isSeparator = (code: number) => code >= 45 && code <= 47;
const isUsualYear = (year: number) => year >= 1800 && year < 2200;
const rememberedDates = 100_000;

export class DateReader implements ColumnReader {
  private days = new Int32Array(1024);
  private shortYears: Uint8Array | null = null;
  private readonly known = new Map<Cell, DateReading>();
  /** Serials, how many of those could be years or ages or fall after the 12th, and dates in text. */
  readonly seen = { serials: 0, small: 0, pastTwelfth: 0, texts: 0 };

  constructor(
    private readonly column: number,
    private readonly order: DateOrder,
    private readonly epoch: Epoch,
    private readonly evidence: OrderEvidence,
    private readonly onUnreadable: OnUnreadable,
  ) {}

  read(rows: readonly Row[], start: number): void {
    const days = (this.days = withRoom(this.days, start + rows.length));
    for (let index = 0; index < rows.length; index++) {
      const cell = rows[index][this.column] ?? '';
      const day = cell === '' ? noDay : typeof cell === 'string' ? this.usualDate(cell) : null;
      days[start + index] = day ?? this.anyDate(cell, start + index);
    }
  }

  /** yyyy-mm-dd and dd/mm/yyyy, which are nearly all dates, without a regular expression. */
  private usualDate(text: string): Day | null {
    if (text.length !== 10 && !(text.length >= 16 && text.charCodeAt(13) === 58)) return null;
    if (isSeparator(text.charCodeAt(4)) && isSeparator(text.charCodeAt(7))) {
      const year = 100 * twoDigits(text, 0) + twoDigits(text, 2);
      const month = twoDigits(text, 5);
      const day = twoDigits(text, 8);
      if (!isUsualYear(year) || !isRealDate(year, month, day)) return null;
      this.seen.texts++;
      return dayOf(year, month, day);
    }
    if (!isSeparator(text.charCodeAt(2)) || !isSeparator(text.charCodeAt(5))) return null;
    const first = twoDigits(text, 0);
    const second = twoDigits(text, 3);
    const year = 100 * twoDigits(text, 6) + twoDigits(text, 8);
    const dayFirst = isRealDate(year, second, first);
    const monthFirst = isRealDate(year, first, second);
    if (!isUsualYear(year) || !(this.order === 'dmy' ? dayFirst : this.order === 'mdy' && monthFirst))
      return null;
    this.evidence.note(dayFirst, monthFirst, false, first !== second, text);
    this.seen.texts++;
    return this.order === 'dmy' ? dayOf(year, second, first) : dayOf(year, first, second);
  }

  private anyDate(cell: Cell, row: number): Day {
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
        this.evidence.note(dmy !== undefined, mdy !== undefined, ymd !== undefined, dmy !== mdy, cell);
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
