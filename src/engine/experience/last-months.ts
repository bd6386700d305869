import { civilDate, dayOf, daysInMonth } from '../calendar';

export const monthsWatched = 36;

/** The last months of the period, counted back from its end: where events may not all be known yet. */
export class LastMonths {
  /** Instants, the latest first: month m is (edges[m + 1], edges[m]]. */
  readonly edges: number[];
  /** Months back from the end, by days back from the end. */
  readonly monthsBack: Float64Array;

  constructor(
    readonly closes: number,
    readonly factors: number[],
  ) {
    const { year, month, day } = civilDate(closes);
    this.edges = Array.from({ length: monthsWatched + 1 }, (_, back) => {
      const months = 12 * year + month - 1 - back;
      const [thatYear, thatMonth] = [Math.floor(months / 12), (months % 12) + 1];
      return dayOf(thatYear, thatMonth, Math.min(day, daysInMonth(thatYear, thatMonth)));
    });
    this.monthsBack = new Float64Array(closes - this.edges[monthsWatched] + 1).fill(monthsWatched);
    for (let back = 0; back < monthsWatched; back++) {
      const length = this.edges[back] - this.edges[back + 1];
      for (let days = 0; days < length; days++)
        this.monthsBack[closes - this.edges[back] + days] = back + days / length;
    }
  }

  /** What an event at this instant counts for. */
  factorAt(instant: number): number {
    const back = this.closes - instant;
    return back < this.monthsBack.length ? (this.factors[this.monthsBack[back] | 0] ?? 1) : 1;
  }
}
