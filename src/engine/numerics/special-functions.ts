const halfLogTwoPi = 0.5 * Math.log(2 * Math.PI);
const stirlingFrom = 15;
const precision = 4e-16;
const tiny = 1e-300;

/** Both tails of a distribution. The smaller is computed directly, so it keeps its digits however small. */
export interface Tails {
  lower: number;
  upper: number;
}

/** ln Γ(x) less Stirling's formula, for x ≥ 15 (DLMF 5.11.1). */
function stirlingRemainder(x: number): number {
  const r = 1 / (x * x);
  return (1 / 12 - r * (1 / 360 - r * (1 / 1260 - r * (1 / 1680 - r / 1188)))) / x;
}

/** ln Γ(x), for x > 0. */
export function logGamma(x: number): number {
  if (x === 1 || x === 2) return 0;
  let product = 1;
  let shifted = x;
  for (; shifted < stirlingFrom && shifted >= 0; shifted++) product *= shifted;
  const stirling = (shifted - 0.5) * Math.log(shifted) - shifted + halfLogTwoPi;
  return stirling + stirlingRemainder(shifted) - Math.log(product);
}

/** ln(xᵃ e⁻ˣ / Γ(a)). For a large shape its three terms nearly cancel, so it is expanded around x = a. */
export function logGammaKernel(x: number, shape: number): number {
  if (shape < stirlingFrom) return shape * Math.log(x) - x - logGamma(shape);
  const excess = (x - shape) / shape;
  const logRatio = excess > -0.5 ? Math.log1p(excess) : Math.log(x / shape);
  return shape * (logRatio - excess) + 0.5 * Math.log(shape) - halfLogTwoPi - stirlingRemainder(shape);
}

/** first + a₁/(b₁ + a₂/(b₂ + …)), by Lentz's method. */
function continuedFraction(first: number, a: (n: number) => number, b: (n: number) => number): number {
  let value = first || tiny;
  let numerators = value;
  let denominators = 0;
  for (let n = 1, change = 0; Math.abs(change - 1) > precision && n < 1e6; n++) {
    denominators = 1 / (b(n) + a(n) * denominators || tiny);
    numerators = b(n) + a(n) / numerators || tiny;
    change = numerators * denominators;
    value *= change;
  }
  return value;
}

/** The regularised incomplete gamma functions P and Q (DLMF 8.7.1, and the even part of 8.9.2). */
export function gammaTails(x: number, shape: number): Tails {
  if (x <= 0) return { lower: 0, upper: 1 };
  if (x === Infinity || shape === 0) return { lower: 1, upper: 0 };
  const kernel = Math.exp(logGammaKernel(x, shape));
  if (x < shape + 1) {
    let series = 1 / shape;
    for (let n = 1, term = series; term > series * 1e-17; n++) {
      term *= x / (shape + n);
      series += term;
    }
    const lower = Math.min(1, kernel * series);
    return { lower, upper: 1 - lower };
  }
  const start = x + 1 - shape;
  const fraction = continuedFraction(
    start,
    (n) => n * (shape - n),
    (n) => start + 2 * n,
  );
  return { lower: 1 - kernel / fraction, upper: kernel / fraction };
}

/** The regularised incomplete beta function Iₓ(a, b) and its complement (DLMF 8.17.22). */
export function betaTails(x: number, a: number, b: number): Tails {
  if (x <= 0) return { lower: 0, upper: 1 };
  if (x >= 1) return { lower: 1, upper: 0 };
  const total = a + b;
  const kernel = Math.exp(
    logGammaKernel(total * x, a) + logGammaKernel(total * (1 - x), b) - logGammaKernel(total, total),
  );
  const tail = (at: number, near: number, far: number) => {
    const numerator = (n: number) => {
      const m = n >> 1;
      const factor = n % 2 ? -(near + m) * (total + m) : m * (far - m);
      return (factor * at) / ((near + n - 1) * (near + n));
    };
    return kernel / (near * continuedFraction(1, numerator, () => 1));
  };
  if (x < (a + 1) / (total + 2)) {
    const lower = tail(x, a, b);
    return { lower, upper: 1 - lower };
  }
  const upper = tail(1 - x, b, a);
  return { lower: 1 - upper, upper };
}
