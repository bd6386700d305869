import { attemptAsync } from '../../engine/notice';
import type { Evaluation } from '../evaluation';
import { observationsOf } from '../experience/stages';
import { newCandidate } from './candidates';
import type { Candidate } from './section';
import { fitOf } from './stages';

/** Each inner list is one place among the candidates, taken by the first of its models that fits without a warning. */
const forDeaths = [['heligman-pollard', 'makeham', 'gompertz'], ['brass', 'logit'], ['smr']];
const forOtherRatesByAge = [['p-spline'], ['logit']];
const forDurations = [
  ['power', 'weibull'],
  ['polynomial', 'p-spline'],
];

/** A few contrasting models that suit the data. Whittaker–Henderson always leads, if only to say why nothing fits. */
export async function startingCandidatesOf(evaluation: Evaluation): Promise<Candidate[]> {
  const { scale, measure } = await observationsOf(evaluation);
  const places = scale === 'duration' ? forDurations : measure === 'death' ? forDeaths : forOtherRatesByAge;
  const candidates = [newCandidate([], { model: 'whittaker-henderson' })];
  for (const place of places)
    for (const model of place) {
      const candidate = newCandidate(candidates, { model });
      const fit = await attemptAsync(() => fitOf(evaluation, candidate));
      if (!fit.ok || fit.value.warnings.some(({ code }) => code !== 'fit-range-narrowed')) continue;
      candidates.push(candidate);
      break;
    }
  return candidates;
}
