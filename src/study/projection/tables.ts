import type { Observations } from '../../engine/experience/observations';
import { notice, refuse } from '../../engine/notice';
import { centralPath, type Projection } from '../../engine/projection/forecast';
import type { Grid } from '../../engine/projection/grid';
import type { ModelFit } from '../../engine/projection/model';
import { plausibilityWarnings } from '../../engine/projection/plausibility';
import type { PopulationSex } from '../../engine/projection/population';
import { position, type Positioning } from '../../engine/projection/positioning';
import { generationalTable, yearsAhead, type TablePlan } from '../../engine/projection/tables';
import type { GenerationalTable } from '../../engine/tables/table';
import type { Evaluation } from '../evaluation';
import { observationsOf } from '../experience/stages';
import { remember } from '../remember';
import { extentOf, gridOf } from './data';
import { chosenFitOf, projectionOf } from './stages';

const positioned = remember(
  (projection: Projection, observations: Observations, sex: PopulationSex): Positioning => {
    const positioning = position(projection, observations);
    const { maleShare } = observations;
    const others = maleShare === null || sex === 'total' ? 0 : sex === 'male' ? 1 - maleShare : maleShare;
    if (others > 0.1) positioning.warnings.push(notice('positioning-other-sex', { share: others }));
    return positioning;
  },
  8,
);

export async function positioningOf(evaluation: Evaluation): Promise<Positioning> {
  if (evaluation.study.projection.data === 'portfolio') refuse('positioning-needs-population');
  const { sex } = await extentOf(evaluation);
  return positioned(await projectionOf(evaluation), await observationsOf(evaluation), sex);
}

export async function tablePlanOf(evaluation: Evaluation, forPortfolio: boolean): Promise<TablePlan> {
  const { chosen, closure } = evaluation.study.projection;
  const name = `${chosen.toUpperCase()} ${(await extentOf(evaluation)).years.join('-')}`;
  if (!forPortfolio) return { name, closure, relation: null };
  const { a, b } = await positioningOf(evaluation);
  return { name: `${name} + Brass`, closure, relation: { a, b } };
}

const closed = remember((grid: Grid, fit: ModelFit, projection: Projection, plan: TablePlan) => {
  const result = generationalTable(centralPath(projection), plan);
  const implausible = plausibilityWarnings(grid, projection, yearsAhead(projection));
  return {
    ...result,
    warnings: [...fit.warnings, ...projection.warnings, ...implausible, ...result.warnings],
  };
}, 8);

/** The closed generational table of the central projection: the population's, or the portfolio's once positioned. */
export async function closedProjectionOf(evaluation: Evaluation, forPortfolio: boolean) {
  return closed(
    await gridOf(evaluation),
    await chosenFitOf(evaluation),
    await projectionOf(evaluation),
    await tablePlanOf(evaluation, forPortfolio),
  );
}

export async function projectedTableOf(
  evaluation: Evaluation,
  forPortfolio: boolean,
): Promise<GenerationalTable> {
  return (await closedProjectionOf(evaluation, forPortfolio)).table;
}
