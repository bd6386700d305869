import { attempt, refuse } from '../../notice';
import { bfgs } from '../../numerics/bfgs';
import { cholesky } from '../../numerics/cholesky';
import { sum } from '../../numerics/statistics';
import { predictions, type Arima } from './kalman';

export type Order = [autoregressive: number, differences: number, movingAverage: number];

export interface ArimaChoice {
  order: Order;
  /** A drift after one difference, or a mean without any. There is none after two. */
  constant: boolean;
}

export interface ArimaFit extends Arima, ArimaChoice {
  /** The drift or the mean; 0 without a constant. */
  drift: number;
  /** Of the innovations, on as many degrees of freedom as there are of them less the coefficients. */
  variance: number;
  innovations: number;
  logLikelihood: number;
  aic: number;
}

type Series = (number | null)[];

export const randomWalk: ArimaChoice = { order: [0, 1, 0], constant: true };

/** The series less its constant follows the model, so the constant's regressor goes through the same filter. */
export function filtered(model: Arima, series: Series) {
  const start = series.findIndex((_, t) =>
    series.slice(t, t + Math.max(1, model.differences)).every((y) => y !== null),
  );
  const values = series.slice(start);
  const regressor = values.map((_, t) => (model.differences === 0 ? 1 : t));
  const { predicted, variances } = predictions(model, [values, regressor]);
  const steps = values.map((value, t) => ({
    observed: value !== null,
    value: value ?? 0,
    predicted: predicted[0][t],
    regressorSurprise: regressor[t] - predicted[1][t],
    variance: variances[t],
  }));
  return steps.slice(model.differences);
}

/** The exact Gaussian likelihood at the best variance and, unless `drift` is given, at the best constant. */
function likelihood(model: Arima, series: Series, givenDrift: number | null) {
  const steps = filtered(model, series).filter((step) => step.observed);
  const total = (term: (step: (typeof steps)[number]) => number) =>
    sum(steps.map((step) => term(step) / step.variance));
  const drift =
    givenDrift ??
    total((step) => step.regressorSurprise * (step.value - step.predicted)) /
      total((step) => step.regressorSurprise ** 2);
  const squares = total((step) => (step.value - step.predicted - drift * step.regressorSurprise) ** 2);
  const count = steps.length;
  const logDeterminant = sum(steps.map((step) => Math.log(step.variance)));
  const logVariance = Math.log(Math.max(squares / count, Number.MIN_VALUE));
  return {
    drift,
    squares,
    count,
    value: -0.5 * (count * (Math.log(2 * Math.PI) + logVariance + 1) + logDeterminant),
  };
}

/** Any real numbers give a stationary polynomial, through its partial autocorrelations (Jones, 1980). */
function stationary(free: number[]): number[] {
  return free
    .map(Math.tanh)
    .reduce<number[]>(
      (before, partial) => [
        ...before.map((value, i) => value - partial * before[before.length - 1 - i]),
        partial,
      ],
      [],
    );
}

export function fitArima(series: Series, { order, constant: wished }: ArimaChoice): ArimaFit {
  const [p, differences, q] = order;
  const constant = wished && differences < 2;
  const coefficients = p + q + Number(constant);
  const modelAt = (point: number[]): Arima => ({
    ar: stationary(point.slice(0, p)),
    differences,
    ma: stationary(point.slice(p)).map((value) => -value),
  });
  const likelihoodAt = (point: number[]) => likelihood(modelAt(point), series, constant ? null : 0);
  let point = new Array<number>(p + q).fill(0);
  const innovations = likelihoodAt(point).count;
  if (innovations < coefficients + 2) refuse('projection-series-short', { order: order.join(', ') });
  if (point.length > 0)
    point = bfgs((at) => -likelihoodAt(at).value / innovations, point, {
      maxStep: 0.5,
      maxIterations: 100,
    }).point;
  const { drift, squares, value } = likelihoodAt(point);
  return {
    ...modelAt(point),
    order,
    constant,
    drift,
    variance: squares / (innovations - coefficients),
    innovations,
    logLikelihood: value,
    aic: 2 * (coefficients + 1) - 2 * value,
  };
}

/** One difference and a drift, since AIC cannot compare differences; up to two terms of each kind. */
export function bestArima(series: Series): ArimaFit {
  const orders = [0, 1, 2].flatMap((p) => [0, 1, 2].map((q): Order => [p, 1, q]));
  return orders
    .slice(1)
    .map((order) => attempt(() => fitArima(series, { order, constant: true })))
    .reduce(
      (best, next) => (next.ok && next.value.aic < best.aic ? next.value : best),
      fitArima(series, randomWalk),
    );
}

/** The coefficients with standard errors from the curvature of the likelihood; null where it has none. */
export function arimaCoefficients(series: Series, fit: ArimaFit) {
  const { ar, ma, differences, constant } = fit;
  const values = [...ar, ...ma, ...(constant ? [fit.drift] : [])];
  const names = [
    ...ar.map((_, i) => `ar${i + 1}`),
    ...ma.map((_, i) => `ma${i + 1}`),
    differences ? 'drift' : 'mean',
  ];
  const arma = ar.length + ma.length;
  const steps = values.map((_, i) => (i < arma ? 1e-4 : 1e-2 * Math.sqrt(fit.variance)));
  const at = (i: number, up: number, j: number, across: number) => {
    const point = values.map((value, k) => value + steps[k] * ((k === i ? up : 0) + (k === j ? across : 0)));
    const model = { ar: point.slice(0, ar.length), differences, ma: point.slice(ar.length, arma) };
    return likelihood(model, series, point[arma] ?? 0).value;
  };
  const information = values.map((_, i) =>
    values.map(
      (_, j) =>
        (at(i, 1, j, -1) + at(i, -1, j, 1) - at(i, 1, j, 1) - at(i, -1, j, -1)) / (4 * steps[i] * steps[j]),
    ),
  );
  const covariance = cholesky(information)?.inverse();
  return values.map((value, i) => ({
    name: names[i],
    value,
    standardError: covariance ? Math.sqrt(covariance[i][i]) : null,
  }));
}
