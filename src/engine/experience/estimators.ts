import { refuse } from '../notice';
import { normalCriticalValue, poissonLimits } from '../numerics/distributions';
import { qFromMu } from '../tables/rates';
import type { ScaledCounts } from './strips';
import type { Experience, ProductLimitSums } from './summary';

export const estimators = ['kaplan-meier', 'hoem', 'central', 'actuarial', 'nelson-aalen'] as const;
export type Estimator = (typeof estimators)[number];

/** LaTeX. */
export const estimatorFormulas: Record<Estimator, string> = {
  'kaplan-meier': String.raw`\hat q_x = 1 - \prod_{x < t \le x+1} \Bigl(1 - \frac{d_t}{n_t}\Bigr)`,
  hoem: String.raw`\hat q_x = 1 - \exp\Bigl(-\frac{D_x}{E_x}\Bigr)`,
  central: String.raw`\hat q_x = \frac{D_x}{E_x}`,
  actuarial: String.raw`\hat q_x = \frac{D_x}{E^0_x}`,
  'nelson-aalen': String.raw`\hat q_x = 1 - \exp\Bigl(-\sum_{x < t \le x+1} \frac{d_t}{n_t}\Bigr)`,
};

export const intervals = ['exact', 'normal'] as const;
export type Interval = (typeof intervals)[number];

export const needsRecords = (estimator: Estimator) =>
  estimator === 'kaplan-meier' || estimator === 'nelson-aalen';

export function estimatorFor(layout: Experience['layout'], chosen: Estimator | null): Estimator {
  if (layout !== 'aggregates') return chosen ?? 'kaplan-meier';
  if (chosen && needsRecords(chosen)) refuse('estimator-needs-records', { estimator: `estimator.${chosen}` });
  return chosen ?? 'hoem';
}

export interface Estimate {
  estimator: Estimator;
  deaths: number;
  centralExposure: number;
  initialExposure: number;
  /** Null without exposure. */
  q: number | null;
  /** Null also where it is undefined, as when everyone at risk dies. */
  variance: number | null;
}

/** `counts` run along the positions from `first`. */
export function estimates(
  estimator: Estimator,
  counts: ScaledCounts,
  first: number,
  sums: ProductLimitSums | null,
): Estimate[] {
  return counts.deaths.map((deaths, at) => {
    const central = counts.centralExposure[at];
    const initial = counts.initialExposure[at];
    const estimate = (q: number | null, variance: number | null) => ({
      estimator,
      deaths,
      centralExposure: central,
      initialExposure: initial,
      q,
      variance,
    });
    const fromHazard = (hazard: number, variance: number) =>
      estimate(qFromMu(hazard), Math.exp(-2 * hazard) * variance);
    if (!(central > 0)) return estimate(null, null);
    if (deaths === 0) return estimate(0, 0);
    if (estimator === 'central') return estimate(deaths / central, deaths / central ** 2);
    if (estimator === 'actuarial')
      return estimate(
        deaths / initial,
        deaths < initial ? (deaths * (initial - deaths)) / initial ** 3 : null,
      );
    if (estimator === 'hoem' || !sums) return fromHazard(deaths / central, deaths / central ** 2);
    const cell = first + at - sums.first;
    if (estimator === 'nelson-aalen')
      return fromHazard(sums.hazard[cell], sums.hazardVariance[cell] * counts.divisor[at]);
    const [survival, greenwood] = [sums.survival[cell], sums.greenwood[cell]];
    return estimate(1 - survival, greenwood === null ? null : survival ** 2 * greenwood * counts.divisor[at]);
  });
}

/** The exact limits stand in for normal ones that would have no width or no variance. */
export function limitsOf(estimate: Estimate, interval: Interval, level: number) {
  const { estimator, deaths, centralExposure, initialExposure, q, variance } = estimate;
  if (q === null) return { lower: null, upper: null };
  const ceiling = estimator === 'central' || q > 1 ? Infinity : 1;
  if (interval === 'normal' && variance) {
    const margin = normalCriticalValue(level) * Math.sqrt(variance);
    return { lower: Math.max(0, q - margin), upper: Math.min(ceiling, q + margin) };
  }
  const rateOf = (count: number) => {
    if (estimator === 'actuarial') return count / initialExposure;
    return estimator === 'central' ? count / centralExposure : qFromMu(count / centralExposure);
  };
  const { lower, upper } = poissonLimits(deaths, level);
  // On a handful of lives a product-limit rate can leave the limits of D/E.
  return { lower: Math.min(q, rateOf(lower)), upper: Math.min(ceiling, Math.max(q, rateOf(upper))) };
}
