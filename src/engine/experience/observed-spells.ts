import type { RecordAudit } from './audit/records';
import { isDeath, isEvent } from './audit/spells';
import { sexes } from './dataset';
import type { Plan } from './plan';
import { excludedRows, type Filter } from './selection';

/** Each life is at risk on (entry, exit] along the scale. */
export interface ObservedSpells {
  entry: Float64Array;
  exit: Float64Array;
  event: Uint8Array;
  /** Indices into `groups`: the levels of the split, or else the sexes. A group may be empty. */
  group: Uint8Array;
  groups: string[];
}

export function observedSpells(plan: Plan): ObservedSpells {
  const { count, sex } = plan.audit.dataset;
  const codes = plan.grouping.codes ?? sex;
  const [entry, exit] = [new Float64Array(count), new Float64Array(count)];
  const [event, group] = [new Uint8Array(count), new Uint8Array(count)];
  const cursor = plan.cursor();
  let kept = 0;
  for (let row = 0; row < count; row++) {
    if (!cursor.read(row)) continue;
    entry[kept] = cursor.from;
    exit[kept] = cursor.to;
    event[kept] = cursor.event;
    group[kept++] = codes ? codes[row] : 0;
  }
  return {
    entry: entry.subarray(0, kept),
    exit: exit.subarray(0, kept),
    event: event.subarray(0, kept),
    group: group.subarray(0, kept),
    groups: plan.grouping.codes ? plan.grouping.levels : [...sexes],
  };
}

/** The rows of dated records that pass the audit and the filters, and are in force at the end of the day. */
export function rowsInForce(
  { dataset, spells, fate }: RecordAudit,
  filters: Filter[],
  day: number,
): Uint32Array {
  const excluded = excludedRows(dataset, filters);
  const rows: number[] = [];
  for (let row = 0; row < dataset.count; row++) {
    if (fate[row] !== 0 || excluded[row] === 1 || spells.start[row] > day) continue;
    const exit = spells.end[row] - spells.exitDayLength;
    // An extract often closes its survivors on its own date.
    if (exit > day || (exit === day && !(spells.outcome[row] & (isEvent | isDeath)))) rows.push(row);
  }
  return Uint32Array.from(rows);
}
