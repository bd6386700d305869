import { sum } from '../../engine/numerics/statistics';
import type { StochasticTable } from '../../engine/projection/simulation/simulate';
import { batchesOf } from '../../engine/projection/simulation/streams';
import { resolveSettings } from '../../engine/settings';
import { ageBands } from '../../engine/valuation/bands';
import type { Basis } from '../../engine/valuation/mortality';
import { bestEstimates } from '../../engine/valuation/reserves';
import {
  describeOutcomes,
  probabilityAbove,
  type Distribution,
} from '../../engine/valuation/simulation/risk-measures';
import { simulationSettings } from '../../engine/valuation/simulation/settings';
import {
  addBatches,
  chainBatches,
  splitByPolicy,
  type Batch,
} from '../../engine/valuation/simulation/simulate';
import { costOfCapital } from '../../engine/valuation/solvency/risk-margin';
import type { Evaluation } from '../evaluation';
import type { Job } from '../job';
import { stochasticTableOf } from '../projection/simulation';
import { remember } from '../remember';
import { basisOf } from './bases';
import { curvesOf } from './curve';
import { assumptionsOf, capitalOf, valuationsOf, type Assumptions } from './stages';
import { livesTask, pathsTask } from './tasks';
import { fromPolicies } from './stored';

interface Plan {
  scenarios: number;
  drawsLives: boolean;
  bandWidth: number;
  seed: number;
}

export interface Outcomes extends Distribution {
  /** Gross, on the fixed table or on the central projection. */
  bestEstimate: number;
}

const policyPathsInBatch = 300_000;

async function onPaths(whole: Batch, table: StochasticTable, { scenarios, drawsLives }: Plan, job: Job) {
  const smallest = Math.min(50, Math.ceil(policyPathsInBatch / whole.book.portfolio.count));
  const inputs = batchesOf(scenarios, smallest).map((paths, stream) => ({
    batch: { ...whole, draws: drawsLives ? 1 : 0, stream },
    table,
    ...paths,
  }));
  return chainBatches(await job.map(pathsTask, inputs));
}

async function onTable(whole: Batch, basis: Basis, job: Job) {
  return addBatches(
    await job.map(
      livesTask,
      splitByPolicy(whole).map((batch) => ({ batch, basis })),
    ),
  );
}

const simulated = remember(
  async (
    { book, basis, curve }: Assumptions,
    table: StochasticTable | null,
    plan: Plan,
    job: Job,
  ): Promise<Outcomes> => {
    const { bands, bandOf } = ageBands(book.portfolio, plan.bandWidth);
    const whole = {
      book,
      curve,
      bandOf,
      bands: bands.length,
      draws: plan.scenarios,
      seed: plan.seed,
      stream: 0,
    };
    const byBand = await (table ? onPaths(whole, table, plan, job) : onTable(whole, basis, job));
    const bestEstimate = sum(await bestEstimates(book, basis, curve, job.checkpoint));
    return { ...describeOutcomes(byBand, bands), bestEstimate };
  },
  2,
);

function drawsOf({ study }: Evaluation) {
  const { random, scenarios } = resolveSettings(simulationSettings, study.valuation.simulation ?? {});
  return { random, scenarios };
}

/** The distribution of the gross present value. */
const outcomesOf = fromPolicies('simulation', drawsOf, async (given): Promise<Outcomes> => {
  const evaluation = { ...given, segment: null };
  const { study, job } = evaluation;
  const { random, scenarios } = drawsOf(evaluation);
  const plan = {
    scenarios: Number(scenarios),
    drawsLives: random !== 'trend',
    bandWidth: study.valuation.bandWidth,
    seed: study.seed,
  };
  const assumptions = await assumptionsOf(evaluation);
  if (random === 'lives') return simulated(assumptions, null, plan, job);
  const { positioned } = study.projection;
  const basis = await basisOf(evaluation, { kind: 'unisex', table: { kind: 'projection', positioned } });
  return simulated({ ...assumptions, basis }, await stochasticTableOf(evaluation, positioned), plan, job);
});

export interface Simulation extends Outcomes {
  confidence: number;
  booked: number;
  aboveBooked: number;
  /** The risk adjustment by cost of capital, and the confidence level that it amounts to. */
  costOfCapital: { adjustment: number; level: number };
}

/** Null until it is asked for. */
export async function simulationOf(evaluation: Evaluation): Promise<Simulation | null> {
  const { study } = evaluation;
  if (!study.valuation.simulation) return null;
  const outcomes = await outcomesOf(evaluation);
  const settings = resolveSettings(simulationSettings, study.valuation.simulation);
  const booked =
    typeof settings.booked === 'number'
      ? settings.booked
      : (await valuationsOf(evaluation)).tables[0].reserve;
  // The distribution is gross, so the capital that it is set against is too.
  const valuation = { ...study.valuation, settings: { ...study.valuation.settings, ceded: 0 } };
  const { life, runOff } = await capitalOf(
    study.valuation.settings.ceded ? { ...evaluation, study: { ...study, valuation } } : evaluation,
  );
  const adjustment = costOfCapital(life, runOff, curvesOf(study).curve, Number(settings['cost-of-capital']));
  return {
    ...outcomes,
    confidence: Number(settings.confidence),
    booked,
    aboveBooked: probabilityAbove(outcomes, booked),
    costOfCapital: { adjustment, level: 1 - probabilityAbove(outcomes, outcomes.mean + adjustment) },
  };
}
