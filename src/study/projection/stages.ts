import { valueOf, type Outcome } from '../../engine/notice';
import type { BackTest, BackTestRequest } from '../../engine/projection/back-test';
import { firstYearCriterion, type FirstYearCriterion } from '../../engine/projection/first-year';
import type { FitRequest } from '../../engine/projection/fit-model';
import { project, type Projection } from '../../engine/projection/forecast';
import { fewestYears, type Grid } from '../../engine/projection/grid';
import type { ModelFit } from '../../engine/projection/model';
import { forecastSettings, projectionModel, projectionModels } from '../../engine/projection/models/registry';
import { pickSettings, simulationSettings } from '../../engine/projection/settings';
import { resolveSettings, type Settings } from '../../engine/settings';
import type { Evaluation } from '../evaluation';
import type { Job, Task } from '../job';
import { remember } from '../remember';
import { extentOf, gridOf } from './data';
import type { ProjectionSection } from './section';
import { backTestTask, fitTask } from './tasks';

export interface ByModel<Value> {
  model: string;
  outcome: Outcome<Value>;
}

/** In the order of the registry. */
const comparedModels = ({ models, chosen }: ProjectionSection): string[] =>
  projectionModels.map(({ id }) => id).filter((id) => id === chosen || models.includes(id));

export function simulationSettingsOf({ study }: Evaluation): Settings {
  return resolveSettings(simulationSettings, pickSettings(simulationSettings, study.projection.settings));
}

export async function fitRequestOf(evaluation: Evaluation, model: string): Promise<FitRequest> {
  const settings = pickSettings(projectionModel(model).settings, evaluation.study.projection.settings);
  return { grid: await gridOf(evaluation), model, settings };
}

const forecastSettingsOf = ({ study }: Evaluation, model: string) =>
  pickSettings(forecastSettings(projectionModel(model)), study.projection.settings);

/** A model with several starts can take seconds, so it goes to the pool, where it can be cancelled. */
async function runFit<Input extends FitRequest, Output>(task: Task<Input, Output>, request: Input, job: Job) {
  const { cohort, period } = projectionModel(request.model);
  return cohort && period.includes('free') ? (await job.map(task, [request]))[0] : task.run(request);
}

const fitted = remember((request: FitRequest, job: Job) => runFit(fitTask, request, job), 48);

async function forEachModel<Value>(
  evaluation: Evaluation,
  compute: (model: string) => Promise<Outcome<Value>>,
) {
  const models = comparedModels(evaluation.study.projection);
  const results: ByModel<Value>[] = [];
  for (const model of models) {
    await evaluation.job.checkpoint(results.length / models.length);
    results.push({ model, outcome: await compute(model) });
  }
  return results;
}

/** A model that fails leaves the others standing. */
export function modelFitsOf(evaluation: Evaluation): Promise<ByModel<ModelFit>[]> {
  return forEachModel(evaluation, async (model) =>
    fitted(await fitRequestOf(evaluation, model), evaluation.job),
  );
}

const unwrapped = remember((outcome: Outcome<ModelFit>) => valueOf(outcome), 8);

export async function chosenFitOf(evaluation: Evaluation): Promise<ModelFit> {
  return unwrapped(
    await fitted(await fitRequestOf(evaluation, evaluation.study.projection.chosen), evaluation.job),
  );
}

const projected = remember(project, 8);

export async function projectionOf(evaluation: Evaluation): Promise<Projection> {
  const { chosen, horizon } = evaluation.study.projection;
  return projected(
    await gridOf(evaluation),
    await chosenFitOf(evaluation),
    horizon,
    forecastSettingsOf(evaluation, chosen),
  );
}

export async function backTestYearOf(evaluation: Evaluation): Promise<number> {
  const [first, last] = (await extentOf(evaluation)).years;
  const heldBack = Math.min(10, Math.ceil((last - first) / 4));
  return evaluation.study.projection.backTestYear ?? Math.max(last - heldBack, first + fewestYears - 1);
}

const backTested = remember((request: BackTestRequest, job: Job) => runFit(backTestTask, request, job), 24);

export async function backTestsOf(evaluation: Evaluation): Promise<ByModel<BackTest>[]> {
  const lastFitted = await backTestYearOf(evaluation);
  const driftRisk = simulationSettingsOf(evaluation)['drift-risk'] === true;
  return forEachModel(evaluation, async (model) => {
    const forecast = forecastSettingsOf(evaluation, model);
    return backTested(
      { ...(await fitRequestOf(evaluation, model)), forecast, lastFitted, driftRisk },
      evaluation.job,
    );
  });
}

const longestFittingPeriod = 75;
const judged = remember((grid: Grid, skipped: number[]) => firstYearCriterion(grid, skipped));

export async function firstYearCriterionOf(evaluation: Evaluation): Promise<FirstYearCriterion> {
  const { allYears, years } = await extentOf(evaluation);
  const earliest = Math.min(years[0], Math.max(allYears[0], years[1] - longestFittingPeriod + 1));
  const skipped = [evaluation.study.projection.settings['skip-years'] ?? []].flat().map(Number);
  return judged(await gridOf(evaluation, earliest), skipped);
}
