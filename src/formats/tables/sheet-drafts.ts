import { notice } from '../../engine/notice';
import { parseNumber } from '../cells/number';
import { isMissing } from '../cells/text';
import type { Grid } from '../sheets/open';
import { textOf, type Row } from '../sheets/sheet';
import { findBlocks, isText, type Block, type BlockColumn } from './blocks';
import { quantities, type Draft, type Point } from './draft';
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

/** One column of figures, or several that are the years or durations of one table. */
interface Figures {
  headers: string[];
  axis: Draft['axis'];
  members: { index: number; key: number | null }[];
}

const alone = ({ index, headers }: BlockColumn): Figures => ({
  headers,
  axis: null,
  members: [{ index, key: null }],
});

function byYear(columns: BlockColumn[]): Figures[] {
  const families = new Map<string, { headers: string[]; columns: BlockColumn[]; years: number[] }>();
  const others: Figures[] = [];
  for (const column of columns) {
    const line = column.headers.findLastIndex((header) => readYear(header));
    const found = readYear(column.headers[line]);
    if (!found) {
      others.push(alone(column));
      continue;
    }
    const headers = column.headers.with(line, found.rest).filter((header) => header !== '');
    const family = families.get(headers.join('\n')) ?? { headers, columns: [], years: [] };
    families.set(headers.join('\n'), family);
    family.columns.push(column);
    family.years.push(found.year);
  }
  const joined = [...families.values()].flatMap(({ headers, columns: own, years }): Figures[] => {
    const members = own.map(({ index }, at) => ({ index, key: years[at] }));
    const distinct = new Set(years).size;
    const isMatrix =
      distinct === years.length && (distinct > 1 || (columns.length === 1 && headers.length === 0));
    return isMatrix ? [{ headers, axis: 'some-year', members }] : own.map(alone);
  });
  return [...joined, ...others];
}

/** Durations count from 0 or 1, and are followed by the ultimate rate of the age that comes next. */
function byDuration(columns: BlockColumn[]): Figures | null {
  const keys = columns.map(({ headers }) => readDuration(headers.at(-1)));
  const period = keys.findIndex((key, at) => typeof key !== 'number' || key !== Number(keys[0]) + at);
  const durations = period < 0 ? keys.length : period;
  const hasUltimate = keys[durations] === 'ultimate';
  if ((keys[0] !== 0 && keys[0] !== 1) || (!hasUltimate && durations < 3)) return null;
  const members = columns
    .slice(0, durations + Number(hasUltimate))
    .map(({ index }, at) => ({ index, key: at < durations ? at : null }));
  return { headers: columns[0].headers.slice(0, -1), axis: 'duration', members };
}

