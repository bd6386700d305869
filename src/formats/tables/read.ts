import { attempt, notice, refuse, type Notice } from '../../engine/notice';
import { normalise, wordsOf } from '../cells/text';
import { readText } from '../sheets/decode';
import { formatOf, readGrids } from '../sheets/open';
import type { Answers, Draft, ReadTable, TableSex } from './draft';
import { interpret } from './interpret';
import { sheetDrafts } from './sheet-drafts';
import { readSoaSheet, soaDrafts } from './soa';
import { readYear } from './vocabulary';

/** Over ten times the largest national series. */
const mostCells = 3_000_000;
const mostTables = 2000;
const mostListed = 12;

export interface FoundTable {
  /** What tells it from the file's other tables; blank if it is alone. */
  label: string;
  draft: Draft;
}

/** Every table of a file, before one is chosen. */
export interface TableFile {
  name: string;
  tables: FoundTable[];
}

async function draftsOf(file: Blob, name: string): Promise<Draft[]> {
  if (file.size > 0 && (await formatOf(file)) === 'xml') {
    const { readXtbml } = await import('./xtbml');
    return soaDrafts(readXtbml(await readText(file, name), name), name);
  }
  const grids = await readGrids(file, name);
  const cells = grids.reduce((sum, { rows }) => rows.reduce((count, row) => count + row.length, sum), 0);
  if (cells > mostCells) refuse('table-file-limit', { name, cells: mostCells, tables: mostTables });
  return grids.flatMap((grid) => {
    const soa = readSoaSheet(grid);
    return soa ? soaDrafts(soa, name) : sheetDrafts(grid, name);
  });
}

function labelled(drafts: Draft[]): FoundTable[] {
  const places = drafts.filter((draft) => !draft.secondary).map(({ place }) => place);
  const differ = (values: unknown[]) => new Set(values).size > 1;
  const sheets = differ(places.map(({ sheet }) => sheet));
  return drafts.map((draft) => {
    const { sheet, block, column } = draft.place;
    const neighbours = places.filter((place) => place.sheet === sheet);
    const parts = [
      sheets ? sheet : '',
      neighbours.some((place) => place.column === column && place.block !== block) ? `#${block}` : '',
      draft.secondary || neighbours.length > 1 ? column : '',
    ];
    return { label: parts.filter((part) => part !== '').join(' · '), draft };
  });
}

export async function openTableFile(file: Blob, name: string): Promise<TableFile> {
  const drafts = await draftsOf(file, name);
  if (drafts.length === 0) refuse('table-not-found', { name });
  if (drafts.length > mostTables) refuse('table-file-limit', { name, cells: mostCells, tables: mostTables });
  return { name, tables: labelled(drafts) };
}

export function readFoundTable(
  { name }: TableFile,
  { label, draft }: FoundTable,
  answers: Answers = {},
): ReadTable {
  const title = [draft.title || name.replace(/\.\w+$/, ''), label].filter((part) => part !== '').join(' · ');
  return interpret(draft, name, title, answers);
}

export interface Selection {
  sheet?: string;
  block?: number;
  /** Its header, or words from it. */
  column?: string;
  /** Narrows the choice only where there is one. */
  sex?: TableSex;
}

function narrowed(tables: FoundTable[], ...tests: ((draft: Draft) => boolean)[]): FoundTable[] {
  return tests.map((test) => tables.filter(({ draft }) => test(draft))).find((kept) => kept.length > 0) ?? [];
}

function selected(tables: FoundTable[], { sheet, block, column, sex }: Selection): FoundTable[] {
  let kept = tables.filter(
    ({ draft: { place } }) =>
      (block ?? place.block) === place.block && normalise(sheet ?? place.sheet) === normalise(place.sheet),
  );
  if (column !== undefined) {
    const hasWords = (header: string) =>
      wordsOf(column)
        .split(' ')
        .every((word) => wordsOf(header).split(' ').includes(word));
    kept = narrowed(
      kept,
      ({ place }) => place.column === column,
      ({ place }) => normalise(place.column) === normalise(column),
      ({ place }) => hasWords(place.column),
    );
  }
  kept = narrowed(
    kept,
    (draft) => !draft.secondary,
    () => true,
  );
  return sex && kept.length > 1
    ? narrowed(
        kept,
        ({ place }) => place.sex === sex,
        ({ place }) => place.sex === null,
      )
    : kept;
}

/** Workbooks often repeat one table, as l on a sheet and as q on another. */
function areTheSame(file: TableFile, tables: FoundTable[], answers: Answers): boolean {
  const ratesOf = (found: FoundTable) => {
    const outcome = attempt(() => readFoundTable(file, found, answers).table);
    if (!outcome.ok || outcome.value.kind !== 'period') return null;
    const { firstAge, q } = outcome.value;
    return [firstAge, ...q.slice(0, q.indexOf(1) + 1 || undefined)];
  };
  const first = ratesOf(tables[0]);
  return tables.slice(1).every((found) => {
    const rates = ratesOf(found);
    return (
      first &&
      rates?.length === first.length &&
      rates.every((rate, index) => Math.abs(rate - first[index]) < 1e-12)
    );
  });
}

/** The one table that the selection leaves. Of several, the latest year and both sexes together are assumed. */
export function chooseTable(
  file: TableFile,
  selection: Selection = {},
  answers: Answers = {},
): { found: FoundTable; assumptions: Notice[] } {
  const { name } = file;
  const listed = (tables: FoundTable[]) =>
    tables
      .slice(0, mostListed)
      .map(({ label, draft }) => label || draft.place.column || name)
      .join(' ; ') + (tables.length > mostListed ? ' …' : '');
  const assumptions: Notice[] = [];
  let kept = selected(file.tables, selection);
  const years = kept.map(({ draft }) =>
    /^\d+$/.test(draft.place.sheet) ? (readYear(draft.place.sheet)?.year ?? NaN) : NaN,
  );
  const [first, last] = [Math.min(...years), Math.max(...years)];
  if (first < last) {
    const year = typeof answers.year === 'number' ? answers.year : last;
    if (year !== answers.year) assumptions.push(notice('table-assumed-year', { first, last }));
    kept = kept.filter((_, index) => years[index] === year);
  }
  if (kept.length === 0) refuse('table-selection-empty', { name, tables: listed(selected(file.tables, {})) });
  const total = kept.filter(({ draft }) => draft.place.sex === 'total');
  if (kept.length > 1 && total.length === 1 && kept.every(({ draft }) => draft.place.sex !== null))
    return { found: total[0], assumptions: [...assumptions, notice('table-assumed-both-sexes')] };
  if (areTheSame(file, kept, answers)) return { found: kept[kept.length - 1], assumptions };
  const [named, ...namesakes] = kept.filter(({ draft }) => normalise(draft.place.sheet) === 'table');
  if (!named || namesakes.length > 0)
    refuse('table-several', { name, found: kept.length, tables: listed(kept) });
  const others = listed(kept.filter((found) => found !== named));
  return { found: named, assumptions: [...assumptions, notice('table-assumed-sheet', { others })] };
}

export async function readTable(
  file: Blob,
  name: string,
  selection: Selection = {},
  answers: Answers = {},
): Promise<ReadTable & { sex: TableSex | null }> {
  const opened = await openTableFile(file, name);
  const { found, assumptions } = chooseTable(opened, selection, answers);
  const read = readFoundTable(opened, found, answers);
  return { ...read, assumptions: [...assumptions, ...read.assumptions], sex: found.draft.place.sex };
}
