import type { Day } from '../../calendar';
import type { Random } from '../../numerics/random';

export const between = (random: Random, low: number, high: number) => low + (high - low) * random.uniform();

export const yearsBefore = (date: Day, years: number): Day => date - Math.round(years * 365.25);

/** Triangular, so that ages thin out at both ends. */
export const ageBetween = (random: Random, low: number, high: number) =>
  (between(random, low, high) + between(random, low, high)) / 2;

export function logNormalAmount(random: Random, median: number, spread: number, unit: number): number {
  return unit * Math.ceil((median * Math.exp(spread * random.normal())) / unit);
}

/** An index into `sexes`. */
export const drawSex = (random: Random, maleShare: number) => (random.uniform() < maleShare ? 1 : 2);
