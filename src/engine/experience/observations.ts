import type { AgeBasis } from '../tables/table';

export type Scale = 'age' | 'duration';

/** What a study measures. It sets the wording, the defaults and the shape checks. */
export const measures = ['death', 'surrender', 'dependency-entry', 'dependency-exit'] as const;
export type Measure = (typeof measures)[number];

/** Counts along the scale. `deaths` counts the event studied, whatever it is. */
export interface Counts {
  deaths: number[];
  centralExposure: number[];
  initialExposure: number[];
}

export interface Series extends Counts {
  /** Consecutive whole ages or durations; one without exposure has zero counts. */
  positions: number[];
  /** q̂ by the study's estimator; null without exposure. */
  crude: (number | null)[];
}

/** The series broken down by a second variable. Each of `counts` runs along the series' positions. */
export interface Breakdown<Key> {
  keys: Key[];
  counts: Counts[];
}

/** All that graduation and validation know of the data, for one segment. */
export interface Observations {
  measure: Measure;
  scale: Scale;
  basis: AgeBasis;
  /** Durations and exposure are in months, and rates are monthly. */
  monthly?: boolean;
  series: Series;
  /** Consecutive calendar years. */
  byYear: Breakdown<number> | null;
  /** Consecutive completed years since entry. */
  byDuration: Breakdown<number> | null;
  /** The levels of the study's split, or else the sexes. */
  bySegment: Breakdown<string> | null;
  /** Bands of amount, counted by lives. */
  byAmount: Breakdown<string> | null;
  /** The exposure-weighted mean date, as a fractional year. */
  meanYear: number | null;
  /** Men's share of the exposure of known sex. */
  maleShare: number | null;
  /** By amounts, counts are rescaled to behave like lives, and intervals and tests are approximate. */
  approximate: boolean;
}

export interface CrudeRate {
  position: number;
  deaths: number;
  centralExposure: number;
  initialExposure: number;
  /** This and the limits are null without exposure. */
  q: number | null;
  lower: number | null;
  upper: number | null;
  bandLower: number | null;
  bandUpper: number | null;
  sufficient: boolean;
  credibility: number;
}

/** Both ends included. */
export type Range = [number, number];

/** The share of those present at the start of the band's range who reach this position, with Nair's band. */
export interface SurvivalPoint {
  position: number;
  survival: number;
  lower: number;
  upper: number;
}

export interface CrudeRates {
  /** One for each position of the series. */
  rows: CrudeRate[];
  level: number;
  suggestedRange: Range;
}
