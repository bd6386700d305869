import { dayOf } from '../../engine/calendar';
import { noDay, type Records, type Statuses, type UnreadableCell } from '../../engine/experience/dataset';
import { notice, type Notice } from '../../engine/notice';
import { isMissing } from '../cells/text';
import { addYears, notAfter, type DateColumn } from '../columns/date-column';
import type { Columns } from '../columns/read-columns';
import { isDate } from '../columns/role';
import type { RoleId } from './layouts';
import { categoriesOf, type Segment } from './rows';
import { causesOf, unitsPerYear } from './vocabulary';

/** A block's columns, with what is needed to name them in a message. */
export interface Read {
  name: string;
  columns: Columns<RoleId>;
  headers: Partial<Record<RoleId, string>>;
  sex: Uint8Array | null;
  /** Added to as the columns are interpreted. */
  assumptions: Notice[];
  questions: Notice[];
}

const fields: Partial<Record<RoleId, UnreadableCell['field']>> = {
  birth: 'birth',
  birthYear: 'birth',
  entry: 'entry',
  exit: 'exit',
  death: 'death',
  onset: 'onset',
  entryAge: 'entryAge',
  exitAge: 'exitAge',
  timeObserved: 'exitAge',
  timeToDeath: 'exitAge',
  amount: 'amount',
};

/** In years, whatever unit the header states. */
export function inYears({ name, columns, headers, assumptions }: Read, role: RoleId): Float64Array | null {
  const [values, header = ''] = [columns.numbers[role], headers[role]];
  const units = unitsPerYear(header);
  if (!values || units === 1) return values ?? null;
  assumptions.push(notice('unit-converted', { name, header, units }));
  return values.map((value) => value / units);
}

/** The exit cause where there is one, unless it only details a death that the status records. */
function statusesOf({ columns: { texts, count }, headers }: Read): Statuses | null {
  const [status, cause] = (['status', 'cause'] as const).map((role) => {
    const column = texts[role];
    return (
      column && {
        ...column,
        causes: causesOf(column.levels, role === 'status' ? (headers.status ?? '') : ''),
      }
    );
  });
  if (!status || !cause) return status ?? cause ?? null;
  const says = cause.levels.map((level, code) =>
    isMissing(level)
      ? 'nothing'
      : cause.causes[code] === null || cause.causes[code] === 'other' || /^\d+$/.test(level)
        ? 'detail'
        : 'cause',
  );
  const meanings = new Map<string, Statuses['causes'][number]>();
  const merged = categoriesOf(count, (row) => {
    const said = says[cause.codes[row]];
    const from =
      said === 'nothing' || (said === 'detail' && status.causes[status.codes[row]] === 'death')
        ? status
        : cause;
    const level = from.levels[from.codes[row]];
    // The code 1 of one column need not mean what it does in the other.
    const label = from === cause && /^\d+$/.test(level) ? `${headers.cause} ${level}` : level;
    meanings.set(label, label === level ? from.causes[from.codes[row]] : null);
    return label;
  });
  return { ...merged, causes: merged.levels.map((level) => meanings.get(level) ?? null) };
}

function deadOrInForce(count: number, isDead: (row: number) => boolean): Statuses {
  const codes = new Uint8Array(count);
  for (let row = 0; row < count; row++) codes[row] = isDead(row) ? 1 : 0;
  return { codes, levels: ['in-force', 'death'], causes: ['in-force', 'death'] };
}

/** Names, references and dates would single people out, and are of no use for splitting. */
function isSegment({ values: { levels } }: Segment, count: number): boolean {
  const filled = levels.filter((level) => level !== '');
  const dated = filled.slice(0, 20).every((level) => /\D/.test(level) && isDate(level));
  return filled.length > 0 && !dated && filled.length <= Math.max(12, count / 2);
}

