import { cholesky } from '../../numerics/cholesky';
import { clamp, dot, quadraticForm } from '../../numerics/vectors';
import { totalDeviance, type Criterion } from './criteria';

export type Bounds = readonly (readonly [lowest: number, highest: number])[];

/** A rate for each cell as a function of a few parameters. */
export interface Curve {
  rates(parameters: number[]): number[];
  /** The derivatives of each cell's rate. */
  jacobian(parameters: number[], rates: number[]): number[][];
  bounds?: Bounds;
}

export interface Scored {
  parameters: number[];
  rates: number[];
  jacobian: number[][];
  deviance: number;
  /** Fisher's. */
  information: number[][];
  /** The parameters that are not held at a bound. */
  free: number[];
  converged: boolean;
}

const maxIterations = 300;
/** A fall in deviance too small to matter, should the search go no further. */
const immaterialFall = 1e-5;

export function informationOf(jacobian: number[][], weights: number[]): number[][] {
  const information = jacobian[0].map(() => jacobian[0].map(() => 0));
  jacobian.forEach((row, cell) => {
    for (let i = 0; i < row.length; i++)
      for (let j = 0; j < row.length; j++) information[i][j] += weights[cell] * row[i] * row[j];
  });
  return information;
}

const part = (matrix: number[][], kept: number[], damping = 0) =>
  kept.map((i) => kept.map((j) => matrix[i][j] * (i === j ? 1 + damping : 1)));

function linearised(curve: Curve, criterion: Criterion, parameters: number[], rates: number[]) {
  const jacobian = curve.jacobian(parameters, rates);
  const weights = rates.map((rate, cell) => criterion.weight(cell, rate));
  const information = informationOf(jacobian, weights);
  const score = parameters.map(() => 0);
  jacobian.forEach((row, cell) => {
    const residual = weights[cell] * (criterion.observed[cell] - rates[cell]);
    for (let i = 0; i < row.length; i++) score[i] += residual * row[i];
  });
  const held = (i: number) =>
    curve.bounds !== undefined &&
    (information[i][i] === 0 || parameters[i] === curve.bounds[i][score[i] > 0 ? 1 : 0]);
  return { jacobian, information, score, free: [...parameters.keys()].filter((i) => !held(i)) };
}

/** Minimises the deviance by Fisher scoring, damped as Levenberg and Marquardt do, within the bounds. */
export function scoring(curve: Curve, criterion: Criterion, start: number[]): Scored {
  const bounded = (point: number[]) => point.map((x, i) => (curve.bounds ? clamp(x, ...curve.bounds[i]) : x));
  let parameters = bounded(start);
  let rates = curve.rates(parameters);
  let deviance = totalDeviance(criterion, rates);
  let damping = 0;
  let earlierFall = Infinity;

  for (let iteration = 0; ; iteration++) {
    const { jacobian, information, score, free } = linearised(curve, criterion, parameters, rates);
    const stepWith = (extra: number) => {
      const step = cholesky(part(information, free, extra + 1e-12))?.solve(free.map((i) => score[i]));
      return parameters.map((_, i) => (free.includes(i) ? (step?.[free.indexOf(i)] ?? NaN) : 0));
    };
    const undamped = stepWith(0);
    const fall = dot(undamped, score);
    const converged = fall < immaterialFall && deviance < Infinity;
    const result = { parameters, rates, jacobian, deviance, information, free, converged };
    const rounding = 1e-11 * (1 + Math.abs(deviance));
    const settled = fall < 1e-18 * Math.abs(deviance) || (fall < rounding && fall >= earlierFall);
    if (settled || iteration === maxIterations || !Number.isFinite(fall + deviance)) return result;
    earlierFall = fall;

    for (; ; damping = Math.max(1e-6, 5 * damping)) {
      if (damping > 1e9) return result;
      const next = bounded(
        (damping === 0 ? undamped : stepWith(damping)).map((step, i) => parameters[i] + step),
      );
      const nextRates = curve.rates(next);
      const nextDeviance = totalDeviance(criterion, nextRates);
      const gain = deviance - nextDeviance;
      if (!(gain >= -rounding)) continue;
      const move = next.map((x, i) => x - parameters[i]);
      const promised = 2 * dot(move, score) - quadraticForm(information, move);
      if (gain > 0.75 * promised) damping /= 5;
      else if (gain < 0.25 * promised && promised > rounding) damping = Math.max(1e-6, 3 * damping);
      [parameters, rates, deviance] = [next, nextRates, nextDeviance];
      break;
    }
  }
}

/** The inverse of the information, with zeros for parameters held at a bound. NaN where the data cannot tell them apart. */
export function covarianceOf({ information, free }: Pick<Scored, 'information' | 'free'>): number[][] {
  const inverse = cholesky(part(information, free))?.inverse();
  return information.map((row, i) =>
    row.map((_, j) =>
      free.includes(i) && free.includes(j) ? (inverse?.[free.indexOf(i)][free.indexOf(j)] ?? NaN) : 0,
    ),
  );
}

/** The covariance of a fit whose weights are not the inverse variances: bread × filling × bread. */
export function sandwich(bread: number[][], filling: number[][]): number[][] {
  return bread.map((row) =>
    bread.map((column) =>
      dot(
        row,
        filling.map((line) => dot(line, column)),
      ),
    ),
  );
}

/** By the delta method. */
export const standardError = (covariance: number[][], gradient: number[]) =>
  Math.sqrt(quadraticForm(covariance, gradient));
