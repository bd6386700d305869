import type { Identifiers } from '../../engine/experience/dataset';
import { bareText, isMissing } from '../cells/text';
import type { Row } from '../sheets/sheet';
import { withRoom, type ColumnReader } from './column-reader';

const encoder = new TextEncoder();
const decoder = new TextDecoder();

const labelsIn = (bytes: Uint8Array, ends: Uint32Array) => (code: number) =>
  code < 0 ? '' : decoder.decode(bytes.subarray(code === 0 ? 0 : ends[code - 1], ends[code]));

/** A hash table of ids held as bytes: a Map of ten million strings would take a gigabyte by itself. */
export class IdTable {
  private bytes = new Uint8Array(1 << 14);
  private ends = new Uint32Array(1024);
  private hashes = new Int32Array(1024);
  /** Code + 1, by open addressing; 0 is free. */
  private slots = new Int32Array(2048);
  private used = 0;
  private size = 0;

  codeOf(id: string): number {
    const start = this.used;
    const bytes = (this.bytes = withRoom(this.bytes, start + 3 * id.length));
    let end = start;
    let widest = 0;
    for (let at = 0; at < id.length; at++) {
      widest |= id.charCodeAt(at);
      bytes[end++] = id.charCodeAt(at);
    }
    if (widest > 127) end = start + encoder.encodeInto(id, bytes.subarray(start)).written;
    // FNV-1a, with the high bits folded into the low ones that choose the slot.
    let hash = 0x811c9dc5 | 0;
    for (let at = start; at < end; at++) hash = Math.imul(hash ^ bytes[at], 0x01000193);
    hash ^= hash >>> 15;

    const mask = this.slots.length - 1;
    let slot = hash & mask;
    for (; this.slots[slot] !== 0; slot = (slot + 1) & mask) {
      const code = this.slots[slot] - 1;
      if (this.hashes[code] === hash && this.holds(code, start, end)) return code;
    }
    if (this.size === this.ends.length) {
      this.ends = withRoom(this.ends, this.size + 1);
      this.hashes = withRoom(this.hashes, this.size + 1);
    }
    this.ends[this.size] = this.used = end;
    this.hashes[this.size] = hash;
    this.slots[slot] = ++this.size;
    if (this.size > 0.6 * this.slots.length) this.spread();
    return this.size - 1;
  }

  private holds(code: number, start: number, end: number): boolean {
    const from = code === 0 ? 0 : this.ends[code - 1];
    if (this.ends[code] - from !== end - start) return false;
    for (let at = 0; at < end - start; at++)
      if (this.bytes[from + at] !== this.bytes[start + at]) return false;
    return true;
  }

  private spread(): void {
    const slots = (this.slots = new Int32Array(this.slots.length * (this.size < 1 << 21 ? 4 : 2)));
    const mask = slots.length - 1;
    for (let code = 0; code < this.size; code++) {
      let slot = this.hashes[code] & mask;
      while (slots[slot] !== 0) slot = (slot + 1) & mask;
      slots[slot] = code + 1;
    }
  }

  identifiers(codes: Int32Array): Identifiers {
    return { codes, distinct: this.size, label: labelsIn(this.bytes, this.ends) };
  }
}

const isDigit = (code: number) => code >= 48 && code <= 57;

/** Ids stay text, so `007` and `7` are two lives. */
export class IdReader implements ColumnReader {
  private codes = new Int32Array(1024);
  private readonly table = new IdTable();

  constructor(private readonly column: number) {}

  read(rows: readonly Row[], start: number): void {
    const codes = (this.codes = withRoom(this.codes, start + rows.length));
    for (let index = 0; index < rows.length; index++) {
      const id = String(rows[index][this.column] ?? '');
      const clean = id.charCodeAt(0) >= 48 && isDigit(id.charCodeAt(id.length - 1));
      codes[start + index] = clean
        ? this.table.codeOf(id)
        : isMissing(id)
          ? -1
          : this.table.codeOf(bareText(id));
    }
  }

  finish(count: number): Identifiers {
    return this.table.identifiers(this.codes.subarray(0, count));
  }
}
