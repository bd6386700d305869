import { notice, refuse, type Notice } from '../notice';
import { normalCriticalValue } from '../numerics/distributions';
import { resolveSettings, type Settings } from '../settings';
import { oldestAge } from '../tables/table';
import type { Grid } from './grid';
import { bestArima, fitArima, randomWalk, type ArimaChoice, type ArimaFit } from './indices/arima';
import { forecastIndex, impulse, innovationCorrelation, type IndexForecast } from './indices/index-forecast';
import { exposedToRisk, rateAt } from './likelihood';
import type { Likelihood, ModelFit, ModelParameters } from './model';
import { forecastSettings, projectionModel } from './models/registry';

/** A fitted model with its indices carried forward. Plain data. */
export interface Projection {
  likelihood: Likelihood;
  ages: number[];
  /** The years of the data. */
  years: number[];
  horizon: number;
  parameters: ModelParameters;
  /** The indices go on past the horizon, for as long as the generations reached by then can live. */
  period: IndexForecast[];
  cohort: IndexForecast | null;
  correlation: number[][];
  /** By age: observed / fitted in the last year with weight; null for a fitted jump-off. */
  jumpOff: number[] | null;
  warnings: Notice[];
}

/** One future: the indices from the first year and the first cohort on, and each year's added force of mortality. */
export interface Path {
  projection: Projection;
  period: ArrayLike<number>[];
  cohort: ArrayLike<number> | null;
  jumps: ArrayLike<number> | null;
}

export const lastYearOf = ({ years }: Projection) => years[years.length - 1];

export function centralPath(projection: Projection): Path {
  const { period, cohort } = projection;
  return {
    projection,
    period: period.map(({ values }) => values),
    cohort: cohort && cohort.values,
    jumps: null,
  };
}

function predictorOn({ projection, period, cohort }: Path, x: number, t: number): number {
  const { ax, bx, b0x } = projection.parameters;
  let predictor = ax ? ax[x] : 0;
  for (let i = 0; i < bx.length; i++) predictor += bx[i][x] * period[i][t];
  return b0x && cohort ? predictor + b0x[x] * cohort[t - x + b0x.length - 1] : predictor;
}

/** The rate of a predictor at the xth age in the tth year, both from 0. */
export function rateFrom({ projection, jumps }: Path, predictor: number, x: number, t: number): number {
  const { likelihood, jumpOff, years } = projection;
  const rate = rateAt(likelihood, predictor) * (jumpOff && t >= years.length ? jumpOff[x] : 1);
  if (!jumps?.[t]) return rate;
  return likelihood === 'central' ? rate + jumps[t] : 1 - (1 - rate) * Math.exp(-jumps[t]);
}

/** Fitted in the years of the data, and projected after. */
export const rateOn = (path: Path, x: number, t: number, shift = 0): number =>
  rateFrom(path, predictorOn(path, x, t) + shift, x, t);

/** The predictor at every age in the tth year, written from `start`. Term by term is quicker than age by age. */
export function writePredictors(
  { projection, period, cohort }: Path,
  t: number,
  values: Float64Array,
  start: number,
) {
  const { ax, bx, b0x } = projection.parameters;
  const ages = projection.ages.length;
  for (let i = 0; i < bx.length; i++) {
    const loading = bx[i];
    const k = period[i][t];
    for (let x = 0; x < ages; x++)
      values[start + x] = loading[x] * k + (i > 0 ? values[start + x] : ax ? ax[x] : 0);
  }
  if (b0x && cohort) for (let x = 0; x < ages; x++) values[start + x] += b0x[x] * cohort[t - x + ages - 1];
}

function chooseArima(series: (number | null)[], index: 'period' | 'cohort', settings: Settings): ArimaFit {
  const method = settings[`${index}-index`];
  if (method === 'aic') return bestArima(series);
  if (method === 'random-walk') return fitArima(series, randomWalk);
  const order = [settings[`${index}-order`]].flat().map(Number);
  if (order.length !== 3 || !order.every(Number.isInteger) || order[1] > 2)
    refuse('projection-order-invalid', { order: order.join(', ') });
  return fitArima(series, {
    order: [order[0], order[1], order[2]],
    constant: settings[`${index}-drift`] === true,
  });
}

function withActualJumpOff(projection: Projection, grid: Grid): Projection {
  const t = projection.period[0].firstUnknown - 1;
  const path = centralPath(projection);
  const ratios = grid.deaths[t].map((deaths, x) =>
    deaths > 0 && grid.exposure[t][x] > 0
      ? deaths / exposedToRisk(projection.likelihood, deaths, grid.exposure[t][x]) / rateOn(path, x, t)
      : null,
  );
  const ages = grid.ages.filter((_, x) => ratios[x] === null).join(', ');
  return {
    ...projection,
    jumpOff: ratios.map((ratio) => ratio ?? 1),
    warnings: ages ? [notice('projection-jump-off-empty', { ages, year: grid.years[t] })] : [],
  };
}

