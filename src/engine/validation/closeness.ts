import type { CrudeRate, Range, Series } from '../experience/observations';
import type { Fit } from '../graduation/fit';
import { mean, sum, sumOfSquares } from '../numerics/statistics';

export interface Closeness {
  /** Σ|q̂ − q|. */
  fidelity: number;
  /** Σ(Δᶻq)² for z = 1, 2, 3. */
  regularity: number[];
  rmse: number | null;
  /** The mean of |q̂ − q|/q̂ over ages with deaths. */
  mape: number | null;
  rSquared: number | null;
}

function ratesWithin(fit: Fit, [first, last]: Range) {
  return fit.positions
    .map((position, index) => ({ position, q: fit.q[index] }))
    .filter(({ position }) => position >= first && position <= last);
}

export function regularity(q: number[], order: number): number {
  if (order === 0) return sum(q.map((value) => value * value));
  const differences = q.slice(1).map((value, index) => value - q[index]);
  return regularity(differences, order - 1);
}

export function closenessOf(series: Series, fit: Fit, range: Range): Closeness {
  const rates = ratesWithin(fit, range);
  const pairs = rates.flatMap(({ position, q }) => {
    const crude = series.crude[position - series.positions[0]] ?? null;
    return crude === null ? [] : [{ crude, error: Math.abs(crude - q) }];
  });
  const squares = sum(pairs.map(({ error }) => error * error));
  const spread = sumOfSquares(pairs.map(({ crude }) => crude));
  const relative = pairs.filter(({ crude }) => crude > 0).map(({ crude, error }) => error / crude);
  const fitted = rates.map(({ q }) => q);
  return {
    fidelity: sum(pairs.map(({ error }) => error)),
    regularity: [1, 2, 3].map((order) => regularity(fitted, order)),
    rmse: pairs.length ? Math.sqrt(squares / pairs.length) : null,
    mape: relative.length ? mean(relative) : null,
    rSquared: spread > 0 ? 1 - squares / spread : null,
  };
}

/** The positions where q leaves the crude rates' pointwise interval, and their simultaneous band. */
export function positionsOutside(crude: CrudeRate[], fit: Fit, range: Range) {
  const outside = (limits: (row: CrudeRate) => (number | null)[]) =>
    ratesWithin(fit, range)
      .filter(({ position, q }) => {
        const row = crude[position - crude[0].position];
        const [lower, upper] = row ? limits(row) : [null, null];
        return (lower !== null && q < lower) || (upper !== null && q > upper);
      })
      .map(({ position }) => position);
  return {
    outsideInterval: outside(({ lower, upper }) => [lower, upper]),
    outsideBand: outside(({ bandLower, bandUpper }) => [bandLower, bandUpper]),
  };
}
