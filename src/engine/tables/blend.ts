import { refuse } from '../notice';
import { sequence } from '../numerics/vectors';
import { convertBasis } from './adjust';
import { generationsOf, lastAge, periodTable, rateAt, type Life, type Rate } from './rates';
import { oldestAge, type LifeTable } from './table';

export interface BlendPart {
  table: LifeTable;
  weight: number;
}

/** Past the age where a table closes, its lives are taken to die for certain. */
function rateOrCertainty(table: LifeTable, age: number, life: Life): Rate {
  for (let earlier = Math.min(age, lastAge(table)); earlier >= table.firstAge; earlier--) {
    const q = rateAt(table, earlier, earlier === age ? life : { birthYear: life.birthYear });
    if (q !== null) return earlier === age || q === 1 ? q : null;
  }
  return rateAt(table, age, life);
}

function blendedRate(parts: BlendPart[], age: number, life: Life): Rate {
  if (parts.every(({ table }) => rateAt(table, age, life) === null)) return null;
  let sum = 0;
  let weights = 0;
  for (const { table, weight } of parts) {
    const q = rateAt(table, age, life) ?? rateOrCertainty(table, age, life);
    if (q === null) return null;
    sum += weight * q;
    weights += weight;
  }
  return sum / weights;
}

/**
 * The weighted mean of q, on the first table's age basis, wherever every table has a rate or has closed.
 * It is generational if any table is, and otherwise select if any is.
 */
export function blendTables(given: BlendPart[], name: string): LifeTable {
  const weighted = given.filter(({ weight }) => weight > 0);
  if (weighted.length === 0) refuse('blend-without-weight');
  const { basis } = weighted[0].table;
  const parts = weighted.map(({ table, weight }) => ({ table: convertBasis(table, basis), weight }));
  const tables = parts.map(({ table }) => table);
  const along = (ages: number[], life: Life) => ages.map((age) => blendedRate(parts, age, life));

  const generations = tables.filter((table) => table.kind === 'generational').map(generationsOf);
  if (generations.length > 0) {
    const shared = generations.reduce((kept, years) => kept.filter((year) => years.includes(year)));
    const firstAge = Math.max(...tables.map((table) => table.firstAge));
    const ages = sequence(firstAge, Math.max(...tables.map(lastAge)));
    const q = shared.map((birthYear) => along(ages, { birthYear }));
    if (q.flat().every((rate) => rate === null)) refuse('blend-without-overlap');
    return { kind: 'generational', name, basis, firstAge, firstGeneration: shared[0], q };
  }

  const ultimate = periodTable({ name, basis }, along(sequence(0, oldestAge), {}));
  if (ultimate.q.length === 0) refuse('blend-without-overlap');
  const selects = tables.filter((table) => table.kind === 'select');
  if (selects.length === 0) return ultimate;
  const firstEntryAge = Math.min(...selects.map((table) => table.firstEntryAge));
  const lastEntryAge = Math.max(...selects.map((table) => table.firstEntryAge + table.select.length - 1));
  const period = Math.max(...selects.flatMap((table) => table.select.map((rates) => rates.length)));
  const select = sequence(firstEntryAge, lastEntryAge).map((entryAge) =>
    sequence(0, period - 1).map((duration) => blendedRate(parts, entryAge + duration, { duration })),
  );
  return { ...ultimate, kind: 'select', firstEntryAge, select };
}
