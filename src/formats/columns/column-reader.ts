import type { ColumnCells } from '../sheets/sheet';

/** Turns one column's cells into a typed array, a batch of rows at a time. */
export interface ColumnReader {
  readonly column: number;
  /** Makes room for so many rows in all. */
  reserve(rows: number): void;
  /** `start` rows were read before these. */
  read(cells: ColumnCells, start: number): void;
}

/** Told of a cell that is neither blank nor what its column needs. */
export type OnUnreadable = (row: number, text: string) => void;

export const isDigit = (code: number): boolean => code >= 48 && code <= 57;

type Numbers = Uint8Array | Uint16Array | Uint32Array | Int32Array | Float64Array;

/** The same values, in an array of at least that length. */
export function withRoom<Values extends Numbers>(values: Values, length: number): Values {
  if (length <= values.length) return values;
  const Kind = values.constructor as new (length: number) => Values;
  const larger = new Kind(Math.max(length, 2 * values.length));
  larger.set(values);
  return larger;
}

/** A copy that does not keep alive the whole piece of the file that the text was cut from. */
export const detached = (text: string): string => Array.from(text).join('');
