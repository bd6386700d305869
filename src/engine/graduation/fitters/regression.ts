import { refuse } from '../../notice';
import { leastSquares } from '../../numerics/least-squares';
import { dot } from '../../numerics/vectors';
import type { Parameter } from '../fit';
import type { Criterion } from './criteria';
import type { Link } from './links';
import { scoring, type Scored } from './scoring';

/** A generalised linear model, started from a line through the rough `predictors`, each with its weight. */
export function regress(
  rows: number[][],
  link: Link,
  criterion: Criterion,
  rough: { predictors: number[]; weights: number[] },
): Scored {
  const start = leastSquares(rows, rough.predictors, rough.weights) ?? refuse('fit-collinear');
  const curve = {
    rates: (coefficients: number[]) => rows.map((row) => link.mean(dot(row, coefficients))),
    jacobian: (_: number[], rates: number[]) =>
      rows.map((row, cell) => {
        const slope = link.slope(rates[cell]);
        return row.map((x) => x * slope);
      }),
  };
  const scored = scoring(curve, criterion, start.coefficients);
  if (!scored.converged) refuse('fit-not-converged');
  return scored;
}

/** Half a death more in each cell, so that every cell with exposure has a logarithm. */
export function roughLogRates(deaths: number[], exposure: number[]) {
  return {
    predictors: deaths.map((d, i) => Math.log((d + 0.5) / (exposure[i] + 1))),
    weights: deaths.map((d, i) => (exposure[i] > 0 ? d + 0.1 : 0)),
  };
}

/** The likelihood has a maximum when the cells with deaths are enough to fix every coefficient. */
export function requireIdentified(rows: number[][], deaths: number[]): void {
  if (!leastSquares(rows, deaths, deaths.map(Math.sign))) refuse('fit-collinear');
}

export function namedCoefficients(names: string[], values: number[], covariance: number[][]): Parameter[] {
  return names.map((name, i) => ({ name, value: values[i], standardError: Math.sqrt(covariance[i][i]) }));
}
