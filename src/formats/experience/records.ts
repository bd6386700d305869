import { noDay, type Records, type Statuses, type UnreadableCell } from '../../engine/experience/dataset';
import { notice } from '../../engine/notice';
import { isDate } from '../columns/role';
import type { RoleId } from './layouts';
import { afterEntry, birthsOf, entriesOf, exitsOf } from './record-dates';
import type { Read, Segment } from './rows';
import { statusesOf } from './statuses';
import { unitsPerYear } from './vocabulary';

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

export function datedRecords(read: Read): Records {
  const { name, columns, headers, assumptions } = read;
  const { dates, count } = columns;
  const entry = entriesOf(read);
  const birth = birthsOf(read, entry);
  const stated = statusesOf(read);
  const { exit, death } = exitsOf(read, entry, stated);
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
      stated ?? deadOrInForce(count, (row) => death !== null && (death[row] !== noDay || undated.has(row))),
    birth,
    entryAge: birth ? null : inYears(read, 'entryAge'),
    entry,
    exit,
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
