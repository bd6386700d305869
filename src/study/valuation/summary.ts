import type { Evaluation } from '../evaluation';
import { annuityFloorOf, reserveRiskOf, waterfallOf } from './comparisons';
import { simulationOf } from './simulation';
import { capitalOf, sensitivitiesOf, valuationsOf } from './stages';

/** All that the step found, as plain data with no id and no individual date; null while it is not used. */
export async function valuationSummaryOf(evaluation: Evaluation) {
  if (!evaluation.study.valuation.policies) return null;
  return {
    ...(await valuationsOf(evaluation)),
    waterfall: await waterfallOf(evaluation),
    annuityFloor: await annuityFloorOf(evaluation),
    estimationRisk: await reserveRiskOf(evaluation),
    capital: await capitalOf(evaluation),
    sensitivities: await sensitivitiesOf(evaluation),
    simulation: await simulationOf(evaluation),
  };
}

export type ValuationSummary = NonNullable<Awaited<ReturnType<typeof valuationSummaryOf>>>;
