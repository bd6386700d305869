import type { CrudeRates, Observations, Range } from '../../engine/experience/observations';
import type { Fit } from '../../engine/graduation/fit';
import type { Notice } from '../../engine/notice';
import { assess, type Assessment, type Yardstick } from '../../engine/validation/assessment';
import { rangeOfFit } from '../../engine/validation/cells';
import { commonGround, type CommonGround } from '../../engine/validation/common-ground';
import type { Grid } from '../../engine/validation/statistics';
import type { TestOptions } from '../../engine/validation/verdict';
import type { Evaluation } from '../evaluation';
import { crudeRatesOf, observationsOf } from '../experience/stages';
import { chosenCandidate } from '../graduation/candidates';
import type { Candidate } from '../graduation/section';
import { fitsOf, fittingRangeOf } from '../graduation/stages';
import { remember } from '../remember';

const measured = remember(
  (
    observations: Observations,
    crude: CrudeRates,
    range: Range,
    grid: Grid,
    options: TestOptions,
  ): Yardstick => ({
    observations,
    crude: crude.rows,
    level: crude.level,
    range,
    grid,
    ...options,
  }),
  32,
);

export async function yardstickOf(evaluation: Evaluation, range: Range, grid: Grid): Promise<Yardstick> {
  const [observations, crude] = [await observationsOf(evaluation), await crudeRatesOf(evaluation)];
  return measured(observations, crude, range, grid, evaluation.study.validation);
}

const assessed = remember(assess, 128);

/** Any fits of the study's observations, judged on the cells that they have in common. */
export async function assessmentsOf(
  evaluation: Evaluation,
  fits: Fit[],
): Promise<CommonGround & { assessments: Assessment[] }> {
  const ground = commonGround(await observationsOf(evaluation), fits, await fittingRangeOf(evaluation));
  const assessments: Assessment[] = [];
  for (const fit of fits)
    assessments.push(
      await assessed(fit, await yardstickOf(evaluation, ground.range ?? rangeOfFit(fit), ground.grid)),
    );
  return { ...ground, assessments };
}

export interface FittedCandidate {
  candidate: Candidate;
  chosen: boolean;
  fit: Fit;
  assessment: Assessment;
  /** Above the best candidate's; null where they cannot be ranked. */
  deltaAic: number | null;
  deltaBic: number | null;
  failure: null;
}

export interface FailedCandidate {
  candidate: Candidate;
  chosen: boolean;
  fit: null;
  assessment: null;
  deltaAic: null;
  deltaBic: null;
  failure: Notice;
}

export interface Comparison extends CommonGround {
  /** In the study's order. */
  candidates: (FittedCandidate | FailedCandidate)[];
}

export async function candidateComparisonOf(evaluation: Evaluation): Promise<Comparison> {
  const outcomes = await fitsOf(evaluation);
  const fits = outcomes.flatMap((outcome) => (outcome.ok ? [outcome.value] : []));
  const { assessments, ...ground } = await assessmentsOf(evaluation, fits);
  const delta = ({ statistics }: Assessment, criterion: 'aic' | 'bic') => {
    const best = Math.min(...assessments.map((other) => other.statistics[criterion] ?? Infinity));
    return ground.range && statistics[criterion] !== null ? statistics[criterion] - best : null;
  };
  const candidates = evaluation.study.graduation.candidates.map((candidate, index) => {
    const outcome = outcomes[index];
    const named = { candidate, chosen: candidate === chosenCandidate(evaluation.study) };
    if (!outcome.ok)
      return {
        ...named,
        fit: null,
        assessment: null,
        deltaAic: null,
        deltaBic: null,
        failure: outcome.failure,
      };
    const assessment = assessments[fits.indexOf(outcome.value)];
    const [deltaAic, deltaBic] = [delta(assessment, 'aic'), delta(assessment, 'bic')];
    return { ...named, fit: outcome.value, assessment, deltaAic, deltaBic, failure: null };
  });
  return { ...ground, candidates };
}

export function fittedCandidates({ candidates }: Comparison): FittedCandidate[] {
  return candidates.filter((entry) => entry.fit !== null);
}
