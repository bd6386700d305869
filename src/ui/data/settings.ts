import { create } from 'zustand';
import type { Subject } from '../../engine/experience/subject';
import { notice } from '../../engine/notice';
import type { ExperienceSection } from '../../study/experience/section';
import { newCandidate } from '../../study/graduation/candidates';
import { withSubject } from '../../study/subject';
import type { QueryResult } from '../../workers/study-client';
import { perform } from '../state/activity';
import { currentWords } from '../state/language';
import { tell } from '../state/messages';
import { currentStudy, edit, useStudy } from '../state/study';
import { ask } from '../state/workspace';

export type DataShape = QueryResult<'dataShape'>;
export type ExperienceFacts = QueryResult<'experience'>;

export const useSettings = () => useStudy((study) => study.experience);

export function change(settings: Partial<ExperienceSection>): void {
  edit((study) => Object.assign(study.experience, settings));
}

const useComing = create<{ subject: Subject | null }>(() => ({ subject: null }));

/** The subject last asked for, even while its candidates are sought, so that a second change builds on it. */
export function useAskedSubject(): Subject {
  const settings = useSettings();
  return useComing((state) => state.subject) ?? settings;
}

/** One edit, so that one undo brings the old subject back with its candidates. */
export async function changeSubject(subject: Subject): Promise<void> {
  useComing.setState({ subject });
  await perform(currentWords().t('common.working'), async (watch) => {
    const study = withSubject(currentStudy(), subject);
    const split = await ask('usualSplit', undefined, { ...watch, study, segment: null });
    const starting = await ask('startingCandidates', undefined, { ...watch, study, segment: null });
    if (watch.signal.aborted) return;
    const candidates = starting.ok ? starting.value : [newCandidate([], { model: 'whittaker-henderson' })];
    edit((draft) => {
      Object.assign(draft, withSubject(draft, subject));
      draft.graduation.candidates = candidates;
      if (split.ok) draft.experience.split = split.value;
    });
    tell(notice('subject-changed'));
  });
  if (useComing.getState().subject === subject) useComing.setState({ subject: null });
}
