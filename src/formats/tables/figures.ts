import { isMissing } from '../cells/text';
import { isText, type Block, type BlockColumn } from './blocks';
import type { Draft } from './draft';
import { quantityIn, readDuration, readYear, roleIn } from './vocabulary';

/** One column of figures, or several that are the years or durations of one table. */
export interface Figures {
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

/** `keyed`: the years or durations run down a column, so they cannot be in the headers. */
export function figuresOf(block: Block, keyed: boolean, taken: BlockColumn[]): Figures[] {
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
