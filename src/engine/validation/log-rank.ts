import { cholesky } from '../numerics/cholesky';
import { chiSquareUpperTail } from '../numerics/distributions';
import { sum } from '../numerics/statistics';
import { dot } from '../numerics/vectors';
import { expectedDeaths, totalAt, type RiskSets } from './risk-sets';

function hypergeometricCovariance({ atRisk, deaths }: RiskSets): number[][] {
  const covariance = atRisk.map(() => atRisk.map(() => 0));
  for (let time = 0; time < atRisk[0].length; time++) {
    const lives = totalAt(atRisk, time);
    const died = totalAt(deaths, time);
    if (lives < 2) continue;
    const weight = (died * (lives - died)) / (lives - 1) / lives ** 2;
    covariance.forEach((row, g) => {
      for (let h = 0; h < row.length; h++)
        row[h] += weight * atRisk[g][time] * ((g === h ? lives : 0) - atRisk[h][time]);
    });
  }
  return covariance;
}

/** Null unless the groups are at risk at the same times. A group that never meets another is left out. */
export function logRankTest(sets: RiskSets) {
  const covariance = hypergeometricCovariance(sets);
  const expected = expectedDeaths(sets);
  const free = covariance.flatMap((row, group) => (row[group] > 0 ? [group] : [])).slice(1);
  const factors = cholesky(free.map((g) => free.map((h) => covariance[g][h])));
  if (!factors || free.length === 0) return null;
  const excess = free.map((group) => sum(sets.deaths[group]) - expected[group]);
  const statistic = dot(excess, factors.solve(excess));
  return { statistic, degreesOfFreedom: free.length, pValue: chiSquareUpperTail(statistic, free.length) };
}
