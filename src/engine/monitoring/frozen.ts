import type { Cover } from '../finishing/margin';
import type { LifeTable } from '../tables/table';
import type { Mix } from './mix';

export interface FrozenTable {
  /** A level of the split; null for all lives. */
  segment: string | null;
  table: LifeTable;
  /** Before the margin; null where there is none. */
  bestEstimate: LifeTable | null;
}

/** The tables as they were adopted, which later changes to the study leave alone. */
export interface Frozen {
  date: string;
  cover: Cover;
  /** The last day of the experience that they were built on. */
  observedTo: string | null;
  tables: FrozenTable[];
  mix: Mix;
}
