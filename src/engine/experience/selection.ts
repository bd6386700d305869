import { refuse } from '../notice';
import { sexes, type Categories, type Dataset } from './dataset';
import { sexAndEntryAgeColumn } from './entry-ages';
import { folded } from './events';

/** The name under which sex filters and splits, whatever its header in the file. */
export const sexColumn = 'sex';
export const mostLevels = 50;

export interface Filter {
  column: string;
  values: string[];
}

export interface Grouping {
  /** Null when all rows form one group. */
  codes: Categories['codes'] | null;
  levels: string[];
}

export function columnsOf({ sex, segments }: Dataset): Dataset['segments'] {
  return sex ? [{ name: sexColumn, values: { codes: sex, levels: [...sexes] } }, ...segments] : segments;
}

const sexHeaders = ['sexe', 'gender', 'genre'];
const sexSpellings: Record<string, string[]> = {
  male: ['m', 'h', '1', 'homme', 'hommes', 'men', 'man', 'masculin'],
  female: ['f', '2', 'femme', 'femmes', 'women', 'woman', 'feminin'],
};

/** Columns that are not segments, but that a filter may name by their role. */
function roleColumn(dataset: Dataset, name: string): Dataset['segments'][number] | undefined {
  if (dataset.layout !== 'aggregates')
    return ['status', 'statut'].includes(name) ? { name, values: dataset.status } : undefined;
  if (!dataset.year || !['year', 'annee'].includes(name)) return undefined;
  const codeOf = new Map([...new Set(dataset.year)].map((year, code) => [year, code]));
  const codes = Uint32Array.from(dataset.year, (year) => codeOf.get(year) ?? 0);
  return { name, values: { codes, levels: [...codeOf.keys()].map(String) } };
}

export function findColumn(dataset: Dataset, name: string): Dataset['segments'][number] {
  const columns = columnsOf(dataset);
  return (
    columns.find((column) => column.name === name) ??
    columns.find((column) => folded(column.name) === folded(name)) ??
    columns.find((column) => column.name === sexColumn && sexHeaders.includes(folded(name))) ??
    roleColumn(dataset, folded(name)) ??
    refuse('segment-column-unknown', { name, known: columns.map((column) => column.name).join(', ') || '–' })
  );
}

export function groupingOf(dataset: Dataset, split: string | null): Grouping {
  if (split === null) return { codes: null, levels: [''] };
  const { values } = findColumn(dataset, split);
  if (values.levels.length > mostLevels)
    refuse('split-too-fine', { name: split, levels: values.levels.length, limit: mostLevels });
  return values;
}

function levelsKept({ name, values: { levels } }: Dataset['segments'][number], wanted: string[]): Uint8Array {
  const kept = new Uint8Array(levels.length);
  for (const value of wanted) {
    const loosely = (level: string) =>
      folded(level) === folded(value) || (name === sexColumn && sexSpellings[level]?.includes(folded(value)));
    const matches = levels.includes(value) ? (level: string) => level === value : loosely;
    if (!levels.some(matches))
      refuse('filter-value-unknown', { name, value, known: levels.slice(0, 20).join(', ') });
    levels.forEach((level, code) => (kept[code] |= matches(level) ? 1 : 0));
  }
  return kept;
}

/** 1 for each row that some filter leaves out. */
export function excludedRows(dataset: Dataset, filters: Filter[]): Uint8Array {
  const excluded = new Uint8Array(dataset.count);
  for (const filter of filters) {
    const column = findColumn(dataset, filter.column);
    const kept = levelsKept(column, filter.values);
    const { codes } = column.values;
    for (let row = 0; row < dataset.count; row++) excluded[row] |= 1 - kept[codes[row]];
  }
  return excluded;
}

/** Columns worth a breakdown. Those with nearly a level a row may name people, and stay out of summaries. */
export function describedColumns({ segments, count, layout }: Dataset): Dataset['segments'] {
  const most = layout === 'aggregates' ? mostLevels : Math.min(mostLevels, count / 5);
  return segments
    .filter(({ name }) => name !== sexAndEntryAgeColumn)
    .filter(({ values }) => values.levels.length > 1 && values.levels.length <= most)
    .slice(0, 12);
}

/** Orders levels alike on every machine, numbers by value, whatever the order of the rows. */
export function compareLevels(left: string, right: string): number {
  return parseFloat(left) - parseFloat(right) || (left < right ? -1 : left > right ? 1 : 0);
}
