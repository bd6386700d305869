import { notice, type Notice } from '../notice';
import { poissonAtMost } from '../numerics/distributions';
import { clamp } from '../numerics/vectors';
import { daysInYear } from './audit/spells';
import { isoDate } from '../calendar';
import type { Batch } from './batch';
import { Grid } from './grid';
import { monthsWatched, type LastMonths } from './last-months';
import type { RecentMonth } from './summary';

/** Events, and exposure by the position that a life has at the end of the period, in each of the last months. */
export class RecentTally {
  private readonly exposure: Grid;
  private readonly deaths = new Array<number>(monthsWatched).fill(0);

  constructor(
    private readonly months: LastMonths,
    positions: number,
    private readonly unitsPerYear: number,
  ) {
    this.exposure = new Grid(positions + 3 * unitsPerYear + 2, monthsWatched, false);
  }

  add({ count, start, end, to, events, share }: Batch): void {
    const { closes, monthsBack } = this.months;
    const longest = monthsBack.length - 1;
    const unitsPerDay = this.unitsPerYear / daysInYear;
    for (let at = 0; at < count; at++) {
      const back = (closes - end[at]) | 0;
      if (back >= longest || share[at] < 1) continue;
      const cohort = (to[at] + back * unitsPerDay) | 0;
      const beyond = ((closes - start[at]) | 0) - longest;
      this.exposure.mark(cohort, monthsBack[back], 1);
      this.exposure.mark(cohort, monthsBack[longest + (beyond & (beyond >> 31))], -1);
      if (events[at] > 0) this.deaths[monthsBack[back] | 0] += events[at];
    }
  }

  /** `rates` are the study's own events per unit of exposure, by position. */
  finish(rates: number[]): RecentMonth[] {
    const { edges } = this.months;
    const expected = this.deaths.map(() => 0);
    for (const { key, first, centralExposure } of this.exposure.strips((key) => ({ level: 0, sex: 0, key })))
      centralExposure.forEach((months, at) => {
        const back = first + at;
        const position = Math.floor(key + 0.5 - ((back + 0.5) * this.unitsPerYear) / 12);
        const years = (months * (edges[back] - edges[back + 1])) / daysInYear;
        expected[back] += years * this.unitsPerYear * rates[clamp(position, 0, rates.length - 1)];
      });
    return this.deaths.map((deaths, back) => ({
      lastDay: isoDate(edges[back] - 1),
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
