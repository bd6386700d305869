import { sequence } from '../../engine/numerics/vectors';
import { lifeFunctions } from '../../engine/tables/life-functions';
import { generationsOf, lastAge, rateAt } from '../../engine/tables/rates';
import type { GenerationalTable, LifeTable, PeriodTable, SelectTable } from '../../engine/tables/table';
import { writeCsv, type Convention } from '../write-csv';
import type { WrittenSheet } from '../write-xlsx';

/** Headers in the user's language. The reader must know them, and `age` must name the table's age basis. */
export interface TableLabels {
  age: string;
  /** The corner of a matrix by age and birth year. */
  ageByBirthYear: string;
  duration: string;
  ultimate: string;
  completeE: string;
}

type Layout = Pick<WrittenSheet, 'columns' | 'rows'>;

const rate = '0.000000';

function periodLayout(table: PeriodTable, labels: TableLabels): Layout {
  const rows = lifeFunctions(table);
  const isClosed = rows.some(({ e }) => e !== null);
  return {
    columns: [
      { header: labels.age },
      ...['q', 'p', 'mu'].map((header) => ({ header, format: rate })),
      ...['l', 'd'].map((header) => ({ header, format: '#,##0.00' })),
      ...(isClosed ? ['e', labels.completeE] : []).map((header) => ({ header, format: '0.00' })),
    ],
    rows: rows.map(({ age, q, p, mu, l, d, e, completeE }) => [
      age,
      q,
      p,
      mu,
      l,
      d,
      ...(isClosed ? [e, completeE] : []),
    ]),
  };
}

function generationalLayout(table: GenerationalTable, labels: TableLabels): Layout {
  const generations = generationsOf(table);
  return {
    columns: [{ header: labels.ageByBirthYear }, ...generations.map((header) => ({ header, format: rate }))],
    rows: sequence(table.firstAge, lastAge(table)).map((age) => [
      age,
      ...generations.map((birthYear) => rateAt(table, age, { birthYear })),
    ]),
  };
}

/** By attained age: each duration's select rate, then the ultimate one. */
function selectLayout(table: SelectTable, labels: TableLabels): Layout {
  const durations = sequence(0, Math.max(...table.select.map((rates) => rates.length)) - 1);
  const headers = [...durations.map((duration) => `${labels.duration} ${duration}`), labels.ultimate];
  const selectAt = (age: number) =>
    durations.map((duration) => table.select[age - duration - table.firstEntryAge]?.[duration]);
  const oldest = Math.max(lastAge(table), table.firstEntryAge + table.select.length + durations.length - 2);
  return {
    columns: [{ header: labels.age }, ...headers.map((header) => ({ header, format: rate }))],
    rows: sequence(Math.min(table.firstAge, table.firstEntryAge), oldest)
      .map((age) => [age, ...selectAt(age), rateAt(table, age)])
      .filter(([, ...rates]) => rates.some((q) => typeof q === 'number')),
  };
}

function layoutOf(table: LifeTable, labels: TableLabels): Layout {
  if (table.kind === 'period') return periodLayout(table, labels);
  return table.kind === 'select' ? selectLayout(table, labels) : generationalLayout(table, labels);
}

export function tableCsv(table: LifeTable, labels: TableLabels, convention: Convention): string {
  const { columns, rows } = layoutOf(table, labels);
  return writeCsv([columns.map(({ header }) => header), ...rows], convention);
}

/** For `writeXlsx`, alone or among other sheets. */
export function tableSheet(table: LifeTable, labels: TableLabels, name = table.name): WrittenSheet {
  return { name, ...layoutOf(table, labels) };
}
