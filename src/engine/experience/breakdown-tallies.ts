import { rowsInBatch, type Batch } from './batch';
import { dayCode, dayInCode, yearInCode } from './clock';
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
  private readonly firstGroups = new Int32Array(rowsInBatch);
  private readonly lastGroups = new Int32Array(rowsInBatch);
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
    const { crossings, entries, keys, entryYears, firstEntryYear, firstGroups, lastGroups } = this;
    const { count, row, level, start, end, share } = batch;
    for (let at = 0; at < count; at++) {
      if (!crossings || share[at] < 1) {
        this.walk(batch, at);
        continue;
      }
      const entry = dayCode(entries[row[at]] | 0);
      const entryYear = yearInCode(entry);
      const first = yearInCode(dayCode(start[at] | 0) - entry);
      const last = yearInCode(dayCode((end[at] | 0) - 1) - entry);
      firstGroups[at] = level[at] * keys + first;
      lastGroups[at] = level[at] * keys + last;
      crossings.group[at] = level[at] * entryYears + entryYear - firstEntryYear;
      crossings.boundaryDay[at] = dayInCode(entry);
      crossings.first[at] = entryYear + first;
      crossings.last[at] = entryYear + last;
    }
    if (!crossings) return;
    this.grid.markEnds(batch, firstGroups, lastGroups);
    crossings.add(batch);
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
