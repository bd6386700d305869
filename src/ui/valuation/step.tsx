import { onDemand } from '../controls/on-demand';
import type { Step } from '../frame/StepLayout';
import { useWords } from '../state/language';
import { useStudy } from '../state/study';

function Status() {
  const { t } = useWords();
  const { policies, product } = useStudy((study) => study.valuation);
  return policies ? t(`product.${product}`) : t('common.not-started');
}

export const step: Step = {
  id: 'valuation',
  group: 'further',
  Screen: onDemand(() => import('./ValuationStep')),
  Status,
};
