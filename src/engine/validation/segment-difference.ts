import { chiSquareUpperTail, normalCriticalValue, normalTwoSided } from '../numerics/distributions';
import { sum } from '../numerics/statistics';
import { leastExpected } from './cells';
import { fitCox, type CoxFit } from './cox';
import { logRankTest } from './log-rank';
import { expectedDeaths, type RiskSets } from './risk-sets';

interface Statistic {
  statistic: number;
  degreesOfFreedom: number;
  pValue: number;
}

export interface SegmentRow {
  segment: string;
  deaths: number;
  /** If all segments had the same rates. */
  expected: number;
  /** To the baseline, with Wald's limits; null for the baseline and where it cannot be estimated. */
  hazardRatio: { value: number; lower: number; upper: number; pValue: number } | null;
}

/** Aggregates only: nothing in it belongs to one life. */
export interface SegmentDifference {
  /** Cox's model on lives, or Poisson's on counts. */
  from: 'lives' | 'counts';
  baseline: string | null;
  rows: SegmentRow[];
  /** Needs lives. */
  logRank: Statistic | null;
  likelihoodRatio: Statistic | null;
}

export type DifferenceVerdict = 'differ' | 'alike' | 'thin';

function likelihoodRatioTest(fit: CoxFit, expected: number[]): Statistic | null {
  const degreesOfFreedom = expected.filter((deaths) => deaths > 0).length - 1;
  if (degreesOfFreedom < 1) return null;
  const statistic = Math.max(0, 2 * (fit.logLikelihood - fit.nullLogLikelihood));
  return { statistic, degreesOfFreedom, pValue: chiSquareUpperTail(statistic, degreesOfFreedom) };
}

export function segmentDifference(
  segments: string[],
  sets: RiskSets,
  from: SegmentDifference['from'],
  level: number,
): SegmentDifference {
  const fit = fitCox(sets, from === 'lives' ? 'efron' : 'breslow');
  const expected = expectedDeaths(sets);
  const z = normalCriticalValue(level);
  const rows = segments.map((segment, group) => {
    const coefficient = fit?.coefficients[group] ?? null;
    const hazardRatio = coefficient && {
      value: Math.exp(coefficient.value),
      lower: Math.exp(coefficient.value - z * coefficient.standardError),
      upper: Math.exp(coefficient.value + z * coefficient.standardError),
      pValue: normalTwoSided(coefficient.value / coefficient.standardError),
    };
    return { segment, deaths: sum(sets.deaths[group]), expected: expected[group], hazardRatio };
  });
  return {
    from,
    baseline: fit && segments[fit.baseline],
    rows,
    logRank: from === 'lives' ? logRankTest(sets) : null,
    likelihoodRatio: fit && likelihoodRatioTest(fit, expected),
  };
}

/** The χ² law of these tests needs a few deaths to be expected in the segments; two of them at least. */
export function differenceVerdict(
  test: Statistic | null,
  rows: SegmentRow[],
  significance: number,
): DifferenceVerdict {
  if (!test || rows.filter(({ expected }) => expected >= leastExpected).length < 2) return 'thin';
  return test.pValue < significance ? 'differ' : 'alike';
}
