import { notice, type Notice } from '../notice';
import { poissonAtMost } from '../numerics/distributions';
import { daysInYear } from './audit/spells';
import { civilDate, dayOf, daysInMonth, isoDate } from '../calendar';
import type { Cursor } from './cursor';
import { Grid } from './grid';
import type { RecentMonth } from './summary';

export const monthsWatched = 36;

/** The last months of the period, counted back from its end: where deaths may not all be known yet. */
export class LastMonths {
  /** Instants, the latest first: month m is (edges[m + 1], edges[m]]. */
  private readonly edges: number[];
  /** Months back from the end, by days back from the end. */
  private readonly monthsBack: Float64Array;
  /** Exposure by the position that a life has at the end of the period, and by month. */
  private readonly exposure: Grid;
  private readonly deaths = new Array<number>(monthsWatched).fill(0);

  constructor(
    private readonly closes: number,
    private readonly factors: number[],
    private readonly positions: number,
    private readonly unitsPerYear: number,
  ) {
    const { year, month, day } = civilDate(closes);
    this.edges = Array.from({ length: monthsWatched + 1 }, (_, back) => {
      const months = 12 * year + month - 1 - back;
      const [y, m] = [Math.floor(months / 12), (months % 12) + 1];
      return dayOf(y, m, Math.min(day, daysInMonth(y, m)));
    });
    this.monthsBack = new Float64Array(closes - this.edges[monthsWatched] + 1).fill(monthsWatched);
    for (let back = 0; back < monthsWatched; back++) {
      const length = this.edges[back] - this.edges[back + 1];
      for (let days = 0; days < length; days++)
        this.monthsBack[closes - this.edges[back] + days] = back + days / length;
    }
    this.exposure = new Grid(positions + 3 * unitsPerYear + 2, monthsWatched, false);
  }

  /** What an event at this instant counts for. */
  factorAt(instant: number): number {
    const back = this.closes - instant;
    return back < this.monthsBack.length ? (this.factors[this.monthsBack[back] | 0] ?? 1) : 1;
  }

  add({ start, end, to, event, share }: Cursor): void {
    const longest = this.monthsBack.length - 1;
    const back = (this.closes - end) | 0;
    if (back >= longest || share < 1) return;
    const cohort = (to + (back * this.unitsPerYear) / daysInYear) | 0;
    this.exposure.mark(cohort, this.monthsBack[back], 1);
    this.exposure.mark(cohort, this.monthsBack[Math.min(longest, (this.closes - start) | 0)], -1);
    if (event) this.deaths[this.monthsBack[back] | 0] += this.factorAt(end);
  }

  /** `rates` are the study's own events per unit of exposure, by position. */
  months(rates: number[]): RecentMonth[] {
    const expected = this.deaths.map(() => 0);
    for (const { key, first, centralExposure } of this.exposure.strips((key) => ({ level: 0, sex: 0, key })))
      centralExposure.forEach((months, at) => {
        const back = first + at;
        const position = Math.floor(key + 0.5 - ((back + 0.5) * this.unitsPerYear) / 12);
        const years = (months * (this.edges[back] - this.edges[back + 1])) / daysInYear;
        expected[back] +=
          years * this.unitsPerYear * (rates[Math.min(Math.max(position, 0), this.positions - 1)] ?? 0);
      });
    return this.deaths.map((deaths, back) => ({
      lastDay: isoDate(this.edges[back] - 1),
      deaths,
      expected: expected[back],
    }));
  }
}

export interface Shortfall {
  months: number;
  /** Actual / expected in those months, over that of the months before. */
  ratio: number;
  /** The last day before them. */
  cutOff: string;
  /** What would bring each of them, the latest first, up to the level of the months before. */
  factors: number[];
}

// Summer months run about a tenth below the year's mean, and twelve windows are tried.
const largestRatio = 0.8;
const significance = 0.002;

/** The run of last months, up to twelve, whose events fall most clearly short of the months before. */
export function shortfallOf(recent: RecentMonth[]): Shortfall | null {
  const total = (months: RecentMonth[], field: 'deaths' | 'expected') =>
    months.reduce((sum, month) => sum + month[field], 0);
  let [found, strongest]: [Shortfall | null, number] = [null, 0];
  for (let months = 1; months <= 12 && months < recent.length; months++) {
    const [last, before] = [recent.slice(0, months), recent.slice(months)];
    const level = total(before, 'deaths') / total(before, 'expected');
    const [deaths, expected] = [total(last, 'deaths'), level * total(last, 'expected')];
    if (!(deaths < largestRatio * expected) || poissonAtMost(deaths, expected) > significance) continue;
    const deviance = (deaths > 0 ? deaths * Math.log(deaths / expected) : 0) + expected - deaths;
    if (deviance <= strongest) continue;
    strongest = deviance;
    const factors = last.map((month) =>
      Math.max(1, Math.round((100 * level * month.expected) / month.deaths) / 100),
    );
    const usable = factors.every((factor) => factor <= 10);
    found = { months, ratio: deaths / expected, cutOff: before[0].lastDay, factors: usable ? factors : [] };
  }
  return found;
}

export function lateReportingWarnings(recent: RecentMonth[]): Notice[] {
  const shortfall = shortfallOf(recent);
  if (!shortfall) return [];
  return [
    notice('late-reporting', { months: shortfall.months, ratio: shortfall.ratio, cutOff: shortfall.cutOff }),
  ];
}
