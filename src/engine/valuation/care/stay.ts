import type { PricedLeg } from '../legs';
import { longestProjection } from '../product';
import { heldRate } from './laws';

/** A claim that stands at `elapsed` months of dependency, `start` months after the valuation date. */
export interface Spell {
  start: number;
  elapsed: number;
}

/** How long the lives of one sex, level and age at entry stay dependent, and what they are paid meanwhile. */
export class Stay {
  private readonly known = new Map<PricedLeg, Map<number, Float64Array>>();
  /** The months of dependency that no one completes. */
  readonly limit: number;

  constructor(
    private readonly chances: number[],
    private readonly deferredMonths: number,
  ) {
    this.limit = chances.includes(0) ? chances.indexOf(0) + 1 : Infinity;
  }

  /** The first month after `start` in which a leg pays: the benefit awaits the end of the deferred period. */
  private firstMonth({ flow }: PricedLeg, elapsed: number): number {
    return flow === 'annuities' ? Math.max(1, this.deferredMonths + 1 - elapsed) : 0;
  }

  /** By year, the expected present value of an amount of 1. */
  expected(leg: PricedLeg, spell: Spell): Float64Array {
    let bySpell = this.known.get(leg);
    if (!bySpell) this.known.set(leg, (bySpell = new Map()));
    const key = spell.start - spell.elapsed;
    let values = bySpell.get(key);
    if (!values) bySpell.set(key, (values = this.compute(leg, spell)));
    return values;
  }

  private compute(leg: PricedLeg, { start, elapsed }: Spell): Float64Array {
    const first = this.firstMonth(leg, elapsed);
    const values = new Float64Array(longestProjection);
    let [month, share] = [0, 1];
    for (let year = Math.floor(start / 12); year < longestProjection; year++)
      leg.payments.forEach(({ observed }, index) => {
        const due = Math.round(12 * (year + observed)) - start;
        for (; month < due; month++) share *= heldRate(this.chances, elapsed + month);
        if (due >= first) values[year] += share * leg.byPayment[index][year];
      });
    return values;
  }

  /** The further whole months that a life stays, at most `most`: for as long as the share is above one uniform number. */
  drawMonths(uniform: number, elapsed: number, most: number): number {
    let [months, share] = [0, heldRate(this.chances, elapsed)];
    while (months < most && uniform < share) share *= heldRate(this.chances, elapsed + ++months);
    return months;
  }

  /** The present value of what a life is really paid that stays so many months. */
  paid(leg: PricedLeg, amounts: Float64Array, { start, elapsed }: Spell, months: number, years: number) {
    const first = this.firstMonth(leg, elapsed);
    const { payments, byPayment } = leg;
    let sum = 0;
    for (let year = Math.floor(start / 12); year < years; year++)
      for (let index = 0; index < payments.length; index++) {
        const due = Math.round(12 * (year + payments[index].observed)) - start;
        if (due > months) return sum;
        if (due >= first) sum += amounts[year] * byPayment[index][year];
      }
    return sum;
  }
}
