import type { Observations, Range } from '../experience/observations';
import type { Fit, FittedSurface } from '../graduation/fit';
import { notice, type Notice } from '../notice';
import { clamp, dot, sequence, sum } from '../numerics/vectors';
import { qFromMu } from '../tables/rates';
import type { PeriodTable, SelectTable } from '../tables/table';

/** How a two-dimensional fit becomes a table; null where the data decides. */
export interface SurfaceChoice {
  year: number | null;
  selectYears: number | null;
}

export interface Graduated {
  /** Over the fitted ages; for a fit by duration, the ultimate rates. */
  table: PeriodTable;
  fitted: Range;
  /** The date at which the rates apply, as a fractional year. */
  date: number | null;
  /** Select q over ultimate q, by duration and then along the fitted ages. */
  selection: number[][] | null;
  warnings: Notice[];
}

const usualSelectYears = 5;

/** The ultimate force is the exposure-weighted mean of those past the select period. */
function bySelection(surface: FittedSurface, fit: Fit, observations: Observations, wished: number | null) {
  const [first, last] = [surface.keys[0], Math.max(...surface.keys)];
  const selectYears = Math.min(wished ?? usualSelectYears, last);
  const later = sequence(Math.max(selectYears, first), last);
  const offset = fit.positions[0] - observations.series.positions[0];
  const { keys = [], counts = [] } = observations.byDuration ?? {};
  const q = fit.positions.map((_, index) => {
    const exposure = later.map(
      (duration) => counts[keys.indexOf(duration)]?.centralExposure[offset + index] ?? 0,
    );
    const weights = sum(exposure) > 0 ? exposure : later.map((_, rank) => (rank === 0 ? 1 : 0));
    return qFromMu(
      dot(
        weights,
        later.map((duration) => surface.mu[duration - first][index]),
      ) / sum(weights),
    );
  });
  const selection = sequence(0, selectYears - 1).map((duration) =>
    surface.q[Math.max(0, duration - first)].map((rate, index) => (q[index] > 0 ? rate / q[index] : 1)),
  );
  return { q, selection: selectYears > 0 ? selection : null };
}

/** The one curve that finishing starts from, with its rates held within [0, 1]. */
export function graduatedRates(fit: Fit, observations: Observations, choice: SurfaceChoice): Graduated {
  const { surface, positions } = fit;
  const warnings: Notice[] = [];
  let rates: Pick<Graduated, 'selection'> & { q: number[] } = { q: fit.q, selection: null };
  let date = observations.meanYear;
  if (surface?.by === 'duration') rates = bySelection(surface, fit, observations, choice.selectYears);
  if (surface?.by === 'year') {
    const [first, last] = [surface.keys[0], Math.max(...surface.keys)];
    const year = clamp(choice.year ?? Math.floor(date ?? last), first, last);
    if (choice.year !== null && year !== choice.year)
      warnings.push(notice('table-year-moved', { year, first, last }));
    rates = { q: surface.q[year - first], selection: null };
    date = year + 0.5;
  }
  const outside = positions.filter((_, index) => rates.q[index] < 0 || rates.q[index] > 1);
  if (outside.length > 0) warnings.push(notice('table-rates-capped', { ages: outside.join(', ') }));
  const q = rates.q.map((rate) => clamp(rate, 0, 1));
  return {
    table: { kind: 'period', name: '', basis: observations.basis, firstAge: positions[0], q },
    fitted: [positions[0], positions[positions.length - 1]],
    date,
    selection: rates.selection,
    warnings,
  };
}

/** Adds the select rates to ultimate ones. Outside the fitted ages, selection is that of the nearest. */
export function withSelection(
  ultimate: PeriodTable,
  { selection, fitted }: Graduated,
): PeriodTable | SelectTable {
  if (!selection) return ultimate;
  const select = ultimate.q.map((_, entry) =>
    selection.map((ratios, duration) => {
      const rate = ultimate.q.at(entry + duration);
      const age = clamp(ultimate.firstAge + entry + duration, ...fitted);
      return rate === undefined ? null : clamp(rate * ratios[age - fitted[0]], 0, 1);
    }),
  );
  return { ...ultimate, kind: 'select', firstEntryAge: ultimate.firstAge, select };
}
