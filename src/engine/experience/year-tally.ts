import { rowsInBatch, type Batch } from './batch';
import { calendarYear, newYear } from './clock';
import { crossingsFor, type Crossings } from './crossings';
import type { Cursor } from './cursor';
import { sexes } from './dataset';
import { Grid } from './grid';
import type { Plan } from './plan';
import type { Strip } from './summary';

/** Position × calendar year × sex × level. */
export class YearTally {
  private readonly cursor: Cursor;
  private readonly grid: Grid;
  private readonly crossings: Crossings | null;
  private readonly firstYear: number;
  private readonly yearCount: number;
  /** For each level, the change in rows observed from one year to the next. */
  private readonly rowChanges: Int32Array;
  private readonly firstGroups = new Int32Array(rowsInBatch);
  private readonly lastGroups = new Int32Array(rowsInBatch);

  constructor(private readonly plan: Plan) {
    const levels = plan.grouping.levels.length;
    this.cursor = plan.cursor();
    this.firstYear = plan.years?.[0] ?? 0;
    this.yearCount = plan.years?.length ?? 1;
    this.grid = new Grid(
      levels * sexes.length * this.yearCount,
      this.cursor.positions,
      plan.amounts !== null,
    );
    this.crossings = crossingsFor(plan, levels * sexes.length);
    this.rowChanges = new Int32Array(levels * this.yearCount + 1);
  }

  add(batch: Batch): void {
    const { crossings, yearCount, firstYear, firstGroups, lastGroups } = this;
    const { count, row, level, start, end, share } = batch;
    const { sex } = this.plan.audit.dataset;
    for (let at = 0; at < count; at++) {
      const group = level[at] * 3 + (sex ? sex[row[at]] : 0);
      const base = group * yearCount - firstYear;
      if (!crossings || share[at] < 1) {
        this.walk(batch, at, base);
        continue;
      }
      const first = calendarYear(start[at] | 0);
      const last = calendarYear((end[at] | 0) - 1);
      firstGroups[at] = base + first;
      lastGroups[at] = base + last;
      crossings.group[at] = group;
      crossings.first[at] = first;
      crossings.last[at] = last;
      this.countRow(level[at], first, last);
    }
    if (!crossings) return;
    this.grid.markEnds(batch, firstGroups, lastGroups);
    crossings.add(batch);
  }

  /** Rows observed in each year. */
  rows(level: number): number[] {
    let rows = 0;
    const running = Array.from(this.rowChanges, (change) => (rows += change));
    return running.slice(level * this.yearCount, (level + 1) * this.yearCount);
  }

  /** Call once, after the last batch. */
  finish(): Strip[] {
    const { grid, yearCount, firstYear } = this;
    this.crossings?.forEach((crossing) =>
      grid.cross(crossing.group * yearCount + crossing.year - 1 - firstYear, crossing),
    );
    return grid.strips((group) => ({
      level: Math.floor(group / yearCount / sexes.length),
      sex: Math.floor(group / yearCount) % sexes.length,
      key: firstYear + (group % yearCount),
    }));
  }

  private walk(batch: Batch, at: number, base: number): void {
    const { grid, cursor } = this;
    const dated = this.plan.years !== null;
    cursor.read(batch.row[at]);
    let from = cursor.from;
    for (let year = dated ? calendarYear(cursor.start) : 0; ; year++) {
      const boundary = dated ? newYear(year + 1) : Infinity;
      const to = boundary < cursor.end ? cursor.at(boundary) : cursor.to;
      if (to === from) continue;
      grid.addSpan(base + year, from, to, 0, batch.amount[at]);
      this.countRow(batch.level[at], year, year);
      from = to;
      if (to < cursor.to) continue;
      if (batch.events[at] > 0) grid.addEvent(base + year, batch, at);
      return;
    }
  }

  private countRow(level: number, first: number, last: number): void {
    const base = level * this.yearCount - this.firstYear;
    this.rowChanges[base + first]++;
    this.rowChanges[base + last + 1]--;
  }
}
