import { oldestAge } from '../tables/table';
import { isEvent } from './audit/spells';
import { calendarYear, newYear } from './clock';
import type { Cursor } from './cursor';
import { sexes, type Categories } from './dataset';
import { Grid } from './grid';
import type { Plan } from './plan';
import { RiskSets } from './product-limit';
import type { Strip } from './summary';

/** The cursor's spell, with what each tally needs to know of its row. */
export interface Life {
  row: number;
  level: number;
  /** 1 by lives. */
  amount: number;
  /** 0 if censored; above 1 under a late-reporting factor. */
  events: number;
  birthYear: number;
}

/** Position × calendar year × sex × level. */
export class YearTally {
  private readonly grid: Grid;
  private readonly firstYear: number;
  private readonly yearCount: number;
  private readonly sex: Uint8Array | null;
  /** Rows observed in each year, for each level. */
  readonly rows: Int32Array;

  constructor(
    private readonly plan: Plan,
    positions: number,
  ) {
    this.firstYear = plan.years?.[0] ?? 0;
    this.yearCount = plan.years?.length ?? 1;
    this.sex = plan.audit.dataset.sex;
    const levels = plan.grouping.levels.length;
    this.grid = new Grid(levels * sexes.length * this.yearCount, positions, plan.amounts !== null);
    this.rows = new Int32Array(levels * this.yearCount);
  }

  add(cursor: Cursor, life: Life): void {
    const { grid, firstYear } = this;
    const dated = this.plan.years !== null;
    const base =
      (life.level * sexes.length + (this.sex ? this.sex[life.row] : 0)) * this.yearCount - firstYear;
    let from = cursor.from;
    for (let year = dated ? calendarYear(cursor.start) : 0; ; year++) {
      const boundary = dated ? newYear(year + 1) : Infinity;
      const to = boundary < cursor.end ? cursor.at(boundary) : cursor.to;
      if (to === from) continue;
      grid.mark(base + year, from, 1);
      grid.mark(base + year, to, -1);
      if (this.plan.amounts) grid.addAmount(base + year, from, to, life.amount);
      this.rows[life.level * this.yearCount + year - firstYear]++;
      from = to;
      if (to < cursor.to) continue;
      if (life.events > 0) grid.addEvent(base + year, to, life.events, life.amount);
      return;
    }
  }

  strips(): Strip[] {
    return this.grid.strips((group) => ({
      level: Math.floor(group / this.yearCount / sexes.length),
      sex: Math.floor(group / this.yearCount) % sexes.length,
      key: this.firstYear + (group % this.yearCount),
    }));
  }
}

/** Position × key × level. */
class KeyedTally {
  protected readonly grid: Grid;

  constructor(
    protected readonly plan: Plan,
    positions: number,
    protected readonly keys: number,
  ) {
    this.grid = new Grid(
      plan.grouping.levels.length * keys,
      positions,
      plan.amounts !== null,
      plan.years !== null,
    );
  }

  strips(): Strip[] {
    return this.grid.strips((group) => ({
      level: Math.floor(group / this.keys),
      sex: 0,
      key: group % this.keys,
    }));
  }
}

export class SegmentTally extends KeyedTally {
  private readonly codes: Categories['codes'];

  constructor(plan: Plan, positions: number, { codes, levels }: Categories) {
    super(plan, positions, levels.length);
    this.codes = codes;
  }

  add({ from, to }: Cursor, life: Life): void {
    const group = life.level * this.keys + this.codes[life.row];
    this.grid.markWithBirth(group, from, 1, life.birthYear);
    this.grid.markWithBirth(group, to, -1, life.birthYear);
    if (this.plan.amounts) this.grid.addAmount(group, from, to, life.amount);
    if (life.events > 0) this.grid.addEvent(group, to, life.events, life.amount);
  }
}

/** Age × completed years since entry × level. */
export class DurationTally extends KeyedTally {
  constructor(plan: Plan, positions: number) {
    super(plan, positions, oldestAge + 2);
  }

  add(cursor: Cursor, life: Life): void {
    const { grid } = this;
    const { seniority } = cursor;
    const entry = this.plan.audit.spells.start[life.row];
    seniority.reset(entry, 0);
    let from = cursor.from;
    for (let duration = cursor.start === entry ? 0 : seniority.at(cursor.start) | 0; ; duration++) {
      const boundary = seniority.after(duration + 1);
      const to = boundary < cursor.end ? cursor.at(boundary) : cursor.to;
      if (to === from) continue;
      const group = life.level * this.keys + duration;
      grid.markWithBirth(group, from, 1, life.birthYear);
      grid.markWithBirth(group, to, -1, life.birthYear);
      if (this.plan.amounts) grid.addAmount(group, from, to, life.amount);
      from = to;
      if (to < cursor.to) continue;
      if (life.events > 0) grid.addEvent(group, to, life.events, life.amount);
      return;
    }
  }
}

/** Empty risk sets over the positions of the events observed. */
export function riskSetsOf(plan: Plan, strata: number): RiskSets {
  const cursor = plan.cursor();
  const { outcome } = plan.audit.spells;
  const times: number[] = [];
  for (let row = 0; row < outcome.length; row++)
    if (outcome[row] & isEvent && cursor.read(row) && cursor.event) times.push(cursor.to);
  return new RiskSets(new Float64Array(times), strata, cursor.positions);
}
