import { onDemand } from '../controls/on-demand';
import type { Step } from '../frame/StepLayout';
import { useWords } from '../state/language';
import { useStudy } from '../state/study';

function Status() {
  const { t } = useWords();
  const count = useStudy((study) => study.graduation.candidates.length);
  return count === 0 ? t('common.not-started') : t('graduation.status', { count });
}

export const step: Step = {
  id: 'graduation',
  group: 'table',
  Screen: onDemand(() => import('./GraduationStep')),
  Status,
};
