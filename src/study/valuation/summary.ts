import { attemptAsync } from '../../engine/notice';
import { floorWarnings } from '../../engine/valuation/comparison';
import { lawsIn } from '../../engine/valuation/laws';
import type { Evaluation } from '../evaluation';
import { careResultsOf } from './care';
import { hasFinalTable } from './choices';
import { annuityFloorOf, candidateReservesOf, reserveRiskOf, waterfallOf } from './comparisons';
import { productSettingsOf } from './laws';
import { simulationOf } from './simulation';
import { accountsOf, capitalOf, sensitivitiesOf, valuationsOf } from './stages';

/**
 * All that the step found, as plain data with no id and no individual date; null while it is not used.
 * A further analysis that is refused is null, and its reason is among the warnings.
 */
export async function valuationSummaryOf(evaluation: Evaluation) {
  const { study } = evaluation;
  if (!study.valuation.policies) return null;
  const valuations = await valuationsOf(evaluation);
  const capital = await capitalOf(evaluation);
  const warnings = [...valuations.warnings, ...capital.warnings];
  async function further<Value>(stage: (evaluation: Evaluation) => Promise<Value>): Promise<Value | null> {
    const outcome = await attemptAsync(() => stage(evaluation));
    if (!outcome.ok) warnings.push(outcome.failure);
    return outcome.ok ? outcome.value : null;
  }
  const annuityFloor = await further(annuityFloorOf);
  if (annuityFloor) warnings.push(...floorWarnings(annuityFloor));
  return {
    ...valuations,
    capital,
    annuityFloor,
    laws: lawsIn(await productSettingsOf(evaluation)),
    accounts: await accountsOf(evaluation),
    care: await careResultsOf(evaluation),
    candidates: hasFinalTable(study) ? await further(candidateReservesOf) : null,
    waterfall: await further(waterfallOf),
    estimationRisk: await further(reserveRiskOf),
    sensitivities: await sensitivitiesOf(evaluation),
    simulation: await further(simulationOf),
    warnings,
  };
}

export type ValuationSummary = NonNullable<Awaited<ReturnType<typeof valuationSummaryOf>>>;

/** The figures that a saved study holds. These names are part of its format. */
export async function valuationResultsOf(evaluation: Evaluation) {
  const summary = await valuationSummaryOf(evaluation);
  if (!summary) return null;
  const {
    read,
    valued,
    candidates,
    waterfall,
    annuityFloor,
    sensitivities,
    estimationRisk: risk,
    simulation,
  } = summary;
  const { charges, life, basic, operational, scr, mcr, riskMargins, scrCoverage } = summary.capital;
  return {
    read,
    valued,
    tables: summary.tables.map(({ role, reserve, netReserve, bestEstimate, netBestEstimate }) => ({
      role,
      reserve,
      netReserve,
      bestEstimate,
      netBestEstimate,
    })),
    candidates: candidates?.map(({ id, outcome }) => ({
      id,
      amount: outcome.ok ? outcome.value.amount : null,
    })),
    waterfall,
    annuityFloor,
    estimationRisk: risk && {
      standardDeviation: risk.standardDeviation,
      lower: risk.lower,
      upper: risk.upper,
    },
    ...(summary.care && { care: { ...summary.care, laws: undefined } }),
    capital: { charges, life, basic, operational, scr, mcr, riskMargins, scrCoverage },
    sensitivities,
    accounts: summary.accounts ?? undefined,
    simulation: simulation && {
      mean: simulation.mean,
      tails: simulation.tails,
      adjustments: simulation.adjustments,
      aboveBooked: simulation.aboveBooked,
    },
  };
}
