import { entryAgeColumn, sexAndEntryAgeColumn } from '../engine/experience/entry-ages';
import type { Subject } from '../engine/experience/subject';
import { newStudy, type Study } from './document';

/**
 * The study turned to another subject. What was chosen for the old one goes back to its default: the candidates
 * (left empty, for `startingCandidatesOf`), their range and reference, and the finishing steps.
 */
export function withSubject(study: Study, { measure, scale, unit }: Subject): Study {
  const { graduation, finishing } = newStudy();
  const sameEvent = measure === study.experience.measure;
  // The longer claims last, the more they cost.
  const usualCover = measure === 'dependency-exit' ? 'annuity' : 'death';
  const { split, filters } = study.experience;
  const isGone = (column: string) => !sameEvent && [entryAgeColumn, sexAndEntryAgeColumn].includes(column);
  return {
    ...study,
    experience: {
      ...study.experience,
      measure,
      scale,
      unit,
      split: split !== null && isGone(split) ? null : split,
      filters: filters.filter(({ column }) => !isGone(column)),
      events: sameEvent ? study.experience.events : null,
    },
    graduation,
    finishing: { ...finishing, cover: sameEvent ? study.finishing.cover : usualCover },
  };
}
