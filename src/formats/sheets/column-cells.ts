import type { ColumnCells, Row } from './sheet';

const notAscii = 255;
const encoder = new TextEncoder();

/** Writes a code for each character of the text. */
export function writeCodes(text: string, codes: Uint8Array): void {
  const { read, written } = encoder.encodeInto(text, codes);
  if (read === text.length && written === read) return;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    codes[at] = code < 128 ? code : notAscii;
  }
}

export function cellsOf(rows: readonly Row[], column: number): ColumnCells {
  const bounds = new Int32Array(rows.length + 1);
  let text = '';
  for (let index = 0; index < rows.length; index++) {
    const cell = rows[index][column];
    if (typeof cell === 'string') text += cell;
    bounds[index + 1] = text.length;
  }
  const codes = new Uint8Array(text.length);
  writeCodes(text, codes);
  const at = (index: number) => rows[index][column] ?? '';
  return { count: rows.length, codes, starts: bounds, ends: bounds.subarray(1), at };
}
