import { oldestAge } from '../tables/table';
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

  /** A life crosses the boundary in each year from `first` up to, but not including, `end`. Days are as in `AnniversaryClock`. */
  add(
    group: number,
    originYear: number,
    originDay: number,
    boundaryDay: number,
    first: number,
    end: number,
  ): void {
    const days = (boundaryDay >> 1) - (originDay >> 1);
    const before = ((boundaryDay - originDay) >> 31) & 1;
    const cohort = group * this.origins + originYear - this.firstYear + yearsBack;
    const kind = 8 * cohort + 4 * before + 2 * (originDay & 1) + (boundaryDay & 1);
    const track = ((this.tracks[kind] || this.open(kind)) - 1) * this.trackLength - 2 * this.firstYear;
    const { changes } = this;
    changes[track + 2 * first]++;
    changes[track + 2 * first + 1] += days;
    changes[track + 2 * end]--;
    changes[track + 2 * end + 1] -= days;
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
