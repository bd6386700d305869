import type { Range } from '../../engine/experience/observations';
import type { Fit } from '../../engine/graduation/fit';
import type { FitRequest } from '../../engine/graduation/fit-data';
import { fitModel } from '../../engine/graduation/fit-model';
import { attempt, attemptAsync, refuse, valueOf, type Outcome } from '../../engine/notice';
import { sum } from '../../engine/numerics/statistics';
import { predictiveDeviance, withoutYear, yearsToHoldOut } from '../../engine/validation/hold-out';
import type { Evaluation } from '../evaluation';
import type { Specification } from '../graduation/candidates';
import { baseOf, fitRequestOf } from '../graduation/stages';
import type { Job, Task } from '../job';
import { remember } from '../remember';

interface HoldOut {
  /** The candidate last, after those it is built on: they too must be fitted without the year. */
  chain: FitRequest[];
  range: Range;
  year: number;
}

export const holdOutTask: Task<HoldOut, Outcome<number>> = {
  name: 'hold-out',
  run: ({ chain, range, year }) =>
    attempt(() => {
      const [first, ...others] = chain;
      const observations = withoutYear(first.observations, year);
      const refit = (base: Fit | null, request: FitRequest) => fitModel({ ...request, observations, base });
      return predictiveDeviance(first.observations, others.reduce(refit, refit(null, first)), range, year);
    }),
};

async function chainOf(evaluation: Evaluation, candidate: Specification): Promise<FitRequest[]> {
  const request = { ...(await fitRequestOf(evaluation, candidate)), base: null };
  if (request.by === 'duration') refuse('hold-out-by-duration');
  const base = baseOf(evaluation, candidate);
  return [...(base ? await chainOf(evaluation, base) : []), request];
}

const scored = remember(async (chains: Outcome<FitRequest[]>[], range: Range, job: Job) => {
  const plans = chains.map((outcome) =>
    attempt(() => {
      const chain = valueOf(outcome);
      const years = yearsToHoldOut(chain[0].observations, range);
      return years.length > 1
        ? years.map((year) => ({ chain, range, year }))
        : refuse('hold-out-needs-years');
    }),
  );
  const inputs = plans.flatMap((plan) => (plan.ok ? plan.value : []));
  const outputs = await job.map(holdOutTask, inputs);
  return plans.map((plan) =>
    attempt(() => sum(valueOf(plan).map((input) => valueOf(outputs[inputs.indexOf(input)])))),
  );
});

/** Leave one year out: each candidate's predictive deviance on `range`, summed over the years. Uses the pool. */
export async function predictiveDeviancesOf(
  evaluation: Evaluation,
  candidates: Specification[],
  range: Range,
): Promise<Outcome<number>[]> {
  const chains: Outcome<FitRequest[]>[] = [];
  for (const candidate of candidates) chains.push(await attemptAsync(() => chainOf(evaluation, candidate)));
  return scored(chains, range, evaluation.job);
}
