import { notice, type Notice } from '../notice';
import { normalTwoSided } from '../numerics/distributions';
import { clamp } from '../numerics/vectors';
import { limitsOf, type Estimate, type Estimator, type Interval } from './estimators';
import { nairBand } from './nair';
import type { CrudeRates, Range, SurvivalPoint } from './observations';
import { estimatesOf, viewOf } from './observe';
import { credibilityOf, isSufficient, suggestRange, type SufficiencySettings } from './sufficiency';
import type { Experience } from './summary';

export const bandMethods = ['sidak', 'nair'] as const;

export interface CrudeSettings extends SufficiencySettings {
  /** Null for Kaplan–Meier on records and Hoem on aggregates. */
  estimator: Estimator | null;
  interval: Interval;
  level: number;
  band: (typeof bandMethods)[number];
}

export interface CrudeResult extends CrudeRates {
  estimator: Estimator;
  /** The positions over which the band is simultaneous. */
  bandRange: Range;
  /** The longest run of sufficient positions; null if none is sufficient. */
  sufficientRun: Range | null;
  survival: SurvivalPoint[];
  warnings: Notice[];
}

type Placed = Estimate & { position: number };

/** From the start of the rows, as far as each has a rate and a variance. */
function survivalCurve(rows: Placed[], level: number): { points: SurvivalPoint[]; coefficient: number } {
  const [survival, greenwood]: number[][] = [[], []];
  for (const { q, variance } of rows) {
    if (q === null || variance === null || q >= 1) break;
    survival.push((survival.at(-1) ?? 1) * (1 - q));
    greenwood.push((greenwood.at(-1) ?? 0) + variance / (1 - q) ** 2);
  }
  const { coefficient, lower, upper } = nairBand(survival, greenwood, level);
  const points = survival.map((value, at) => ({
    position: rows[at].position + 1,
    survival: value,
    lower: clamp(lower[at], 0, 1),
    upper: clamp(upper[at], 0, 1),
  }));
  return { points, coefficient };
}

function warningsOf(experience: Experience, rows: Placed[], settings: CrudeSettings): Notice[] {
  const above = rows.filter(({ q }) => q !== null && q > 1).map(({ position }) => position);
  return [
    ...(rows.some(({ deaths }) => deaths > 0) ? [] : [notice('no-events')]),
    ...(above.length > 0 ? [notice('crude-rate-above-one', { positions: above.join(', ') })] : []),
    ...(experience.weight === 'amounts' ? [notice('amounts-approximate')] : []),
    ...(settings.band === 'nair' ? [notice('nair-approximate')] : []),
  ];
}

/** The simultaneous band holds over `fittingRange`, or with null over the suggested range. */
export function crudeRates(
  experience: Experience,
  segment: string | null,
  settings: CrudeSettings,
  fittingRange: Range | null,
): CrudeResult {
  const { interval, level } = settings;
  const [first] = viewOf(experience, segment).range;
  const rows = estimatesOf(experience, segment, settings.estimator).map((estimate, at) => ({
    ...estimate,
    position: first + at,
    sufficient: isSufficient(estimate, settings),
  }));
  const banded = experience.bands.some(({ last }) => last !== null);
  const { run, range, thin } = suggestRange(
    banded ? rows.filter(({ q }) => q !== null) : rows,
    settings.sufficiency,
  );
  const bandRange = fittingRange ?? range;
  const within = rows.filter(({ position }) => position >= bandRange[0] && position <= bandRange[1]);
  const curve = survivalCurve(within, level);
  const exposed = Math.max(1, within.filter(({ q }) => q !== null).length);
  const bandLevel = settings.band === 'nair' ? 1 - normalTwoSided(curve.coefficient) : level ** (1 / exposed);
  return {
    rows: rows.map((row) => {
      const { estimator, variance, ...shown } = row;
      const band = limitsOf(row, interval, bandLevel);
      const limits = { ...limitsOf(row, interval, level), bandLower: band.lower, bandUpper: band.upper };
      return { ...shown, ...limits, credibility: credibilityOf(row.deaths) };
    }),
    level,
    sufficientRun: run,
    suggestedRange: range,
    estimator: rows[0].estimator,
    bandRange,
    survival: banded ? [] : curve.points,
    warnings: [
      ...warningsOf(experience, rows, settings),
      ...(thin ? [notice('range-widened', { first: range[0], last: range[1] })] : []),
    ],
  };
}
