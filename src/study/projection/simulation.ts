import { notice, refuse, type Notice } from '../../engine/notice';
import { mean, quantiles, standardDeviation } from '../../engine/numerics/statistics';
import { clamp, sequence } from '../../engine/numerics/vectors';
import { centralPath, lastYearOf, reproject, type Projection } from '../../engine/projection/forecast';
import type { Grid } from '../../engine/projection/grid';
import type { ModelParameters } from '../../engine/projection/model';
import type { BootstrapBatch } from '../../engine/projection/simulation/bootstrap';
import type { Futures } from '../../engine/projection/simulation/paths';
import {
  pathBatches,
  pathQuantiles,
  talliedBatches,
  type StochasticTable,
} from '../../engine/projection/simulation/simulate';
import { batchesOf } from '../../engine/projection/simulation/streams';
import { fanProbabilities, measurer, type Watch } from '../../engine/projection/simulation/watch';
import type { Evaluation } from '../evaluation';
import type { Job } from '../job';
import { remember } from '../remember';
import { extentOf } from './data';
import { chosenFitOf, fitRequestOf, projectionOf, simulationSettingsOf } from './stages';
import { tablePlanOf } from './tables';
import { bootstrapTask, measureTask, tallyTask } from './tasks';

const refitted = remember(
  async (plan: Omit<BootstrapBatch, 'first' | 'count'>, replicates: number, job: Job) => {
    const batches = batchesOf(replicates, 25).map((batch) => ({ ...plan, ...batch }));
    const converged = (await job.map(bootstrapTask, batches))
      .flat()
      .filter((replicate) => replicate !== null);
    return converged.length >= replicates / 2 ? converged : refuse('projection-bootstrap-failed');
  },
);

/** The parameters of the replicates that converged; null without a bootstrap. */
async function replicatesOf(evaluation: Evaluation): Promise<ModelParameters[] | null> {
  const { bootstrap: method, replicates } = simulationSettingsOf(evaluation);
  if (method !== 'semiparametric' && method !== 'residual') return null;
  const { study, job } = evaluation;
  const { parameters } = await chosenFitOf(evaluation);
  const request = await fitRequestOf(evaluation, study.projection.chosen);
  return refitted({ ...request, parameters, method, seed: study.seed }, Number(replicates), job);
}

export async function bootstrapWarningsOf(evaluation: Evaluation): Promise<Notice[]> {
  const asked = Number(simulationSettingsOf(evaluation).replicates);
  const lost = asked - ((await replicatesOf(evaluation))?.length ?? asked);
  return lost > 0 ? [notice('projection-replicates-lost', { lost, asked })] : [];
}

const reprojected = remember(
  async (grid: Grid, projection: Projection, replicates: ModelParameters[], job: Job) => {
    const projections: Projection[] = [];
    for (const parameters of replicates) {
      await job.checkpoint(projections.length / replicates.length);
      projections.push(reproject(grid, projection, parameters));
    }
    return projections;
  },
);

function hasParameterRisk(evaluation: Evaluation): boolean {
  const settings = simulationSettingsOf(evaluation);
  return settings.bootstrap !== 'none' || settings['drift-risk'] === true;
}

/** With every risk that the study asks for, or else with process risk and jumps alone. */
export async function futuresOf(evaluation: Evaluation, parameterRisk = true): Promise<Futures> {
  const { study, job } = evaluation;
  const settings = simulationSettingsOf(evaluation);
  const projection = await projectionOf(evaluation);
  const replicates = parameterRisk ? await replicatesOf(evaluation) : null;
  const { grid } = await fitRequestOf(evaluation, study.projection.chosen);
  return {
    projections: replicates ? await reprojected(grid, projection, replicates, job) : [projection],
    driftRisk: parameterRisk && settings['drift-risk'] === true,
    jumps: settings.jumps
      ? { frequency: Number(settings['jump-frequency']), size: Number(settings['jump-size']) }
      : null,
    paths: Number(settings.paths),
    seed: study.seed,
  };
}

/** The simulated paths as closed generational tables: give this to `tableDrawer`, in any worker. */
export async function stochasticTableOf(
  evaluation: Evaluation,
  forPortfolio: boolean,
): Promise<StochasticTable> {
  return { futures: await futuresOf(evaluation), plan: await tablePlanOf(evaluation, forPortfolio) };
}

