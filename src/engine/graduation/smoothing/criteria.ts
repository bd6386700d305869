import { dot } from '../../numerics/vectors';
import { predict, type Smooth } from './smoother';

export const criterionNames = ['reml', 'gcv', 'aic', 'bic'] as const;

/** The Poisson deviance of a fit, which for least squares is not the one it minimises. */
export type Misfit = (fit: Smooth) => number;

// For least squares the variance is profiled out, and so the penalised sum of squares enters by its logarithm.
function restrictedLikelihood({ smoother, lambdas, deviance, roughness, factor }: Smooth): number {
  const { penalty, response } = smoother;
  const objective = deviance + roughness;
  const misfit = response.linear ? (response.observed - penalty.nullity) * Math.log(objective) : objective;
  const volume = factor.logDeterminant - penalty.logPseudoDeterminant(lambdas).value;
  return (misfit + volume - penalty.nullity * Math.log(2 * Math.PI)) / 2;
}

/**
 * Twice its derivative in each ln λ is `roughness − freedom`: the penalty along that axis, less the parameters
 * that the penalty leaves there, allowing for the change in the weights (Wood, 2011).
 */
export function restrictedBalance(fit: Smooth): { roughness: number; freedom: number }[] {
  const { smoother, lambdas, coefficients } = fit;
  const { penalty, response, basis } = smoother;
  const precision = response.linear
    ? (response.observed - penalty.nullity) / (fit.deviance + fit.roughness)
    : 1;
  const { slopes } = penalty.logPseudoDeterminant(lambdas);
  const leverages = fit.leverages();
  return lambdas.map((lambda, axis) => {
    const { value, pull } = penalty.apply(
      lambdas.map((_, k) => (k === axis ? lambda : 0)),
      coefficients,
    );
    const reweighting = response.linear ? 0 : dot(leverages, predict(basis, fit.factor.solve(pull)));
    const freedom = slopes[axis] - lambda * penalty.trace(axis, fit.covariance) + reweighting;
    return { roughness: precision * value, freedom };
  });
}

export function criterionOf(fit: Smooth, name: string, misfit: Misfit): number {
  if (name === 'reml') return restrictedLikelihood(fit);
  const cells = fit.smoother.response.observed;
  const parameters = fit.effectiveParameters();
  if (name === 'gcv') return (cells * fit.deviance) / (cells - parameters) ** 2;
  return misfit(fit) + (name === 'aic' ? 2 : Math.log(cells)) * parameters;
}
