import { bandedCholesky, type BandedCholesky, type BandedMatrix } from '../../numerics/banded';
import { dot, sum, type Vector } from '../../numerics/vectors';
import { unitDeviance } from '../../validation/likelihood';
import type { Penalty } from './penalty';

/** A cell's predictor is these weights times the coefficients from `first` on. */
export interface BasisRow {
  first: number;
  weights: readonly number[];
}

/** The observations, as seen from a cell's predictor: ln μ for Poisson counts, q for least squares. */
export interface Response {
  /** The cells that carry any weight. */
  observed: number;
  /** A flat predictor to start from. */
  level: number;
  deviance(cell: number, predictor: number): number;
  /** Minus half the derivative of the deviance. */
  score(cell: number, predictor: number): number;
  weight(cell: number, predictor: number): number;
  /** Least squares, whose weights are fixed and whose variance is unknown. */
  linear: boolean;
}

export interface Smoother {
  basis: BasisRow[];
  penalty: Penalty;
  response: Response;
}

export function poissonResponse(deaths: number[], exposure: number[]): Response {
  const expected = (cell: number, logMu: number) =>
    exposure[cell] > 0 ? exposure[cell] * Math.exp(logMu) : 0;
  return {
    observed: exposure.filter((value) => value > 0).length,
    level: Math.log(sum(deaths) / sum(exposure)),
    deviance: (cell, logMu) => unitDeviance({ deaths: deaths[cell], expected: expected(cell, logMu) }),
    score: (cell, logMu) => deaths[cell] - expected(cell, logMu),
    weight: expected,
    linear: false,
  };
}

export function squaresResponse(crude: number[], weights: number[]): Response {
  return {
    observed: weights.filter((value) => value > 0).length,
    level: dot(crude, weights) / sum(weights),
    deviance: (cell, q) => weights[cell] * (crude[cell] - q) ** 2,
    score: (cell, q) => weights[cell] * (crude[cell] - q),
    weight: (cell) => weights[cell],
    linear: true,
  };
}

export function predict(basis: BasisRow[], coefficients: Vector): number[] {
  return basis.map(({ first, weights }) => {
    let value = 0;
    for (let i = 0; i < weights.length; i++) value += weights[i] * coefficients[first + i];
    return value;
  });
}

/** The penalised fit at given λ. What needs the inverse of B′WB + P is worked out when first asked for. */
export class Smooth {
  private inverse: BandedMatrix | null = null;

  constructor(
    readonly smoother: Smoother,
    readonly lambdas: number[],
    readonly coefficients: Float64Array,
    readonly predictors: number[],
    readonly deviance: number,
    readonly roughness: number,
    readonly factor: BandedCholesky,
  ) {}

  get covariance(): BandedMatrix {
    return (this.inverse ??= this.factor.inverseBand());
  }

  /** Of each cell's predictor. */
  variances(): number[] {
    const { covariance } = this;
    return this.smoother.basis.map(({ first, weights }) => {
      let total = 0;
      for (let i = 0; i < weights.length; i++)
        for (let j = 0; j < weights.length; j++)
          total += weights[i] * weights[j] * covariance.get(first + i, first + j);
      return total;
    });
  }

  /** The diagonal of the hat matrix. */
  leverages(): number[] {
    return this.variances().map(
      (variance, cell) => variance * this.smoother.response.weight(cell, this.predictors[cell]),
    );
  }

  effectiveParameters(): number {
    return Math.max(this.smoother.penalty.nullity, sum(this.leverages()));
  }
}

function stateAt({ basis, penalty, response }: Smoother, lambdas: number[], coefficients: Float64Array) {
  const predictors = predict(basis, coefficients);
  const { value: roughness, pull } = penalty.apply(lambdas, coefficients);
  const score = pull.map((value) => -value);
  let deviance = 0;
  basis.forEach(({ first, weights }, cell) => {
    deviance += response.deviance(cell, predictors[cell]);
    const cellScore = response.score(cell, predictors[cell]);
    for (let i = 0; i < weights.length; i++) score[first + i] += weights[i] * cellScore;
  });
  return { coefficients, predictors, deviance, roughness, score, objective: deviance + roughness };
}

function factorAt({ basis, penalty, response }: Smoother, lambdas: number[], predictors: number[]) {
  const matrix = penalty.matrix(lambdas, Math.max(penalty.bandwidth, basis[0].weights.length - 1));
  basis.forEach(({ first, weights }, cell) => {
    const weight = response.weight(cell, predictors[cell]);
    for (let i = 0; i < weights.length; i++)
      for (let j = 0; j <= i; j++) matrix.add(first + i, first + j, weight * weights[i] * weights[j]);
  });
  return bandedCholesky(matrix);
}

const longest = (step: Float64Array) => step.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

const maxSteps = 200;
const settled = 1e-9;
/** Weights that have moved less than this share leave the factor as good as new. */
const stillFresh = 1e-6;

/**
 * Minimises deviance + θ′Pθ by Newton's method; null if it has no minimum. Factoring is the costly part on a
 * surface, so a factor serves for as long as its steps keep shrinking fast.
 */
export function smooth(smoother: Smoother, lambdas: number[], start?: Float64Array): Smooth | null {
  const { penalty, response } = smoother;
  let state = stateAt(smoother, lambdas, start ?? new Float64Array(penalty.size).fill(response.level));
  let factor: BandedCholesky | null = null;
  let drift = 0;
  let earlier = Infinity;
  for (let iteration = 0; iteration < maxSteps; iteration++) {
    if (!factor) [factor, drift, earlier] = [factorAt(smoother, lambdas, state.predictors), 0, Infinity];
    if (!factor) return null;
    const step = factor.solve(state.score);
    const length = longest(step);
    if (!Number.isFinite(length)) return null;
    const fresh = response.linear || drift < stillFresh;
    const slowing = length > earlier / 3;
    if (fresh && (length < (response.linear ? settled / 1e4 : settled) || (slowing && length < stillFresh)))
      return new Smooth(
        smoother,
        lambdas,
        state.coefficients,
        state.predictors,
        state.deviance,
        state.roughness,
        factor,
      );
    if (!fresh && (slowing || length < stillFresh / 10)) {
      factor = null;
      continue;
    }

    const from = state;
    for (let share = 1; ; share /= 2) {
      if (share < 1e-10) return null;
      state = stateAt(
        smoother,
        lambdas,
        from.coefficients.map((value, i) => value + share * step[i]),
      );
      if (state.objective <= from.objective + 1e-9 * (1 + from.objective)) break;
    }
    drift += length;
    earlier = length;
  }
  return null;
}
