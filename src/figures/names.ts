import type { Measure, Scale } from '../engine/experience/observations';
import type { Words } from '../i18n/words';

/** What a study counts, and along what. */
export interface Subject {
  measure: Measure;
  scale: Scale;
  unit: 'year' | 'month';
}

export interface Names {
  /** “Age”, or “Duration (years)”. */
  position: string;
  /** “Ages”, or “Durations”. */
  positions: string;
  /** “Deaths”, or “Surrenders”. */
  events: string;
}

export function namesOf({ t }: Words, { measure, scale, unit }: Subject): Names {
  return {
    position: t(scale === 'age' ? 'axis.age' : `names.duration.${unit}`),
    positions: t(`names.positions.${scale}`),
    events: t(`names.events.${measure}`),
  };
}
