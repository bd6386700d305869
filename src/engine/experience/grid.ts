import type { Strip } from './summary';

/** Lives of one year of origin who cross a boundary, all at the same completed position. */
export interface Crossing {
  originYear: number;
  completed: number;
  lives: number;
  /** The sum of their fractions of a year past `completed`. */
  fractions: number;
}

type Spans = Record<'from' | 'to' | 'share' | 'events' | 'amount', Float64Array> & {
  count: number;
  originYear: Int32Array;
};

export type StripName = Pick<Strip, 'level' | 'sex' | 'key'>;

/**
 * Exposure and events by group and position. By lives a spell costs the same whatever its length: only its
 * two ends are marked, and the whole years between them are added up at the end.
 */
export class Grid {
  private readonly width: number;
  /** For each cell: parts of a year, and the change in lives present; then both again, times the birth year. */
  private readonly marks: Float64Array;
  /** For each cell: events, and the time from them to the end of the cell. */
  private readonly events: Float64Array;
  /** For each cell, by amounts: events, time after them, exposure, exposure × amount. */
  private readonly money: Float64Array | null;

  constructor(
    private readonly groups: number,
    positions: number,
    byAmounts: boolean,
    private readonly withBirths = false,
  ) {
    this.width = positions + 1;
    this.marks = new Float64Array(4 * groups * this.width);
    this.events = new Float64Array(2 * groups * this.width);
    this.money = byAmounts ? new Float64Array(4 * groups * this.width) : null;
  }

  /** A life enters (+1) or leaves (−1) the group at this position. */
  mark(group: number, position: number, sign: number): void {
    const whole = position | 0;
    const cell = 4 * (group * this.width + whole);
    this.marks[cell] -= sign * (position - whole);
    this.marks[cell + 1] += sign;
  }

  /** By lives: each spell that no age limit cuts starts in one group, and ends with any event in another. */
  markEnds(spells: Spans, firstGroups: Int32Array, lastGroups: Int32Array): void {
    const { count, from, to, share, events, originYear } = spells;
    const { marks, width, withBirths } = this;
    for (let at = 0; at < count; at++) {
      if (share[at] < 1) continue;
      const entered = from[at] | 0;
      const left = to[at] | 0;
      const before = from[at] - entered;
      const within = to[at] - left;
      const entry = 4 * (firstGroups[at] * width + entered);
      const exit = 4 * (lastGroups[at] * width + left);
      marks[entry] -= before;
      marks[entry + 1]++;
      marks[exit] += within;
      marks[exit + 1]--;
      if (!withBirths) continue;
      const birthYear = originYear[at];
      marks[entry + 2] -= before * birthYear;
      marks[entry + 3] += birthYear;
      marks[exit + 2] += within * birthYear;
      marks[exit + 3] -= birthYear;
    }
    for (let at = 0; at < count; at++)
      if (events[at] > 0 && share[at] === 1) this.addEvent(lastGroups[at], spells, at);
  }

  private markWithBirth(group: number, position: number, sign: number, birthYear: number): void {
    const whole = position | 0;
    const cell = 4 * (group * this.width + whole);
    const part = sign * (position - whole);
    this.marks[cell] -= part;
    this.marks[cell + 1] += sign;
    this.marks[cell + 2] -= part * birthYear;
    this.marks[cell + 3] += sign * birthYear;
  }

  /** Lives pass from the group to the next. */
  cross(group: number, { completed, lives, fractions, originYear }: Crossing): void {
    for (let side = 0, sign = -1; side < 2; side++, sign = 1) {
      const cell = 4 * ((group + side) * this.width + completed);
      this.marks[cell] -= sign * fractions;
      this.marks[cell + 1] += sign * lives;
      this.marks[cell + 2] -= sign * fractions * originYear;
      this.marks[cell + 3] += sign * lives * originYear;
    }
  }

  addSpan(group: number, from: number, to: number, birthYear: number, amount: number): void {
    this.markWithBirth(group, from, 1, birthYear);
    this.markWithBirth(group, to, -1, birthYear);
    if (this.money === null) return;
    // Amounts go cell by cell: a running total of them would drown the last small cells in rounding error.
    for (let whole = from | 0; whole < to; whole++) {
      const cell = 4 * (group * this.width + whole);
      const exposure = amount * (Math.min(to, whole + 1) - Math.max(from, whole));
      this.money[cell + 2] += exposure;
      this.money[cell + 3] += exposure * amount;
    }
  }

  /** Position x holds (x, x + 1]. */
  addEvent(group: number, spells: Spans, at: number): void {
    const position = spells.to[at];
    const weight = spells.events[at];
    const amount = spells.amount[at];
    const next = Math.ceil(position);
    const cell = group * this.width + next - 1;
    this.events[2 * cell] += weight;
    this.events[2 * cell + 1] += weight * (next - position);
    if (this.money === null) return;
    this.money[4 * cell] += weight * amount;
    this.money[4 * cell + 1] += weight * amount * (next - position);
  }

  /** Exposure at each position; with `lane` 2, times the birth year. */
  exposure(group: number, lane = 0): number[] {
    let present = 0;
    const exposure = [];
    for (let cell = 4 * group * this.width + lane; exposure.length < this.width; cell += 4)
      exposure.push(this.marks[cell] + (present += this.marks[cell + 1]));
    return exposure;
  }

  /** The groups that hold anything, each cut to its first and last position. */
  strips(nameOf: (group: number) => StripName): Strip[] {
    const strips: Strip[] = [];
    for (let group = 0; group < this.groups; group++) {
      // What is left of marks that cancel out is rounding error, far below a second of exposure.
      const exposure = this.exposure(group).map((value) => (value < 1e-9 ? 0 : value));
      const first = exposure.findIndex((value) => value > 0);
      if (first < 0) continue;
      const central = exposure.slice(first, exposure.findLastIndex((value) => value > 0) + 1);
      const lane = (values: Float64Array, lanes: number, index: number) =>
        central.map((_, at) => values[lanes * (group * this.width + first + at) + index]);
      const plus = (left: number[], right: number[]) => left.map((value, at) => value + right[at]);
      const strip: Strip = {
        ...nameOf(group),
        first,
        deaths: lane(this.events, 2, 0),
        centralExposure: central,
        initialExposure: plus(central, lane(this.events, 2, 1)),
      };
      if (this.withBirths) strip.births = this.exposure(group, 2).slice(first, first + central.length);
      const { money } = this;
      if (money) {
        const [deaths, after, centralExposure, squares] = [0, 1, 2, 3].map((index) => lane(money, 4, index));
        strip.amounts = { deaths, centralExposure, initialExposure: plus(centralExposure, after), squares };
      }
      strips.push(strip);
    }
    return strips;
  }
}
