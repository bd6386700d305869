import { oldestAge } from '../tables/table';
import { rowsInBatch, type Batch } from './batch';
import { anniversaryBase } from './clock';
import type { Crossing } from './grid';
import type { Plan } from './plan';

/** The earliest year of birth or of entry lies at most this far before the period. */
export const yearsBack = oldestAge + 2;

/**
 * Where lives stand at each 1 January, or at each policy anniversary, for a constant cost a life.
 * Among lives whose two anniversaries come in the same order and on the same sides of February, the fraction of
 * a year at the boundary is linear in the days between the two. So a count and a sum of those days are enough.
 */
export class Crossings {
  /** To fill for each spell of a batch before `add`: its group, and the `dayInCode` of its boundary. */
  readonly group = new Int32Array(rowsInBatch);
  readonly boundaryDay = new Int32Array(rowsInBatch);
  /** It crosses the boundary in each year after `first`, up to and including `last`. */
  readonly first = new Int32Array(rowsInBatch);
  readonly last = new Int32Array(rowsInBatch);
  private readonly origins: number;
  private readonly trackLength: number;
  /** For each kind of life, 1 + the number of its track. */
  private readonly tracks: Int32Array;
  private readonly kinds: number[] = [];
  /** Along each track, by year: the change in the count of lives, and in the sum of days. */
  private changes = new Float64Array(1 << 16);

  constructor(
    groups: number,
    private readonly firstYear: number,
    yearCount: number,
  ) {
    this.origins = yearsBack + yearCount;
    this.trackLength = 2 * (yearCount + 2);
    this.tracks = new Int32Array(8 * groups * this.origins);
  }

  /** Takes the spells that no age limit cuts. */
  add({ count, share, originYear, originDay }: Batch): void {
    const { group, boundaryDay, first, last, tracks, origins, firstYear, trackLength } = this;
    for (let at = 0; at < count; at++) {
      if (share[at] < 1) continue;
      const boundary = boundaryDay[at];
      const origin = originDay[at];
      const days = (boundary >> 1) - (origin >> 1);
      const before = (boundary - origin) >>> 31;
      const cohort = group[at] * origins + originYear[at] - firstYear + yearsBack;
      const kind = 8 * cohort + 4 * before + 2 * (origin & 1) + (boundary & 1);
      const track = ((tracks[kind] || this.open(kind)) - 1) * trackLength;
      const begins = track + 2 * (first[at] + 1 - firstYear);
      const ends = track + 2 * (last[at] + 1 - firstYear);
      const { changes } = this;
      changes[begins]++;
      changes[begins + 1] += days;
      changes[ends]--;
      changes[ends + 1] -= days;
    }
  }

  forEach(visit: (crossing: Crossing & { group: number; year: number }) => void): void {
    this.kinds.forEach((kind, track) => {
      const [cohort, before, originLate, boundaryLate] = [
        kind >> 3,
        (kind >> 2) & 1,
        (kind >> 1) & 1,
        kind & 1,
      ];
      const group = Math.floor(cohort / this.origins);
      const originYear = (cohort % this.origins) + this.firstYear - yearsBack;
      let [lives, days] = [0, 0];
      for (let at = 0; at < this.trackLength; at += 2) {
        lives += this.changes[track * this.trackLength + at];
        days += this.changes[track * this.trackLength + at + 1];
        if (lives === 0) continue;
        const year = this.firstYear + at / 2;
        const last = anniversaryBase(year - before, originLate);
        const length = anniversaryBase(year - before + 1, originLate) - last;
        const fractions = (lives * (anniversaryBase(year, boundaryLate) - last) + days) / length;
        visit({ group, year, originYear, completed: year - before - originYear, lives, fractions });
      }
    });
  }

  private open(kind: number): number {
    this.tracks[kind] = this.kinds.push(kind);
    if (this.kinds.length * this.trackLength > this.changes.length) {
      const grown = new Float64Array(2 * this.changes.length);
      grown.set(this.changes);
      this.changes = grown;
    }
    return this.kinds.length;
  }
}

/** Null where each spell must be walked year by year: by amounts, or on a clock that does not tick on anniversaries. */
export function crossingsFor({ years, amounts, cursor }: Plan, groups: number): Crossings | null {
  return years && !amounts && cursor().anniversaries ? new Crossings(groups, years[0], years.length) : null;
}
