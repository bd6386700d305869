import { mean, quantiles, standardDeviation } from '../numerics/statistics';
import { lifeFunctions } from '../tables/life-functions';
import type { PeriodTable } from '../tables/table';

export interface Spread {
  /** In the study's own table. */
  value: number;
  mean: number;
  standardDeviation: number;
  lower: number;
  upper: number;
}

export interface SpreadRow {
  age: number;
  q: Spread | null;
  e: Spread | null;
}

export function spreadOf(value: number, draws: number[], level: number): Spread {
  const [lower, upper] = quantiles(draws, [(1 - level) / 2, (1 + level) / 2]);
  return { value, mean: mean(draws), standardDeviation: standardDeviation(draws), lower, upper };
}

/** The spread of q and e at each age of `table`; null where fewer than two redrawn tables have a value. */
export function spreadByAge(table: PeriodTable, redrawn: PeriodTable[], level: number): SpreadRow[] {
  const lives = redrawn.map(lifeFunctions);
  return lifeFunctions(table).map((own) => {
    const spread = (column: 'q' | 'e') => {
      const value = own[column];
      const draws = lives.flatMap((rows, draw) => rows[own.age - redrawn[draw].firstAge]?.[column] ?? []);
      return value === null || draws.length < 2 ? null : spreadOf(value, draws, level);
    };
    return { age: own.age, q: spread('q'), e: spread('e') };
  });
}
