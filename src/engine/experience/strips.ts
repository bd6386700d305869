import type { Counts, Range } from './observations';
import type { Strip } from './summary';

/** From the first to the last position that holds anything; null if none does. */
export function rangeOf(strips: Strip[]): Range | null {
  let [lowest, highest] = [Infinity, -Infinity];
  for (const { first, deaths } of strips) {
    lowest = Math.min(lowest, first);
    highest = Math.max(highest, first + deaths.length - 1);
  }
  return lowest <= highest ? [lowest, highest] : null;
}

export function summed(
  strips: Strip[],
  [lowest, highest]: Range,
  valuesOf: (strip: Strip) => number[] | undefined,
) {
  const total = new Array<number>(highest - lowest + 1).fill(0);
  for (const strip of strips)
    valuesOf(strip)?.forEach((value, at) => {
      const position = strip.first + at;
      if (position >= lowest && position <= highest) total[position - lowest] += value;
    });
  return total;
}

/** The strips added up along the range, by lives unless `countsOf` says otherwise. */
export function pooled(
  strips: Strip[],
  range: Range,
  countsOf: (strip: Strip) => Counts | undefined = (strip) => strip,
): Counts {
  return {
    deaths: summed(strips, range, (strip) => countsOf(strip)?.deaths),
    centralExposure: summed(strips, range, (strip) => countsOf(strip)?.centralExposure),
    initialExposure: summed(strips, range, (strip) => countsOf(strip)?.initialExposure),
  };
}

export interface ScaledCounts extends Counts {
  /** What the counts were divided by: Σ(exposure × amount²) / Σ(exposure × amount), or 1 by lives. */
  divisor: number[];
}

/** The counts that likelihoods and intervals take: by amounts, rescaled to behave like lives. */
export function effectiveCounts(strips: Strip[], range: Range): ScaledCounts {
  const byAmounts = strips.some((strip) => strip.amounts);
  const counts = pooled(strips, range, (strip) => strip.amounts ?? strip);
  const squares = summed(strips, range, (strip) => strip.amounts?.squares);
  const divisor = squares.map((sum, at) => (byAmounts && sum > 0 ? sum / counts.centralExposure[at] : 1));
  const scaled = (values: number[]) => values.map((value, at) => value / divisor[at]);
  return {
    deaths: scaled(counts.deaths),
    centralExposure: scaled(counts.centralExposure),
    initialExposure: scaled(counts.initialExposure),
    divisor,
  };
}
