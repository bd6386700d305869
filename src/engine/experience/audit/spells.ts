import { noDay, type Records } from '../dataset';
import type { Events } from '../events';

/** Bits of a spell's outcome: it ends in the event studied, in death, or for any stated cause. */
export const isEvent = 1;
export const isDeath = 2;
export const hasLeft = 4;

/**
 * The records as the audit leaves them. A spell covers (start, end]: in days since 1970 for dated records,
 * and in years of age otherwise. Unknown is NaN, and a spell still open ends at Infinity.
 */
export interface Spells {
  dated: boolean;
  start: Float64Array;
  end: Float64Array;
  outcome: Uint8Array;
  birth: Int32Array | null;
  /** For dated records without a birth date. */
  entryAge: Float64Array | null;
  amount: Float64Array | null;
  /** 1 where the exit day is counted: what was added to each exit date to give `end`. */
  exitDayLength: number;
  /** What the file said of each spell that a treatment changed. */
  originals: Map<number, { start: number; end: number; outcome: number }>;
}

function outcomesByLevel({ status }: Records, events: Events): number[] {
  return status.causes.map(
    (cause, level) =>
      (events.counted[level] ? isEvent | hasLeft : 0) |
      (cause === 'death' ? isDeath : 0) |
      (cause === 'in-force' ? 0 : hasLeft),
  );
}

/** Copies what treatments may change. A death date, where there is one, ends the spell. */
export function spellsFrom(
  records: Records,
  events: Events,
  countExitDay: boolean,
  editable: boolean,
): Spells {
  const { count } = records;
  const outcomes = outcomesByLevel(records, events);
  const outcome = new Uint8Array(count);
  const { codes } = records.status;
  for (let row = 0; row < count; row++) outcome[row] = outcomes[codes[row]];
  const amount = editable ? (records.amount?.slice() ?? null) : records.amount;
  const common = { outcome, amount, originals: new Map() };
  if (records.layout === 'ages') {
    const [start, end] = [records.entryAge.slice(), records.exitAge.slice()];
    return { ...common, dated: false, start, end, birth: null, entryAge: null, exitDayLength: 0 };
  }

  const { entry, exit, death } = records;
  const exitDayLength = countExitDay ? 1 : 0;
  const died = isDeath | hasLeft | (events.countsDeaths ? isEvent : 0);
  const start = new Float64Array(count);
  const end = new Float64Array(count);
  for (let row = 0; row < count; row++) {
    start[row] = entry[row] === noDay ? NaN : entry[row];
    end[row] = exit[row] === noDay ? Infinity : exit[row] + exitDayLength;
    if (death === null || death[row] === noDay || death[row] + exitDayLength > end[row]) continue;
    end[row] = death[row] + exitDayLength;
    outcome[row] = died;
  }
  const birth = editable ? (records.birth?.slice() ?? null) : records.birth;
  const entryAge = birth ? null : (records.entryAge?.slice() ?? null);
  return { ...common, dated: true, start, end, birth, entryAge, exitDayLength };
}

/** Call before changing a spell, so that the reconciliation can show the change. */
export function keepOriginal({ originals, start, end, outcome }: Spells, row: number): void {
  if (!originals.has(row)) originals.set(row, { start: start[row], end: end[row], outcome: outcome[row] });
}

export const daysInYear = 365.25;

/** Close enough for checks and means; NaN where unknown. */
export function ageAtEntry({ dated, start, birth, entryAge }: Spells, row: number): number {
  if (!dated) return start[row];
  if (birth) return birth[row] === noDay ? NaN : (start[row] - birth[row]) / daysInYear;
  return entryAge ? entryAge[row] : NaN;
}

export const hasAges = ({ dated, birth, entryAge }: Spells) => !dated || birth !== null || entryAge !== null;
