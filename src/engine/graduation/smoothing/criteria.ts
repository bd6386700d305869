import { quantile } from '../../numerics/statistics';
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

/** The parameters that each axis's penalty would leave if every cell had the median weight. */
function evenFreedom({
  smoother: { penalty, response },
  predictors,
}: Smooth): (lambdas: number[]) => number[] {
  const weights = predictors.map((predictor, cell) => response.weight(cell, predictor));
  const typical = quantile(
    weights.filter((weight) => weight > 0),
    0.5,
  );
  return (lambdas) => {
    const weighted = penalty.logPseudoDeterminant(lambdas, typical).slopes;
    return penalty.logPseudoDeterminant(lambdas).slopes.map((slope, axis) => slope - weighted[axis]);
  };
}

/**
 * Twice the derivative of REML in each ln λ is roughness − freedom: the penalty along that axis, less the parameters
 * that it leaves there, allowing for the change in the weights (Wood, 2011). `gap` is ln(freedom / roughness), and
 * `closing` is roughly how fast it falls with each ln λ.
 */
export function restrictedBalance(fit: Smooth): { slope: number; gap: number; closing: number[] }[] {
  const { smoother, lambdas, coefficients } = fit;
  const { penalty, response, basis } = smoother;
  const precision = response.linear
    ? (response.observed - penalty.nullity) / (fit.deviance + fit.roughness)
    : 1;
  const { slopes } = penalty.logPseudoDeterminant(lambdas);
  const leverages = fit.leverages();
  const parts = lambdas.map((lambda, axis) =>
    penalty.apply(lambdas.map(() => 0).with(axis, lambda), coefficients),
  );
  const freedomAt = evenFreedom(fit);
  const [even, ...nudged] = [
    lambdas,
    ...lambdas.map((lambda, k) => lambdas.with(k, lambda * Math.exp(0.1))),
  ].map(freedomAt);
  return parts.map(({ value, pull }, axis) => {
    const shift = fit.factor.solve(pull);
    const reweighting = response.linear ? 0 : dot(leverages, predict(basis, shift));
    const freedom = slopes[axis] - lambdas[axis] * penalty.trace(axis, fit.covariance) + reweighting;
    const closing = parts.map(
      (other, k) =>
        Number(k === axis) -
        (2 * dot(shift, other.pull)) / value -
        Math.log(nudged[k][axis] / even[axis]) / 0.1,
    );
    const gap = Math.log(Math.max(freedom, 1e-12) / Math.max(precision * value, 1e-12));
    return { slope: (precision * value - freedom) / 2, gap, closing };
  });
}

export function criterionOf(fit: Smooth, name: string, misfit: Misfit): number {
  if (name === 'reml') return restrictedLikelihood(fit);
  const cells = fit.smoother.response.observed;
  const parameters = fit.effectiveParameters();
  if (name === 'gcv') return (cells * fit.deviance) / (cells - parameters) ** 2;
  return misfit(fit) + (name === 'aic' ? 2 : Math.log(cells)) * parameters;
}
