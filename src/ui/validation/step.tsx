import { onDemand } from '../controls/on-demand';
import type { Step } from '../frame/StepLayout';
import { useWords } from '../state/language';
import { useQuery } from '../state/query';
import { useStudy } from '../state/study';

function Status() {
  const { t } = useWords();
  const { value } = useQuery('validationStatus');
  const empty = useStudy((study) => study.sources.files.length === 0);
  if (empty) return t('common.not-started');
  if (value === undefined) return null;
  if (value === null) return t('validation.status.none');
  if (value.failed.length > 0) return t('validation.status.fails', { count: value.failed.length });
  return t(value.thin ? 'validation.status.thin' : 'validation.status.passes');
}

export const step: Step = {
  id: 'validation',
  group: 'table',
  Screen: onDemand(() => import('./ValidationStep')),
  Status,
};
