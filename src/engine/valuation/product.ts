import type { Day } from '../calendar';
import type { Random } from '../numerics/random';
import type { Setting, Settings } from '../settings';
import type { PolicyColumn, Portfolio } from './policies';

export const flows = [
  'claims',
  'annuities',
  'capital',
  'surrenders',
  'commissions',
  'expenses',
  'premiums',
] as const;
export type Flow = (typeof flows)[number];

/** A share of a year's amount. Times are fractions of that year. */
export interface Payment {
  /** When the lives must be in the state that triggers it. */
  observed: number;
  paid: number;
  share: number;
}

/**
 * One stream of money. It is paid while the policy is `in-force`, on `death`, on `lapse` (at the end of a year),
 * on taking the `option` (at the start of one), to a spouse who is `widowed`, or to a life that is `dependent`.
 */
export interface Leg {
  flow: Flow;
  trigger: 'in-force' | 'death' | 'lapse' | 'option' | 'widowed' | 'dependent';
  payments: Payment[];
}

/** Paid once a year at this time; while in force, to all who began the year. */
export const once = (paid: number): Payment[] => [{ observed: 0, paid, share: 1 }];

export function instalments(frequency: number, timing: 'arrears' | 'advance'): Payment[] {
  return Array.from({ length: frequency }, (_, index) => {
    const time = (timing === 'arrears' ? index + 1 : index) / frequency;
    return { observed: time, paid: time, share: 1 / frequency };
  });
}

export const longestProjection = 132;

/** What one policy promises, whatever the mortality. The engine resets it before a product fills it. */
export class Schedule {
  /** By leg, then by year. Expenses are before inflation. */
  readonly amounts: Float64Array[];
  /** The years of cover. It starts as the longest that the lives could last. */
  years = 0;
  /** The policy may lapse at the end of each year before this one. */
  lapseYears = 0;
  /** Paid if the policy is given up on the valuation date. */
  surrenderValue = 0;
  /** At the start of this year, `optionShare` of the policies leave by taking the option. */
  optionYear = -1;
  optionShare = 0;
  hasSpouse = false;

  constructor(legs: number) {
    this.amounts = Array.from({ length: legs }, () => new Float64Array(longestProjection));
  }

  reset(years: number): void {
    this.years = years;
    this.lapseYears = longestProjection;
    this.surrenderValue = 0;
    this.optionYear = -1;
    this.hasSpouse = false;
  }
}

/** Why a policy cannot be valued. */
export interface Obstacle {
  reason:
    | 'missing'
    | 'invalid'
    | 'duplicate'
    | 'not-started'
    | 'expired'
    | 'born-later'
    | 'sex-unknown'
    | 'outside-table'
    | 'table-unclosed'
    | 'care-sex-unknown'
    | 'care-outlived';
  column?: string;
  table?: string;
}

/** By year, for a policy that is still in force. `opening` runs one year further, to give the last closing balance. */
export type Account = Record<'opening' | 'interest' | 'loadings', Float64Array>;

/** A life that is dependent at the valuation date. */
export interface Claim {
  start: 0;
  /** Completed months of dependency. */
  elapsed: number;
  entryAge: number;
  /** An index into `dependencyLevels`. */
  level: number;
}

/** What a contract says of dependency. */
export interface CareTerms {
  deferredMonths: number;
  /** Of the benefit, by level. */
  shares: number[];
  incidenceFactor: number;
  /** What is left of the waiting period; negative once it is over. */
  waitingYears(policy: number): number;
  claim(policy: number): Claim | null;
}

/** A product under its settings, applied to a portfolio. */
export interface Contract {
  legs: Leg[];
  care?: CareTerms;
  /** What the declaration of the columns cannot say. */
  obstacle?(policy: number): Obstacle | null;
  /** Fills the schedule from the valuation date: every leg's amount, for each of its years. */
  describe(policy: number, schedule: Schedule): void;
  /** For a product that keeps one: `describe` fills it. */
  account?: Account;
  /** For a statutory reserve that is not a present value. */
  reserve?(policy: number): number;
  /**
   * For a statutory reserve on pure premiums: fills the schedule from the start of the contract,
   * and answers the years that have run since. Its benefits must be paid on death, and its premiums `once` a year.
   */
  describeFromStart?(policy: number, schedule: Schedule): number;
}

export interface Product {
  id: string;
  formula: string;
  columns: readonly PolicyColumn[];
  /** The column that takes an experience record's amount, when the lives in force are valued. */
  amountColumn: string;
  settings: readonly Setting[];
  /** Which way a table errs on the safe side. */
  prudence: 'death' | 'survival';
  /** It is valued on laws of incidence and continuance too. */
  hasDependency?: boolean;
  /** What the statutory reserve assumes instead of the best estimate's settings. */
  statutory?: Settings;
  contract(portfolio: Portfolio, settings: Settings): Contract;
  sample: {
    settings: Settings;
    /** One simulated policy in force at the date, by column. */
    policy(random: Random, date: Day): Record<string, number>;
  };
}
