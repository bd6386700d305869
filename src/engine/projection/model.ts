import type { Notice } from '../notice';
import type { Setting } from '../settings';

export interface AgeMoments {
  mean: number;
  /** The mean of (x − mean)². */
  variance: number;
  pivot: number;
}

/** How strongly an index acts at each age: a formula, or estimated and summing to 1. */
export type Loading = 'free' | ((age: number, moments: AgeMoments) => number);

/** η = aₓ + Σ bₓ kₜ + b⁰ₓ g₍ₜ₋ₓ₎ (Hunt and Blake's general form, as in StMoMo). */
export interface ProjectionModel {
  id: string;
  formula: string;
  /** Whether there is an aₓ. Each k then sums to 0. */
  level: boolean;
  period: Loading[];
  /** Σ cʲ g = 0 for j up to `degree`: the polynomials that the other terms can absorb. */
  cohort?: { loading: Loading; degree: number };
  /** By least squares on log rates, not by likelihood. */
  bySingularValues?: boolean;
  settings: readonly Setting[];
}

export const flat: Loading = () => 1;

/** An index is null in a year or a cohort that had no weight. */
export interface ModelParameters {
  ax: number[] | null;
  bx: number[][];
  kt: (number | null)[][];
  b0x: number[] | null;
  gc: (number | null)[] | null;
}

/** `central`: Poisson, rates are m. `initial`: Poisson on E + D/2, and `binomial`: logit link; rates are q. */
export type Likelihood = 'central' | 'initial' | 'binomial';

export interface ModelStatistics {
  cells: number;
  effectiveParameters: number;
  logLikelihood: number;
  deviance: number;
  /** Deviance per degree of freedom. */
  dispersion: number;
  aic: number;
  bic: number;
}

/** Plain data. Surfaces are `[year][age]`. */
export interface ModelFit {
  model: string;
  likelihood: Likelihood;
  ages: number[];
  years: number[];
  cohorts: number[];
  parameters: ModelParameters;
  statistics: ModelStatistics;
  /** Deviance residuals, unscaled; null in a cell without weight. */
  residuals: (number | null)[][];
  /** Where each start ended, for a model that takes several. */
  starts: { deviance: number; converged: boolean }[];
  warnings: Notice[];
}
