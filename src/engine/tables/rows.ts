import { commutations, lifeFunctions, type CommutationRow, type LifeRow } from './life-functions';
import { cohortSlice, entrySlice, generationsOf } from './rates';
import type { LifeTable, PeriodTable } from './table';

export type TableRow = LifeRow &
  Partial<CommutationRow> & { generation?: number; duration?: number; attainedAge?: number };

function rowsOf(table: Pick<PeriodTable, 'firstAge' | 'q'>, interest: number | undefined): TableRow[] {
  const values = interest === undefined ? [] : commutations(table, interest);
  return lifeFunctions(table).map((row, index) => ({ ...row, ...values[index] }));
}

/**
 * Life functions for every age, generation by generation. A select table gives its ultimate rows, then its
 * select rows, whose `age` is the age at entry.
 */
export function tableRows(table: LifeTable, interest?: number): TableRow[] {
  if (table.kind === 'period') return rowsOf(table, interest);
  if (table.kind === 'generational')
    return generationsOf(table).flatMap((generation) =>
      rowsOf(cohortSlice(table, generation), interest).map(({ age, ...row }) => ({
        age,
        generation,
        ...row,
      })),
    );
  const select = table.select.flatMap((rates, index) => {
    const entryAge = table.firstEntryAge + index;
    return rowsOf(entrySlice(table, entryAge), interest)
      .filter(({ age }) => typeof rates[age - entryAge] === 'number')
      .map(({ age, ...row }) => ({ age: entryAge, duration: age - entryAge, attainedAge: age, ...row }));
  });
  return [...rowsOf(table, interest), ...select];
}
