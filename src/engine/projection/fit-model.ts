import { notice, refuse, type Notice } from '../notice';
import { quantile } from '../numerics/statistics';
import { sequence } from '../numerics/vectors';
import { resolveSettings, type Settings } from '../settings';
import { weightedCells, type Cells } from './fitting/cells';
import { constrain } from './fitting/constraints';
import { unknownsOf } from './fitting/information';
import { maximise, type Maximum } from './fitting/maximise';
import { cohortTrendError } from './fitting/ridge';
import { fitBySingularValues } from './fitting/singular-values';
import { startsFor, wavyStarts } from './fitting/starts';
import { blankTerms, parametersOf, predictorOf, type Terms } from './fitting/terms';
import type { Grid } from './grid';
import { constantTerm, devianceResidual, kernel, rateAt } from './likelihood';
import type { ModelFit, ProjectionModel } from './model';
import { projectionModel } from './models/registry';

export interface FitRequest {
  grid: Grid;
  model: string;
  settings?: Settings;
}

/** Data is thin when half its cells have fewer deaths than this, which leaves their rates uncertain by a fifth. */
const thinDeaths = 25;
/** Two standard errors then come to nearly a point a year, where mortality improves by one or two. */
const ridgeTrendError = 0.004;

/** What a fit and its bootstrap replicates share. Singular values are taken over every cohort. */
export function prepare({ grid, model: id, settings: given }: FitRequest) {
  const model = projectionModel(id);
  const settings = resolveSettings(model.settings, given);
  const weighted = weightedCells(grid, model, model.bySingularValues ? { ...settings, clip: 0 } : settings);
  const blank = blankTerms(model, grid.ages, grid.years.length, Number(settings.pivot));
  const estimate = (start: Terms, cells: Cells, tolerance?: number): Maximum => {
    if (model.bySingularValues) return fitBySingularValues(start, cells, String(settings.adjust));
    const maximum = maximise(start, cells, tolerance);
    if (maximum.ending === 'converged') constrain(maximum.terms, cells);
    return maximum;
  };
  return { model, settings, ...weighted, blank, estimate };
}

function assess(grid: Grid, terms: Terms, cells: Cells, effectiveParameters: number) {
  const { likelihood, deaths, exposure, at, count } = cells;
  const residuals = grid.years.map(() => grid.ages.map((): number | null => null));
  let logLikelihood = 0;
  let deviance = 0;
  predictorOf(terms, cells).forEach((predictor, cell) => {
    const rate = rateAt(likelihood, predictor);
    const residual = devianceResidual(likelihood, deaths[cell], exposure[cell], rate);
    residuals[at.year[cell]][at.age[cell]] = residual;
    deviance += residual ** 2;
    logLikelihood +=
      kernel(likelihood, deaths[cell], exposure[cell], rate) +
      constantTerm(likelihood, deaths[cell], exposure[cell]);
  });
  const statistics = {
    cells: count,
    effectiveParameters,
    logLikelihood,
    deviance,
    dispersion: deviance / Math.max(1, count - effectiveParameters),
    aic: 2 * effectiveParameters - 2 * logLikelihood,
    bic: Math.log(count) * effectiveParameters - 2 * logLikelihood,
  };
  return { residuals, statistics };
}

const medianDeaths = ({ deaths }: Cells) => quantile(deaths, 0.5);

function dataWarnings(model: ProjectionModel, cells: Cells): Notice[] {
  const median = medianDeaths(cells);
  const empty = cells.deaths.filter((count) => count === 0).length;
  return [
    ...(median < thinDeaths ? [notice('projection-thin', { deaths: Math.round(median) })] : []),
    ...(model.bySingularValues && empty > 0 ? [notice('projection-half-deaths', { cells: empty })] : []),
  ];
}

export function fitProjectionModel(request: FitRequest): ModelFit {
  const { grid } = request;
  const { model, settings, cells, warnings, blank, estimate } = prepare(request);
  const effectiveParameters = unknownsOf(blank, cells).size;
  if (cells.count <= effectiveParameters) refuse('projection-unidentified');
  const ends = (model.bySingularValues ? [blank] : startsFor(blank, cells)).map((start) =>
    estimate(start, cells),
  );
  if (!model.bySingularValues && (ends[0].ending !== 'converged' || medianDeaths(cells) < thinDeaths))
    ends.push(...wavyStarts(blank, cells).map((start) => estimate(start, cells)));
  const best = ends
    .filter(({ ending }) => ending === 'converged')
    .sort((one, other) => one.deviance - other.deviance)
    .at(0);
  if (!best && ends.every(({ ending }) => ending === 'singular')) refuse('projection-unidentified');
  if (!best) refuse('projection-diverged', { model: `projection-model.${model.id}` });

  // Every model is judged on the same cells, so that the criteria compare.
  const judged = model.bySingularValues ? weightedCells(grid, model, settings).cells : cells;
  const { residuals, statistics } = assess(grid, best.terms, judged, effectiveParameters);
  warnings.push(...dataWarnings(model, cells));
  if (model.cohort && ends.length > 1) {
    const error = cohortTrendError(best.terms, cells, statistics.dispersion);
    const surpassed = ends.some(({ deviance }) => deviance < best.deviance - 1);
    if (error > ridgeTrendError || surpassed) warnings.push(notice('projection-ridge'));
  }
  const { ages, years } = grid;
  return {
    model: model.id,
    likelihood: cells.likelihood,
    ages,
    years,
    cohorts: sequence(years[0] - ages[ages.length - 1], years[years.length - 1] - ages[0]),
    parameters: parametersOf(best.terms, cells),
    statistics,
    residuals,
    starts:
      ends.length > 1
        ? ends.map(({ deviance, ending }) => ({ deviance, converged: ending === 'converged' }))
        : [],
    warnings,
  };
}
