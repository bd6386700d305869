import { onDemand } from '../controls/on-demand';
import { marginText } from '../../figures/finishing/describe';
import type { Step } from '../frame/StepLayout';
import { useWords } from '../state/language';
import { useQuery } from '../state/query';
import { useStudy } from '../state/study';

function Status() {
  const words = useWords();
  const { value, failure } = useQuery('finalTableStatus');
  const empty = useStudy((study) => study.sources.files.length === 0);
  if (failure) return words.t('finishing.status.failed');
  if (value === undefined) return null;
  if (value === null) return words.t(empty ? 'common.not-started' : 'finishing.status.waiting');
  const span = words.t(`finishing.status.${value.scale}`, { first: value.first, last: value.last });
  if (value.margin === 'calibrated') return words.t('finishing.status.calibrated', { span });
  return value.margin
    ? words.t('finishing.status.margin', { span, margin: marginText(words, value.margin) })
    : span;
}

export const step: Step = {
  id: 'table',
  group: 'table',
  Screen: onDemand(() => import('./FinalTableScreen')),
  Status,
};
