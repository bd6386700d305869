import { onDemand } from '../controls/on-demand';
import { decisionsOf, unexplained } from '../../study/report/decisions';
import type { Step } from '../frame/StepLayout';
import { useWords } from '../state/language';
import { useStudy } from '../state/study';

function Status() {
  const { t } = useWords();
  const count = useStudy((study) => unexplained(study).length);
  const decided = useStudy((study) => decisionsOf(study).length > 0);
  if (count > 0) return t('report.status.missing', { count });
  return t(decided ? 'report.status.complete' : 'report.status.no-decision');
}

export const step: Step = {
  id: 'report',
  group: 'table',
  Screen: onDemand(() => import('./ReportStep')),
  Status,
};
