import type { Fit } from '../graduation/fit';
import { normalCriticalValue, normalQuantile, poissonQuantile } from '../numerics/distributions';
import { actualExpected, residualsOf, totalsBy, type Grouping } from './actual-expected';
import type { Assessment, Yardstick } from './assessment';
import { pearsonResiduals, residualCorrelations } from './fit-tests';
import { standardised } from './likelihood';

const groupings = ['year', 'cohort', 'duration', 'segment', 'amount'] as const satisfies Grouping[];

/** Actual / expected and residuals along each variable that the data has; the others are empty. */
export function breakdownsOf(fit: Fit, { observations, range, level }: Yardstick) {
  const along = (by: Grouping) =>
    totalsBy(observations, fit, range, by).map(({ key, total }) => ({
      key,
      ...actualExpected(total, level),
      ...residualsOf(total),
    }));
  return Object.fromEntries(groupings.map((by) => [by, along(by)])) as Record<
    Grouping,
    ReturnType<typeof along>
  >;
}

export type Breakdowns = ReturnType<typeof breakdownsOf>;

/** What the chart of each test shows. */
export function diagnosticsOf({ rows, testedCells }: Assessment, level: number) {
  const residuals = pearsonResiduals(testedCells);
  const z = normalCriticalValue(level);
  const running = { deaths: 0, expected: 0 };
  const limit = (expected: number, probability: number) =>
    expected >= 0 ? poissonQuantile(probability, expected) : null;
  return {
    tested: testedCells.map((cell) => ({ from: cell.from, to: cell.to, ...residualsOf(cell) })),
    /** Blom's scores, as in the Shapiro–Wilk test. */
    quantiles: residuals
      .toSorted((a, b) => a - b)
      .map((residual, index) => ({
        normal: normalQuantile((index + 0.625) / (residuals.length + 0.25)),
        residual,
      })),
    correlations: residualCorrelations(residuals),
    correlationLimit: z / Math.sqrt(Math.max(1, residuals.length)),
    cumulative: rows.map(({ position, deaths, expected }) => {
      running.deaths += deaths;
      running.expected += expected;
      return { position, z: running.expected > 0 ? standardised(running) : null };
    }),
    deaths: rows.map(({ position, deaths, expected }) => ({
      position,
      deaths,
      expected,
      lower: limit(expected, (1 - level) / 2),
      upper: limit(expected, (1 + level) / 2),
    })),
  };
}

export type Diagnostics = ReturnType<typeof diagnosticsOf>;
