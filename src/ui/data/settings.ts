import type { ExperienceSection } from '../../study/experience/section';
import type { QueryResult } from '../../workers/study-client';
import { edit, useStudy } from '../state/study';

export type DataShape = QueryResult<'dataShape'>;
export type ExperienceFacts = QueryResult<'experience'>;

export const useSettings = () => useStudy((study) => study.experience);

export function change(settings: Partial<ExperienceSection>): void {
  edit((study) => Object.assign(study.experience, settings));
}

/** For a change of scale: a fitting range in the old units would mean nothing. */
export function changeScale(settings: Partial<ExperienceSection>): void {
  edit(({ experience, graduation }) => {
    Object.assign(experience, settings);
    for (const holder of [graduation, ...graduation.candidates]) holder.range = null;
  });
}
