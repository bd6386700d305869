import { cholesky } from '../../numerics/cholesky';
import { sum } from '../../numerics/statistics';
import { dot } from '../../numerics/vectors';
import { filtered, type ArimaFit } from './arima';
import { integrated } from './kalman';

export interface IndexForecast {
  arima: ArimaFit;
  /** The estimates, with their gaps filled, and then the central forecast. */
  values: number[];
  /** The place of the first forecast value. */
  firstUnknown: number;
  /** What an error of one standard deviation in the drift adds to each forecast value. */
  driftEffect: number[];
}

/** Straight lines across gaps, and the first estimate before it. */
function withoutGaps(series: (number | null)[]): number[] {
  return series.map((value, place) => {
    if (value !== null) return value;
    const before = series.findLastIndex((known, other) => other < place && known !== null);
    const after = series.findIndex((known, other) => other > place && known !== null);
    const [from, to] = [series[before] ?? series[after] ?? 0, series[after] ?? 0];
    return from + ((to - from) * (place - before)) / (after - before);
  });
}

/** Runs from the last estimate, so it also supplies any places after it that had no weight. */
export function forecastIndex(series: (number | null)[], arima: ArimaFit, ahead: number): IndexForecast {
  const firstUnknown = series.findLastIndex((value) => value !== null) + 1;
  const steps = filtered(arima, [...series, ...new Array<null>(ahead).fill(null)]);
  const future = steps.slice(steps.length - (series.length + ahead - firstUnknown));
  const information = sum(
    steps.map((step) => (step.observed ? step.regressorSurprise ** 2 / step.variance : 0)),
  );
  const driftError = arima.constant ? Math.sqrt(arima.variance / information) : 0;
  return {
    arima,
    values: [
      ...withoutGaps(series.slice(0, firstUnknown)),
      ...future.map((step) => step.predicted + arima.drift * step.regressorSurprise),
    ],
    firstUnknown,
    driftEffect: future.map((step) => driftError * step.regressorSurprise),
  };
}

/** How far the index strays from its central forecast after these innovations. */
export function response({ ar, differences, ma }: ArimaFit, innovations: Float64Array): Float64Array {
  const feedback = integrated(ar, differences);
  const strays = innovations.slice();
  for (let step = 1; step < strays.length; step++) {
    for (let lag = 1; lag <= feedback.length && lag <= step; lag++)
      strays[step] += feedback[lag - 1] * strays[step - lag];
    for (let lag = 1; lag <= ma.length && lag <= step; lag++)
      strays[step] += ma[lag - 1] * innovations[step - lag];
  }
  return strays;
}

/** The effect of one innovation of one standard deviation, at each step after it. */
export function impulse({ arima, driftEffect }: IndexForecast): Float64Array {
  const innovations = new Float64Array(driftEffect.length);
  innovations[0] = Math.sqrt(arima.variance);
  return response(arima, innovations);
}

/** The correlations between the indices' innovations, over the years that they all have. */
export function innovationCorrelation(series: (number | null)[][], fits: ArimaFit[]): number[][] {
  const all = fits.map((fit, i) =>
    filtered(fit, series[i])
      .filter((step) => step.observed)
      .map(
        (step) =>
          (step.value - step.predicted - fit.drift * step.regressorSurprise) / Math.sqrt(step.variance),
      ),
  );
  const shared = Math.min(...all.map((innovations) => innovations.length));
  const recent = all.map((innovations) => innovations.slice(-shared));
  return recent.map((one, i) =>
    recent.map((other, j) =>
      i === j ? 1 : dot(one, other) / Math.sqrt(dot(one, one) * dot(other, other)) || 0,
    ),
  );
}

/** The rows of L, with LL′ the correlations. The nudge lets indices be perfectly correlated. */
export function correlationFactor(correlation: number[][]): Float64Array[] {
  const factor = cholesky(
    correlation.map((row, i) => row.map((value, j) => (i === j ? value + 1e-10 : value))),
  );
  if (!factor) throw new RangeError('Not a correlation matrix');
  return factor.lower;
}
