export const oldestAge = 130;

/** How a life's age is counted: exact, to the nearest birthday, by difference of calendar years, or days / 365.25. */
export const ageBases = ['exact', 'nearest', 'calendar-year', 'days'] as const;
export type AgeBasis = (typeof ageBases)[number];

interface Table {
  name: string;
  basis: AgeBasis;
  firstAge: number;
}

export interface PeriodTable extends Table {
  kind: 'period';
  /** q by age from `firstAge`. */
  q: number[];
}

export interface GenerationalTable extends Table {
  kind: 'generational';
  firstGeneration: number;
  /** q by birth year from `firstGeneration`, then by age from `firstAge`; null where the table is silent. */
  q: (number | null)[][];
}

export interface SelectTable extends Table {
  kind: 'select';
  firstEntryAge: number;
  /** q by age at entry from `firstEntryAge`, then by completed years since entry. */
  select: (number | null)[][];
  /** Ultimate q by attained age from `firstAge`. */
  q: number[];
}

export type LifeTable = PeriodTable | GenerationalTable | SelectTable;
