import { parseBand, parseYear } from '../cells/band';
import { parseDate } from '../cells/date';
import { parseNumber } from '../cells/number';
import { bareText, isMissing, normalise } from '../cells/text';
import { isEmptyRow, textOf, type Cell, type Row, type Sheet } from '../sheets/sheet';
import { headerMatcher, type Role } from './role';

/** A table within a sheet. Rows are counted from 0. */
export interface Block {
  sheet: Sheet;
  /** Its top left cell, as `B4`. */
  corner: string;
  /** The text above it. */
  title: string;
  headerRow: number | null;
  firstRow: number;
  /** The first row past it. */
  endRow: number;
  /** By column of the sheet, all different; '' outside the block. A column without a header has its letter. */
  headers: string[];
  /** Its first rows that are not empty. */
  sample: Row[];
}

export const columnLetter = (column: number): string =>
  (column >= 26 ? columnLetter(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26));

export const columnOf = (block: Block, column: number): Cell[] =>
  block.sample.map((row) => row[column] ?? '');

const filled = (row: Row) => row.filter((cell) => textOf(cell) !== '');

const isValue = (cell: Cell) =>
  /\d/.test(String(cell)) &&
  (!Number.isNaN(parseNumber(cell)) || (parseDate(cell) ?? parseDate(cell, 'mdy')) !== null);

/** The years or ages that head the columns of a matrix, after a corner that is not itself a value. */
function axisAlong(row: Row): { of: 'year' | 'age'; columns: number[] } | null {
  for (const of of ['year', 'age'] as const) {
    const values = row.map((cell) => (of === 'year' ? parseYear(cell) : (parseBand(cell)?.first ?? null)));
    const columns = [...values.keys()].filter((column) => values[column] !== null);
    if (columns.length < (of === 'year' ? 2 : 3) || columns[0] === 0 || isValue(row[columns[0] - 1]))
      continue;
    const steps = columns
      .slice(1)
      .map((column, index) => Number(values[column]) - Number(values[columns[index]]));
    const steady = steps.every((step) => step >= 1 && step <= 10) || steps.every((step) => step === -1);
    const whole = steps.every(Number.isInteger) && filled(row).length <= columns.length + 2;
    if (steady && whole && (of === 'year' || Number(values[columns[0]]) <= 130)) return { of, columns };
  }
  return null;
}

export function axisOf({ sheet, headerRow, headers }: Block) {
  const row = headerRow === null ? [] : (sheet.head[headerRow] ?? []);
  return axisAlong(headers.map((header, column) => (header === '' ? '' : (row[column] ?? ''))));
}

function isMatrixHeader(head: readonly Row[], index: number): boolean {
  const row = head[index];
  // A second matrix may stand after a gap.
  const gap = row.findIndex((cell, column) => column > 2 && textOf(cell) === '' && isValue(row[column - 1]));
  const axis = axisAlong(gap < 0 ? row : row.slice(0, gap));
  if (!axis) return false;
  const below = head.slice(index + 1, index + 4).filter((row) => !isEmptyRow(row));
  const labels = below.map((row) => row[axis.columns[0] - 1]);
  return labels.some((label) =>
    axis.of === 'age' ? parseYear(label) !== null : (parseBand(label)?.first ?? Infinity) <= 130,
  );
}

function namedColumns(row: Row, roles: readonly Role[]): number {
  const cells = filled(row);
  if (cells.length < 2 || cells.filter(isValue).length > cells.length / 4) return 0;
  return cells.filter((cell) => roles.some(headerMatcher(textOf(cell)))).length;
}

/** Rows that head a table: those that name roles or run along an axis, or else the last text above the values. */
function headerRowsOf({ head, format }: Sheet, roles: readonly Role[]): number[] {
  if (format === 'parquet') return [0];
  const hasValues = (row: Row | undefined) =>
    row !== undefined && filled(row).length >= 2 && row.some(isValue);
  const following = (index: number) => head.slice(index + 1, index + 5).filter((row) => !isEmptyRow(row));
  const found: { index: number; named: number }[] = [];
  for (const [index, row] of head.entries()) {
    const previous = found.at(-1);
    const afterGap = !previous || filled(head[index - 1]).length <= 1;
    if (!afterGap && index > previous.index + 2) continue;
    const matrix = afterGap && isMatrixHeader(head, index);
    const named = matrix ? row.length : namedColumns(row, roles);
    if (!matrix && (named < 2 || (previous && row.some(isValue)) || !following(index).some(hasValues)))
      continue;
    if (filled(row).length < filled(following(index).find(hasValues) ?? []).length / 2) continue;
    // Of two candidates with no values between them, one is a title or a row of units.
    const rival =
      previous &&
      !head.slice(previous.index + 1, index).some((between) => filled(between).filter(isValue).length >= 2);
    if (rival && named < previous.named) continue;
    if (rival) found.pop();
    found.push({ index, named });
  }
  if (found.length > 0) return found.map(({ index }) => index);
  const widest = Math.max(...head.map((row) => filled(row).length));
  const first = head.findIndex((row) => filled(row).length > Math.max(1, widest / 2));
  return first < 0 || filled(head[first]).filter(isValue).length > filled(head[first]).length / 4
    ? []
    : [first];
}

