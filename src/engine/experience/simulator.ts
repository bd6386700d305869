import type { Day } from '../calendar';
import type { Random } from '../numerics/random';
import { AnniversaryClock } from './clock';
import type { Cause } from './dataset';

export interface SampleLife {
  id: number;
  male: boolean;
  birth: Day | null;
  entry: Day;
  exit: Day | null;
  status: Cause;
  amount: number;
  /** One level for each of the sample's segments. */
  levels: string[];
}

export interface Sample {
  segments: string[];
  /** The observation period, as an extract would state it. */
  from: Day;
  to: Day;
  lives: SampleLife[];
}

export interface Contract {
  birth: Day;
  entry: Day;
  /** The last day of cover, should the life survive. */
  lastDay: Day;
}

/** The force of mortality at a completed age and duration, from a given day until one of them changes. */
export type Hazard = (age: number, duration: number, day: Day) => number;

const [ages, durations] = [new AnniversaryClock(), new AnniversaryClock()];

/** The day of death, or null for a life that outlives its cover. Draws one number, by inverting the cumulative hazard. */
export function simulateDeath(
  { birth, entry, lastDay }: Contract,
  hazard: Hazard,
  random: Random,
): Day | null {
  ages.reset(birth, 0);
  durations.reset(entry, 0);
  let remaining = random.exponential();
  let [day, age, duration] = [entry, Math.floor(ages.at(entry)), 0];
  while (day <= lastDay) {
    const [birthday, anniversary] = [ages.after(age + 1), durations.after(duration + 1)];
    const next = Math.min(birthday, anniversary, lastDay + 1);
    const daily = hazard(age, duration, day) / (birthday - ages.after(age));
    if (remaining < daily * (next - day)) return day + Math.floor(remaining / daily);
    remaining -= daily * (next - day);
    day = next;
    if (day === birthday) age++;
    if (day === anniversary) duration++;
  }
  return null;
}
