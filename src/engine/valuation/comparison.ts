import { notice, type Notice } from '../notice';
import { sum } from '../numerics/statistics';
import type { Portfolio } from './policies';

/** Totals under several bases, over the policies that all of them can value. */
export function commonTotals(values: Float64Array[]): { totals: number[]; policies: number } {
  const lacking = new Uint8Array(values[0].length);
  for (const byPolicy of values)
    for (let policy = 0; policy < lacking.length; policy++)
      if (Number.isNaN(byPolicy[policy])) lacking[policy] = 1;
  const totals = values.map((byPolicy) => {
    let total = 0;
    for (let policy = 0; policy < lacking.length; policy++) if (!lacking[policy]) total += byPolicy[policy];
    return total;
  });
  return { totals, policies: lacking.length - sum(lacking) };
}

export interface Waterfall<Step> {
  start: number;
  steps: { step: Step; change: number }[];
  end: number;
}

/** Each step's change is measured on top of those before it. */
export function waterfall<Step>(
  start: Float64Array,
  stages: { step: Step; values: Float64Array }[],
): Waterfall<Step> {
  const { totals } = commonTotals([start, ...stages.map(({ values }) => values)]);
  return {
    start: totals[0],
    steps: stages.map(({ step }, index) => ({ step, change: totals[index + 1] - totals[index] })),
    end: totals[stages.length],
  };
}

export interface AnnuityFloor {
  /** The name of the table taken as the statutory one. */
  table: string;
  policies: number;
  /** Those that the experience table prices below the statutory one, by how much in all, and their ages. */
  below: number;
  shortfall: number;
  ages: [number, number] | null;
}

/** Code des assurances A132-18: for life annuities, an own table cannot give a lower tariff than the statutory one. */
export function annuityFloor(
  { lives }: Portfolio,
  experience: Float64Array,
  statutory: Float64Array,
  table: string,
): AnnuityFloor {
  const floor: AnnuityFloor = { table, policies: 0, below: 0, shortfall: 0, ages: null };
  experience.forEach((price, policy) => {
    const gap = statutory[policy] - price;
    if (Number.isNaN(gap)) return;
    floor.policies++;
    if (gap <= 1e-12 * price) return;
    const age = Math.floor(lives.age[policy]);
    floor.below++;
    floor.shortfall += gap;
    floor.ages = [Math.min(age, floor.ages?.[0] ?? age), Math.max(age, floor.ages?.[1] ?? age)];
  });
  return floor;
}

export function floorWarnings({ table, below: count, shortfall, ages }: AnnuityFloor): Notice[] {
  return ages
    ? [notice('annuity-below-floor', { table, count, shortfall, first: ages[0], last: ages[1] })]
    : [];
}