function carryForward(
  grid: Grid,
  { likelihood, parameters, horizon }: Pick<Projection, 'likelihood' | 'parameters' | 'horizon'>,
  period: ArimaFit[],
  cohort: ArimaFit | null,
  actualJumpOff: boolean,
): Projection {
  const ahead = horizon + oldestAge;
  const projection: Projection = {
    likelihood,
    ages: grid.ages,
    years: grid.years,
    horizon,
    parameters,
    period: period.map((arima, i) => forecastIndex(parameters.kt[i], arima, ahead)),
    cohort: parameters.gc && cohort && forecastIndex(parameters.gc, cohort, ahead),
    correlation: innovationCorrelation(parameters.kt, period),
    jumpOff: null,
    warnings: [],
  };
  return actualJumpOff ? withActualJumpOff(projection, grid) : projection;
}

/** Rates or odds of 100 are a predictor that has run off, far past a projection that merits only a warning. */
function firstRunaway(projection: Projection): { age: number; year: number } | null {
  const { ages, years, horizon } = projection;
  const path = centralPath(projection);
  for (let t = years.length; t < years.length + horizon; t++) {
    const age = ages.find((_, x) => predictorOn(path, x, t) > Math.log(100));
    if (age !== undefined) return { age, year: years[0] + t };
  }
  return null;
}

export function project(grid: Grid, fit: ModelFit, horizon: number, given?: Settings): Projection {
  const settings = resolveSettings(forecastSettings(projectionModel(fit.model)), given);
  const { kt, gc } = fit.parameters;
  const period = kt.map((series) => chooseArima(series, 'period', settings));
  const cohort = gc && chooseArima(gc, 'cohort', settings);
  const projection = carryForward(
    grid,
    { ...fit, horizon },
    period,
    cohort,
    settings['jump-off'] === 'actual',
  );
  const model = `projection-model.${fit.model}`;
  if (!centralRates(projection).every((row) => row.every((rate) => rate > 0 && Number.isFinite(rate))))
    refuse('projection-diverged', { model });
  const runaway = firstRunaway(projection);
  if (runaway) refuse('projection-runs-away', { model, ...runaway });
  return projection;
}

/** The same projection from other parameters: the orders of its ARIMA models stay, their coefficients are refitted. */
export function reproject(grid: Grid, original: Projection, parameters: ModelParameters): Projection {
  const refit = (series: (number | null)[], { arima }: { arima: ArimaChoice }) => fitArima(series, arima);
  const period = original.period.map((index, i) => refit(parameters.kt[i], index));
  const cohort = parameters.gc && original.cohort && refit(parameters.gc, original.cohort);
  return carryForward(grid, { ...original, parameters }, period, cohort, original.jumpOff !== null);
}

/** `[year][age]`, from the first year of the data to the horizon. */
export function centralRates(projection: Projection): number[][] {
  const path = centralPath(projection);
  return Array.from({ length: projection.years.length + projection.horizon }, (_, t) =>
    projection.ages.map((_, x) => rateOn(path, x, t)),
  );
}

/** The covariance of two indices at each step ahead, were their innovations perfectly correlated. */
function covariances(one: IndexForecast, other: IndexForecast, driftRisk: boolean): Float64Array {
  const theirs = impulse(other);
  let total = 0;
  return impulse(one).map((effect, step) => {
    total += effect * theirs[step];
    return total + (driftRisk ? one.driftEffect[step] * other.driftEffect[step] : 0);
  });
}

/** The variance of the projected predictor, which without jumps or bootstrap is Gaussian. */
export function predictorVariance(projection: Projection, driftRisk: boolean) {
  const { period, cohort, correlation, parameters, ages } = projection;
  const between = period.map((one) => period.map((other) => covariances(one, other, driftRisk)));
  const ofCohort = cohort && covariances(cohort, cohort, driftRisk);
  return (x: number, t: number): number => {
    const { bx, b0x } = parameters;
    const step = t - period[0].firstUnknown;
    let variance = 0;
    for (let i = 0; i < bx.length; i++)
      for (let j = 0; j < bx.length; j++)
        variance += bx[i][x] * bx[j][x] * correlation[i][j] * (between[i][j][step] ?? 0);
    if (b0x && cohort && ofCohort)
      variance += b0x[x] ** 2 * (ofCohort[t - x + ages.length - 1 - cohort.firstUnknown] ?? 0);
    return variance;
  };
}

export interface ForecastRate {
  age: number;
  year: number;
  rate: number;
  lower: number;
  upper: number;
}

/** Year by year to the horizon, with exact limits for process risk. */
export function forecastRates(projection: Projection, level: number, driftRisk: boolean): ForecastRate[] {
  const { ages, years, horizon } = projection;
  const [path, variance, z] = [
    centralPath(projection),
    predictorVariance(projection, driftRisk),
    normalCriticalValue(level),
  ];
  return Array.from({ length: horizon }, (_, step) => years.length + step).flatMap((t) =>
    ages.map((age, x) => {
      const spread = z * Math.sqrt(variance(x, t));
      const [lower, rate, upper] = [-spread, 0, spread].map((shift) => rateOn(path, x, t, shift));
      return { age, year: years[0] + t, rate, lower, upper };
    }),
  );
}