/** The columns that say who or when each row is for, in a table with one row for each age and year or sex. */
function keysOf({ columns, rows, ages }: Block) {
  const role = ({ headers }: BlockColumn) => roleIn(headers.slice(-1));
  const holdsFigures = ({ index }: BlockColumn) =>
    rows.some((row) => /^\D{0,12}\d[^]{0,12}$/.test(textOf(row[index])));
  const key = ['generation', 'year', 'duration']
    .flatMap((wanted) => columns.filter((column) => role(column) === wanted))
    .find(holdsFigures);
  const repeats = new Set(rows.map((row) => row[ages.index])).size < rows.length;
  const isLevel = (column: BlockColumn) =>
    role(column) === 'sex' || (repeats && column !== key && rows.every((row) => isText(row[column.index])));
  return { key: key as BlockColumn | undefined, role: key && role(key), levels: columns.filter(isLevel) };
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

function figuresOf(block: Block, keyed: boolean, taken: BlockColumn[]): Figures[] {
  const columns = block.columns.filter(
    (column) =>
      !taken.includes(column) &&
      roleIn(column.headers.slice(-1)) === null &&
      (column.index > block.ages.index || quantityIn(column.headers) !== null) &&
      block.rows.some((row) => !isMissing(row[column.index]) && !isText(row[column.index])),
  );
  if (keyed) return columns.map(alone);
  const select = byDuration(columns);
  return select ? [select] : byYear(columns);
}

/** Where q and p add up to 1, the unit is beyond doubt. */
function complementsAnother(
  { members: [{ index }] }: Figures,
  all: Figures[],
  rows: Row[],
  grid: Grid,
): boolean {
  const sum = (row: Row, other: number) =>
    parseNumber(row[index], grid.decimalMark) + parseNumber(row[other], grid.decimalMark);
  return all.some(
    ({ headers, members }) =>
      quantityIn(headers) === 'p' && rows.every((row) => Math.abs(sum(row, members[0].index) - 1) < 1e-9),
  );
}

const sexCoded = (text: string) => (text === '1' ? 'male' : text === '2' ? 'female' : text);

function blockDrafts(block: Block, number: number, grid: Grid, fileName: string): Draft[] {
  const { ages, titles } = block;
  const { key, role, levels } = keysOf(block);
  const all = figuresOf(block, key !== undefined, key ? [key, ...levels] : levels);
  const context = [...ages.headers, ...titles, grid.name];
  const sexColumn = levels.find(({ headers }) => roleIn(headers) === 'sex');
  const ageRole = roleIn(ages.headers);
  const openAge = block.rows.map((row) => readAge(row[ages.index])).find((age) => age?.open)?.age;
  const keyOf = (cell: Row[number]) => {
    if (role !== 'duration') return readYear(cell)?.year ?? NaN;
    const duration = isMissing(cell) ? 'ultimate' : readDuration(cell);
    return duration === 'ultimate' ? null : (duration ?? NaN);
  };

  return groupsOf(block.rows, levels).flatMap(([level, rows]) => {
    const sexOfRows = sexColumn ? sexCoded(textOf(rows[0][sexColumn.index])) : level;
    const drafts = all.flatMap((figures): (Draft & { family: string; stated: number })[] => {
      const headers = figures.headers.toReversed();
      const stated = quantityIn(headers);
      const quantity = stated ?? quantityInTitles(context);
      if (quantity === 'other') return [];
      const wide = figures.axis === 'duration';
      const byEntry = ageRole === 'entry' || (wide && !/attained|atteint/i.test(ages.headers.join()));
      const points = rows.flatMap((row) =>
        figures.members.map(({ index, key: own }): Point => {
          const later = wide && byEntry && own === null ? figures.members.length - 1 : 0;
          const age = (readAge(row[ages.index])?.age ?? NaN) + later;
          return { age, key: key ? keyOf(row[key.index]) : own, cell: row[index] ?? '' };
        }),
      );
      const yearAxis = yearAxisIn([...headers, ...context, fileName]);
      const keyAxis =
        role === 'generation' || role === 'duration'
          ? role
          : role === 'year'
            ? (yearAxisIn(titles.filter((title) => /cohort \d/.test(title))) ?? 'year')
            : null;
      const sex = sexIn([sexOfRows, ...headers, ...titles, grid.name]);
      return [
        {
          place: {
            sheet: grid.name,
            block: number,
            column: [level, ...figures.headers].join(' ').trim(),
            sex,
          },
          secondary: false,
          points,
          decimalMark: grid.decimalMark,
          scale: ageRole === 'duration' ? 'duration' : byEntry ? 'entry' : 'age',
          openAge,
          axis: keyAxis ?? (figures.axis === 'some-year' ? (yearAxis ?? 'some-year') : figures.axis),
          quantity,
          unit: complementsAnother(figures, all, rows, grid) ? 1 : unitIn(headers),
          titleUnit: unitIn(context),
          basis: basisIn([...headers, ...context]),
          assumptions: wide && byEntry && ageRole !== 'entry' ? [notice('table-assumed-entry-ages')] : [],
          family: `${sex} ${figures.headers.slice(0, -1).join(' ')}`,
          // Beside lx, Lx is the years lived.
          stated:
            quantity === null
              ? Infinity
              : quantities.indexOf(quantity) +
                (headers[0] === 'Lx' ? 0.5 : 0) +
                (stated || figures.axis ? 0 : 10),
        },
      ];
    });
    return drafts.map(({ family, stated, ...draft }) => ({
      ...draft,
      secondary: drafts.some((other) => other.family === family && other.stated < stated),
    }));
  });
}

/** Every column or matrix of a sheet that could be a table. */
export function sheetDrafts(grid: Grid, fileName: string): Draft[] {
  return findBlocks(grid.rows).flatMap((block, index) => blockDrafts(block, index + 1, grid, fileName));
}
