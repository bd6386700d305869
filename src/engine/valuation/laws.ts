import { sequence } from '../numerics/vectors';
import type { Settings } from '../settings';

/** A product takes each as its setting `<kind>-law`. */
export const lawKinds = ['lapse', 'persistency', 'premium'] as const;
export type LawKind = (typeof lawKinds)[number];

/** By completed years since the start, the last value holding afterwards. */
export type Laws = Partial<Record<LawKind, number[]>>;

export const settingsOfLaws = (laws: Laws): Settings =>
  Object.fromEntries(Object.entries(laws).map(([kind, values]) => [`${kind}-law`, values]));

/** Those that are set. */
export function lawsIn(settings: Settings): Laws {
  const laws: Laws = {};
  for (const kind of lawKinds) {
    const values = settings[`${kind}-law`];
    if (Array.isArray(values) && values.length > 0) laws[kind] = values;
  }
  return laws;
}

/** Without the repeats at its end, which say nothing more. */
export const shortened = (law: number[]) =>
  law.slice(0, law.findLastIndex((value) => value !== law.at(-1)) + 2);

/** From monthly rates, the last of which holds for a whole further year. */
export function yearlyRates(monthly: number[]): number[] {
  const rate = (month: number) => monthly[Math.min(month, monthly.length - 1)];
  return sequence(0, Math.ceil(monthly.length / 12)).map(
    (year) =>
      1 - sequence(12 * year, 12 * year + 11).reduce((staying, month) => staying * (1 - rate(month)), 1),
  );
}

/** Over the twelve months from a duration, which straddle two policy years unless it is whole. */
export function lawOver(law: number[], duration: number): number {
  const whole = Math.floor(duration);
  const now = law[Math.min(whole, law.length - 1)];
  return now + (duration - whole) * (law[Math.min(whole + 1, law.length - 1)] - now);
}

/** The laws side by side, as far as the longest goes. */
export function lawRows(laws: Laws) {
  const longest = Math.max(0, ...Object.values(laws).map(({ length }) => length));
  const columns = lawKinds.flatMap((kind) => {
    const law = laws[kind];
    return law ? [{ kind, at: (duration: number) => lawOver(law, duration) }] : [];
  });
  return { durations: sequence(0, longest - 1), columns };
}
