import type { Identifiers } from '../../engine/experience/dataset';
import { bareText, isMissing } from '../cells/text';
import type { ColumnCells } from '../sheets/sheet';
import { isDigit, withRoom, type ColumnReader } from './column-reader';

const encoder = new TextEncoder();
const decoder = new TextDecoder();

const labelsIn = (bytes: Uint8Array, ends: Uint32Array) => (code: number) =>
  code < 0 ? '' : decoder.decode(bytes.subarray(code === 0 ? 0 : ends[code - 1], ends[code]));

/**
 * Codes ids held as bytes: a Map of ten million strings would take a gigabyte by itself.
 * While ids come in order, as most extracts have them, each is new or the last one, and nothing is hashed.
 */
export class IdTable {
  private bytes = new Uint8Array(1 << 14);
  private ends = new Uint32Array(1024);
  /** Open addressing over pairs of code + 1 (0 where free) and hash. Null while the ids are in order. */
  private slots: Int32Array | null = null;
  private size = 0;

  codeOf(id: string): number {
    const start = this.makeRoom(3 * id.length);
    const { bytes } = this;
    let widest = 0;
    for (let at = 0; at < id.length; at++) widest |= bytes[start + at] = id.charCodeAt(at);
    return this.settle(
      start + (widest > 127 ? encoder.encodeInto(id, bytes.subarray(start)).written : id.length),
    );
  }

  /** The same for a cell, taken as it stands. */
  codeOfCell(cells: ColumnCells, index: number): number {
    const { codes } = cells;
    const from = cells.starts[index];
    const length = cells.ends[index] - from;
    const start = this.makeRoom(length);
    const { bytes } = this;
    let widest = 0;
    for (let at = 0; at < length; at++) widest |= bytes[start + at] = codes[from + at];
    return widest > 127 ? this.codeOf(String(cells.at(index))) : this.settle(start + length);
  }

  /** Answers where the next id is to be written. */
  private makeRoom(length: number): number {
    const start = this.startOf(this.size);
    if (start + length > this.bytes.length) this.bytes = withRoom(this.bytes, start + length);
    if (this.size === this.ends.length) this.ends = withRoom(this.ends, this.size + 1);
    return start;
  }

  /** The code of the id just written, which is kept only if it is new. */
  private settle(end: number): number {
    this.ends[this.size] = end;
    if (!this.slots) {
      const order = this.size === 0 ? 1 : this.compare(this.size, this.size - 1);
      if (order >= 0) return order === 0 ? this.size - 1 : this.size++;
    }
    const slots = this.slots && this.size < 0.35 * this.slots.length ? this.slots : this.spread();
    const code = this.place(slots, this.size);
    if (code === this.size) this.size++;
    return code;
  }

  private startOf(code: number): number {
    return code === 0 ? 0 : this.ends[code - 1];
  }

  /** Shorter ids first, so that 10 follows 9. */
  private compare(one: number, other: number): number {
    const { bytes, ends } = this;
    const from = this.startOf(one);
    const shift = this.startOf(other) - from;
    let difference = ends[one] + shift - ends[other];
    for (let at = from; difference === 0 && at < ends[one]; at++) difference = bytes[at] - bytes[at + shift];
    return difference;
  }

  /** The code that the table has for this id, which is its own if it was not there. */
  private place(slots: Int32Array, code: number): number {
    // FNV-1a, with the high bits folded into the low ones that choose the slot.
    let hash = 0x811c9dc5 | 0;
    for (let at = this.startOf(code); at < this.ends[code]; at++)
      hash = Math.imul(hash ^ this.bytes[at], 0x01000193);
    const mask = slots.length - 2;
    let slot = (hash ^ (hash >>> 15)) & mask;
    for (; slots[slot] !== 0; slot = (slot + 2) & mask)
      if (slots[slot + 1] === hash && this.compare(slots[slot] - 1, code) === 0) return slots[slot] - 1;
    slots[slot] = code + 1;
    slots[slot + 1] = hash;
    return code;
  }

  private spread(): Int32Array {
    const room = Math.max(4096, this.size * (this.size < 2 ** 20 ? 11 : 4));
    const slots = (this.slots = new Int32Array(2 ** Math.ceil(Math.log2(room))));
    for (let code = 0; code < this.size; code++) this.place(slots, code);
    return slots;
  }

  identifiers(codes: Int32Array): Identifiers {
    return { codes, distinct: this.size, label: labelsIn(this.bytes, this.ends) };
  }
}

/** Neither a space nor a quote, which would have to be taken off. */
const startsId = (code: number) => code >= 48 && code < 128;

/** Ids stay text, so `007` and `7` are two lives. */
export class IdReader implements ColumnReader {
  private codes = new Int32Array(1024);
  private readonly table = new IdTable();

  constructor(readonly column: number) {}

  reserve(rows: number): void {
    this.codes = withRoom(this.codes, rows);
  }

  read(cells: ColumnCells, start: number): void {
    const { codes, starts, ends } = cells;
    for (let index = 0; index < cells.count; index++) {
      const clean =
        ends[index] > starts[index] && startsId(codes[starts[index]]) && isDigit(codes[ends[index] - 1]);
      this.codes[start + index] = clean
        ? this.table.codeOfCell(cells, index)
        : this.anyId(String(cells.at(index)));
    }
  }

  private anyId(id: string): number {
    return isMissing(id) ? -1 : this.table.codeOf(bareText(id));
  }

  finish(count: number): Identifiers {
    return this.table.identifiers(this.codes.subarray(0, count));
  }
}
