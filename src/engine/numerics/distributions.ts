import { betaTails, gammaTails, logGamma, logGammaKernel } from './special-functions';

export { logGamma };

export function normalDensity(z: number): number {
  return Math.exp(-0.5 * z * z) / Math.sqrt(2 * Math.PI);
}

export function normalCdf(z: number): number {
  const tail = gammaTails(0.5 * z * z, 0.5).upper / 2;
  return z < 0 ? tail : 1 - tail;
}

/** P(|Z| ≥ |z|). */
export function normalTwoSided(z: number): number {
  return 2 * normalCdf(-Math.abs(z));
}

export function normalQuantile(probability: number): number {
  if (probability > 0.5) return -normalQuantile(1 - probability);
  if (probability === 0.5) return 0;
  if (probability <= 0) return -Infinity;
  // Abramowitz and Stegun 26.2.22 is within 0.003, and each of Halley's steps triples the digits.
  const t = Math.sqrt(-2 * Math.log(probability));
  let z = (2.30753 + 0.27061 * t) / (1 + t * (0.99229 + 0.04481 * t)) - t;
  for (let step = 0; step < 3; step++) {
    const newton = (normalCdf(z) - probability) / normalDensity(z);
    z -= newton / (1 + (z * newton) / 2);
  }
  return z;
}

/** The z that leaves `level` between −z and z: 1.96 for 0.95. */
export function normalCriticalValue(level: number): number {
  return -normalQuantile((1 - level) / 2);
}

/** The gamma functions have scale 1. */
export function gammaCdf(x: number, shape: number): number {
  return gammaTails(x, shape).lower;
}

export function gammaUpperTail(x: number, shape: number): number {
  return gammaTails(x, shape).upper;
}

/** Newton's method on the logarithm of the tail, which is concave in ln x, from Wilson and Hilferty's cube. */
function invertGammaTail(probability: number, shape: number, side: 'lower' | 'upper'): number {
  if (probability > 0.5) return invertGammaTail(1 - probability, shape, side === 'lower' ? 'upper' : 'lower');
  if (shape === 0) return 0;
  if (probability <= 0) return side === 'lower' ? 0 : Infinity;
  const sign = side === 'lower' ? 1 : -1;
  const cubeRoot = 1 - 1 / (9 * shape) + (sign * normalQuantile(probability)) / (3 * Math.sqrt(shape));
  const logLowerTail = side === 'lower' ? Math.log(probability) : Math.log1p(-probability);
  const nearZero = Math.exp((logLowerTail + logGamma(shape + 1)) / shape);
  let x = Math.max(shape * cubeRoot ** 3, nearZero);
  for (let iteration = 0; iteration < 200 && x > 1e-300; iteration++) {
    const logTail = Math.log(gammaTails(x, shape)[side]);
    const newton = (Math.log(probability) - logTail) * Math.exp(logTail - logGammaKernel(x, shape));
    const step = sign * (logTail === -Infinity ? 0.1 : Math.max(-2, Math.min(2, newton)));
    x *= Math.exp(step);
    if (Math.abs(step) < 1e-11) break;
  }
  return x;
}

export function gammaQuantile(probability: number, shape: number): number {
  return invertGammaTail(probability, shape, 'lower');
}

export function chiSquareUpperTail(x: number, degreesOfFreedom: number): number {
  return gammaUpperTail(x / 2, degreesOfFreedom / 2);
}

/** P(N ≤ count), continued smoothly between whole counts. */
export function poissonAtMost(count: number, mean: number): number {
  return count < 0 ? 0 : gammaUpperTail(mean, count + 1);
}

/** P(N ≥ count), continued smoothly between whole counts. */
export function poissonAtLeast(count: number, mean: number): number {
  return count <= 0 ? 1 : gammaCdf(mean, count);
}

/** Twice the smaller tail: below 1 − level exactly when `mean` is outside `poissonLimits(count, level)`. */
export function poissonTwoSided(count: number, mean: number): number {
  return Math.min(1, 2 * Math.min(poissonAtMost(count, mean), poissonAtLeast(count, mean)));
}

/** The smallest whole count with P(N ≤ count) ≥ probability, for a probability in (0, 1). */
export function poissonQuantile(probability: number, mean: number): number {
  let count = Math.max(0, Math.round(mean + normalQuantile(probability) * Math.sqrt(mean)));
  while (poissonAtMost(count, mean) < probability) count++;
  while (count > 0 && poissonAtMost(count - 1, mean) >= probability) count--;
  return count;
}

/** Garwood's exact two-sided limits for the mean of a Poisson count, which may be fractional. */
export function poissonLimits(count: number, level: number): { lower: number; upper: number } {
  const tail = (1 - level) / 2;
  return { lower: invertGammaTail(tail, count, 'lower'), upper: invertGammaTail(tail, count + 1, 'upper') };
}

export function binomialAtMost(count: number, trials: number, probability: number): number {
  if (count < 0) return 0;
  return count >= trials ? 1 : betaTails(probability, count + 1, trials - count).upper;
}

export function binomialAtLeast(count: number, trials: number, probability: number): number {
  if (count <= 0) return 1;
  return count > trials ? 0 : betaTails(probability, count, trials - count + 1).lower;
}

export function logChoose(total: number, chosen: number): number {
  if (chosen < 0 || chosen > total) return -Infinity;
  return logGamma(total + 1) - logGamma(chosen + 1) - logGamma(total - chosen + 1);
}
