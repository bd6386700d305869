import type { Day } from '../calendar';

/** Dictionary-coded text. A blank cell has the level ''. */
export interface Categories {
  codes: Uint8Array | Uint16Array | Uint32Array;
  levels: string[];
}

/** Equal ids share a code, from 0; a blank id has the code −1. Labels are made on demand, to save memory. */
export interface Identifiers {
  codes: Int32Array;
  distinct: number;
  label(code: number): string;
}

export const sexes = ['unknown', 'male', 'female'] as const;
export type Sex = (typeof sexes)[number];

export const causes = [
  'in-force',
  'death',
  'lapse',
  'surrender',
  'cancellation',
  'maturity',
  'dependency',
  'recovery',
  'other',
] as const;
export type Cause = (typeof causes)[number];

/** The status as the file words it, with the cause that each level means; null until the user classes it. */
export interface Statuses extends Categories {
  causes: (Cause | null)[];
}

/** In a column of days: a blank cell, or a date such as 31/12/9999 that means "still in force". */
export const noDay = -0x80000000;

export type Field = 'birth' | 'entry' | 'exit' | 'death' | 'onset' | 'entryAge' | 'exitAge' | 'amount';

/** A cell that held something other than what its column needs. The column has `noDay` or NaN there. */
export interface UnreadableCell {
  row: number;
  field: Field | 'position' | 'year' | 'deaths' | 'exposure';
  text: string;
}

interface Rows {
  count: number;
  /** The files in order, each with the first row that it supplies. */
  files: { name: string; firstRow: number }[];
  /** Each row's line in its file, from 1. */
  lines: Uint32Array;
  /** Indices into `sexes`. */
  sex: Uint8Array | null;
  /** Every other column that can filter or split, under its header. */
  segments: { name: string; values: Categories }[];
  unreadable: UnreadableCell[];
}

interface Lives extends Rows {
  ids: Identifiers | null;
  /** A file with a death date and no status gets the two levels of death and in force. */
  status: Statuses;
  /** NaN where blank. */
  amount: Float64Array | null;
}

export interface DatedRecords extends Lives {
  layout: 'dates';
  /** Without `birth` or `entryAge`, the records can only be studied by duration. */
  birth: Int32Array | null;
  entryAge: Float64Array | null;
  entry: Int32Array;
  /** By row, for contracts in force that later extracts omit: the dates of the last extract with them and of the next. */
  vanished?: Map<number, [Day, Day]>;
  exit: Int32Array;
  death: Int32Array | null;
  /** The day of entry into dependency. */
  onset?: Int32Array | null;
  /** In a study of continuance: the rows with no usable time in dependency, under the audit's rule for them. */
  outsideState?: Record<'never-dependent' | 'dependent-before-entry', number[]>;
}

export interface AgedRecords extends Lives {
  layout: 'ages';
  entryAge: Float64Array;
  /** Already worked out from the time observed or the time to death, where the file gives those. */
  exitAge: Float64Array;
}

/** Counts by cell, from rows or from age × year matrices. Blank or unreadable numbers are NaN. */
export interface Aggregates extends Rows {
  layout: 'aggregates';
  scale: 'age' | 'duration';
  /** The age or duration; for a band, its first. */
  position: Float64Array;
  /** Ages in each band, Infinity for an open one; null when all are single ages. */
  width: Float64Array | null;
  year: Float64Array | null;
  /** Where the scale is age and the file has a duration too. */
  duration: Float64Array | null;
  deaths: Float64Array;
  centralExposure: Float64Array | null;
  initialExposure: Float64Array | null;
}

export type Records = DatedRecords | AgedRecords;
export type Dataset = Records | Aggregates;
