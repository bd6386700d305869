import type { Notice } from '../notice';
import type { AgeBasis } from '../tables/table';
import type { FindingCount } from './audit/audit';
import type { Rule } from './audit/rules';
import type { cuts, DurationUnit } from './cursor';
import type { Dataset } from './dataset';
import type { Counts, Measure, Scale } from './observations';

/** Counts along consecutive positions, for one group of lives. */
export interface Strip extends Counts {
  /** An index into the summary's levels. */
  level: number;
  /** An index into `sexes`; 0 in breakdowns. */
  sex: number;
  /** The calendar year, the duration, or an index into the breakdown's labels. */
  key: number;
  first: number;
  /** In breakdowns by age, where there are years: Σ exposure × birth year, to read a generational table. */
  births?: number[];
  /** By amounts: the same counts weighted by amount, and Σ exposure × amount². */
  amounts?: Counts & { squares: number[] };
}

/** Sums over the event times within each position, with d events among n at risk. */
export interface ProductLimitSums {
  first: number;
  /** Π(1 − d/n) */
  survival: number[];
  /** Σ d/(n(n − d)); null where some n = d. */
  greenwood: (number | null)[];
  /** Σ d/n */
  hazard: number[];
  /** Σ d/n² */
  hazardVariance: number[];
}

export interface Flow {
  rows: number;
  deaths: number;
  time: number;
}

export type Step = Rule | 'corrections' | (typeof cuts)[number] | 'late-reporting';

/** `read` less every step is `used`, in each of the three columns. */
export interface Reconciliation {
  read: Flow;
  steps: (Flow & { step: Step })[];
  used: Flow;
  timeUnit: 'days' | 'years';
  /** The people behind the rows used; null for aggregates. */
  lives: number | null;
  /** The time used, in units of the scale. */
  exposure: number;
}

export interface Period {
  from: string;
  to: string;
  /** Taken from the data, for want of a choice. */
  fromAssumed: boolean;
  toAssumed: boolean;
}

/** One of the last months of the period, with the events expected at the study's own rates by age. */
export interface RecentMonth {
  lastDay: string;
  deaths: number;
  expected: number;
}

export interface LevelSummary {
  name: string;
  /** Rows observed; null for aggregates. */
  rows: number | null;
  /** Rows observed in each of `years`. */
  rowsByYear: number[] | null;
  meanYear: number | null;
  productLimit: ProductLimitSums | null;
}

/** All that the study keeps of its data: plain JSON, with no id and no date of any one life. */
export interface Experience {
  layout: Dataset['layout'];
  measure: Measure;
  scale: Scale;
  unit: DurationUnit;
  basis: AgeBasis;
  weight: 'lives' | 'amounts';
  period: Period | null;
  /** Consecutive calendar years; null where the data has none, and the cells' key is then 0. */
  years: number[] | null;
  split: string | null;
  /** Without a split, one level with a blank name. A level may be empty. */
  levels: LevelSummary[];
  /** Position × year × sex × level. */
  cells: Strip[];
  byDuration: Strip[] | null;
  byAmount: { labels: string[]; strips: Strip[] } | null;
  /** Only in a study by duration whose data gives years of entry. */
  byIssueYear?: { labels: string[]; strips: Strip[] };
  bySegment: { name: string; labels: string[]; strips: Strip[] }[];
  /** For all levels together. */
  productLimit: ProductLimitSums | null;
  /** Bands of ages in aggregates, each placed at its middle position. `last` is null for an open one. */
  bands: { position: number; first: number; last: number | null }[];
  /** The latest first. */
  recentMonths: RecentMonth[];
  findings: FindingCount[];
  reconciliation: Reconciliation;
  assumptions: Notice[];
  warnings: Notice[];
}
