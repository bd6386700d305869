import type { Minimum, Objective } from './minimum';
import { sum } from './vectors';

export interface NelderMeadOptions {
  /** The edge of the first simplex. */
  step?: number;
  /** Stops once the values at the corners differ by less than this share of 1 + |value|. */
  tolerance?: number;
  maxIterations?: number;
}

/** The downhill simplex (Nelder and Mead, 1965), for functions without a usable gradient. */
export function nelderMead(f: Objective, start: number[], options: NelderMeadOptions = {}): Minimum {
  const { step = 0.1, tolerance = 1e-12, maxIterations = 1000 * start.length } = options;
  const corner = (point: number[]) => {
    const value = f(point);
    return { point, value: Number.isNaN(value) ? Infinity : value };
  };
  const between = (from: number[], to: number[], share: number) =>
    corner(from.map((x, i) => x + share * (to[i] - x)));
  const last = start.length;
  let simplex = [corner(start), ...start.map((x, i) => corner(start.with(i, x + step)))];

  for (let iteration = 0; ; iteration++) {
    simplex.sort((a, b) => a.value - b.value);
    const [best, worst] = [simplex[0], simplex[last]];
    if (iteration >= maxIterations || best.value === Infinity) return { ...best, converged: false };
    // Corners can be level on both sides of a dip, so the middle must be level too.
    const level = (value: number) => Math.abs(value - best.value) <= tolerance * (1 + Math.abs(best.value));
    if (level(worst.value) && level(between(best.point, worst.point, 0.5).value))
      return { ...best, converged: true };

    const centre = start.map((_, i) => sum(simplex.slice(0, last).map(({ point }) => point[i])) / last);
    const reflected = between(centre, worst.point, -1);
    if (reflected.value < best.value) {
      const expanded = between(centre, worst.point, -2);
      simplex[last] = expanded.value < reflected.value ? expanded : reflected;
    } else if (reflected.value < simplex[last - 1].value) simplex[last] = reflected;
    else {
      const contracted = between(centre, worst.point, reflected.value < worst.value ? -0.5 : 0.5);
      if (contracted.value < Math.min(reflected.value, worst.value)) simplex[last] = contracted;
      else simplex = simplex.map((other, i) => (i === 0 ? best : between(best.point, other.point, 0.5)));
    }
  }
}
