import { refuse } from '../notice';
import { causes, type Cause, type Statuses } from './dataset';
import type { Measure } from './observations';

const causesByMeasure: Record<Measure, Cause[]> = {
  death: ['death'],
  surrender: ['surrender', 'lapse', 'cancellation'],
  'dependency-entry': ['dependency'],
  'dependency-exit': ['death', 'recovery'],
};

export interface Events {
  /** For each level of the status, whether it is the event studied. The others censor. */
  counted: boolean[];
  /** Whether a death known only by its date is the event. */
  countsDeaths: boolean;
  measure: Measure;
}

/** Text as people compare it: without case, accents or outer spaces. */
export const folded = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '').trim().toLowerCase();

/** `named` lists causes, or statuses as the file words them; null for the causes that go with the measure. */
export function eventsOf(status: Statuses, measure: Measure, named: string[] | null): Events {
  const wanted = (named ?? causesByMeasure[measure]).map(folded);
  const levels = status.levels.map(folded);
  const unclassed = status.levels.filter((_, level) => status.causes[level] === null);
  if (named === null && unclassed.length > 0)
    refuse('event-needs-statuses', { statuses: unclassed.slice(0, 10).join(', ') });
  for (const value of named ?? [])
    if (!levels.includes(folded(value)) && !causes.some((cause) => cause === folded(value)))
      refuse('event-unknown', { value, known: status.levels.slice(0, 20).join(', ') });

  const counted = levels.map(
    (text, level) => wanted.includes(text) || wanted.includes(status.causes[level] ?? ''),
  );
  const found = [...wanted, ...status.causes.filter((_, level) => counted[level])];
  const fits = (candidate: Measure) => causesByMeasure[candidate].some((cause) => found.includes(cause));
  return {
    counted,
    countsDeaths: found.includes('death'),
    measure: ([measure, 'death', 'surrender', 'dependency-entry'] as const).find(fits) ?? measure,
  };
}