const hasRepeats = (names: string[]) => new Set(names.filter(Boolean)).size < names.filter(Boolean).length;

function namesOf({ head, format }: Sheet, headerRow: number, sample: Row[]): string[] {
  const names = (head[headerRow] ?? []).map((cell) => bareText(cell).replace(/\s+/g, ' '));
  // R's write.table gives its row names no header.
  const numbered = sample.every(
    (row, index) =>
      row.length === names.length + 1 &&
      textOf(row[0]) !== '' &&
      textOf(row[0]) !== textOf(sample[index - 1]?.[0]) &&
      textOf(row.at(-1)) !== '',
  );
  if (
    format === 'text' &&
    sample.length > 1 &&
    numbered &&
    sample.slice(0, 2).every((row, index) => row[0] === String(index + 1))
  )
    return ['', ...names];
  const above = head[headerRow - 1] ?? [];
  if (!hasRepeats(names) || filled(above).length < 2) return names;
  // A merged cell such as "Men" over "Deaths" and "Exposure" is stored in its first column only.
  let group = '';
  return names.map((name, column) => {
    group = textOf(above[column]) || (name === '' ? '' : group);
    return `${name} ${group}`.trim();
  });
}

/** Runs of columns between empty ones, when the same headers come back: tables side by side. */
function spansOf(own: Row, used: boolean[]): [number, number][] {
  const spans: [number, number][] = [];
  for (const [column, inUse] of used.entries()) {
    if (inUse && !used[column - 1]) spans.push([column, column]);
    if (inUse) spans[spans.length - 1][1] = column + 1;
  }
  const repeated = hasRepeats(own.map(normalise)) && spans.every(([start, end]) => end - start > 1);
  return repeated || spans.length === 0 ? spans : [[spans[0][0], used.lastIndexOf(true) + 1]];
}

function blocksAt(sheet: Sheet, headerRow: number | null, endRow: number): Block[] {
  const { head } = sheet;
  const firstRow = headerRow === null ? 0 : headerRow + 1;
  const sample = head.slice(firstRow, endRow).filter((row) => !isEmptyRow(row));
  const names = headerRow === null ? [] : namesOf(sheet, headerRow, sample);
  const width = Math.max(names.length, ...sample.map((row) => row.length));
  const full = sample.filter((row) => row.some(isValue));
  const used = Array.from(
    { length: width },
    (_, column) =>
      Boolean(names[column]) ||
      (column < Math.max(names.length, headerRow === null ? width : 0) &&
        full.some((row) => !isMissing(row[column]))),
  );
  const above = head.slice(Math.max(0, firstRow - 6), Math.max(0, firstRow - 1));
  const titles = above.slice(
    above.findLastIndex((row) => row.filter(isValue).length >= 2 && sheet.delimiter !== ' ') + 1,
  );
  const spans = spansOf(headerRow === null ? [] : (head[headerRow] ?? []), used);
  return spans.map(([start, end]) => {
    const seen = new Set<string>();
    const headers = Array.from({ length: end }, (_, column) => {
      if (column < start || !used[column]) return '';
      const name = names[column] || columnLetter(column);
      const header = seen.has(name) ? `${name} (${columnLetter(column)})` : name;
      seen.add(header);
      return header;
    });
    const title = titles.flatMap((row) => filled(spans.length > 1 ? row.slice(start, end) : row)).join(' ');
    const corner = `${columnLetter(start)}${(headerRow ?? 0) + 1}`;
    return { sheet, corner, title, headerRow, firstRow, endRow, headers, sample };
  });
}

/**
 * The tables of a sheet, one under another or side by side. `headerRow` is the user's: from 1, or 0 for none.
 * A header that comes back continues its table, unless `startsAnew` finds that its title sets it apart.
 */
export function findBlocks(
  sheet: Sheet,
  roles: readonly Role[],
  headerRow?: number,
  startsAnew: (title: string) => boolean = () => false,
): Block[] {
  if (headerRow !== undefined) return blocksAt(sheet, headerRow === 0 ? null : headerRow - 1, Infinity);
  const textAt = (index: number) => sheet.head[index].map(normalise).join(' ').trim();
  const rows = headerRowsOf(sheet, roles).filter(
    (row, index, all) =>
      index === 0 ||
      textAt(row) !== textAt(all[index - 1]) ||
      isMatrixHeader(sheet.head, row) ||
      blocksAt(sheet, row, row + 2).some(({ title }) => startsAnew(title)),
  );
  if (rows.length === 0) return blocksAt(sheet, null, Infinity);
  return rows.flatMap((row, index) => blocksAt(sheet, row, rows[index + 1] ?? Infinity));
}
