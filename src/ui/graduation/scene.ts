import type { Range } from '../../engine/experience/observations';
import type { Names } from '../../figures/names';
import type { Candidate } from '../../study/graduation/section';
import type { QueryResult } from '../../workers/study-client';

export type Comparison = QueryResult<'comparison'>;
export type Entry = Comparison['candidates'][number];

/** What every part of the Graduation step works from. */
export interface Scene {
  crude: QueryResult<'crudeRates'>;
  comparison: Comparison;
  names: Names;
  selected: Candidate | null;
  /** The selected candidate's result; undefined for a moment after it is added. */
  entry: Entry | undefined;
  /** The selected candidate's fitting range, and how far it may go. */
  range: Range;
  limits: Range;
}
