import { mean, sumOfSquares } from '../../numerics/statistics';
import { dot } from '../../numerics/vectors';
import type { Cells } from './cells';
import { weightedPlaces } from './constraints';
import { normalEquations, pointAt, unknownsOf } from './information';
import { solveFactorised } from './sparse-cholesky';
import type { Terms } from './terms';

/**
 * The standard error of the cohort term's linear trend, as a yearly change of η. The data fixes the sum of the
 * period and cohort trends closely, so this says how freely a trend passes from one to the other.
 */
export function cohortTrendError(terms: Terms, cells: Cells, dispersion: number): number {
  if (!terms.cohort) return 0;
  const { index, loading } = terms.cohort;
  const unknowns = unknownsOf(terms, cells);
  const equations = normalEquations(unknowns, cells, pointAt(terms, cells));
  if (!equations) return Infinity;
  const places = weightedPlaces(cells, index);
  const [centre, spread] = [mean(places), sumOfSquares(places)];
  const slope = new Float64Array(unknowns.size);
  unknowns.blocks
    .find(({ factor }) => factor === index)
    ?.unknowns.forEach((unknown, place) => {
      if (unknown >= 0) slope[unknown] = (place - centre) / spread;
    });
  const variance = dot(slope, solveFactorised(equations.factor, slope)) * Math.max(1, dispersion);
  return Math.abs(mean(loading.values)) * Math.sqrt(variance);
}
