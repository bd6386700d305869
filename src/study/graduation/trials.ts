import type { Observations } from '../../engine/experience/observations';
import type { Fit } from '../../engine/graduation/fit';
import type { FitRequest } from '../../engine/graduation/fit-data';
import type { Model } from '../../engine/graduation/model';
import { isMortalityByAge } from '../../engine/finishing/steps';
import { models } from '../../engine/graduation/registry';
import { attemptAsync, type Notice, type Outcome } from '../../engine/notice';
import { resolveSettings } from '../../engine/settings';
import { failedTests, type Assessment, type TestId } from '../../engine/validation/assessment';
import type { Evaluation } from '../evaluation';
import { observationsOf } from '../experience/stages';
import type { Job } from '../job';
import { remember } from '../remember';
import { referenceChoice } from '../tables/stages';
import { predictiveDeviancesOf } from '../validation/hold-out';
import { assessmentsOf } from '../validation/stages';
import type { Specification } from './candidates';
import { fitTask } from './pool';
import { fitRequestOf, fittingRangeOf } from './stages';

export type Ranking = 'aic' | 'bic' | 'hold-out';

export interface Trial {
  specification: Specification;
  fit: Fit | null;
  /** Lower is better. */
  score: number | null;
  /** Above the best score. */
  excess: number | null;
  failedTests: TestId[];
  /** The χ² test had too few data to judge. */
  thin: boolean;
  /** Why there is no fit, or no score. */
  failure: Notice | null;
}

export interface Trials {
  ranking: Ranking;
  /** The best first, and those without a score last. */
  trials: Trial[];
  notices: Notice[];
  hasYears: boolean;
}

const hasYears = ({ byYear }: Observations) => (byYear?.keys.length ?? 0) > 1;

function specificationsOf(model: Model, byYear: boolean): Specification[] {
  const specify = (settings = {}, by: Specification['by'] = null): Specification => ({
    model: model.id,
    settings: resolveSettings(model.settings, settings),
    range: null,
    by,
  });
  const surfaces = byYear && model.surfaces.includes('year') ? [specify({}, 'year')] : [];
  return [...(model.trials ?? [{}]).map((settings) => specify(settings)), ...surfaces];
}

const fitted = remember((requests: Outcome<FitRequest>[], job: Job) => job.map(fitTask, requests));

function trialOf(
  specification: Specification,
  fit: Fit,
  assessment: Assessment,
  score: Outcome<number | null>,
) {
  return {
    specification,
    fit,
    score: score.ok ? score.value : null,
    failedTests: failedTests(assessment),
    thin: assessment.tests['chi-square'].verdict === 'thin',
    failure: score.ok ? null : score.failure,
  };
}

/** Every model that suits the study, fitted on the study's range across the pool, judged and ranked. */
export async function trialsOf(
  evaluation: Evaluation,
  { ranking, byYear }: { ranking: Ranking; byYear: boolean },
): Promise<Trials> {
  const observations = await observationsOf(evaluation);
  const hasReference = referenceChoice(evaluation.study) !== null;
  const specifications = models
    .filter((model) => model.scales.includes(observations.scale) && (hasReference || !model.needsReference))
    .filter(({ family }) => family !== 'trend' || !isMortalityByAge(observations))
    .flatMap((model) => specificationsOf(model, byYear && hasYears(observations)));
  const requests: Outcome<FitRequest>[] = [];
  for (const specification of specifications)
    requests.push(await attemptAsync(() => fitRequestOf(evaluation, specification)));
  const outcomes = await fitted(requests, evaluation.job);

  const standing = outcomes.flatMap((outcome, i) =>
    outcome.ok ? [{ specification: specifications[i], fit: outcome.value }] : [],
  );
  const { assessments, notices, range } = await assessmentsOf(
    evaluation,
    standing.map(({ fit }) => fit),
  );
  const scores: Outcome<number | null>[] =
    ranking === 'hold-out'
      ? await predictiveDeviancesOf(
          evaluation,
          standing.map(({ specification }) => specification),
          range ?? (await fittingRangeOf(evaluation)),
        )
      : assessments.map(({ statistics }) => ({ ok: true, value: statistics[ranking] }));
  const ranked = standing
    .map(({ specification, fit }, i) => trialOf(specification, fit, assessments[i], scores[i]))
    .sort((a, b) => (a.score ?? Number.MAX_VALUE) - (b.score ?? Number.MAX_VALUE));
  const unfitted = { fit: null, score: null, excess: null, failedTests: [], thin: false };
  const trials = [
    ...ranked.map((trial) => ({
      ...trial,
      excess: trial.score === null ? null : trial.score - (ranked[0].score ?? 0),
    })),
    ...outcomes.flatMap((outcome, i) =>
      outcome.ok ? [] : [{ ...unfitted, specification: specifications[i], failure: outcome.failure }],
    ),
  ];
  return { ranking, trials, notices, hasYears: hasYears(observations) };
}
