import type { Minimum, Objective } from './minimum';
import { dot } from './vectors';

export interface BfgsOptions {
  /** Asked only at the point last given to the objective. Central differences by default. */
  gradient?: (point: number[]) => number[];
  /** Stops once the fall still to be expected is under this share of 1 + |value|. */
  tolerance?: number;
  /** No coordinate moves further in one step. */
  maxStep?: number;
  maxIterations?: number;
}

function centralDifferences(f: Objective, point: number[]): number[] {
  return point.map((x, i) => {
    const h = 6e-6 * Math.max(1, Math.abs(x));
    return (f(point.with(i, x + h)) - f(point.with(i, x - h))) / (2 * h);
  });
}

const scaledIdentity = (like: number[], scale: number) =>
  like.map((_, i) => like.map((_, j) => (i === j ? scale : 0)));

function updated(inverse: number[][], move: number[], change: number[]): number[][] {
  const curvature = dot(move, change);
  const pulled = inverse.map((row) => dot(row, change));
  const weight = 1 + dot(change, pulled) / curvature;
  return inverse.map((row, i) =>
    row.map(
      (h, j) => h + (weight * move[i] * move[j] - pulled[i] * move[j] - move[i] * pulled[j]) / curvature,
    ),
  );
}

/** Quasi-Newton descent with backtracking (Nocedal and Wright, Numerical Optimization, chapter 6). */
export function bfgs(f: Objective, start: number[], options: BfgsOptions = {}): Minimum {
  const { tolerance = 1e-13, maxStep = Infinity, maxIterations = 500 } = options;
  const gradientAt = options.gradient ?? ((point: number[]) => centralDifferences(f, point));
  let point = start;
  let value = f(point);
  if (!Number.isFinite(value)) return { point, value: Infinity, converged: false };
  let gradient = gradientAt(point);
  let inverse: number[][] | null = null;

  for (let iteration = 0; iteration < maxIterations; iteration++) {
    const direction: number[] = inverse?.map((row) => -dot(row, gradient)) ?? gradient.map((g) => -g);
    const slope = dot(direction, gradient);
    if (!Number.isFinite(slope)) break;
    const negligible = tolerance * (1 + Math.abs(value));
    if (-slope <= negligible) return { point, value, converged: true };

    const longest = Math.max(...direction.map(Math.abs));
    let length = Math.min(1, (inverse ? maxStep : Math.min(1, maxStep)) / longest);
    let next = point;
    let nextValue = Infinity;
    for (; -slope * length > negligible / 100; length /= 3) {
      next = point.map((x, i) => x + length * direction[i]);
      nextValue = f(next);
      if (nextValue <= value + 1e-4 * length * slope) break;
    }
    if (!(nextValue < value)) {
      // Even steepest descent gains nothing: a minimum within rounding, unless the domain ends here.
      if (!inverse) return { point, value, converged: Number.isFinite(nextValue) };
      inverse = null;
      continue;
    }

    const nextGradient = gradientAt(next);
    const move = next.map((x, i) => x - point[i]);
    const change = nextGradient.map((g, i) => g - gradient[i]);
    const curvature = dot(move, change);
    if (curvature > 0)
      inverse = updated(inverse ?? scaledIdentity(point, curvature / dot(change, change)), move, change);
    else inverse = null;
    [point, value, gradient] = [next, nextValue, nextGradient];
  }
  return { point, value, converged: false };
}
