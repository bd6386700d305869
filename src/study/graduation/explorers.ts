import type { Range } from '../../engine/experience/observations';
import {
  explorerOf,
  rangeEnds,
  rangeError,
  relation,
  sweep,
  type RangeError,
  type RelationPoint,
  type Sweep,
} from '../../engine/graduation/explore';
import type { FitRequest } from '../../engine/graduation/fit-data';
import { modelNamed } from '../../engine/graduation/registry';
import { attemptAsync, refuse } from '../../engine/notice';
import type { Evaluation } from '../evaluation';
import type { Job } from '../job';
import { remember } from '../remember';
import { fitTask } from './pool';
import type { Candidate } from './section';
import { fitOf, fitRequestOf, fittingRangeOf } from './stages';

function candidateOf({ study }: Evaluation, id: string): Candidate {
  return study.graduation.candidates.find((candidate) => candidate.id === id) ?? refuse('fit-no-candidate');
}

const swept = remember((request: FitRequest, job: Job) => sweep(request, job.checkpoint));

export async function sweepOf(evaluation: Evaluation, id: string): Promise<Sweep> {
  const request = await fitRequestOf(evaluation, candidateOf(evaluation, id));
  const explorer = explorerOf(modelNamed(request.model), 'sweep');
  // Without the settings that it varies, the sweep stands while the user moves them.
  const kept = Object.entries(request.settings ?? {}).filter(
    ([key]) => key !== explorer?.setting && key !== explorer?.across,
  );
  return swept({ ...request, settings: Object.fromEntries(kept) }, evaluation.job);
}

export async function relationOf(evaluation: Evaluation, id: string): Promise<RelationPoint[]> {
  const candidate = candidateOf(evaluation, id);
  const fit = await attemptAsync(() => fitOf(evaluation, candidate));
  return relation(await fitRequestOf(evaluation, candidate), fit.ok ? fit.value : null);
}

export interface RangeErrors {
  firsts: number[];
  lasts: number[];
  studyRange: Range;
  /** Only the ranges that have a fit. */
  errors: (RangeError & { range: Range })[];
}

const triedRanges = remember(async (request: FitRequest, job: Job): Promise<RangeErrors> => {
  const { observations, range: studyRange } = request;
  const { firsts, lasts } = rangeEnds(observations, studyRange);
  const ranges = firsts.flatMap((first) =>
    lasts.filter((last) => last > first).map((last): Range => [first, last]),
  );
  const fits = await job.map(
    fitTask,
    ranges.map((range) => ({ ok: true as const, value: { ...request, range } })),
  );
  const errors = fits.flatMap((fit, i) =>
    fit.ok ? [{ range: ranges[i], ...rangeError(observations, fit.value, studyRange) }] : [],
  );
  return { firsts, lasts, studyRange, errors };
});

/** The candidate refitted over other ranges. */
export async function rangeErrorsOf(evaluation: Evaluation, id: string): Promise<RangeErrors> {
  const range = await fittingRangeOf(evaluation);
  return triedRanges(
    await fitRequestOf(evaluation, { ...candidateOf(evaluation, id), range }),
    evaluation.job,
  );
}
