import type { Checkpoint } from '../checkpoint';
import { daysInYear } from './audit/spells';
import { calendarYear, dayInCode, yearInCode } from './clock';
import type { Cursor } from './cursor';
import type { Plan } from './plan';
import { hasUsualSpells, readUsualSpells } from './usual-spells';

export const rowsInBatch = 1024;
const batchesBetweenCheckpoints = 128;

/**
 * Some observed spells, in columns. Each tally runs its own short loop over them, which the compiler keeps in
 * registers; one long loop over all tallies allocates a number at each call.
 */
export class Batch {
  count = 0;
  readonly row = new Int32Array(rowsInBatch);
  readonly level = new Uint8Array(rowsInBatch);
  /** These five are the cursor's. */
  readonly start = new Float64Array(rowsInBatch);
  readonly end = new Float64Array(rowsInBatch);
  readonly from = new Float64Array(rowsInBatch);
  readonly to = new Float64Array(rowsInBatch);
  readonly share = new Float64Array(rowsInBatch);
  /** 0 if censored; above 1 under a late-reporting factor. */
  readonly events = new Float64Array(rowsInBatch);
  /** 1 by lives. */
  readonly amount = new Float64Array(rowsInBatch).fill(1);
  /** The year of birth; by duration, of entry. */
  readonly originYear = new Int32Array(rowsInBatch);
  /** Where the cursor has `anniversaries`. */
  readonly originDay = new Int32Array(rowsInBatch);
  readonly cursor: Cursor;

  constructor(private readonly plan: Plan) {
    this.cursor = plan.cursor();
  }

  /** Goes through the records, reporting progress. */
  async forEach(checkpoint: Checkpoint, visit: () => void): Promise<void> {
    const { count } = this.plan.audit.dataset;
    for (let first = 0; first < count; first += rowsInBatch) {
      if (first % (rowsInBatch * batchesBetweenCheckpoints) === 0) await checkpoint(first / count);
      this.readSpells(first, Math.min(count, first + rowsInBatch));
      this.readColumns();
      visit();
    }
  }

  private readSpells(first: number, last: number): void {
    const { plan, cursor } = this;
    this.count = 0;
    if (hasUsualSpells(plan, cursor))
      this.count = readUsualSpells(plan, cursor, [first, last], this, this.readRow);
    else for (let row = first; row < last; row++) if (this.readRow(row, this.count)) this.count++;
  }

  private readonly readRow = (row: number, at: number): boolean => {
    const { cursor } = this;
    if (!cursor.read(row)) return false;
    this.row[at] = row;
    this.start[at] = cursor.start;
    this.end[at] = cursor.end;
    this.from[at] = cursor.from;
    this.to[at] = cursor.to;
    this.share[at] = cursor.share;
    this.events[at] = cursor.event;
    if (cursor.anniversaries) {
      this.originYear[at] = yearInCode(cursor.anniversaries.origin);
      this.originDay[at] = dayInCode(cursor.anniversaries.origin);
    }
    return true;
  };

  private readColumns(): void {
    const { count, row, events } = this;
    const { grouping, amounts, months, audit } = this.plan;
    const { birth, entryAge, start } = audit.spells;
    if (grouping.codes) for (let at = 0; at < count; at++) this.level[at] = grouping.codes[row[at]];
    if (amounts) for (let at = 0; at < count; at++) this.amount[at] = amounts[row[at]];
    if (months?.factors.length)
      for (let at = 0; at < count; at++) events[at] *= months.factorAt(this.end[at]);
    if (this.cursor.anniversaries || this.plan.window.scale !== 'age') return;
    for (let at = 0; at < count; at++)
      if (birth) this.originYear[at] = calendarYear(birth[row[at]]);
      else if (entryAge) this.originYear[at] = 1970 + start[row[at]] / daysInYear - entryAge[row[at]];
  }
}
