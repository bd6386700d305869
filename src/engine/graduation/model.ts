import type { Scale, Series } from '../experience/observations';
import type { Notice } from '../notice';
import type { Setting, Settings } from '../settings';
import type { Reference } from '../tables/reference';
import type { Deaths } from '../validation/likelihood';
import type { Band, Fit, FittedSurface, Parameter } from './fit';

export const families = ['smoothing', 'relational', 'regression', 'law', 'trend'] as const;
export type Family = (typeof families)[number];

export type SecondDimension = FittedSurface['by'];

/** q at every position from 0; null where there is none. */
export type Rates = readonly (number | null)[];

/** The cells of a surface, with the position running fastest. */
export interface Grid {
  by: SecondDimension;
  keys: number[];
  deaths: number[];
  centralExposure: number[];
  initialExposure: number[];
}

/** The observations over the fitting range. Deaths without exposure are left out. */
export interface FitData extends Series {
  grid: Grid | null;
  /** The data starts at position 0, whatever the range: see `fitTrend`. */
  fromZero: boolean;
  /** Strictly between 0 and 1 over the range, if the model needs a reference. */
  reference: Rates;
  /** The same in each calendar year, which differs for a generational reference. */
  referenceByYear: Reference['byYear'];
  /** The fit of the candidate that a setting names. */
  base: Fit | null;
  /** Each segment's deaths, beside those that its reference expects. */
  peers: Deaths[];
}

/** What a model works out. `fitModel` checks it and makes it a `Fit`. */
export interface Estimate {
  /** By position, or by cell of the grid. */
  q: number[];
  band: Band | null;
  /** For a grid: the standard error of ln Σ weight × μ, summed over the cells of one position. */
  pooledError?: (cells: number[], weights: number[]) => number;
  /** The model's own formula outside the range; for a grid, one rate for each key. */
  extrapolate?: (position: number) => number[];
  parameters?: Parameter[];
  found?: Settings;
  criteria?: Record<string, number>;
  effectiveParameters: number;
  /** False if a search among valid fits stopped short. A fit that itself fails to converge is refused. */
  converged?: boolean;
  /** Rates of zero or less are the method's true answer: warn rather than refuse. */
  unclipped?: boolean;
  warnings?: Notice[];
}

/** Refits the model along one setting, and plots criteria of the fits against it. */
export interface SweepExplorer {
  kind: 'sweep';
  setting: string;
  values(data: FitData, settings: Settings): number[];
  /** A choice whose options each get a line. */
  across?: string;
  /** Keys of `Fit.criteria`. */
  criteria: readonly string[];
}

/** Plots crude against reference rates on the scale where the model is a straight line. */
export interface RelationExplorer {
  kind: 'relation';
  transform(q: number): number;
}

export type Explorer = SweepExplorer | RelationExplorer;

export interface Model {
  id: string;
  family: Family;
  /** LaTeX. */
  formula: string;
  settings: readonly Setting[];
  needsReference: boolean;
  scales: readonly Scale[];
  surfaces: readonly SecondDimension[];
  /** Whether `FitData.peers` must be worked out. */
  needsPeers?: (settings: Settings) => boolean;
  explorers?: readonly Explorer[];
  /** The settings that "Try all models" goes through; by default, the defaults alone. */
  trials?: readonly Settings[];
  fit(data: FitData, settings: Settings): Estimate;
}
