import { notice } from '../../engine/notice';
import { parseNumber } from '../cells/number';
import { isMissing } from '../cells/text';
import type { Grid } from '../sheets/open';
import { textOf, type Cell, type Row } from '../sheets/sheet';
import { findBlocks, isText, type Block, type BlockColumn } from './blocks';
import { quantities, type Draft, type Point } from './draft';
import { figuresOf, type Figures } from './figures';
import {
  basisIn,
  quantityIn,
  quantityInTitles,
  readAge,
  readDuration,
  readYear,
  roleIn,
  sexIn,
  unitIn,
  yearAxisIn,
} from './vocabulary';

/** More levels than this make a file of records, not of tables. */
const mostLevels = 200;

const roleOf = ({ headers }: BlockColumn) => roleIn(headers.slice(-1));

interface KeyColumn {
  column: BlockColumn;
  axis: 'generation' | 'year' | 'duration';
}

/** In a table with a row for each age and year, the column of those years, generations or durations. */
function keyColumnOf({ columns, rows, titles }: Block): KeyColumn | undefined {
  const holdsKeys = ({ index }: BlockColumn) =>
    rows.some((row) => readYear(row[index]) ?? readDuration(row[index]) !== null);
  // The Human Mortality Database heads its birth years “Year”, under a title that says “cohort 1x1”.
  const isCohort = titles.some((title) => /cohort \d/.test(title));
  for (const axis of ['generation', 'year', 'duration'] as const) {
    const column = columns.find((found) => roleOf(found) === axis && holdsKeys(found));
    if (column) return { column, axis: axis === 'year' && isCohort ? 'generation' : axis };
  }
  return undefined;
}

function keyIn(cell: Cell | undefined, axis: KeyColumn['axis']): number | null {
  if (axis !== 'duration') return readYear(cell)?.year ?? NaN;
  const duration = isMissing(cell) ? 'ultimate' : readDuration(cell);
  return duration === 'ultimate' ? null : (duration ?? NaN);
}

/** The columns, such as the sex, whose levels each have their own table. */
function levelColumnsOf({ columns, rows, ages }: Block, key: KeyColumn | undefined): BlockColumn[] {
  const repeats = new Set(rows.map((row) => row[ages.index])).size < rows.length;
  const isLabel = (column: BlockColumn) =>
    column !== key?.column && rows.every((row) => isText(row[column.index]));
  return columns.filter((column) => roleOf(column) === 'sex' || (repeats && isLabel(column)));
}

function groupsOf(rows: Row[], levels: BlockColumn[]): [string, Row[]][] {
  const groups = new Map<string, Row[]>();
  for (const row of rows) {
    const level = levels.map(({ index }) => textOf(row[index])).join(' ');
    const group = groups.get(level) ?? [];
    group.push(row);
    groups.set(level, group);
  }
  return groups.size > mostLevels ? [] : [...groups];
}

/** Where q and p add up to 1, the unit is beyond doubt. */
function complementsP(
  { members: [{ index }] }: Figures,
  p: Figures | undefined,
  rows: Row[],
  { decimalMark }: Grid,
): boolean {
  const sum = (row: Row, other: number) =>
    parseNumber(row[index], decimalMark) + parseNumber(row[other], decimalMark);
  return p !== undefined && rows.every((row) => Math.abs(sum(row, p.members[0].index) - 1) < 1e-9);
}

function pointsOf(
  rows: Row[],
  ages: BlockColumn,
  figures: Figures,
  key: KeyColumn | undefined,
  byEntry: boolean,
): Point[] {
  // Beside an age at entry, the ultimate rate is that of the age reached after the select period.
  const selectPeriod = byEntry && figures.axis === 'duration' ? figures.members.length - 1 : 0;
  return rows.flatMap((row) =>
    figures.members.map((member) => ({
      age: (readAge(row[ages.index])?.age ?? NaN) + (member.key === null ? selectPeriod : 0),
      key: key ? keyIn(row[key.column.index], key.axis) : member.key,
      cell: row[member.index] ?? '',
    })),
  );
}

