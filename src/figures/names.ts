import { sexes } from '../engine/experience/dataset';
import type { Subject } from '../engine/experience/subject';
import { entryAgeColumn, groupOf, sexAndEntryAgeColumn } from '../engine/experience/entry-ages';
import type { Words } from '../i18n/words';
import type { Candidate } from '../study/graduation/section';

export interface Names {
  /** “Age”, or “Duration (years)”. */
  position: string;
  /** “Ages”, or “Durations”. */
  positions: string;
  /** “Deaths”, or “Surrenders”. */
  events: string;
}

export function namesOf({ t }: Words, { measure, scale, unit }: Subject): Names {
  return {
    position: t(scale === 'age' ? 'axis.age' : `names.duration.${unit}`),
    positions: t(`names.positions.${scale}`),
    events: t(`names.events.${measure}`),
  };
}

/** A column that filters or splits: sex and those derived from the records are worded, a file's own are not. */
export function columnName({ t }: Words, column: string): string {
  if (column === 'sex') return t('segments.sex');
  return column === entryAgeColumn || column === sexAndEntryAgeColumn ? t(`care.column.${column}`) : column;
}

/** A level of a segment column, as plain text. The sexes are worded; a file's own levels are left as they are. */
export function levelName({ t }: Words, column: string | null, level: string): string {
  if (level === '') return t('names.blank');
  const group = column === sexAndEntryAgeColumn ? groupOf(column, level) : null;
  if (group?.sex) return `${t(`names.sex.${group.sex}`)} ${group.band}`;
  return (column ?? 'sex') === 'sex' && sexes.some((sex) => sex === level) ? t(`names.sex.${level}`) : level;
}

/** The user's name for a candidate, or else its model's, numbered when several would share it. */
export function candidateName(
  { t, has }: Words,
  candidates: readonly Candidate[],
  candidate: Candidate,
): string {
  const own = ({ name, model, by }: Candidate) =>
    name.trim() ||
    (has(`model.${model}`) ? t(`model.${model}`) : model) + (by ? ` × ${t(`names.by.${by}`)}` : '');
  const namesakes = candidates.filter((other) => own(other) === own(candidate));
  const rank = namesakes.findIndex((other) => other.id === candidate.id);
  return rank > 0 ? `${own(candidate)} (${rank + 1})` : own(candidate);
}
