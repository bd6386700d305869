import type { Categories } from '../../engine/experience/dataset';
import { bareText } from '../cells/text';
import type { Cell, ColumnCells } from '../sheets/sheet';
import { detached, withRoom, type ColumnReader } from './column-reader';

export const mostLevels = 0xffff;

const slots = 1024;

/** Up to four ASCII characters as one number, seven bits each after a leading 1; 0 for any other cell. */
function shortKey({ codes, starts, ends }: ColumnCells, index: number): number {
  const end = ends[index];
  let at = starts[index];
  if (at === end || end - at > 4) return 0;
  let key = 1;
  for (; at < end; at++) {
    if (codes[at] > 127) return 0;
    key = (key << 7) | codes[at];
  }
  return key;
}

/** Codes text by dictionary, and gives up on a column with more than `limit` different values. */
export class TextReader implements ColumnReader {
  private codes: Uint8Array | Uint16Array = new Uint8Array(1024);
  private readonly byCell = new Map<Cell, number>();
  private readonly byLevel = new Map<string, number>();
  /** Pairs of a short key and its code. A key takes the place of any other that shares its slot. */
  private readonly recent = new Int32Array(2 * slots);

  constructor(
    readonly column: number,
    private readonly limit = mostLevels,
  ) {}

  reserve(rows: number): void {
    if (this.byLevel.size <= this.limit) this.codes = withRoom(this.codes, rows);
  }

  read(cells: ColumnCells, start: number): void {
    if (this.byLevel.size > this.limit) return;
    const { recent } = this;
    for (let index = 0; index < cells.count; index++) {
      const key = shortKey(cells, index);
      const slot = 2 * ((Math.imul(key, 0x9e3779b1) >>> 22) & (slots - 1));
      if (key === 0 || recent[slot] !== key) {
        const cell = cells.at(index);
        recent[slot] = key;
        recent[slot + 1] = this.byCell.get(cell) ?? this.add(cell);
      }
      this.codes[start + index] = recent[slot + 1];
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
