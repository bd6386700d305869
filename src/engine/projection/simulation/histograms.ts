import { quantiles } from '../../numerics/statistics';

/**
 * Quantiles of many quantities without keeping their values. Each has a histogram with bins a twenty-fourth of its
 * standard deviation wide near its median, then 6 % wider each, so that a catastrophe far out is placed too.
 */
export interface Bins {
  centres: Float64Array;
  /** Bins in one unit of the quantity. */
  densities: Float64Array;
}

const evenBins = 96;
const perDeviation = 24;
const binsASide = 256;
const binCount = 2 * binsASide;
const growth = 0.06;

/** From a few paths, `pilot[path][quantity]`. */
export function binsFor(pilot: Float64Array[]): Bins {
  const centres = new Float64Array(pilot[0].length);
  const densities = centres.map((_, quantity) => {
    const [low, centre, high] = quantiles(
      pilot.map((values) => values[quantity]),
      [0.16, 0.5, 0.84],
    );
    centres[quantity] = centre;
    return perDeviation / Math.max((high - low) / 2, 1e-12 * Math.abs(centre), 1e-100);
  });
  return { centres, densities };
}

/** 16 bits are enough for one batch of paths, and keep the histograms in the processor's cache. */
export const emptyCounts = ({ centres }: Bins) => new Uint16Array(centres.length * binCount);

export function tally(counts: Uint16Array, { centres, densities }: Bins, values: Float64Array): void {
  for (let quantity = 0; quantity < values.length; quantity++) {
    let place = (values[quantity] - centres[quantity]) * densities[quantity];
    if (place > evenBins || place < -evenBins)
      place =
        Math.sign(place) *
        Math.min(binsASide - 0.5, evenBins + Math.log(Math.abs(place) / evenBins) / growth);
    counts[quantity * binCount + ((place + binsASide) | 0)]++;
  }
}

/** `[probability][quantity]`, interpolated within a bin. Probabilities rise. */
export function quantilesOf(
  batches: Uint16Array[],
  bins: Bins,
  probabilities: readonly number[],
): number[][] {
  const counts = new Uint32Array(batches[0].length);
  for (const batch of batches) for (let bin = 0; bin < counts.length; bin++) counts[bin] += batch[bin];
  const paths = counts.subarray(0, binCount).reduce((total, count) => total + count);
  const result = probabilities.map((): number[] => []);
  bins.centres.forEach((centre, quantity) => {
    const first = quantity * binCount;
    let [bin, below] = [0, 0];
    probabilities.forEach((probability, which) => {
      const rank = (paths - 1) * probability + 0.5;
      while (below + counts[first + bin] < rank) below += counts[first + bin++];
      const place = bin - binsASide + (rank - below) / counts[first + bin];
      const beyond = Math.abs(place) - evenBins;
      const offset = beyond > 0 ? Math.sign(place) * evenBins * Math.exp(beyond * growth) : place;
      result[which].push(centre + offset / bins.densities[quantity]);
    });
  });
  return result;
}
