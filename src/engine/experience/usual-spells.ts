import { isEvent } from './audit/spells';
import { dayInCode, dayCode, yearInCode, yearsSince } from './clock';
import { cuts, type Cursor } from './cursor';
import type { Plan } from './plan';

/** The columns of a batch that come from the cursor. */
export type SpellColumns = Record<'start' | 'end' | 'from' | 'to' | 'share' | 'events', Float64Array> &
  Record<'row' | 'originYear' | 'originDay', Int32Array>;

const periodCut = 3 * cuts.indexOf('period');

/** Whether `readUsualSpells` applies: the clock ticks on anniversaries, and nothing depends on the entry. */
export function hasUsualSpells({ window }: Plan, cursor: Cursor): boolean {
  return (
    cursor.anniversaries !== null && window.selectYears === 0 && (window.scale === 'age' || !window.ages)
  );
}

/**
 * What the cursor would give for these rows, in whole days and with few branches, for those that only the period
 * cuts. Any other row goes to `readOther`, which answers whether it filled that place. Answers the places filled.
 */
export function readUsualSpells(
  { audit: { spells, fate }, window, excluded }: Plan,
  { lowest, positions, lost }: Cursor,
  [first, last]: [number, number],
  columns: SpellColumns,
  readOther: (row: number, at: number) => boolean,
): number {
  const {
    row: rows,
    start: starts,
    end: ends,
    from: froms,
    to: tos,
    share,
    events,
    originYear,
    originDay,
  } = columns;
  const { start: entries, end: exits, outcome } = spells;
  const births = window.scale === 'age' ? spells.birth : null;
  const fromNewYear = births !== null && window.basis === 'calendar-year';
  const opens = window.opens | 0;
  const closes = window.closes | 0;
  const enteredFrom = window.enteredFrom;
  let at = 0;
  let daysCut = 0;
  let eventsCut = 0;
  for (let row = first; row < last; row++) {
    if (fate[row] !== 0) continue;
    const entry = entries[row] | 0;
    const exit = exits[row] === Infinity ? closes : exits[row] | 0;
    // −1 where the spell runs past that end of the period, and otherwise 0: a branch could not be predicted.
    const early = (entry - opens) >> 31;
    const late = (closes - exit) >> 31;
    const start = entry + ((opens - entry) & early);
    const end = exit + ((closes - exit) & late);
    let origin = dayCode(births === null ? entry : births[row]);
    if (fromNewYear) origin -= dayInCode(origin);
    const from = yearsSince(origin, start);
    const to = yearsSince(origin, end);
    if (!(end > start && from >= lowest && to <= positions) || excluded[row] === 1 || entry < enteredFrom) {
      if (readOther(row, at)) at++;
      continue;
    }
    const event = outcome[row] & isEvent;
    daysCut += exit - entry - (end - start);
    eventsCut += event & late;
    starts[at] = start;
    ends[at] = end;
    froms[at] = from;
    tos[at] = to;
    share[at] = 1;
    events[at] = event & ~late;
    originYear[at] = yearInCode(origin);
    originDay[at] = dayInCode(origin);
    rows[at++] = row;
  }
  lost[periodCut + 1] += eventsCut;
  lost[periodCut + 2] += daysCut;
  return at;
}
