import type { Categories } from '../../engine/experience/dataset';
import { bareText } from '../cells/text';
import type { Cell, Row } from '../sheets/sheet';
import { detached, withRoom, type ColumnReader } from './column-reader';

export const mostLevels = 0xffff;

/** Codes text by dictionary, and gives up on a column with more than `limit` different values. */
export class TextReader implements ColumnReader {
  private codes: Uint8Array | Uint16Array = new Uint8Array(1024);
  private readonly byCell = new Map<Cell, number>();
  private readonly byLevel = new Map<string, number>();

  constructor(
    private readonly column: number,
    private readonly limit = mostLevels,
  ) {}

  read(rows: readonly Row[], start: number): void {
    if (this.byLevel.size > this.limit) return;
    this.codes = withRoom(this.codes, start + rows.length);
    for (let index = 0; index < rows.length; index++) {
      const cell = rows[index][this.column] ?? '';
      const code = this.byCell.get(cell) ?? this.add(cell);
      this.codes[start + index] = code;
    }
  }

  private add(cell: Cell): number {
    const level = detached(bareText(cell)).normalize();
    const code = this.byLevel.get(level) ?? this.byLevel.size;
    if (code === 256 && this.codes instanceof Uint8Array) this.codes = Uint16Array.from(this.codes);
    this.byLevel.set(level, code);
    this.byCell.set(typeof cell === 'string' ? detached(cell) : cell, code);
    return code;
  }

  finish(count: number): Categories | null {
    if (this.byLevel.size > this.limit) return null;
    return { codes: this.codes.subarray(0, count), levels: [...this.byLevel.keys()] };
  }
}

export function countsOf({ codes, levels }: Categories): number[] {
  const counts = levels.map(() => 0);
  for (let row = 0; row < codes.length; row++) counts[codes[row]]++;
  return counts;
}