const tallied = remember(async (futures: Futures, watch: Watch, job: Job) => {
  const batches = talliedBatches(futures, watch);
  return pathQuantiles(batches, await job.map(tallyTask, batches), fanProbabilities);
}, 12);

/** Quantiles as `[probability][quantity]`, at `fanProbabilities`. */
export interface Fan {
  process: number[][];
  /** Null unless the study asks for parameter risk. */
  withParameters: number[][] | null;
}

export async function fanOf(evaluation: Evaluation, watch: Watch): Promise<Fan> {
  const spread = async (parameterRisk: boolean) =>
    tallied(await futuresOf(evaluation, parameterRisk), watch, evaluation.job);
  return {
    process: await spread(false),
    withParameters: hasParameterRisk(evaluation) ? await spread(true) : null,
  };
}

/** The study's age, brought within the fitted ones. */
async function watchedAgeOf(evaluation: Evaluation): Promise<number> {
  return clamp(evaluation.study.projection.age, ...(await extentOf(evaluation)).ages);
}

/** Each of these closes a table on each path, so they are taken in the first projected year and then in every fifth. */
export async function expectanciesOf(evaluation: Evaluation) {
  const projection = await projectionOf(evaluation);
  const [plan, age] = [await tablePlanOf(evaluation, false), await watchedAgeOf(evaluation)];
  const [first, last] = [lastYearOf(projection) + 1, lastYearOf(projection) + projection.horizon];
  const allYears = sequence(projection.years[0], last);
  const years = sequence(first, last).filter((year) => year === first || year === last || year % 5 === 0);
  const central = measurer(
    { kind: 'expectancy', plan, age, years: allYears },
    projection,
  )(centralPath(projection));
  const fan = await fanOf(evaluation, { kind: 'expectancy', plan, age, years });
  return { age, allYears, central: Array.from(central), years, fan };
}

export interface Distribution {
  central: number;
  mean: number;
  standardDeviation: number;
  /** At `fanProbabilities`. */
  quantiles: number[];
  /** The share of the paths in each of some equal classes, by their middles. */
  histogram: { middles: number[]; shares: number[] };
}

const classes = 30;

function distribution(values: number[], central: number): Distribution {
  const [lowest, highest] = quantiles(values, [0, 1]);
  const width = (highest - lowest) / classes || 1;
  const middles = sequence(0, classes - 1).map((place) => lowest + (place + 0.5) * width);
  const shares = middles.map(() => 0);
  for (const value of values)
    shares[Math.min(classes - 1, Math.floor((value - lowest) / width))] += 1 / values.length;
  return {
    central,
    mean: mean(values),
    standardDeviation: standardDeviation(values),
    quantiles: quantiles(values, fanProbabilities),
    histogram: { middles, shares },
  };
}

const distributed = remember(async (futures: Futures, projection: Projection, watch: Watch, job: Job) => {
  const paths = (await job.map(measureTask, pathBatches(futures, watch))).flat();
  const centres = measurer(watch, projection)(centralPath(projection));
  return Array.from(centres, (central, quantity) =>
    distribution(
      paths.map((values) => values[quantity]),
      central,
    ),
  );
});

export interface Annuitant {
  expectancy: Distribution;
  annuity: Distribution;
}

/** For the generation that has the study's age in the first projected year, on the same paths for both tables. */
export async function annuitantsOf(evaluation: Evaluation) {
  const { positioned, interest } = evaluation.study.projection;
  const plans = [
    await tablePlanOf(evaluation, false),
    ...(positioned ? [await tablePlanOf(evaluation, true)] : []),
  ];
  const [projection, age] = [await projectionOf(evaluation), await watchedAgeOf(evaluation)];
  const watch: Watch = { kind: 'annuitant', plans, age, interest };
  const all = await distributed(await futuresOf(evaluation), projection, watch, evaluation.job);
  const under = (plan: number): Annuitant => ({ expectancy: all[2 * plan], annuity: all[2 * plan + 1] });
  return {
    age,
    year: lastYearOf(projection) + 1,
    population: under(0),
    portfolio: positioned ? under(1) : null,
  };
}
