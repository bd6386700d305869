import { markShownBy, parseNumber } from '../cells/number';
import { isMissing } from '../cells/text';
import { textOf, type Cell, type ColumnCells, type DecimalMark } from '../sheets/sheet';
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
    readonly column: number,
    readonly mark: DecimalMark,
    private readonly onUnreadable: OnUnreadable,
  ) {}

  reserve(rows: number): void {
    this.values = withRoom(this.values, rows);
  }

  read(cells: ColumnCells, start: number): void {
    const { values } = this;
    for (let index = 0; index < cells.count; index++) {
      const value = this.plainNumber(cells, index);
      values[start + index] = Number.isNaN(value) ? this.anyNumber(cells.at(index), start + index) : value;
    }
  }

  /** Digits with at most one mark; NaN for anything else. */
  private plainNumber(cells: ColumnCells, index: number): number {
    const { codes } = cells;
    const start = cells.starts[index];
    const length = cells.ends[index] - start;
    if (length === 0 || length > 15) return NaN;
    let digits = 0;
    let markAt = -1;
    for (let at = 0; at < length; at++) {
      const code = codes[start + at];
      if (code >= 48 && code <= 57) digits = 10 * digits + code - 48;
      else if ((code === 46 || code === 44) && markAt < 0 && at > 0) markAt = at;
      else return NaN;
    }
    if (markAt < 0) return digits;
    const decimals = length - markAt - 1;
    const mark = codes[start + markAt] === 46 ? '.' : ',';
    if (decimals === 3 && markAt <= 3 && codes[start] !== 48) {
      this.ambiguous ??= textOf(cells.at(index));
      if (mark !== this.mark) return digits;
    } else this.proofs[mark]++;
    return digits / powersOfTen[decimals];
  }

  private anyNumber(cell: Cell, row: number): number {
    if (cell === '') return NaN;
    if (typeof cell === 'number' && Number.isFinite(cell)) return cell;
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
