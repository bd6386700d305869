import type { Checkpoint } from '../../engine/checkpoint';

/** Text as the file holds it, untrimmed, or a number. A blank is ''; a typed date is ISO text. */
export type Cell = string | number;

/** Rows may be shorter than their neighbours. */
export type Row = readonly Cell[];

export type DecimalMark = '.' | ',';
export type Epoch = 1900 | 1904;
export type Format = 'text' | 'workbook' | 'parquet';

/** Takes consecutive rows, the first of which has the index `first`, from 0. */
export type RowVisitor = (rows: readonly Row[], first: number) => void;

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
  /** Visits every row from the first, in batches. */
  scan(visit: RowVisitor, checkpoint: Checkpoint): Promise<void>;
}

export const headRows = 1000;

export const textOf = (cell: Cell | undefined): string => (cell === undefined ? '' : String(cell).trim());

export const isEmptyRow = (row: Row): boolean => row.every((cell) => textOf(cell) === '');
