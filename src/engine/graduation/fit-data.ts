import type { Counts, Observations, Range } from '../experience/observations';
import { refuse } from '../notice';
import { sequence, sum } from '../numerics/vectors';
import type { Settings } from '../settings';
import type { Reference } from '../tables/reference';
import type { Deaths } from '../validation/likelihood';
import type { Fit } from './fit';
import type { FitData, Grid, Model, Rates, SecondDimension } from './model';

/** All that a fit depends on, as plain data. */
export interface FitRequest {
  model: string;
  settings?: Settings;
  observations: Observations;
  range: Range;
  by?: SecondDimension | null;
  reference?: Pick<Reference, 'q' | 'byYear'> | null;
  base?: Fit | null;
  peers?: Deaths[];
}

function countsAt(indices: number[], counts: Counts): Counts {
  const pick = (values: number[]) => indices.map((i) => (counts.centralExposure[i] > 0 ? values[i] : 0));
  return {
    deaths: pick(counts.deaths),
    centralExposure: pick(counts.centralExposure),
    initialExposure: pick(counts.initialExposure),
  };
}

function gridOf({ byYear, byDuration }: Observations, by: SecondDimension, indices: number[]): Grid {
  const breakdown = by === 'year' ? byYear : byDuration;
  const slices = breakdown?.counts.map((counts) => countsAt(indices, counts)) ?? [];
  const exposed = slices.map((slice) => sum(slice.centralExposure) > 0);
  const [start, end] = [exposed.indexOf(true), exposed.lastIndexOf(true) + 1];
  if (!breakdown || end - start < 2) {
    if (by === 'year') refuse('fit-needs-years');
    refuse('fit-needs-durations');
  }
  const cells = (name: keyof Counts) => slices.slice(start, end).flatMap((slice) => slice[name]);
  return {
    by,
    keys: breakdown.keys.slice(start, end),
    deaths: cells('deaths'),
    centralExposure: cells('centralExposure'),
    initialExposure: cells('initialExposure'),
  };
}

export const isRate = (q: number | null | undefined): q is number => typeof q === 'number' && q > 0 && q < 1;

function checkedReference(reference: Rates | null | undefined, positions: number[]): Rates {
  if (!reference) refuse('fit-needs-reference');
  const age = positions.find((position) => !isRate(reference[position]));
  if (age !== undefined) refuse('fit-outside-reference', { age });
  return reference;
}

/** Cuts the observations to the range, which never goes past the positions observed. */
export function fitDataOf(model: Model, request: FitRequest): FitData {
  const { observations, range, by } = request;
  const { series } = observations;
  if (!model.scales.includes(observations.scale)) refuse('fit-needs-ages');
  if (by && !model.surfaces.includes(by)) refuse('fit-has-no-surface');

  const origin = series.positions[0] ?? 0;
  const positions = sequence(
    Math.max(range[0], origin),
    Math.min(range[1], origin + series.positions.length - 1),
  );
  const indices = positions.map((position) => position - origin);
  const counts = countsAt(indices, series);
  if (sum(counts.deaths) === 0) refuse('fit-without-deaths', { first: range[0], last: range[1] });
  return {
    positions,
    ...counts,
    crude: indices.map((i) => (series.centralExposure[i] > 0 ? series.crude[i] : null)),
    fromZero: origin === 0,
    grid: by ? gridOf(observations, by, indices) : null,
    reference: model.needsReference ? checkedReference(request.reference?.q, positions) : [],
    referenceByYear: request.reference?.byYear ?? null,
    base: request.base ?? null,
    peers: request.peers ?? [],
  };
}

/** The reference's q, or NaN where it has none to work from. */
export function referenceAt(
  { reference, referenceByYear }: FitData,
  position: number,
  year?: number,
): number {
  const inYear =
    year === undefined ? null : referenceByYear?.q[referenceByYear.years.indexOf(year)]?.[position];
  const q = isRate(inYear) ? inYear : reference[position];
  return isRate(q) ? q : NaN;
}

/** With fewer, the likelihood may have no maximum, or a whole ridge of them. */
export function requirePositionsWithDeaths(deaths: number[], needed: number): void {
  const found = deaths.filter((count) => count > 0).length;
  if (found < needed) refuse('fit-too-few-deaths', { needed, found });
}
