import { onDemand } from '../controls/on-demand';
import { namesOf } from '../../figures/names';
import type { Step } from '../frame/StepLayout';
import { useWords } from '../state/language';
import { useQuery } from '../state/query';
import { useStudy } from '../state/study';

function Status() {
  const words = useWords();
  const enabled = useStudy((study) => study.sources.files.length > 0);
  const { value, failure } = useQuery('experience', undefined, { enabled });
  if (!enabled) return words.t('data.status.no-file');
  if (failure) return words.t('data.status.failed');
  if (!value) return null;
  const events = `${words.number(value.reconciliation.used.deaths, 0)} ${namesOf(words, value).events.toLowerCase()}`;
  // Lives that never became dependent are outside a continuance study, through no fault of the file.
  const count = value.findings
    .filter(({ rule, treatment }) => treatment === 'set-aside' && rule !== 'never-dependent')
    .reduce((total, found) => total + found.count, 0);
  return count > 0 ? `${events} · ${words.t('data.status.set-aside', { count })}` : events;
}

export const step: Step = {
  id: 'data',
  group: 'table',
  Screen: onDemand(() => import('./DataStep')),
  Status,
};
