import type { DurationUnit } from './cursor';
import type { Measure, Scale } from './observations';

/** What a study counts, and along what. */
export interface Subject {
  measure: Measure;
  scale: Scale;
  unit: DurationUnit;
}

/** How each measure is usually studied. */
export const usualSubjects: Record<Measure, Subject> = {
  death: { measure: 'death', scale: 'age', unit: 'year' },
  surrender: { measure: 'surrender', scale: 'duration', unit: 'year' },
  'dependency-entry': { measure: 'dependency-entry', scale: 'age', unit: 'year' },
  'dependency-exit': { measure: 'dependency-exit', scale: 'duration', unit: 'month' },
};