/** Of the figures for the same lives, the lowest is read: named before unnamed, q before l, and lx before Lx. */
function rankOf({ headers, axis }: Figures, { quantity }: Draft): number {
  if (quantity === null) return Infinity;
  const isNamed = axis !== null || quantityIn(headers) !== null;
  return (
    (isNamed ? 0 : quantities.length) + quantities.indexOf(quantity) + (headers.at(-1) === 'Lx' ? 0.5 : 0)
  );
}

function withSecondaries(found: { figures: Figures; draft: Draft }[]): Draft[] {
  const ranked = found.map(({ figures, draft }) => ({
    draft,
    lives: [draft.place.sex, ...figures.headers.slice(0, -1)].join(),
    rank: rankOf(figures, draft),
  }));
  return ranked.map(({ draft, lives, rank }) => ({
    ...draft,
    secondary: ranked.some((other) => other.lives === lives && other.rank < rank),
  }));
}

/** What the titles, the header of the ages and the sheet's name say, for every column of a block. */
function contextOf({ ages, titles, rows }: Block, grid: Grid, fileName: string) {
  const texts = [...ages.headers, ...titles, grid.name];
  return {
    quantity: quantityInTitles(texts),
    unit: unitIn(texts),
    basis: basisIn(texts),
    sex: sexIn([...titles, grid.name]),
    yearAxis: yearAxisIn([...texts, fileName]),
    ageRole: roleIn(ages.headers),
    attained: /attained|atteint/i.test(ages.headers.join()),
    openAge: rows.map((row) => readAge(row[ages.index])).find((age) => age?.open)?.age,
  };
}

const sexCoded = (text: string) => (text === '1' ? 'male' : text === '2' ? 'female' : text);

function blockDrafts(block: Block, number: number, grid: Grid, fileName: string): Draft[] {
  const key = keyColumnOf(block);
  const levels = levelColumnsOf(block, key);
  const sexColumn = levels.find((column) => roleOf(column) === 'sex');
  const all = figuresOf(block, key !== undefined, key ? [key.column, ...levels] : levels);
  const p = all.find(({ headers }) => quantityIn(headers) === 'p');
  const context = contextOf(block, grid, fileName);

  function draftOf(figures: Figures, level: string, rows: Row[]) {
    const headers = figures.headers.toReversed();
    const quantity = quantityIn(headers) ?? context.quantity;
    if (quantity === 'other') return [];
    const assumesEntry = figures.axis === 'duration' && context.ageRole !== 'entry' && !context.attained;
    const byEntry = assumesEntry || context.ageRole === 'entry';
    const sex =
      sexIn([sexColumn ? sexCoded(textOf(rows[0][sexColumn.index])) : level, ...headers]) ?? context.sex;
    const yearAxis = figures.axis === 'some-year' ? (yearAxisIn(headers) ?? context.yearAxis) : null;
    const draft: Draft = {
      place: { sheet: grid.name, block: number, column: [level, ...figures.headers].join(' ').trim(), sex },
      secondary: false,
      points: pointsOf(rows, block.ages, figures, key, byEntry),
      decimalMark: grid.decimalMark,
      scale: context.ageRole === 'duration' ? 'duration' : byEntry ? 'entry' : 'age',
      openAge: context.openAge,
      axis: key?.axis ?? yearAxis ?? figures.axis,
      quantity,
      unit: complementsP(figures, p, rows, grid) ? 1 : unitIn(headers),
      titleUnit: context.unit,
      basis: basisIn(headers) ?? context.basis,
      assumptions: assumesEntry ? [notice('table-assumed-entry-ages')] : [],
    };
    return [{ figures, draft }];
  }

  return groupsOf(block.rows, levels).flatMap(([level, rows]) =>
    withSecondaries(all.flatMap((figures) => draftOf(figures, level, rows))),
  );
}

/** Every column or matrix of a sheet that could be a table. */
export function sheetDrafts(grid: Grid, fileName: string): Draft[] {
  return findBlocks(grid.rows).flatMap((block, index) => blockDrafts(block, index + 1, grid, fileName));
}
