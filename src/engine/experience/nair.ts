import { brentRoot } from '../numerics/brent';
import { normalCriticalValue, normalDensity } from '../numerics/distributions';

/**
 * The coefficient of Nair's equal-precision band (Miller and Siegmund, 1982). With a = Nσ²/(1 + Nσ²), their ratio
 * a_U(1 − a_L) / (a_L(1 − a_U)) is that of the two Greenwood sums, σ²_U / σ²_L: N drops out.
 */
export function nairCoefficient(varianceRatio: number, level: number): number {
  const excess = (c: number) =>
    normalDensity(c) * (4 / c + (c - 1 / c) * Math.log(varianceRatio)) - (1 - level);
  const pointwise = normalCriticalValue(level);
  return brentRoot(excess, pointwise, 10, 1e-13) ?? pointwise;
}

/** S(1 ± cσ), unclipped, from the survival curve and its cumulative Greenwood sums σ². */
export function nairBand(survival: number[], greenwood: number[], level: number) {
  const positive = greenwood.filter((sum) => sum > 0);
  const coefficient = nairCoefficient(
    positive.length > 0 ? positive[positive.length - 1] / positive[0] : 1,
    level,
  );
  const limits = (sign: number) =>
    survival.map((value, at) => value * (1 + sign * coefficient * Math.sqrt(greenwood[at])));
  return { coefficient, lower: limits(-1), upper: limits(1) };
}
