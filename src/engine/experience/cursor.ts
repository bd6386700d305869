import type { Range, Scale } from './observations';
import { oldestAge, type AgeBasis } from '../tables/table';
import type { RecordAudit } from './audit/records';
import { ageAtEntry, daysInYear, isEvent, type Spells } from './audit/spells';
import { AnniversaryClock, calendarYear, MonthClock, newYear, SteadyClock, type Clock } from './clock';

export const durationUnits = ['year', 'month'] as const;
export type DurationUnit = (typeof durationUnits)[number];

/** Which part of each spell is observed, and along what. */
export interface Window {
  scale: Scale;
  unit: DurationUnit;
  basis: AgeBasis;
  /** Instants: the period covers (opens, closes]. Infinite for records without dates. */
  opens: number;
  closes: number;
  /** Rows that entered before this day are left out. */
  enteredFrom: number;
  selectYears: number;
  /** Attained ages; by duration, ages at entry. */
  ages: Range | null;
}

/** The cuts that a spell goes through, in order. */
export const cuts = ['filters', 'period', 'select-period', 'ages'] as const;

function scaleClock({ scale, unit, basis }: Window, dated: boolean): Clock {
  const monthly = scale === 'duration' && unit === 'month';
  if (!dated) return new SteadyClock(monthly ? 1 / 12 : 1);
  if (monthly) return new MonthClock();
  return scale === 'age' && basis === 'days' ? new SteadyClock(daysInYear) : new AnniversaryClock();
}

/** Reads the audited spells one at a time, as the window shows them. Its fields describe the last row read. */
export class Cursor {
  /** The observed part of the spell, as instants, before any limit on ages. */
  start = 0.5;
  end = 0.5;
  /** The same on the scale, within the ages studied: at risk on (from, to]. */
  from = 0.5;
  to = 0.5;
  event = 0;
  /** The share of (start, end] that lies within the ages studied. */
  share = 0.5;
  /** For each cut, the rows that it ended, and the events and time that it took, over all rows read so far. */
  readonly lost = new Float64Array(3 * cuts.length);
  readonly clock: Clock;
  /** The clock again, where it reads whole numbers on anniversaries. */
  readonly anniversaries: AnniversaryClock | null;
  /** Years since entry, once `reset`. */
  readonly seniority: Clock;
  /** The first position studied. */
  readonly lowest: number;
  /** One more than the last position that a spell can reach. */
  readonly positions: number;
  private readonly spells: Spells;
  private readonly fate: Uint8Array;
  private readonly entryAges: Range | null;

  constructor(
    { spells, fate }: RecordAudit,
    private readonly excluded: Uint8Array,
    private readonly window: Window,
  ) {
    this.spells = spells;
    this.fate = fate;
    this.clock = scaleClock(window, spells.dated);
    this.seniority = spells.dated ? new AnniversaryClock() : new SteadyClock(1);
    const byAge = window.scale === 'age';
    const fromBirthdays = spells.birth !== null && window.basis !== 'nearest';
    this.anniversaries =
      this.clock instanceof AnniversaryClock && (fromBirthdays || !byAge) ? this.clock : null;
    const all = (oldestAge + 1) * (!byAge && window.unit === 'month' ? 12 : 1);
    this.lowest = byAge && window.ages ? window.ages[0] : 0;
    this.positions = byAge && window.ages ? Math.min(all, window.ages[1] + 1) : all;
    this.entryAges = byAge ? null : window.ages;
  }

  /** Answers whether any of the row is observed. */
  read(row: number): boolean {
    if (this.fate[row] !== 0) return false;
    const { window, spells } = this;
    const entry = spells.start[row];
    const exit = spells.end[row];
    this.start = entry;
    this.end = exit === Infinity ? Math.max(entry, window.closes) : exit;
    this.event = spells.outcome[row] & isEvent;
    if (this.excluded[row] === 1 || entry < window.enteredFrom || this.entersAtAnotherAge(row))
      return this.cut(0, entry, entry);
    const start = entry > window.opens ? entry : window.opens;
    const end = exit < window.closes ? exit : window.closes;
    if ((start !== entry || end !== this.end || end <= start) && !this.cut(1, start, end)) return false;
    if (window.selectYears > 0) {
      this.seniority.reset(entry, 0);
      if (!this.cut(2, Math.max(this.start, this.seniority.after(window.selectYears)), this.end))
        return false;
    }
    this.resetClock(row, entry);
    this.from = this.clock.at(this.start);
    this.to = this.clock.at(this.end);
    this.share = 1;
    return (this.from >= this.lowest && this.to <= this.positions && this.to > this.from) || this.cutAges();
  }

  /** The position at an instant of the spell, held within the ages studied. */
  at(instant: number): number {
    const position = this.clock.at(instant);
    return position < this.from ? this.from : position > this.to ? this.to : position;
  }

  private entersAtAnotherAge(row: number): boolean {
    if (this.entryAges === null) return false;
    const { birth, start } = this.spells;
    let age = ageAtEntry(this.spells, row);
    if (birth && age >= 0) {
      this.seniority.reset(birth[row], 0);
      age = this.seniority.at(start[row]);
    }
    return !(age >= this.entryAges[0] && age < this.entryAges[1] + 1);
  }

  private resetClock(row: number, entry: number): void {
    const { clock } = this;
    const { birth, entryAge } = this.spells;
    const { scale, basis } = this.window;
    const half = basis === 'nearest' ? 0.5 : 0;
    if (scale === 'duration') clock.reset(entry, 0);
    else if (birth)
      clock.reset(basis === 'calendar-year' ? newYear(calendarYear(birth[row])) : birth[row], half);
    else if (!entryAge) clock.reset(0, half);
    else if (basis !== 'calendar-year') clock.reset(entry, entryAge[row] + half);
    else {
      const year = calendarYear(entry);
      const elapsed = (entry - newYear(year)) / (newYear(year + 1) - newYear(year));
      clock.reset(newYear(year), Math.ceil(entryAge[row] - elapsed));
    }
  }

  private cut(index: number, start: number, end: number): boolean {
    const remains = end > start;
    if (remains && start === this.start && end === this.end) return true;
    this.lose(index, remains, end < this.end, this.end - this.start - (remains ? end - start : 0));
    this.start = start;
    this.end = end;
    return remains;
  }

  private cutAges(): boolean {
    const from = Math.max(this.from, this.lowest);
    const to = Math.min(this.to, this.positions);
    const remains = to > from;
    this.share = remains ? (to - from) / (this.to - this.from) : 0;
    this.lose(3, remains, to < this.to, (1 - this.share) * (this.end - this.start));
    this.from = from;
    this.to = to;
    return remains;
  }

  private lose(index: number, remains: boolean, endsSooner: boolean, time: number): void {
    if (!remains) this.lost[3 * index]++;
    this.lost[3 * index + 2] += time;
    if (remains && !endsSooner) return;
    this.lost[3 * index + 1] += this.event;
    this.event = 0;
  }
}
