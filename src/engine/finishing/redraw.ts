import type { Breakdown, Counts, Observations } from '../experience/observations';
import type { Fit } from '../graduation/fit';
import type { Random } from '../numerics/random';
import { sum } from '../numerics/vectors';
import { qFromMu } from '../tables/rates';

/** A death runs on for half a year in the initial exposure. */
function withDeaths(counts: Counts, deaths: number[]): Counts {
  const initialExposure = deaths.map((count, at) =>
    Math.max(count, counts.initialExposure[at] + (count - counts.deaths[at]) / 2),
  );
  return { deaths, centralExposure: counts.centralExposure, initialExposure };
}

/**
 * The observations with Poisson deaths drawn from the fit, on the same exposure. Deaths are drawn in the cells
 * of the fit's surface, or else by age and year; outside the fitted ages they stay as observed.
 */
export function redrawObservations(observations: Observations, fit: Fit, random: Random): Observations {
  const { series } = observations;
  const offset = fit.positions[0] - series.positions[0];
  const drawn = (counts: Counts, mu: readonly number[]) =>
    withDeaths(
      counts,
      counts.deaths.map((deaths, at) =>
        at - offset in mu ? random.poisson(counts.centralExposure[at] * mu[at - offset]) : deaths,
      ),
    );
  const along = fit.surface?.by === 'duration' ? 'byDuration' : 'byYear';
  const given = observations[along];
  const cells: Breakdown<number> | null = given && {
    keys: given.keys,
    counts: given.keys.map((key, index) =>
      drawn(given.counts[index], fit.surface?.mu[fit.surface.keys.indexOf(key)] ?? fit.mu),
    ),
  };
  const totals = cells
    ? withDeaths(
        series,
        series.deaths.map((_, at) => sum(cells.counts.map(({ deaths }) => deaths[at]))),
      )
    : drawn(series, fit.mu);
  const crude = totals.centralExposure.map((exposure, at) =>
    exposure > 0 ? qFromMu(totals.deaths[at] / exposure) : null,
  );
  return { ...observations, series: { ...totals, positions: series.positions, crude }, [along]: cells };
}
