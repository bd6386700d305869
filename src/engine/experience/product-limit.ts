import type { Batch } from './batch';
import type { Plan } from './plan';
import type { ProductLimitSums } from './summary';

/** Risk sets with late entry, for several strata. Only the event times are sorted; spells are placed among them by a look-up. */
export class RiskSets {
  private readonly times: Float64Array;
  /** The first event time in each slice of the scale. */
  private readonly index: Int32Array;
  private readonly slicesPerUnit: number;
  private readonly changes: Float64Array;
  private readonly events: Float64Array;

  constructor(
    eventTimes: Float64Array,
    private readonly strata: number,
    positions: number,
  ) {
    const sorted = eventTimes.toSorted();
    let count = 0;
    for (const time of sorted) if (count === 0 || time !== sorted[count - 1]) sorted[count++] = time;
    const distinct = sorted.subarray(0, count);
    this.times = new Float64Array(distinct.length + 1).fill(Infinity);
    this.times.set(distinct);
    this.slicesPerUnit = 2 ** Math.ceil(Math.log2(1 + (4 * distinct.length) / positions));
    this.index = new Int32Array(positions * this.slicesPerUnit + 1);
    for (let slice = 0, at = 0; slice < this.index.length; slice++) {
      while (this.times[at] * this.slicesPerUnit < slice) at++;
      this.index[slice] = at;
    }
    this.changes = new Float64Array(strata * this.times.length);
    this.events = new Float64Array(strata * this.times.length);
  }

  /** Each spell is at risk from its start in the stratum `entered`, and until its end in the stratum `left`. */
  add({ count, from, to, events, amount }: Batch, entered: ArrayLike<number>, left = entered): void {
    const { changes } = this;
    const { length } = this.times;
    for (let at = 0; at < count; at++) {
      const exit = left[at] * length + this.timesUpTo(to[at]);
      changes[entered[at] * length + this.timesUpTo(from[at])] += amount[at];
      changes[exit] -= amount[at];
      if (events[at] > 0) this.events[exit - 1] += events[at] * amount[at];
    }
  }

  /** A life passes from the stratum to the next just after this position. */
  move(stratum: number, position: number, weight: number): void {
    const cell = stratum * this.times.length + this.timesUpTo(position);
    this.changes[cell] -= weight;
    this.changes[cell + this.times.length] += weight;
  }

  /** For one stratum, or with null for all together. */
  sums(stratum: number | null): ProductLimitSums {
    const count = this.times.length - 1;
    const first = count > 0 ? Math.ceil(this.times[0]) - 1 : 0;
    const filled = (value: number) =>
      new Array<number>(count > 0 ? Math.ceil(this.times[count - 1]) - first : 0).fill(value);
    const [survival, greenwood, hazard, hazardVariance] = [filled(1), filled(0), filled(0), filled(0)];
    let atRisk = 0;
    for (let at = 0; at < count; at++) {
      let events = 0;
      for (let each = stratum ?? 0; each <= (stratum ?? this.strata - 1); each++) {
        atRisk += this.changes[each * this.times.length + at];
        events += this.events[each * this.times.length + at];
      }
      if (events === 0) continue;
      const cell = Math.ceil(this.times[at]) - 1 - first;
      // Late-reporting factors, or the rounding of amounts, can take d past n.
      const n = events > atRisk * (1 - 1e-9) ? events : atRisk;
      survival[cell] *= 1 - events / n;
      greenwood[cell] += events / (n * (n - events));
      hazard[cell] += events / n;
      hazardVariance[cell] += events / (n * n);
    }
    return {
      first,
      survival,
      greenwood: greenwood.map((sum) => (sum < Infinity ? sum : null)),
      hazard,
      hazardVariance,
    };
  }

  private timesUpTo(position: number): number {
    let at = this.index[(position * this.slicesPerUnit) | 0];
    // Most slices hold at most one time: this steps over it without a branch.
    at += Number(this.times[at] <= position);
    while (this.times[at] <= position) at++;
    return at;
  }
}

/** Empty risk sets over the positions of the events observed. */
export function riskSetsOf(plan: Plan, strata: number): RiskSets {
  const cursor = plan.cursor();
  const times = new Float64Array(plan.audit.eventRows.length);
  let count = 0;
  for (const row of plan.audit.eventRows) if (cursor.read(row) && cursor.event) times[count++] = cursor.to;
  return new RiskSets(times.subarray(0, count), strata, cursor.positions);
}
