import { onDemand } from '../controls/on-demand';
import type { Step } from '../frame/StepLayout';
import { useWords } from '../state/language';
import { useStudy } from '../state/study';

function Status() {
  const { t, has } = useWords();
  const { data, chosen, horizon } = useStudy((study) => study.projection);
  if (data === null) return t('common.not-started');
  const model = has(`projection-model.${chosen}`) ? t(`projection-model.${chosen}`) : chosen;
  return t('projection.status', { model, horizon });
}

export const step: Step = {
  id: 'projection',
  group: 'further',
  Screen: onDemand(() => import('./ProjectionStep')),
  Status,
};
