import { markShownBy, parseNumber } from '../cells/number';
import { isMissing } from '../cells/text';
import { textOf, type Cell, type DecimalMark, type Row } from '../sheets/sheet';
import { withRoom, type ColumnReader, type OnUnreadable } from './column-reader';

// Up to 15 digits and these powers are exact, so their quotient is the correctly rounded number.
const powersOfTen = Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));

export class NumberReader implements ColumnReader {
  private values = new Float64Array(1024);
  /** How many cells prove each decimal mark. */
  readonly proofs = { '.': 0, ',': 0 };
  /** A cell such as `1,234`, whose value depends on `mark`. */
  ambiguous: string | null = null;

  constructor(
    private readonly column: number,
    readonly mark: DecimalMark,
    private readonly onUnreadable: OnUnreadable,
  ) {}

  read(rows: readonly Row[], start: number): void {
    const values = (this.values = withRoom(this.values, start + rows.length));
    for (let index = 0; index < rows.length; index++) {
      const cell = rows[index][this.column] ?? '';
      const value = typeof cell === 'string' ? this.plainNumber(cell) : cell;
      values[start + index] =
        Number.isFinite(value) || cell === '' ? value : this.anyNumber(cell, start + index);
    }
  }

  /** Digits with at most one mark; NaN for anything else. */
  private plainNumber(text: string): number {
    if (text.length === 0 || text.length > 15) return NaN;
    let digits = 0;
    let markAt = -1;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code >= 48 && code <= 57) digits = 10 * digits + code - 48;
      else if ((code === 46 || code === 44) && markAt < 0 && at > 0) markAt = at;
      else return NaN;
    }
    if (markAt < 0) return digits;
    const decimals = text.length - markAt - 1;
    const mark = text.charCodeAt(markAt) === 46 ? '.' : ',';
    if (decimals === 3 && markAt <= 3 && text[0] !== '0') {
      this.ambiguous ??= text;
      if (mark !== this.mark) return digits;
    } else this.proofs[mark]++;
    return digits / powersOfTen[decimals];
  }

  private anyNumber(cell: Cell, row: number): number {
    const value = parseNumber(cell, this.mark);
    const shown = markShownBy(cell);
    if (shown === 'either') this.ambiguous ??= textOf(cell);
    else if (shown) this.proofs[shown]++;
    if (Number.isNaN(value) && !isMissing(cell)) this.onUnreadable(row, textOf(cell));
    return value;
  }

  finish(count: number): Float64Array {
    return this.values.subarray(0, count);
  }
}
