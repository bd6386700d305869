import { normalCriticalValue } from '../numerics/distributions';
import type { Estimator } from './estimators';
import { estimatesOf, segmentLevels, viewOf } from './observe';
import type { Experience } from './summary';

export interface ContinuanceCurve {
  /** A level of the split; null for all lives. */
  segment: string | null;
  exits: number;
  /** The first duration observed: the curve is that of the lives who reach it. */
  first: number;
  /** At `first`, `first` + 1 …, with Greenwood's pointwise limits on the log scale; these are null once no one is left. */
  points: { staying: number; lower: number | null; upper: number | null }[];
  /** The first whole duration by which half have left. */
  median: number | null;
}

function curveOf(experience: Experience, segment: string | null, estimator: Estimator | null, level: number) {
  const [first] = viewOf(experience, segment).range;
  const rows = estimatesOf(experience, segment, estimator);
  const points: ContinuanceCurve['points'] = [{ staying: 1, lower: 1, upper: 1 }];
  let [staying, greenwood] = [1, 0];
  for (const { q, variance } of rows) {
    if (q === null || staying === 0) break;
    staying *= Math.max(0, 1 - q);
    greenwood += (variance ?? NaN) / (1 - q) ** 2;
    const spread = Math.exp(normalCriticalValue(level) * Math.sqrt(greenwood));
    const known = staying > 0 && Number.isFinite(spread);
    points.push({
      staying,
      lower: known ? staying / spread : null,
      upper: known ? Math.min(1, staying * spread) : null,
    });
  }
  const half = points.findIndex((point) => point.staying <= 0.5);
  const exits = rows.reduce((sum, { deaths }) => sum + deaths, 0);
  return { segment, exits, first, points, median: half < 0 ? null : first + half };
}

/** The share still in the state by duration: for each level of the split, then for all lives. */
export function continuanceCurves(
  experience: Experience,
  estimator: Estimator | null,
  level: number,
): ContinuanceCurve[] {
  return [...segmentLevels(experience), null].map((segment) =>
    curveOf(experience, segment, estimator, level),
  );
}
