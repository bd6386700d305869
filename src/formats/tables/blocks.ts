import { isMissing } from '../cells/text';
import { parseNumber } from '../cells/number';
import { isEmptyRow, textOf, type Cell, type Row } from '../sheets/sheet';
import { isAge, readAge, readDuration, roleIn } from './vocabulary';

const mostHeaderRows = 3;
const longestHeader = 30;
const mostTitles = 30;
const shortestBareRun = 5;

export interface BlockColumn {
  index: number;
  /** From the top; a merged cell counts for every column under it. */
  headers: string[];
}

/** Rows that share a column of ages, with the headers and titles above them. */
export interface Block {
  ages: BlockColumn;
  columns: BlockColumn[];
  rows: Row[];
  /** From the nearest. */
  titles: string[];
}

export const widthOf = (rows: readonly Row[]) =>
  rows.reduce((widest, row) => Math.max(widest, row.length), 0);

export const isText = (cell: Cell | undefined) => !isMissing(cell) && Number.isNaN(parseNumber(cell));

function columnsHeaded(rows: readonly Row[], roles: readonly (string | null)[]): number[] {
  const found = new Set<number>();
  rows.forEach((row, line) => {
    const below = rows.slice(line + 1, line + 2 + mostHeaderRows);
    row.forEach((cell, column) => {
      if (typeof cell !== 'string' || found.has(column) || !/^\P{L}{0,3}\p{L}/u.test(cell)) return;
      if (below.some((next) => isAge(next[column])) && roles.includes(roleIn([cell]))) found.add(column);
    });
  });
  return [...found].sort((a, b) => a - b);
}

/** Without a header, ages are the first column that counts up by one. */
function countingColumn(rows: readonly Row[]): number[] {
  for (let column = 0; column < Math.min(widthOf(rows), 12); column++) {
    const figures = rows
      .map((row) => row[column])
      .filter((cell) => readAge(cell) || !Number.isNaN(parseNumber(cell)));
    const ages = figures.map((cell) => readAge(cell)?.age ?? NaN);
    const steps = ages.filter((age, index) => age === ages[index - 1] + 1).length;
    if (
      steps >= shortestBareRun - 1 &&
      steps >= 0.75 * (ages.length - 1) &&
      figures.every((cell) => !readAge(cell) || isAge(cell))
    )
      return rows.some((row) =>
        /^(maturit|term\b|tenor|[ée]ch[ée]ance|mois|month)/i.test(textOf(row[column])),
      )
        ? []
        : [column];
  }
  return [];
}

interface Run {
  above: Row[];
  rows: Row[];
}

/** Text between rows of ages starts a new table only if the ages start again: a mistyped age must leave a gap. */
function runsOf(rows: readonly Row[], column: number): Run[] {
  const runs: Run[] = [];
  let between: Row[] = [];
  let previous = Infinity;
  for (const row of rows) {
    const age = readAge(row[column])?.age;
    if (age === undefined) {
      if (!isEmptyRow(row)) between.push(row);
      continue;
    }
    if (runs.length === 0 || (between.length > 0 && age <= previous)) runs.push({ above: between, rows: [] });
    runs[runs.length - 1].rows.push(row);
    [between, previous] = [[], age];
  }
  return runs.filter((run) => run.rows.length > 1);
}

function headersOf(headerRows: Row[], column: number, first: number): string[] {
  const hasOwn = headerRows.some((row) => textOf(row[column]) !== '');
  const headers = headerRows.map((row, line) => {
    const merges = hasOwn && headerRows.slice(line + 1).some((lower) => textOf(lower[column]) !== '');
    const span = row.slice(merges ? Math.min(first, column) : column, column + 1);
    return textOf(span.findLast((cell) => textOf(cell) !== ''));
  });
  return headers.filter((header) => header !== '');
}

function isSentence(row: Row): boolean {
  const [text, ...others] = row.map(textOf).filter((cell) => cell !== '');
  return others.length === 0 && text.length > longestHeader;
}

function blocksAt(rows: readonly Row[], ageColumn: number, [start, end]: [number, number]): Block[] {
  let headerRows: Row[] = [];
  return runsOf(rows, ageColumn).map(({ above, rows: own }) => {
    const indices = Array.from({ length: end - start }, (_, offset) => start + offset).filter(
      (index) => index !== ageColumn && own.some((row) => !isMissing(row[index])),
    );
    // A title stands to the left of the figures, or above the header of the ages.
    const agesLast = indices.every((index) => index < ageColumn);
    const heads = (row: Row) =>
      (agesLast ? [ageColumn] : indices).some((index) => index >= ageColumn && textOf(row[index]) !== '');
    const named = above.findLastIndex((row) => roleIn([textOf(row[ageColumn])]) !== null);
    const isUpper = (row: Row, line: number) =>
      line >= named || (textOf(row[ageColumn]) === '' && !isSentence(row));
    const top = above.findLastIndex((row, line) => !heads(row) || !isUpper(row, line)) + 1;
    const found = above.slice(Math.max(top, above.length - mostHeaderRows));
    // A table under a bare subtitle has the headers of the one before.
    if (found.length > 0) headerRows = found;
    const titles = [
      ...found.flatMap((row) => row.slice(start, ageColumn).filter(isText).map(textOf)),
      ...above
        .slice(0, above.length - found.length)
        .reverse()
        .map((row) => row.slice(start, end).map(textOf).join(' ').trim()),
    ];
    const column = (index: number) => ({ index, headers: headersOf(headerRows, index, ageColumn + 1) });
    return {
      ages: column(ageColumn),
      columns: indices.map(column),
      rows: own,
      titles: titles.slice(0, mostTitles),
    };
  });
}

function blocksAlong(rows: readonly Row[], ageColumns: number[]): Block[] {
  const width = widthOf(rows);
  return ageColumns.flatMap((column, index) =>
    blocksAt(rows, column, [index === 0 ? 0 : column, ageColumns[index + 1] ?? width]),
  );
}

/** Select rates often end with a column of attained ages, which does not start another table. */
function withoutAttainedAges(rows: readonly Row[], columns: number[]): number[] {
  const followsUltimate = (column: number) =>
    rows.some(
      (row) => roleIn([textOf(row[column])]) === 'age' && readDuration(row[column - 1]) === 'ultimate',
    );
  return columns.filter((column) => !followsUltimate(column));
}

/** The tables of a sheet, stacked or side by side, with their ages down the rows or else across the columns. */
export function findBlocks(rows: readonly Row[]): Block[] {
  const named = blocksAlong(rows, withoutAttainedAges(rows, columnsHeaded(rows, ['age', 'entry'])));
  if (named.length > 0) return named;
  const down = blocksAlong(rows, [...columnsHeaded(rows, ['duration']), ...countingColumn(rows)].slice(0, 1));
  if (down.length > 0 || rows.length > 1000) return down;

  const turned = Array.from({ length: widthOf(rows) }, (_, column) => rows.map((row) => row[column] ?? ''));
  const ageRow = countingColumn(turned);
  const above = rows.slice(0, ageRow[0]).flat().filter(isText).map(textOf).reverse().slice(0, mostTitles);
  return blocksAlong(turned, ageRow).map((block) => ({ ...block, titles: above }));
}
