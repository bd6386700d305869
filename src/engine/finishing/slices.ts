import type { Range } from '../experience/observations';
import { clamp } from '../numerics/vectors';
import { cohortSlice, entrySlice, periodSlice } from '../tables/rates';
import type { LifeTable, PeriodTable } from '../tables/table';

/** One line of a table that has several: a birth year, or an age at entry (null for the ultimate rates). */
export interface Slice {
  by: 'generation' | 'entry-age';
  range: Range;
  value: number | null;
}

/** The wished line, or the nearest; left to us, the generation aged 65 at `date`. Null for a period table. */
export function sliceNear(table: LifeTable, date: number | null, wished: number | null): Slice | null {
  if (table.kind === 'period') return null;
  if (table.kind === 'select') {
    const range: Range = [table.firstEntryAge, table.firstEntryAge + table.select.length - 1];
    return { by: 'entry-age', range, value: wished === null ? null : clamp(wished, ...range) };
  }
  const range: Range = [table.firstGeneration, table.firstGeneration + table.q.length - 1];
  const usual = date === null ? Math.round((range[0] + range[1]) / 2) : Math.floor(date) - 65;
  return { by: 'generation', range, value: clamp(wished ?? usual, ...range) };
}

/** A table that lacks the slice's dimension gives its rates in `year`, or its ultimate ones. */
export function ratesOfSlice(table: LifeTable, slice: Slice | null, year = 0): PeriodTable {
  if (!slice || slice.value === null) return periodSlice(table, year);
  if (slice.by === 'generation') return cohortSlice(table, slice.value);
  return table.kind === 'select' ? entrySlice(table, slice.value) : periodSlice(table, year);
}
