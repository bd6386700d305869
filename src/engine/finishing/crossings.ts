import { sequence } from '../numerics/vectors';
import { cohortSlice, generationsOf, periodSlice } from '../tables/rates';
import type { LifeTable, PeriodTable } from '../tables/table';
import { crossingOf, pairsOf, type Crossing, type Curve } from '../validation/shape';

/** Closures bring every table to the same rate, as Coale–Kisker does at 110, so the order means nothing that late. */
const lastAgeChecked = 100;

interface SegmentTable {
  segment: string;
  table: LifeTable;
}

export interface TableCrossing extends Crossing {
  /** Of generational tables, the birth year that crosses most often. */
  generation: number | null;
}

function curveOf(segment: string, { firstAge, q }: PeriodTable, last: number): Curve {
  return { segment, positions: sequence(firstAge, Math.min(last, firstAge + q.length - 1)), q };
}

function tableCrossing(pair: [SegmentTable, SegmentTable], last: number): TableCrossing {
  const [{ table }] = pair;
  const found = (table.kind === 'generational' ? generationsOf(table) : [null]).map((generation) => {
    const [first, second] = pair.map(({ segment, table }) =>
      curveOf(segment, generation === null ? periodSlice(table, 0) : cohortSlice(table, generation), last),
    );
    return { ...crossingOf(first, second), generation };
  });
  const width = ({ shared }: Crossing) => (shared ? shared[1] - shared[0] : 0);
  return found.sort((a, b) => b.crossesAt.length - a.crossesAt.length || width(b) - width(a))[0];
}

/** Every pair of final tables: generation by generation, or on the ultimate rates of select ones. */
export function tableCrossings(tables: SegmentTable[], scale: 'age' | 'duration'): TableCrossing[] {
  return pairsOf(tables).map((pair) => tableCrossing(pair, scale === 'age' ? lastAgeChecked : Infinity));
}
