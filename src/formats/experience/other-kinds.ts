import { parseNumber } from '../cells/number';
import { normalise, wordsOf } from '../cells/text';
import { axisOf, columnOf, type Block } from '../columns/blocks';
import { holdingNamedIn } from './vocabulary';

/** What a block is when it is not experience data, so that the message can say where it belongs. */
export type OtherKind = 'table' | 'curve' | 'cohorts' | 'population';

const tableHeader =
  /\b(q ?x|l ?x|m ?x|p ?x|q|mu|quotients?|survivants|survivors|decalage|row column|t[hfdv] ?\d\d)\b/;
const curveHeader = /\b(spot|forward|zero coupon|yield|maturity|maturite|ufr)\b/;

function matrixIsTable(block: Block): boolean {
  const columns = axisOf(block)?.columns ?? [];
  const values = block.sample
    .flatMap((row) => columns.map((column) => parseNumber(row[column])))
    .filter(Number.isFinite);
  const largest = values.reduce((most, value) => Math.max(most, value), 0);
  return largest === 100_000 || (largest <= 1 && !values.every(Number.isInteger));
}

/** `dx` and `ex` head both deaths and exposure, and a life table's deaths and life expectancy. */
export function isLifeTable(block: Block, deaths: number, exposure: number): boolean {
  if (!['ex', 'e'].includes(normalise(block.headers[exposure]))) return false;
  const values = (column: number) =>
    columnOf(block, column)
      .map((cell) => parseNumber(cell))
      .filter(Number.isFinite);
  const total = (column: number) => values(column).reduce((sum, value) => sum + value, 0);
  return (
    values(exposure).every((value) => value < 120) &&
    (total(deaths) > 5 * total(exposure) || block.headers.some((header) => normalise(header) === 'lx'))
  );
}

/** From what the title says, for figures by age and year that name no measure of their own. */
export function kindByTitle(block: Block, labels: string[]): OtherKind | null {
  const title = wordsOf(block.title);
  if (/\bcohort \dx\d/.test(title.replace(/(\d) x ?/, '$1x'))) return 'cohorts';
  if (/\bpopulation size\b/.test(title)) return 'population';
  const named = labels.map(holdingNamedIn).find(Boolean);
  return named === 'rates' || (!named && matrixIsTable(block)) ? 'table' : null;
}

export function kindByHeaders(block: Block): OtherKind | null {
  const top = block.sheet.head.slice(0, 30).flatMap((row) => row.slice(0, 12));
  const words = wordsOf([block.sheet.name, ...block.headers].join(' ; '));
  if (/\b(spot|rfr|ufr)\b/.test(words)) return 'curve';
  if (
    tableHeader.test(words) ||
    /\b(table de mortalite|life tables?|table identity)\b/.test(wordsOf(top.join(' ; ').slice(0, 4000)))
  )
    return 'table';
  return curveHeader.test(words) ? 'curve' : null;
}
