// R. P. Brent, Algorithms for Minimization without Derivatives (1973), chapters 4 and 5.

const golden = (3 - Math.sqrt(5)) / 2;
const maxIterations = 200;

export interface Probe {
  x: number;
  value: number;
}

/** A local minimum between the bounds, located to about `tolerance`. NaN counts as +∞. */
export function brentMinimum(
  f: (x: number) => number,
  lower: number,
  upper: number,
  tolerance = 1e-9,
): Probe {
  const probe = (x: number): Probe => {
    const value = f(x);
    return { x, value: Number.isNaN(value) ? Infinity : value };
  };
  let best = probe(lower + golden * (upper - lower));
  let second = best;
  let third = best;
  let step = 0;
  let earlierStep = 0;
  for (let iteration = 0; iteration < maxIterations; iteration++) {
    const middle = (lower + upper) / 2;
    const least = 1.5e-8 * Math.abs(best.x) + tolerance / 3;
    if (Math.abs(best.x - middle) <= 2 * least - (upper - lower) / 2) break;

    const r = (best.x - second.x) * (best.value - third.value);
    const q = (best.x - third.x) * (best.value - second.value);
    const toVertex = ((best.x - third.x) * q - (best.x - second.x) * r) / (2 * (r - q));
    const vertex = best.x + toVertex;
    const shrinks = Math.abs(earlierStep) > least && Math.abs(toVertex) < Math.abs(earlierStep) / 2;
    if (shrinks && vertex > lower && vertex < upper) {
      earlierStep = step;
      const nearBound = Math.min(vertex - lower, upper - vertex) < 2 * least;
      step = nearBound ? (best.x < middle ? least : -least) : toVertex;
    } else {
      earlierStep = (best.x < middle ? upper : lower) - best.x;
      step = golden * earlierStep;
    }

    const next = probe(best.x + (Math.abs(step) >= least ? step : step > 0 ? least : -least));
    if (next.value <= best.value) {
      if (next.x < best.x) upper = best.x;
      else lower = best.x;
      [best, second, third] = [next, best, second];
    } else {
      if (next.x < best.x) lower = next.x;
      else upper = next.x;
      if (next.value <= second.value || second === best) [second, third] = [next, second];
      else if (next.value <= third.value || third === best || third === second) third = next;
    }
  }
  return best;
}

/** The least of a function that may have several dips: scans `intervals` equal steps, then refines the best. */
export function scannedMinimum(
  f: (x: number) => number,
  [lower, upper]: readonly [number, number],
  intervals: number,
  tolerance?: number,
): Probe {
  const step = (upper - lower) / intervals;
  let best = { x: upper, value: Infinity };
  for (let i = intervals; i >= 0; i--) {
    const x = i === intervals ? upper : lower + i * step;
    const value = f(x);
    if (value < best.value) best = { x, value };
  }
  const refined = brentMinimum(f, Math.max(lower, best.x - step), Math.min(upper, best.x + step), tolerance);
  return refined.value < best.value ? refined : best;
}

function interpolatedRoot(a: Probe, b: Probe, c: Probe): number {
  if (a.value === c.value) return b.x - (b.value * (b.x - a.x)) / (b.value - a.value);
  const term = (p: Probe, q: Probe, r: Probe) =>
    (p.x * q.value * r.value) / ((p.value - q.value) * (p.value - r.value));
  return term(a, b, c) + term(b, c, a) + term(c, a, b);
}

/** A zero between the bounds; null unless the function changes sign there. */
export function brentRoot(
  f: (x: number) => number,
  lower: number,
  upper: number,
  tolerance = 1e-13,
): number | null {
  let previous = { x: lower, value: f(lower) };
  let best = { x: upper, value: f(upper) };
  if (!(Math.sign(previous.value) * Math.sign(best.value) <= 0)) return null;
  let opposite = previous;
  let step = upper - lower;
  let earlierStep = step;
  for (let iteration = 0; iteration < maxIterations; iteration++) {
    if (Math.abs(opposite.value) < Math.abs(best.value)) [previous, best, opposite] = [best, opposite, best];
    const least = 2 * Number.EPSILON * Math.abs(best.x) + tolerance / 2;
    const half = (opposite.x - best.x) / 2;
    if (best.value === 0 || Math.abs(half) <= least) return best.x;

    const guess = interpolatedRoot(previous, best, opposite) - best.x;
    const trusted = guess / half > 0 && guess / half < 1.5 && Math.abs(guess) < Math.abs(earlierStep) / 2;
    [earlierStep, step] = trusted && Math.abs(earlierStep) >= least ? [step, guess] : [half, half];

    const x = best.x + (Math.abs(step) > least ? step : Math.sign(half) * least);
    [previous, best] = [best, { x, value: f(x) }];
    if (Number.isNaN(best.value)) return null;
    if (Math.sign(best.value) === Math.sign(opposite.value)) {
      opposite = previous;
      earlierStep = step = best.x - previous.x;
    }
  }
  return null;
}
