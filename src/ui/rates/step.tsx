import { onDemand } from '../controls/on-demand';
import type { Step } from '../frame/StepLayout';
import { useWords } from '../state/language';
import { useQuery } from '../state/query';
import { useStudy } from '../state/study';

function Status() {
  const { t } = useWords();
  const { value } = useQuery('crudeRates');
  const empty = useStudy((study) => study.sources.files.length === 0);
  if (empty) return t('common.not-started');
  return value && t('rates.status', { estimator: `estimator.${value.estimator}`, level: value.level });
}

export const step: Step = {
  id: 'rates',
  group: 'table',
  Screen: onDemand(() => import('./RatesStep')),
  Status,
};
