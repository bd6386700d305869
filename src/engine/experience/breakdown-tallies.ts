import type { Batch } from './batch';
import { AnniversaryClock } from './clock';
import { crossingsFor, yearsBack, type Crossings } from './crossings';
import type { Cursor } from './cursor';
import type { Categories } from './dataset';
import { Grid } from './grid';
import type { Plan } from './plan';
import type { Strip } from './summary';

/** Position × key × level. */
class KeyedTally {
  protected readonly cursor: Cursor;
  protected readonly grid: Grid;

  constructor(
    plan: Plan,
    protected readonly keys: number,
  ) {
    const withBirths = plan.years !== null && plan.window.scale === 'age';
    this.cursor = plan.cursor();
    this.grid = new Grid(
      plan.grouping.levels.length * keys,
      this.cursor.positions,
      plan.amounts !== null,
      withBirths,
    );
  }

  /** Call once, after the last batch. */
  finish(): Strip[] {
    return this.grid.strips((group) => ({
      level: Math.floor(group / this.keys),
      sex: 0,
      key: group % this.keys,
    }));
  }
}

export class SegmentTally extends KeyedTally {
  private readonly codes: Categories['codes'];

  constructor(plan: Plan, { codes, levels }: Categories) {
    super(plan, levels.length);
    this.codes = codes;
  }

  add(batch: Batch): void {
    const { grid, codes, keys } = this;
    const { row, level, from, to, events, originYear, amount } = batch;
    for (let at = 0; at < batch.count; at++) {
      const group = level[at] * keys + codes[row[at]];
      grid.addSpan(group, from[at], to[at], originYear[at], amount[at]);
      if (events[at] > 0) grid.addEvent(group, batch, at);
    }
  }
}

/** Age × completed years since entry × level. */
export class DurationTally extends KeyedTally {
  private readonly crossings: Crossings | null;
  private readonly policy = new AnniversaryClock();
  private readonly entries: Float64Array;
  private readonly firstEntryYear: number;
  private readonly entryYears: number;

  constructor(plan: Plan) {
    super(plan, yearsBack);
    this.entries = plan.audit.spells.start;
    this.firstEntryYear = (plan.years?.[0] ?? 0) - yearsBack;
    this.entryYears = (plan.years?.length ?? 0) + yearsBack;
    this.crossings = crossingsFor(plan, plan.grouping.levels.length * this.entryYears);
  }

  add(batch: Batch): void {
    const { grid, crossings, policy, entries } = this;
    const { row, level, start, end, share, events, originYear, originDay } = batch;
    for (let at = 0; at < batch.count; at++) {
      if (!crossings || share[at] < 1) {
        this.walk(batch, at);
        continue;
      }
      const entry = entries[row[at]] | 0;
      policy.reset(entry, 0);
      const first = start[at] === entry ? 0 : policy.completedAt(start[at] | 0);
      const last = policy.completedAt((end[at] | 0) - 1);
      const base = level[at] * this.keys;
      const group = level[at] * this.entryYears + policy.year - this.firstEntryYear;
      grid.markEnds(base + first, base + last, batch, at);
      crossings.add(
        group,
        originYear[at],
        originDay[at],
        policy.day,
        policy.year + first + 1,
        policy.year + last + 1,
      );
      if (events[at] > 0) grid.addEvent(base + last, batch, at);
    }
  }

  override finish(): Strip[] {
    this.crossings?.forEach((crossing) => {
      const level = Math.floor(crossing.group / this.entryYears);
      const entryYear = this.firstEntryYear + (crossing.group % this.entryYears);
      this.grid.cross(level * this.keys + crossing.year - entryYear - 1, crossing);
    });
    return super.finish();
  }

  private walk(batch: Batch, at: number): void {
    const { cursor, grid } = this;
    const { seniority } = cursor;
    cursor.read(batch.row[at]);
    seniority.reset(this.entries[batch.row[at]], 0);
    let from = cursor.from;
    for (let duration = seniority.at(cursor.start) | 0; ; duration++) {
      const boundary = seniority.after(duration + 1);
      const to = boundary < cursor.end ? cursor.at(boundary) : cursor.to;
      if (to === from) continue;
      const group = batch.level[at] * this.keys + duration;
      grid.addSpan(group, from, to, batch.originYear[at], batch.amount[at]);
      from = to;
      if (to < cursor.to) continue;
      if (batch.events[at] > 0) grid.addEvent(group, batch, at);
      return;
    }
  }
}
