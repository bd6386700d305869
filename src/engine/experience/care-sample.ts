import { dayOf, type Day } from '../calendar';
import type { Random } from '../numerics/random';
import { muFromQ, ratesByAge } from '../tables/rates';
import { statutoryTable } from '../tables/statutory';
import { dependencyLevels, type DependencyLevel } from '../valuation/care/laws';
import { simulatedExit, simulatedIncidence } from '../valuation/care/simulated-laws';
import { daysInYear } from './audit/spells';
import { simulateDeath } from './simulator';

export interface CareLife {
  male: boolean;
  birth: Day;
  entry: Day;
  claim: { onset: Day; level: DependencyLevel } | null;
  exit: Day | null;
  status: 'in-force' | 'dependency' | 'death' | 'cancellation';
}

export const carePeriod = { from: dayOf(1995, 1, 1), to: dayOf(2023, 12, 31) };

/** What each level multiplies the simulated intensities by. */
export const levelFactors = { total: { incidence: 1, exit: 1 }, partial: { incidence: 0.7, exit: 0.6 } };

const daysInMonth = daysInYear / 12;

/** The day of death in dependency, by inverting the cumulative intensity month by month. */
function dayOfExit(onset: Day, intensity: (month: number) => number, random: Random): Day {
  let remaining = random.exponential();
  for (let month = 0; ; month++) {
    const monthly = intensity(month) / 12;
    if (remaining < monthly) return onset + Math.floor((month + remaining / monthly) * daysInMonth);
    remaining -= monthly;
  }
}

/** Care contracts followed through their three states. The healthy die at 60 % of TH/TF 00-02. */
export function simulateCareLives(count: number, random: Random): CareLife[] {
  const { from, to } = carePeriod;
  const [women, men] = ['TF00-02', 'TH00-02'].map((id) =>
    ratesByAge(statutoryTable(id)).map((q) => 0.6 * muFromQ(Math.min(q ?? 1, 0.7))),
  );
  return Array.from({ length: count }, (): CareLife => {
    const male = random.uniform() < 0.42;
    const entry = from + Math.floor((to - from) * random.uniform() ** 2);
    const birth = entry - Math.round((50 + 15 * (random.uniform() + random.uniform())) * daysInYear);
    const lastDay = Math.min(to, entry + Math.round((random.exponential() / 0.01) * daysInYear));
    const contract = { birth, entry, lastDay };
    const death = simulateDeath(contract, (age) => (male ? men : women)[age], random);
    const [{ onset, level }] = dependencyLevels
      .map((each) => {
        const hazard = (age: number) => levelFactors[each].incidence * simulatedIncidence(male, age);
        return { level: each, onset: simulateDeath(contract, hazard, random) ?? Infinity };
      })
      .sort((a, b) => (a.onset < b.onset ? -1 : 1));
    const life = { male, birth, entry };
    if (onset >= (death ?? Infinity)) {
      if (death !== null) return { ...life, claim: null, exit: death, status: 'death' };
      const ended = lastDay < to;
      return {
        ...life,
        claim: null,
        exit: ended ? lastDay : null,
        status: ended ? 'cancellation' : 'in-force',
      };
    }
    const age = (onset - birth) / daysInYear;
    const exit = dayOfExit(
      onset,
      (month) => levelFactors[level].exit * simulatedExit(male, age, month),
      random,
    );
    const died = exit <= to;
    return {
      ...life,
      claim: { onset, level },
      exit: died ? exit : null,
      status: died ? 'death' : 'dependency',
    };
  });
}
