import type { Counts, CrudeRate, Observations } from '../../experience/observations';
import type { Fit } from '../../graduation/fit';
import { sum } from '../../numerics/statistics';
import type { Yardstick } from '../assessment';
import { defaultTestOptions } from '../verdict';

export function countsOf(deaths: number[], centralExposure: number[]): Counts {
  return { deaths, centralExposure, initialExposure: centralExposure.map((e, at) => e + deaths[at] / 2) };
}

/** From one set of counts, or from one for each year from 2020. */
export function observed(first: number, ...years: Counts[]): Observations {
  const total = (key: keyof Counts) => years[0][key].map((_, at) => sum(years.map((year) => year[key][at])));
  const counts = countsOf(total('deaths'), total('centralExposure'));
  return {
    measure: 'death',
    scale: 'age',
    basis: 'exact',
    series: {
      ...counts,
      positions: counts.deaths.map((_, at) => first + at),
      crude: counts.centralExposure.map((e, at) => (e > 0 ? 1 - Math.exp(-counts.deaths[at] / e) : null)),
    },
    byYear: years.length > 1 ? { keys: years.map((_, index) => 2020 + index), counts: years } : null,
    byDuration: null,
    bySegment: null,
    byAmount: null,
    meanYear: null,
    maleShare: null,
    approximate: false,
  };
}

export const ratesOf = (mu: number[]) => mu.map((force) => 1 - Math.exp(-force));

export function fitted(first: number, mu: number[], effectiveParameters: number): Fit {
  return {
    positions: mu.map((_, at) => first + at),
    q: ratesOf(mu),
    mu,
    band: null,
    surface: null,
    extrapolated: null,
    parameters: [],
    found: {},
    effectiveParameters,
    converged: true,
    warnings: [],
  };
}

export function yardstickFor(observations: Observations, given: Partial<Yardstick> = {}): Yardstick {
  const { positions } = observations.series;
  const crude = positions.map(
    (position) => ({ position, lower: null, upper: null, bandLower: null, bandUpper: null }) as CrudeRate,
  );
  const range: Yardstick['range'] = [positions[0], positions[positions.length - 1]];
  return { observations, crude, level: 0.95, range, grid: null, ...defaultTestOptions, ...given };
}
