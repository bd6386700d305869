import { attemptAsync, type Notice } from '../../engine/notice';
import { centralRates } from '../../engine/projection/forecast';
import { crudeSurface } from '../../engine/projection/grid';
import { arimaCoefficients } from '../../engine/projection/indices/arima';
import { exposedToRisk } from '../../engine/projection/likelihood';
import { plausibilityWarnings } from '../../engine/projection/plausibility';
import type { Evaluation } from '../evaluation';
import { segmentLevelsOf } from '../experience/stages';
import { extentOf, gridOf } from './data';
import { annuitantsOf, bootstrapWarningsOf, fanOf } from './simulation';
import { backTestsOf, backTestYearOf, chosenFitOf, modelFitsOf, projectionOf, type ByModel } from './stages';
import { closedProjectionOf, positioningOf } from './tables';

/** The chosen model's central projection. Surfaces are `[year][age]`. */
export async function forecastOf(evaluation: Evaluation) {
  const [grid, fit, projection] = [
    await gridOf(evaluation),
    await chosenFitOf(evaluation),
    await projectionOf(evaluation),
  ];
  const { ages, years, horizon, likelihood, period, cohort, parameters } = projection;
  const length = years.length + horizon;
  const indices = [...period, ...(cohort ? [cohort] : [])].map((index, i) => {
    const estimates = parameters.kt[i] ?? parameters.gc;
    const ofCohort = index === cohort;
    return {
      name: ofCohort ? 'g' : period.length > 1 ? `k${i + 1}` : 'k',
      first: ofCohort ? fit.cohorts[0] : years[0],
      estimates,
      values: index.values.slice(0, ofCohort ? length + ages.length - 1 : length),
      firstUnknown: index.firstUnknown,
      order: index.arima.order,
      coefficients: arimaCoefficients(estimates, index.arima),
      variance: index.arima.variance,
      logLikelihood: index.arima.logLikelihood,
      aic: index.arima.aic,
    };
  });
  const exposure = grid.exposure.map((row, t) =>
    row.map((value, x) => exposedToRisk(likelihood, grid.deaths[t][x], value)),
  );
  const warnings: Notice[] = [
    ...fit.warnings,
    ...projection.warnings,
    ...plausibilityWarnings(grid, projection),
  ];
  const observed = crudeSurface({ ...grid, exposure });
  return {
    model: fit.model,
    likelihood,
    ages,
    years,
    horizon,
    observed,
    rates: centralRates(projection),
    indices,
    warnings,
  };
}

export type Forecast = Awaited<ReturnType<typeof forecastOf>>;

const keeping = <Value, Kept>(all: ByModel<Value>[], keep: (value: Value) => Kept): ByModel<Kept>[] =>
  all.map(({ model, outcome }) => ({
    model,
    outcome: outcome.ok ? { ok: true, value: keep(outcome.value) } : outcome,
  }));

async function segmentSummaryOf(evaluation: Evaluation) {
  const { positioned } = evaluation.study.projection;
  const { sex, ages, years, warnings } = await extentOf(evaluation);
  return {
    sex,
    ages,
    years,
    warnings,
    models: keeping(await modelFitsOf(evaluation), ({ statistics, warnings }) => ({
      ...statistics,
      warnings,
    })),
    backTestYear: await backTestYearOf(evaluation),
    backTests: keeping(await backTestsOf(evaluation), ({ bias, error, coverage }) => ({
      bias,
      error,
      coverage,
    })),
    fit: await attemptAsync(() => chosenFitOf(evaluation)),
    forecast: await attemptAsync(() => forecastOf(evaluation)),
    fan: await attemptAsync(() => fanOf(evaluation, { kind: 'rates' })),
    table: await attemptAsync(() => closedProjectionOf(evaluation, positioned)),
    positioning: positioned ? await attemptAsync(() => positioningOf(evaluation)) : null,
    annuitants: await attemptAsync(async () => ({
      ...(await annuitantsOf(evaluation)),
      warnings: await bootstrapWarningsOf(evaluation),
    })),
  };
}

export type SegmentProjection = Awaited<ReturnType<typeof segmentSummaryOf>>;

async function sexesOf(evaluation: Evaluation) {
  if (evaluation.study.experience.split !== 'sex' || evaluation.segment !== null) return [];
  const levels = await attemptAsync(() => segmentLevelsOf(evaluation));
  return (['male', 'female'] as const).filter((sex) => levels.ok && levels.value.includes(sex));
}

/**
 * The step's results as plain data, for the saved study and the report. Those of all lives come with each sex's, in a
 * study split by sex. Null while the step is unused.
 */
export async function projectionSummaryOf(evaluation: Evaluation) {
  if (evaluation.study.projection.data === null) return null;
  const all = await segmentSummaryOf(evaluation);
  const bySex = [];
  for (const segment of await sexesOf(evaluation))
    bySex.push({ segment, outcome: await attemptAsync(() => segmentSummaryOf({ ...evaluation, segment })) });
  return { ...all, bySex };
}

export type ProjectionSummary = NonNullable<Awaited<ReturnType<typeof projectionSummaryOf>>>;
