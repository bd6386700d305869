import { refuse } from '../notice';
import { causes, type Cause, type Statuses } from './dataset';
import type { Measure } from './observations';

const causesByMeasure: Record<Measure, Cause[]> = {
  death: ['death'],
  surrender: ['surrender', 'lapse', 'cancellation'],
  'dependency-entry': ['dependency'],
  'dependency-exit': ['death', 'recovery'],
};

type StatusLevels = Omit<Statuses, 'codes'>;

export interface Events {
  /** For each level of the status, whether it is the event studied. The others censor. */
  counted: boolean[];
  /** Whether a death known only by its date is the event. */
  countsDeaths: boolean;
  measure: Measure;
}

/** Text as people compare it: without case, accents or outer spaces. */
export const folded = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '').trim().toLowerCase();

export function checkEvents({ levels, causes: classed }: StatusLevels, named: string[] | null): void {
  const unclassed = levels.filter((_, level) => classed[level] === null);
  if (named === null && unclassed.length > 0)
    refuse('event-needs-statuses', { statuses: unclassed.slice(0, 10).join(', ') });
  const known = [...levels.map(folded), ...causes];
  for (const value of named ?? [])
    if (!known.includes(folded(value)))
      refuse('event-unknown', { value, known: levels.slice(0, 20).join(', ') });
}

/** `named` lists causes, or statuses as the file words them; null for the causes that go with the measure. */
export function eventsOf(status: StatusLevels, measure: Measure, named: string[] | null): Events {
  const wanted = (named ?? causesByMeasure[measure]).map(folded);
  const counted = status.levels.map((text, level) => {
    const cause = status.causes[level];
    return (named !== null && wanted.includes(folded(text))) || (cause !== null && wanted.includes(cause));
  });
  const found = [...wanted, ...status.causes.filter((_, level) => counted[level])];
  const fits = (candidate: Measure) => causesByMeasure[candidate].some((cause) => found.includes(cause));
  return {
    counted,
    countsDeaths: found.includes('death'),
    measure: ([measure, 'death', 'surrender', 'dependency-entry'] as const).find(fits) ?? measure,
  };
}
