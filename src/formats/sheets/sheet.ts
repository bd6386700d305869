import type { Checkpoint } from '../../engine/checkpoint';

/** Text as the file holds it, untrimmed, or a number. A blank is ''; a typed date is ISO text. */
export type Cell = string | number;

/** Rows may be shorter than their neighbours. */
export type Row = readonly Cell[];

/** One column of a batch of rows, laid out so that usual cells can be read without making a string of each. */
export interface ColumnCells {
  count: number;
  /** One for each character, and 255 outside ASCII. A cell that holds a number has none. */
  codes: Uint8Array;
  starts: Int32Array;
  ends: Int32Array;
  at(index: number): Cell;
}

export type DecimalMark = '.' | ',';
export type Epoch = 1900 | 1904;
export type Format = 'text' | 'workbook' | 'parquet';

/** Takes consecutive rows, the first of which has the index `first`, from 0. */
export type RowVisitor = (rows: readonly Row[], first: number) => void;

/** The same for regular lines of text. Answers whether it took them. */
export type RegularVisitor = (batch: Batch, first: number) => boolean;

/** Rows of one width. */
export interface Batch {
  count: number;
  width: number;
  column(column: number): ColumnCells;
  row(index: number): Row;
}

export interface Sheet {
  /** '' outside a workbook. */
  name: string;
  format: Format;
  /** The first `headRows` rows, empty ones included. */
  head: readonly Row[];
  /** Of a text file; ' ' for columns aligned with spaces. */
  delimiter: string | null;
  /** The year from which a workbook counts its date serials; null where the file does not say. */
  epoch: Epoch | null;
  /** About how many rows there are, where the head is only a small part of them. */
  likelyRows?: number;
  /** Visits every row from the first, in batches. Those that `visitRegular` takes are never split into rows. */
  scan(visit: RowVisitor, checkpoint: Checkpoint, visitRegular?: RegularVisitor): Promise<void>;
}

export const headRows = 1000;

export const textOf = (cell: Cell | undefined): string => (cell === undefined ? '' : String(cell).trim());

export const isEmptyRow = (row: Row): boolean => row.every((cell) => textOf(cell) === '');
