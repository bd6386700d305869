import { sequence } from '../../numerics/vectors';
import { qFromMu } from '../../tables/rates';
import type { Law, CareLawKind } from './laws';

// Made-up laws, of a plausible size for total dependency. The samples are drawn from them.

export function simulatedIncidence(male: boolean, age: number): number {
  const gompertz = (male ? 0.0015 : 0.0014) * Math.exp((male ? 0.125 : 0.14) * (age + 0.5 - 65));
  return gompertz / (1 + gompertz / 0.45);
}

const simulatedEntryAges = [0, 75, 85];

/** Yearly. Many die in the first months, then the intensity dips and climbs slowly. */
export function simulatedExit(male: boolean, entryAge: number, month: number): number {
  const band = simulatedEntryAges.findLastIndex((age) => age <= entryAge);
  const years = (Math.min(month, 120) + 0.5) / 12;
  const early = [0.55, 0.35, 0.3][band] * Math.exp(-2.5 * years);
  return (male ? 1.45 : 1) * (early + [0.11, 0.17, 0.26][band] * Math.exp(0.05 * years));
}

export function simulatedLaw(kind: CareLawKind): Law {
  const rows = (['male', 'female'] as const).flatMap((sex) => {
    const male = sex === 'male';
    if (kind === 'incidence')
      return { sex, age: 18, q: sequence(18, 120).map((age) => qFromMu(simulatedIncidence(male, age))) };
    return simulatedEntryAges.map((age) => ({
      sex,
      age,
      q: sequence(0, 120).map((month) => qFromMu(simulatedExit(male, age, month) / 12)),
    }));
  });
  return { monthly: kind === 'continuance', rows };
}
