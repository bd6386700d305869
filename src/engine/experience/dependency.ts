import { refuse } from '../notice';
import { daysInYear } from './audit/spells';
import { noDay, type Cause, type DatedRecords, type Dataset, type Records, type Statuses } from './dataset';
import { entryAgeColumns, usualEntryAgeCuts } from './entry-ages';
import { folded } from './events';
import type { Measure } from './observations';
import { excludedRows, type Filter } from './selection';

/** The statuses, with their codes copied and a level for this cause: the file's own if it has just one. */
function withLevel({ codes, levels, causes }: Statuses, cause: Cause): { status: Statuses; code: number } {
  const isOwn = causes.filter((each) => each === cause).length === 1;
  const added = isOwn ? [] : [cause];
  return {
    status: { codes: Uint32Array.from(codes), levels: [...levels, ...added], causes: [...causes, ...added] },
    code: isOwn ? causes.indexOf(cause) : levels.length,
  };
}

/** Each life's time in good health: entry into dependency ends it, whatever came after. */
function whileHealthy(records: DatedRecords, onset: Int32Array): DatedRecords {
  if (onset.every((day, row) => day === records.entry[row])) refuse('incidence-needs-healthy');
  const { status, code } = withLevel(records.status, 'dependency');
  const [exit, death] = [records.exit.slice(), records.death?.slice() ?? null];
  const endedBefore = (days: Int32Array | null, row: number) =>
    days !== null && days[row] !== noDay && days[row] < onset[row];
  for (let row = 0; row < records.count; row++) {
    if (onset[row] === noDay || endedBefore(exit, row) || endedBefore(death, row)) continue;
    exit[row] = onset[row];
    if (death) death[row] = noDay;
    if (status.causes[status.codes[row]] !== 'dependency') status.codes[row] = code;
  }
  const unreadable = records.unreadable.map((cell) =>
    cell.field === 'onset' ? { ...cell, field: 'exit' as const } : cell,
  );
  return { ...records, status, exit, death, unreadable };
}

/** Each life's time in dependency. The audit sets aside those who have none. */
function whileDependent(records: DatedRecords, onset: Int32Array): DatedRecords {
  const { entry, status } = records;
  const unreadable = records.unreadable
    .filter(({ field }) => field !== 'entry')
    .map((cell) => (cell.field === 'onset' ? { ...cell, field: 'entry' as const } : cell));
  const undated = new Set(unreadable.filter(({ field }) => field === 'entry').map(({ row }) => row));
  const isHealthy = (row: number) =>
    onset[row] === noDay && !undated.has(row) && status.causes[status.codes[row]] !== 'dependency';
  const rows = [...onset.keys()];
  return {
    ...records,
    unreadable,
    entry: onset,
    entryAge:
      records.entryAge?.map((age, row) =>
        onset[row] === noDay || entry[row] === noDay ? NaN : age + (onset[row] - entry[row]) / daysInYear,
      ) ?? null,
    outsideState: {
      'never-dependent': rows.filter(isHealthy),
      'dependent-before-entry': rows.filter((row) => onset[row] !== noDay && onset[row] < entry[row]),
    },
  };
}

export interface StateSettings {
  measure: Measure;
  entryAgeCuts?: number[];
}

/** The records as a study of dependency sees them. Any other data is left as it is. */
export function recordsInState(dataset: Dataset, { measure, entryAgeCuts }: StateSettings): Dataset {
  if (dataset.layout === 'aggregates' || !measure.startsWith('dependency')) return dataset;
  const inState = measure === 'dependency-entry' ? whileHealthy : whileDependent;
  const records = dataset.layout === 'dates' && dataset.onset ? inState(dataset, dataset.onset) : dataset;
  if (measure === 'dependency-entry') return records;
  const causes = records.status.causes.map((cause) => (cause === 'dependency' ? 'in-force' : cause));
  return {
    ...records,
    status: { ...records.status, causes },
    segments: [...records.segments, ...entryAgeColumns(records, entryAgeCuts ?? usualEntryAgeCuts)],
  };
}

/** Whether a column, such as the level of dependency, says something only of those who became dependent. */
function describesOutcome(
  { status, count }: Records,
  { codes, levels }: Records['segments'][number]['values'],
) {
  const [others, claims] = [levels.map(() => 0), levels.map(() => 0)];
  for (let row = 0; row < count; row++)
    (status.causes[status.codes[row]] === 'dependency' ? claims : others)[codes[row]]++;
  const total = (counts: number[]) => counts.reduce((sum, each) => sum + each, 0);
  const usual = others.reduce((best, each, code) => (each > others[best] ? code : best), 0);
  return others[usual] > 0.95 * total(others) && claims[usual] < 0.2 * total(claims);
}

const outcomeColumns = (dataset: Dataset, measure: Measure) =>
  dataset.layout === 'aggregates' || measure !== 'dependency-entry'
    ? []
    : dataset.segments.filter(({ values }) => describesOutcome(dataset, values));

/**
 * Every healthy life is exposed to every level of dependency. So a filter on the level keeps all the exposure,
 * and entries at the other levels censor.
 */
export function withLevelsCompeting(
  dataset: Dataset,
  { measure, filters, split }: { measure: Measure; filters: Filter[]; split: string | null },
): Dataset {
  const outcomes = outcomeColumns(dataset, measure);
  if (dataset.layout === 'aggregates' || outcomes.length === 0) return dataset;
  const outcomeNamed = (column: string) => outcomes.find(({ name }) => folded(name) === folded(column));
  if (split !== null && outcomeNamed(split)) refuse('split-on-outcome', { name: split });
  const onOutcomes = filters.filter(({ column }) => outcomeNamed(column));
  const censored = excludedRows(dataset, onOutcomes);
  const { status, code } = withLevel(dataset.status, 'other');
  for (let row = 0; row < dataset.count; row++)
    if (censored[row] && status.causes[status.codes[row]] === 'dependency') status.codes[row] = code;
  const passingAll = onOutcomes.map(({ column, values }) => ({
    name: column,
    values: { codes: new Uint8Array(dataset.count), levels: values },
  }));
  const others = dataset.segments.filter((segment) => !outcomes.includes(segment));
  return { ...dataset, status, segments: [...others, ...passingAll] };
}
