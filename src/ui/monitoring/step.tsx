import { onDemand } from '../controls/on-demand';
import type { Step } from '../frame/StepLayout';
import { useWords } from '../state/language';
import { useStudy } from '../state/study';

function Status() {
  const { t } = useWords();
  const date = useStudy((study) => study.monitoring.frozen?.date);
  return date ? t('monitoring.frozen-on', { date }) : t('common.not-started');
}

export const step: Step = {
  id: 'monitoring',
  group: 'further',
  Screen: onDemand(() => import('./MonitoringStep')),
  Status,
};
