import { onDemand } from '../controls/on-demand';
import type { Step } from '../frame/StepLayout';
import { useWords } from '../state/language';
import { useQuery } from '../state/query';

function Status() {
  const { t } = useWords();
  const { value } = useQuery('crudeRates');
  return value && t('rates.status', { estimator: `estimator.${value.estimator}`, level: value.level });
}

export const step: Step = {
  id: 'rates',
  group: 'table',
  Screen: onDemand(() => import('./RatesStep')),
  Status,
};