function livesOf({ name, columns, sex }: Read) {
  return {
    count: columns.count,
    files: [{ name, firstRow: 0 }],
    lines: columns.lines,
    sex,
    segments: columns.others.filter((segment) => isSegment(segment, columns.count)),
    unreadable: columns.unreadable.flatMap(({ row, role, text }) =>
      fields[role] ? [{ row, field: fields[role], text }] : [],
    ),
    ids: columns.identifiers.id ?? null,
    amount: columns.numbers.amount ?? null,
  };
}

/** An exit in `45` after an entry in 2020 is planned for 2045; one just before the entry stays an error. */
function afterEntry({ days, shortYears }: DateColumn, entry: Int32Array): Int32Array {
  if (!shortYears) return days;
  return days.map((day, row) =>
    shortYears[row] && day !== noDay && entry[row] - day > 50 * 365 ? addYears(day, 100) : day,
  );
}

function birthsOf(
  { name, columns: { dates, numbers }, assumptions }: Read,
  entry: Int32Array,
): Int32Array | null {
  if (dates.birth) return notAfter(dates.birth, (row) => entry[row]);
  if (!numbers.birthYear || numbers.entryAge) return null;
  assumptions.push(notice('born-mid-year', { name }));
  return Int32Array.from(numbers.birthYear, (year) =>
    Number.isInteger(year) && Math.abs(year) < 9999 ? dayOf(year, 7, 1) : noDay,
  );
}

export function datedRecords(read: Read): Records {
  const { name, columns, headers, assumptions } = read;
  const { dates, count } = columns;
  const blank = () => new Int32Array(count).fill(noDay);
  // A list of claims has no other entry than that into dependency.
  const entry = (dates.entry ?? dates.onset)?.days ?? blank();
  const birth = birthsOf(read, entry);
  const death = dates.death ? afterEntry(dates.death, entry) : null;
  if (Object.values(dates).some(({ shortYears }) => shortYears))
    assumptions.push(notice('two-digit-years', { name }));
  if (!birth && /^[aâ]ge$/i.test(headers.entryAge ?? ''))
    assumptions.push(notice('age-is-at-entry', { name, header: headers.entryAge ?? '' }));
  const undated = new Set(columns.unreadable.filter(({ role }) => role === 'death').map(({ row }) => row));
  const lives = livesOf(read);
  return {
    ...lives,
    unreadable: lives.unreadable.filter(({ field }) => !birth || field !== 'entryAge'),
    layout: 'dates',
    status:
      statusesOf(read) ??
      deadOrInForce(count, (row) => death !== null && (death[row] !== noDay || undated.has(row))),
    birth,
    entryAge: birth ? null : inYears(read, 'entryAge'),
    entry,
    exit: dates.exit ? afterEntry(dates.exit, entry) : blank(),
    death,
    ...(dates.onset && { onset: afterEntry(dates.onset, entry) }),
  };
}

export function agedRecords(read: Read): Records {
  const { name, columns, headers } = read;
  const entryAge = inYears(read, 'entryAge') ?? new Float64Array(columns.count).fill(NaN);
  const [given, observed, toDeath] = (['exitAge', 'timeObserved', 'timeToDeath'] as const).map((role) =>
    inYears(read, role),
  );
  // Files write a time to death of 0 for those who did not die.
  const diesAfter = (row: number) => (toDeath && toDeath[row] > 0 ? toDeath[row] : null);
  const exitAge = entryAge.map((age, row) => {
    const time = diesAfter(row) ?? (observed ? observed[row] : null);
    return time === null ? (given?.[row] ?? NaN) : age + time;
  });
  const status = statusesOf(read) ?? deadOrInForce(columns.count, (row) => diesAfter(row) !== null);
  const survives = (row: number) => status.causes[status.codes[row]] !== 'death';
  const observedRows = exitAge.filter((age, row) => survives(row) && age > entryAge[row]).length;
  if (observedRows === 0 && exitAge.filter((age, row) => survives(row) && age === entryAge[row]).length > 1)
    read.questions.push(
      notice('survivors-unobserved', { name, header: headers.timeObserved ?? headers.exitAge ?? '' }),
    );
  return { ...livesOf(read), layout: 'ages', status, entryAge, exitAge };
}
