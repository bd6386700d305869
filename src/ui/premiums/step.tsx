import { onDemand } from '../controls/on-demand';
import type { Step } from '../frame/StepLayout';
import { useWords } from '../state/language';
import { useStudy } from '../state/study';

function Status() {
  const { t } = useWords();
  const used = useStudy((study) => study.premiums.history !== null);
  return t(used ? 'premiums.status' : 'common.not-started');
}

export const step: Step = {
  id: 'premiums',
  group: 'further',
  Screen: onDemand(() => import('./PremiumsStep')),
  Status,
  concerns: ({ experience, premiums, valuation }) =>
    experience.measure === 'surrender' || valuation.product === 'savings' || premiums.history !== null,
};
