import { brentRoot } from '../numerics/brent';
import { normalCriticalValue, normalTwoSided } from '../numerics/distributions';
import { sum } from '../numerics/vectors';
import { leastExpected } from '../validation/cells';
import type { Deaths } from '../validation/likelihood';

/** The yearly change of actual / expected: 0.02 is 2 % a year. */
export interface Trend {
  change: number;
  lower: number;
  upper: number;
  pValue: number;
}

const steepest = 5;

/** Poisson regression, ln E[D] = ln expected + a + b × year, with a Wald interval. Null on too little data. */
export function trendOf(years: (Deaths & { year: number })[], level: number): Trend | null {
  const deaths = sum(years.map((row) => row.deaths));
  if (years.filter((row) => row.deaths > 0).length < 2 || deaths < 2 * leastExpected) return null;
  const meanYear = sum(years.map((row) => row.deaths * row.year)) / deaths;
  // With a profiled out, b makes the mean year of the fitted deaths that of the observed ones.
  const moment = (slope: number, power: number) => {
    const weights = years.map(({ expected, year }) => expected * Math.exp(slope * (year - meanYear)));
    return (
      sum(weights.map((weight, index) => weight * (years[index].year - meanYear) ** power)) / sum(weights)
    );
  };
  const slope = brentRoot((trial) => moment(trial, 1), -steepest, steepest);
  if (slope === null) return null;
  const error = 1 / Math.sqrt(deaths * moment(slope, 2));
  const margin = normalCriticalValue(level) * error;
  return {
    change: Math.expm1(slope),
    lower: Math.expm1(slope - margin),
    upper: Math.expm1(slope + margin),
    pValue: normalTwoSided(slope / error),
  };
}
