import { mean, quantileOfSorted, standardDeviation, sum } from '../../numerics/statistics';
import type { AgeBand } from '../bands';

export const adjustmentLevels = [0.6, 0.7, 0.75, 0.8, 0.85, 0.9, 0.95, 0.975];
const tailLevels = [0.9, 0.95, 0.99, 0.995];

export interface Distribution {
  scenarios: number;
  mean: number;
  standardDeviation: number;
  standardError: number;
  /** Every scenario's present value, in increasing order. */
  sorted: number[];
  tails: { level: number; valueAtRisk: number; tailValueAtRisk: number }[];
  /** The mean and its standard error over the first scenarios. */
  convergence: { scenarios: number; mean: number; standardError: number }[];
  /** IFRS 17: the quantile less the mean, of the whole and summed over the age bands. */
  adjustments: { level: number; diversified: number; summed: number }[];
  /** Each band's adjustments follow `adjustmentLevels`. */
  byAge: (AgeBand & { mean: number; adjustments: number[] })[];
}

function adjustmentsOf(values: Float64Array): number[] {
  const sorted = values.toSorted();
  const centre = mean(values);
  return adjustmentLevels.map((level) => quantileOfSorted(sorted, level) - centre);
}

function convergenceOf(values: Float64Array): Distribution['convergence'] {
  const counts = Array.from({ length: 50 }, (_, step) => Math.round((values.length * (step + 1)) / 50));
  return [...new Set(counts)]
    .filter((scenarios) => scenarios >= 2)
    .map((scenarios) => {
      const first = values.subarray(0, scenarios);
      return { scenarios, mean: mean(first), standardError: standardDeviation(first) / Math.sqrt(scenarios) };
    });
}

export function describeOutcomes(byBand: Float64Array[], bands: AgeBand[]): Distribution {
  const totals = byBand[0].map((_, scenario) => sum(byBand.map((values) => values[scenario])));
  const sorted = [...totals.toSorted()];
  const byAge = bands.map((band, index) => ({
    ...band,
    mean: mean(byBand[index]),
    adjustments: adjustmentsOf(byBand[index]),
  }));
  return {
    scenarios: totals.length,
    mean: mean(totals),
    standardDeviation: standardDeviation(totals),
    standardError: standardDeviation(totals) / Math.sqrt(totals.length),
    sorted,
    tails: tailLevels.map((level) => ({
      level,
      valueAtRisk: quantileOfSorted(sorted, level),
      tailValueAtRisk: mean(sorted.slice(-Math.max(1, Math.round((1 - level) * sorted.length)))),
    })),
    convergence: convergenceOf(totals),
    adjustments: adjustmentsOf(totals).map((diversified, index) => ({
      level: adjustmentLevels[index],
      diversified,
      summed: sum(byAge.map(({ adjustments }) => adjustments[index])),
    })),
    byAge,
  };
}

export function probabilityAbove({ sorted }: Distribution, amount: number): number {
  return sorted.filter((value) => value > amount).length / sorted.length;
}
