import { unitDeviance } from '../../validation/likelihood';

/** How far a fitted rate is from a cell's observation. Its derivative is −2 × weight × (observed − rate). */
export interface Criterion {
  observed: number[];
  /** The inverse of the observation's variance; 0 for a cell to ignore. */
  weight(cell: number, rate: number): number;
  /** +∞ or NaN for a rate that is impossible. */
  deviance(cell: number, rate: number): number;
}

const ratios = (deaths: number[], exposure: number[]) =>
  deaths.map((d, i) => (exposure[i] > 0 ? d / exposure[i] : 0));

/** Of μ. */
export function poisson(deaths: number[], centralExposure: number[]): Criterion {
  return {
    observed: ratios(deaths, centralExposure),
    weight: (cell, mu) => (centralExposure[cell] > 0 ? centralExposure[cell] / mu : 0),
    deviance: (cell, mu) =>
      mu > 0 ? unitDeviance({ deaths: deaths[cell], expected: centralExposure[cell] * mu }) : Infinity,
  };
}

/** Of q. Late entry can leave a cell with more deaths than initial exposure, and then no saturated term. */
export function binomial(deaths: number[], initialExposure: number[]): Criterion {
  const observed = ratios(deaths, initialExposure);
  return {
    observed,
    weight: (cell, q) => initialExposure[cell] / (q * (1 - q)),
    deviance(cell, q) {
      if (!(q > 0 && q < 1)) return Infinity;
      const crude = observed[cell];
      const dead = crude > 0 ? crude * Math.log(crude / q) : 0;
      const alive = (1 - crude) * ((crude < 1 ? Math.log1p(-crude) : 0) - Math.log1p(-q));
      return 2 * initialExposure[cell] * (dead + alive);
    },
  };
}

export function squares(observed: number[], weights: number[]): Criterion {
  return {
    observed,
    weight: (cell) => weights[cell],
    deviance: (cell, rate) => weights[cell] * (observed[cell] - rate) ** 2,
  };
}

export function totalDeviance(criterion: Criterion, rates: ArrayLike<number>): number {
  let total = 0;
  for (let cell = 0; cell < rates.length; cell++) total += criterion.deviance(cell, rates[cell]);
  return total;
}
