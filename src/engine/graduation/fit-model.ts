import { notice, refuse, type Notice } from '../notice';
import { dot, sequence, sum } from '../numerics/vectors';
import { resolveSettings } from '../settings';
import { muFromQ, qFromMu } from '../tables/rates';
import { oldestAge } from '../tables/table';
import type { Band, Fit, FittedSurface } from './fit';
import { fitDataOf, isRate, type FitRequest } from './fit-data';
import { logBand } from './fitters/links';
import type { Estimate, FitData, Grid } from './model';
import { modelNamed } from './registry';

/** No population has rates this low: the curve is chasing a run of ages without deaths. */
const vanishingRate = 1e-7;

function rateWarnings({ q, unclipped }: Estimate, positions: number[]): Notice[] {
  const positionWhere = (holds: (rate: number) => boolean) => {
    const cell = q.findIndex(holds);
    return cell < 0 ? null : positions[cell % positions.length];
  };
  const undefinedAt = positionWhere((rate) => Number.isNaN(rate) || rate === -Infinity);
  if (undefinedAt !== null) refuse('fit-rate-undefined', { position: undefinedAt });
  const certainAt = positionWhere((rate) => rate >= 1);
  if (certainAt !== null) refuse('fit-rate-too-high', { position: certainAt });
  const negativeAt = positionWhere((rate) => rate <= 0);
  if (negativeAt !== null && !unclipped) refuse('fit-rate-not-positive', { position: negativeAt });
  if (negativeAt !== null) return [notice('fit-negative-rates', { position: negativeAt })];
  const vanishingAt = positionWhere((rate) => rate < vanishingRate);
  return vanishingAt === null ? [] : [notice('fit-vanishing-rates', { position: vanishingAt })];
}

function rangeWarnings(
  { range, observations }: FitRequest,
  { positions, centralExposure }: FitData,
): Notice[] {
  const [first, last] = [positions[0], positions[positions.length - 1]];
  const offset = first - observations.series.positions[0];
  const stray = positions.find(
    (_, i) => centralExposure[i] === 0 && observations.series.deaths[offset + i] > 0,
  );
  return [
    ...(first > range[0] || last < range[1] ? [notice('fit-range-narrowed', { first, last })] : []),
    ...(stray === undefined ? [] : [notice('fit-deaths-without-exposure', { position: stray })]),
  ];
}

const finiteBand = (band: Band | null) =>
  band && [...band.lower, ...band.upper].every(Number.isFinite) ? band : null;

/** A position's exposure shared among the keys; without any, that of the nearest position that has some. */
function sharesAt(grid: Grid, count: number, index: number): number[] {
  for (let distance = 0; distance <= oldestAge + count; distance++)
    for (const near of [index - distance, index + distance]) {
      if (near < 0 || near >= count) continue;
      const exposures = grid.keys.map((_, k) => grid.centralExposure[k * count + near]);
      const total = sum(exposures);
      if (total > 0) return exposures.map((exposure) => exposure / total);
    }
  return [];
}

function flattened(estimate: Estimate, grid: Grid, count: number): Pick<Fit, 'q' | 'band' | 'surface'> {
  const slice = (values: number[], k: number) => values.slice(k * count, (k + 1) * count);
  const q = grid.keys.map((_, k) => slice(estimate.q, k));
  const surface: FittedSurface = { by: grid.by, keys: grid.keys, q, mu: q.map((row) => row.map(muFromQ)) };
  const band = finiteBand(estimate.band);
  if (band) surface.bands = q.map((_, k) => ({ lower: slice(band.lower, k), upper: slice(band.upper, k) }));

  const shares = sequence(0, count - 1).map((i) => sharesAt(grid, count, i));
  const mu = shares.map((share, i) =>
    dot(
      share,
      surface.mu.map((row) => row[i]),
    ),
  );
  const errors = shares.map(
    (share, i) =>
      estimate.pooledError?.(
        share.map((_, k) => k * count + i),
        share,
      ) ?? NaN,
  );
  return { q: mu.map(qFromMu), band: logBand(mu, errors), surface };
}

function extrapolated(
  { extrapolate }: Estimate,
  { positions, grid }: FitData,
  q: number[],
): Fit['extrapolated'] {
  if (!extrapolate) return null;
  return sequence(0, oldestAge).map((position) => {
    const index = position - positions[0];
    if (index >= 0 && index < q.length) return isRate(q[index]) ? q[index] : null;
    const rates = extrapolate(position);
    const rate = grid ? qFromMu(dot(sharesAt(grid, q.length, index), rates.map(muFromQ))) : rates[0];
    return isRate(rate) ? rate : null;
  });
}

/** The one way to fit a model. It ends in a valid table or in a refusal that names the cause. */
export function fitModel(request: FitRequest): Fit {
  const model = modelNamed(request.model);
  const settings = resolveSettings(model.settings, request.settings);
  const data = fitDataOf(model, request);
  const { positions, grid } = data;
  const estimate = model.fit(data, settings);
  const { parameters = [], effectiveParameters, converged = true } = estimate;
  const warnings = [...rangeWarnings(request, data), ...rateWarnings(estimate, positions)];
  if (![effectiveParameters, ...parameters.map(({ value }) => value)].every(Number.isFinite))
    refuse('fit-not-converged');
  if (!converged) warnings.push(notice('fit-search-not-converged'));

  const { q, band, surface } = grid
    ? flattened(estimate, grid, positions.length)
    : { ...estimate, surface: null };
  return {
    positions,
    q,
    mu: q.map(muFromQ),
    band: finiteBand(band),
    surface,
    extrapolated: extrapolated(estimate, data, q),
    parameters: parameters.map((parameter) =>
      Number.isFinite(parameter.standardError) ? parameter : { ...parameter, standardError: null },
    ),
    found: estimate.found ?? {},
    criteria: Object.fromEntries(
      Object.entries(estimate.criteria ?? {}).filter(([, value]) => Number.isFinite(value)),
    ),
    effectiveParameters,
    converged,
    warnings: [...warnings, ...(estimate.warnings ?? [])],
  };
}
