import type { Notice } from '../../engine/notice';
import type { ImprovementScale } from '../../engine/tables/improvement';
import type { AgeBasis, LifeTable } from '../../engine/tables/table';
import type { Cell, DecimalMark } from '../sheets/sheet';

/** Where a table holds several of these, the first is read. `mu` is a force of mortality or a central rate. */
export const quantities = ['q', 'l', 'p', 'mu', 'improvement'] as const;
export type Quantity = (typeof quantities)[number];

/** Rates may be given per 1, per 100, and so on. */
export const units = [1, 100, 1000, 10_000, 100_000, 1_000_000] as const;

export const yearAxes = ['generation', 'year'] as const;
export type YearAxis = (typeof yearAxes)[number];

export const tableSexes = ['male', 'female', 'total'] as const;
export type TableSex = (typeof tableSexes)[number];

export interface Point {
  age: number;
  /** A birth year, a calendar year or a duration; null in a table by age alone, and for an ultimate rate. */
  key: number | null;
  cell: Cell;
}

export interface Place {
  sheet: string;
  /** From 1, among the blocks of its sheet. */
  block: number;
  /** Its headers, and the levels that its rows share. */
  column: string;
  sex: TableSex | null;
}

/** The cells of one table with what the file says of them, before any inference. */
export interface Draft {
  place: Place;
  /** The name that the file gives it. */
  title?: string;
  /** Read only when asked for, such as l beside q. */
  secondary: boolean;
  points: Point[];
  decimalMark: DecimalMark;
  /** `entry` is the age at entry of a select table; `duration` a table that is not by age at all. */
  scale: 'age' | 'entry' | 'duration';
  /** An age written as `110+`. */
  openAge?: number;
  /** What the keys are; `some-year` where the file does not say which kind. */
  axis: YearAxis | 'some-year' | 'duration' | null;
  quantity: Quantity | null;
  /** The format holds rates, unless the figures are plainly survivors. */
  presumesRates?: boolean;
  /** As its own header states it. */
  unit: number | null;
  /** As a title states it, which may concern another column. */
  titleUnit?: number | null;
  basis: AgeBasis | null;
  assumptions?: Notice[];
}

/** The user's answers, which override what the file says or suggests. */
export interface Answers {
  quantity?: Quantity;
  unit?: number;
  axis?: YearAxis;
  /** Of rates by calendar year: one year, or all of them as a generational table. */
  year?: number | 'all';
  basis?: AgeBasis;
}

export interface ReadTable {
  table: LifeTable | ImprovementScale;
  assumptions: Notice[];
  /** How the figures were taken. */
  taken: Answers;
}
