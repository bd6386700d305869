import { refuse } from '../../engine/notice';
import { scaleTable, shiftTable } from '../../engine/tables/adjust';
import { blendTables } from '../../engine/tables/blend';
import { cohortSlice, generationsOf } from '../../engine/tables/rates';
import { statutoryTable } from '../../engine/tables/statutory';
import type { LifeTable } from '../../engine/tables/table';
import type { BlendChoice, SingleChoice, TableChoice } from './section';

function generationOf(table: LifeTable, generation: number): LifeTable {
  if (table.kind !== 'generational') refuse('table-not-generational', { name: table.name });
  const cohort = cohortSlice(table, generation);
  const years = generationsOf(table);
  if (cohort.q.length > 0) return cohort;
  return refuse('generation-unknown', { generation, first: years[0], last: years[years.length - 1] });
}

export function adjustTable(table: LifeTable, { generation, shift = 0, factor = 1 }: TableChoice): LifeTable {
  const shifted = shiftTable(generation === undefined ? table : generationOf(table, generation), shift);
  if (shifted.q.flat().length === 0) refuse('shift-leaves-no-age', { name: table.name, shift });
  return scaleTable(shifted, factor);
}

/** Each table's share, summing to 1. Where the sexes are unknown, they count equally. */
export function blendShares({ tables, weights }: BlendChoice, maleShare: number | null): number[] {
  const given = weights === 'exposure' ? [maleShare ?? 0.5, 1 - (maleShare ?? 0.5)] : weights;
  if (given.length !== tables.length)
    refuse('blend-weights-mismatch', { tables: tables.length, weights: given.length });
  const total = given.reduce((sum, weight) => sum + weight, 0);
  return total > 0 ? given.map((weight) => weight / total) : refuse('blend-without-weight');
}

function blendOf(choice: BlendChoice, maleShare: number | null): LifeTable {
  const parts = blendShares(choice, maleShare)
    .map((weight, index) => ({ table: resolveTable(choice.tables[index]), weight }))
    .filter(({ weight }) => weight > 0);
  if (parts.length === 1) return parts[0].table;
  const name = parts
    .map(({ table, weight }) => `${Math.round(100 * weight)}\u00a0% ${table.name}`)
    .join(' + ');
  return blendTables(parts, name);
}

/** The table of a choice that needs no stage of the study. */
export function resolveTable(choice: SingleChoice | BlendChoice, maleShare: number | null = null): LifeTable {
  if (choice.kind === 'blend') return adjustTable(blendOf(choice, maleShare), choice);
  return adjustTable(
    choice.kind === 'imported' ? choice.table : statutoryTable(choice.id, choice.shifted),
    choice,
  );
}
