import { parseNumber } from '../cells/number';
import { isMissing, normalise, wordsOf } from '../cells/text';
import { textOf, type Batch, type Cell, type ColumnCells, type Row } from '../sheets/sheet';
import type { Block } from './blocks';
import { isDigit } from './column-reader';
import { accepts, type Role } from './role';

export type RowKind = 'data' | 'empty' | 'aside';

export const isTotalLabel = (cell: Cell | undefined): boolean =>
  /^((grand|sous|sub) ?)?tota(l|ls|le|ux)\b|^(sommes?|sum|ensemble|all|tous|toutes|both|overall|moyenne|average|mean)( (ages?|sexes|years|annees|confondus))*$/.test(
    wordsOf(cell),
  );

function startsWithDigit(cell: Cell | undefined): boolean {
  if (typeof cell !== 'string') return cell !== undefined;
  return isDigit(cell.charCodeAt(0));
}

function forEachNotNumeric(
  { count, codes, starts, ends }: ColumnCells,
  visit: (index: number) => void,
): void {
  for (let index = 0; index < count; index++)
    if (starts[index] === ends[index] || !isDigit(codes[starts[index]])) visit(index);
}

const mayBeTotal = /^\W*(tot|grand|sous|sub|somme|sum|ensemble|moyenne|average|mean)/i;

export interface RowClassifier {
  kindOf(row: Row): RowKind;
  /** Whether every row is data. */
  allData(batch: Batch): boolean;
}

/** Tells data from totals, footnotes and repeated headers. A faulty record is still data: the audit must see it. */
export function rowClassifier(block: Block, keys: { role: Role; column: number }[]): RowClassifier {
  const own = [...block.headers.keys()].filter((column) => block.headers[column] !== '');
  const headerRow = block.headerRow === null ? [] : (block.sheet.head[block.headerRow] ?? []);
  const [first, last] = [own[0], own[own.length - 1]];
  // A row is data, without examination, when all of these start with a digit and it is not headed as a total.
  const probes = keys.map(({ column }) => column);
  if (probes.length === 1) probes.push(probes[0] === last ? first : last);

  function holdsKey(row: Row, { role, column }: (typeof keys)[number]): boolean {
    const cell = row[column] ?? '';
    return (
      !isMissing(cell) &&
      accepts(role, cell) &&
      !(parseNumber(cell, ',') >= (role.below ?? Infinity) && parseNumber(cell) >= (role.below ?? Infinity))
    );
  }

  function examine(row: Row): RowKind {
    const cells = own.map((column) => textOf(row[column])).filter((text) => text !== '');
    if (cells.length === 0) return 'empty';
    // A lone id or age is a record that lacks the rest.
    if (cells.length === 1) return /^[\w-]*\d[\w-]*$/.test(cells[0]) ? 'data' : 'aside';
    const held = keys.filter((key) => holdsKey(row, key)).length;
    if (held === keys.length && held > 0) return 'data';
    if (isTotalLabel(cells[0]) || (cells.length < own.length && cells.some(isTotalLabel))) return 'aside';
    if (held > 0) return 'data';
    if (own.every((column) => normalise(row[column]) === normalise(headerRow[column]))) return 'aside';
    const isRule = cells.every((text) => /^[-=_*]+$/.test(text));
    const isUnits = cells.every((text) => /^[([].*[)\]]$/.test(text));
    const isProse =
      /^[#*(]|\p{L}.*[\s:]/u.test(cells[0].slice(0, 200)) &&
      (row.length <= last || cells.length <= own.length / 2 || block.sheet.delimiter === ' ');
    return isRule || isUnits || isProse ? 'aside' : 'data';
  }

  function kindOf(row: Row): RowKind {
    let usual = probes.length > 0;
    for (let probe = 0; usual && probe < probes.length; probe++) usual = startsWithDigit(row[probes[probe]]);
    return usual && (startsWithDigit(row[first]) || !mayBeTotal.test(String(row[first])))
      ? 'data'
      : examine(row);
  }

  function allData(batch: Batch): boolean {
    if (probes.length === 0) return false;
    const doubtful = new Set<number>();
    for (const column of probes) forEachNotNumeric(batch.column(column), (index) => doubtful.add(index));
    const heads = batch.column(first);
    forEachNotNumeric(heads, (index) => mayBeTotal.test(String(heads.at(index))) && doubtful.add(index));
    return [...doubtful].every((index) => examine(batch.row(index)) === 'data');
  }

  return { kindOf, allData };
}
