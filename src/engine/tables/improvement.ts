import { sequence } from '../numerics/vectors';
import type { GenerationalTable, PeriodTable } from './table';

/** Yearly falls in mortality: q(x, t) = q(x, t − 1) (1 − rate(x, t)). */
export interface ImprovementScale {
  kind: 'improvement';
  name: string;
  firstAge: number;
  /** Null for a scale that is the same every year. */
  firstYear: number | null;
  /** By calendar year from `firstYear` (one row without it), then by age from `firstAge`. */
  rates: number[][];
}

const nearest = <Item>(items: Item[], index: number) => items[Math.min(Math.max(index, 0), items.length - 1)];

/** Ages and years outside the scale take its nearest rate. */
function improvementAt(scale: ImprovementScale, age: number, year: number): number {
  return nearest(nearest(scale.rates, year - (scale.firstYear ?? year)), age - scale.firstAge);
}

/** q(x, year) / q(x, baseYear). The base may be a fractional year, such as a study's mean date less ½. */
export function improvementFactor(
  scale: ImprovementScale,
  age: number,
  baseYear: number,
  year: number,
): number {
  const [from, to] = [Math.min(baseYear, year), Math.max(baseYear, year)];
  let factor = 1;
  for (let step = Math.floor(from) + 1; step <= Math.ceil(to); step++)
    factor *= (1 - improvementAt(scale, age, step)) ** (Math.min(step, to) - Math.max(step - 1, from));
  return year >= baseYear ? factor : 1 / factor;
}

/** The generations of a period table that holds in `baseYear`. A closing q of 1 stays 1. */
export function improveTable(
  table: PeriodTable,
  scale: ImprovementScale,
  baseYear: number,
  [firstGeneration, lastGeneration]: [number, number],
): GenerationalTable {
  const q = sequence(firstGeneration, lastGeneration).map((birthYear) =>
    table.q.map((rate, index) => {
      const age = table.firstAge + index;
      return rate === 1 ? 1 : Math.min(1, rate * improvementFactor(scale, age, baseYear, birthYear + age));
    }),
  );
  return { ...table, kind: 'generational', firstGeneration, q };
}
