import { isoDate, parseIsoDate, yearOf } from '../calendar';
import { refuse } from '../notice';
import { sequence } from '../numerics/vectors';
import type { AgeBasis } from '../tables/table';
import type { RecordAudit } from './audit/records';
import { hasAges } from './audit/spells';
import { Cursor, type DurationUnit, type Window } from './cursor';
import type { Measure, Range, Scale } from './observations';
import { LastMonths } from './last-months';
import { excludedRows, groupingOf, type Filter, type Grouping } from './selection';
import type { Period } from './summary';

export interface ExposureSettings {
  measure: Measure;
  scale: Scale;
  unit: DurationUnit;
  basis: AgeBasis;
  weight: 'lives' | 'amounts';
  from: string | null;
  to: string | null;
  filters: Filter[];
  enteredFrom: string | null;
  ages: Range | null;
  selectYears: number;
  lateFactors: number[];
  split: string | null;
}

export const mostYears = 300;

export const dayOfSetting = (date: string) => parseIsoDate(date) ?? refuse('date-invalid', { date });

export function yearsBetween(first: number, last: number): number[] {
  if (last - first >= mostYears) refuse('too-many-years', { first, last, limit: mostYears });
  return sequence(first, last);
}

/** What every pass over the audited records needs. */
export interface Plan {
  audit: RecordAudit;
  window: Window;
  period: Period | null;
  years: number[] | null;
  /** 1 for each row that a filter leaves out. */
  excluded: Uint8Array;
  grouping: Grouping;
  /** Null by lives. */
  amounts: Float64Array | null;
  months: LastMonths | null;
  cursor(): Cursor;
}

function periodOf({ extent }: RecordAudit, { from, to }: ExposureSettings): Period {
  const period = {
    from: from ?? isoDate(extent.first),
    to: to ?? isoDate(extent.last),
    fromAssumed: from === null,
    toAssumed: to === null,
  };
  if (period.from > period.to) refuse('period-empty', { from: period.from, to: period.to });
  return period;
}

export function planOf(audit: RecordAudit, settings: ExposureSettings): Plan {
  const { dataset, spells, extent } = audit;
  const { scale, unit, basis, ages, selectYears, lateFactors, enteredFrom } = settings;
  if (extent.first === Infinity) refuse('every-row-set-aside');
  if (ages && !hasAges(spells)) refuse('ages-missing');
  const usesDates = settings.from || settings.to || enteredFrom || lateFactors.length > 0;
  if (!spells.dated && (usesDates || (scale === 'age' && basis === 'calendar-year'))) refuse('dates-missing');

  const period = spells.dated ? periodOf(audit, settings) : null;
  const window: Window = {
    scale,
    unit: scale === 'age' ? 'year' : unit,
    basis,
    ages,
    selectYears,
    opens: period ? dayOfSetting(period.from) : -Infinity,
    closes: period ? dayOfSetting(period.to) + 1 : Infinity,
    enteredFrom: enteredFrom ? dayOfSetting(enteredFrom) : -Infinity,
  };
  const excluded = excludedRows(dataset, settings.filters);
  return {
    audit,
    window,
    period,
    years:
      period &&
      yearsBetween(yearOf(Math.max(window.opens, extent.first)), yearOf(lastObserved(audit, window) - 1)),
    excluded,
    grouping: groupingOf(dataset, settings.split),
    amounts: settings.weight === 'amounts' ? spells.amount : null,
    months: period && new LastMonths(window.closes, lateFactors),
    cursor: () => new Cursor(audit, excluded, window),
  };
}

/** A period may run far past the last exit. */
function lastObserved({ spells: { end }, fate }: RecordAudit, { closes }: Window): number {
  let last = -Infinity;
  for (let row = 0; row < end.length && last < closes; row++)
    if (fate[row] === 0 && end[row] > last) last = end[row];
  return Math.min(last, closes);
}
