import { dayOf } from '../../engine/calendar';
import { noDay, type Statuses } from '../../engine/experience/dataset';
import { notice } from '../../engine/notice';
import { Lines } from '../columns/column-pass';
import { addYears, notAfter, type DateColumn } from '../columns/date-column';
import type { Read } from './rows';

/** What databases and spreadsheets write for no date. */
const zeroDates = [dayOf(1899, 12, 30), dayOf(1899, 12, 31), dayOf(1900, 1, 1)];
/** 31/12/9999, once shown with a two-digit year. */
const shortEndless = dayOf(1999, 12, 31);
/** Read with a two-digit year of birth, a life younger than this at entry may be a hundred years older. */
const doubtfulAge = 15;

/** An exit in `45` after an entry in 2020 is planned for 2045; one just before the entry stays an error. */
export function afterEntry({ days, shortYears }: DateColumn, entry: Int32Array): Int32Array {
  if (!shortYears) return days;
  return days.map((day, row) =>
    shortYears[row] && day !== noDay && entry[row] - day > 50 * 365 ? addYears(day, 100) : day,
  );
}

/** A placeholder shows itself by coming before some entry. */
function endsOf(
  { name, assumptions }: Read,
  column: DateColumn,
  header: string,
  entry: Int32Array,
): Int32Array {
  const { days, shortYears } = column;
  const isSuspect = (day: number, row: number) =>
    day <= zeroDates[2] ? day >= zeroDates[0] : day === shortEndless && shortYears?.[row] === 1;
  const placeholders = new Set<number>();
  for (let row = 0; row < days.length; row++)
    if (isSuspect(days[row], row) && days[row] < entry[row]) placeholders.add(days[row]);
  if (placeholders.size === 0) return afterEntry(column, entry);
  assumptions.push(notice('dates-are-placeholders', { name, header }));
  return afterEntry({ days: days.map((day) => (placeholders.has(day) ? noDay : day)), shortYears }, entry);
}

export function entriesOf({ name, columns: { dates, count }, bounds, assumptions }: Read): Int32Array {
  // A list of claims has no other entry than that into dependency.
  let entry = (dates.entry ?? dates.onset)?.days ?? new Int32Array(count).fill(noDay);
  for (const { of, header, dates: bound } of bounds) {
    if (of !== 'entry') continue;
    entry = entry.map((day, row) => (day === noDay ? day : Math.max(day, bound.days[row])));
    assumptions.push(notice('entry-is-latest', { name, header }));
  }
  return entry;
}

/** The earliest of the dates that end a row. A death after a planned end keeps its date, for the audit to show. */
export function exitsOf(read: Read, entry: Int32Array, status: Statuses | null) {
  const { name, columns, headers, bounds, assumptions } = read;
  const [own, dated] = (['exit', 'death'] as const).map((role) => {
    const column = columns.dates[role];
    return column ? endsOf(read, column, headers[role] ?? '', entry) : null;
  });
  const blank = () => new Int32Array(columns.count).fill(noDay);
  const exit = own ?? blank();
  let death = dated;
  for (const { of, header, planned, dates } of bounds) {
    if (of !== 'exit') continue;
    endsOf(read, dates, header, entry).forEach((day, row) => {
      if (day === noDay || (exit[row] !== noDay && exit[row] <= day)) return;
      if (planned && status?.causes[status.codes[row]] === 'death' && (death?.[row] ?? noDay) === noDay) {
        // A death with no date is not dated by the end of its contract.
        if (exit[row] === noDay) return;
        (death ??= blank())[row] = exit[row];
      }
      exit[row] = day;
    });
    assumptions.push(notice('exit-is-earliest', { name, header }));
  }
  return { exit, death };
}

export function birthsOf({ name, columns, assumptions }: Read, entry: Int32Array): Int32Array | null {
  const { dates, numbers, lines } = columns;
  if (dates.birth) {
    const birth = notAfter(dates.birth, (row) => entry[row]);
    const young = new Lines();
    dates.birth.shortYears?.forEach((isShort, row) => {
      const known = isShort && birth[row] !== noDay && entry[row] !== noDay;
      if (known && addYears(birth[row], doubtfulAge) > entry[row]) young.add(lines[row]);
    });
    if (young.count > 0)
      assumptions.push(
        notice('children-or-centenarians', { name, count: young.count, lines: String(young) }),
      );
    return birth;
  }
  if (!numbers.birthYear || numbers.entryAge) return null;
  assumptions.push(notice('born-mid-year', { name }));
  return Int32Array.from(numbers.birthYear, (year) =>
    Number.isInteger(year) && Math.abs(year) < 9999 ? dayOf(year, 7, 1) : noDay,
  );
}
