import { normalCdf, normalQuantile } from './distributions';
import { sum, sumOfSquares } from './statistics';

const polynomial = (x: number, coefficients: number[]) =>
  coefficients.reduceRight((value, coefficient) => value * x + coefficient, 0);

// Every constant is from Royston (1992), "Approximating the Shapiro–Wilk W-test for non-normality".
const outerCorrections = [
  [0, 0.221157, -0.147981, -2.07119, 4.434685, -2.706056],
  [0, 0.042981, -0.293762, -1.752461, 5.682633, -3.582633],
];

/** The weights of the upper half of the sample, the largest value first. */
function weights(size: number): number[] {
  const scores = Array.from(
    { length: size >> 1 },
    (_, index) => -normalQuantile((index + 0.625) / (size + 0.25)),
  );
  const squares = (values: number[]) => 2 * sum(values.map((value) => value * value));
  const outer = outerCorrections
    .slice(0, size > 5 ? 2 : 1)
    .map((terms, index) => scores[index] / Math.sqrt(squares(scores)) + polynomial(size ** -0.5, terms));
  const inner = scores.slice(outer.length);
  const scale = Math.sqrt((1 - squares(outer)) / squares(inner));
  return [...outer, ...inner.map((score) => score * scale)];
}

function normalScore(w: number, size: number): number {
  const logGap = Math.log(1 - w);
  if (size >= 12) {
    const centre = polynomial(Math.log(size), [-1.5861, -0.31082, -0.083751, 0.0038915]);
    return (logGap - centre) / Math.exp(polynomial(Math.log(size), [-0.4803, -0.082676, 0.0030302]));
  }
  const transformed = -Math.log(Math.max(0, 0.459 * size - 2.273 - logGap));
  const centre = polynomial(size, [0.544, -0.39978, 0.025054, -0.0006714]);
  return (transformed - centre) / Math.exp(polynomial(size, [1.3822, -0.77857, 0.062767, -0.0020322]));
}

/** The test of normality, for 4 to 5,000 values that are not all equal; otherwise null. */
export function shapiroWilk(values: number[]): { w: number; pValue: number } | null {
  const size = values.length;
  const spread = sumOfSquares(values);
  if (size < 4 || size > 5000 || !(spread > 0)) return null;
  const sorted = values.toSorted((a, b) => a - b);
  const slope = sum(
    weights(size).map((weight, index) => weight * (sorted[size - 1 - index] - sorted[index])),
  );
  const w = Math.min(1, slope ** 2 / spread);
  return { w, pValue: normalCdf(-normalScore(w, size)) };
}
