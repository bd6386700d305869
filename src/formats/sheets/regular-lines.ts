import { limits } from '../limits';
import { writeCodes } from './column-cells';
import type { Batch, ColumnCells, Row } from './sheet';

const [lineFeed, quote] = [10, 34];

/**
 * Where the cells lie in a piece of delimited text, as long as it is regular: every line has as many cells, and
 * quotes enclose whole cells with no quote or line end inside. Each piece takes the place of the last.
 */
export class RegularLines implements Batch {
  count = 0;
  width = 0;
  private text = '';
  private codes = new Uint8Array();
  /** Column after column, each with room for `room` lines. */
  private starts = new Int32Array();
  private ends = new Int32Array();
  private room = 0;

  constructor(private readonly delimiter: string) {}

  /** Takes whole lines, and answers whether they are regular. */
  read(text: string): boolean {
    const delimiter = this.delimiter.charCodeAt(0);
    // A quoted delimiter makes this too many, which only leaves room to spare.
    const widest = text.slice(0, text.indexOf('\n')).split(this.delimiter).length;
    if (delimiter > 127 || delimiter === quote || widest > limits.columns) return false;
    if (this.codes.length < text.length) {
      this.codes = new Uint8Array(2 * text.length);
      this.starts = new Int32Array(2 * text.length);
      this.ends = new Int32Array(2 * text.length);
    }
    this.text = text;
    this.room = Math.floor(this.starts.length / widest);
    writeCodes(text, this.codes);
    return this.findCells(delimiter, text.length);
  }

  column(column: number): ColumnCells {
    const { count, codes, text, room } = this;
    const part = (bounds: Int32Array) =>
      column < this.width ? bounds.subarray(column * room, column * room + count) : new Int32Array(count);
    const [starts, ends] = [part(this.starts), part(this.ends)];
    return { count, codes, starts, ends, at: (index) => text.slice(starts[index], ends[index]) };
  }

  row(index: number): Row {
    const row: string[] = [];
    for (let cell = index; row.length < this.width; cell += this.room)
      row.push(this.text.slice(this.starts[cell], this.ends[cell]));
    return row;
  }

  private findCells(delimiter: number, length: number): boolean {
    const { codes, starts, ends, room } = this;
    let count = 0;
    let width = 0;
    for (let at = 0, column = 0; at < length; at++) {
      const cell = column++ * room + count;
      if (count === room || cell >= starts.length) return false;
      let code = codes[at];
      if (code === quote) {
        starts[cell] = at + 1;
        do code = codes[++at];
        while (code !== quote && code !== lineFeed);
        if (code === lineFeed) return false;
        ends[cell] = at;
        code = codes[++at];
      } else {
        starts[cell] = at;
        while (code !== delimiter && code !== lineFeed) code = codes[++at];
        ends[cell] = at;
      }
      if (code === delimiter) continue;
      if (code !== lineFeed || (count > 0 && column !== width)) return false;
      width = column;
      column = 0;
      count++;
    }
    this.count = count;
    this.width = width;
    return true;
  }
}
