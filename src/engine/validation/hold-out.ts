import type { Counts, Observations, Range } from '../experience/observations';
import type { Fit } from '../graduation/fit';
import { refuse } from '../notice';
import { sum } from '../numerics/statistics';
import { qFromMu } from '../tables/rates';
import { cellRows } from './cells';
import { poissonDeviance } from './likelihood';

/** The years with exposure in the range. */
export function yearsToHoldOut({ byYear, series }: Observations, [first, last]: Range): number[] {
  const exposed = ({ centralExposure }: Counts) =>
    series.positions.some((position, at) => position >= first && position <= last && centralExposure[at] > 0);
  return byYear?.keys.filter((_, index) => exposed(byYear.counts[index])) ?? [];
}

/** The crude rates become Hoem's, the only ones that counts can give. The other breakdowns cannot be cut by year. */
export function withoutYear(observations: Observations, year: number): Observations {
  const { byYear, series } = observations;
  if (!byYear) refuse('hold-out-needs-years');
  const none = series.positions.map(() => 0);
  const counts = byYear.counts.map((kept, index) =>
    byYear.keys[index] === year ? { deaths: none, centralExposure: none, initialExposure: none } : kept,
  );
  const total = (name: keyof Counts) => none.map((_, at) => sum(counts.map((kept) => kept[name][at])));
  const [deaths, centralExposure] = [total('deaths'), total('centralExposure')];
  return {
    ...observations,
    series: {
      positions: series.positions,
      deaths,
      centralExposure,
      initialExposure: total('initialExposure'),
      crude: centralExposure.map((exposure, at) => (exposure > 0 ? qFromMu(deaths[at] / exposure) : null)),
    },
    byYear: { keys: byYear.keys, counts },
    byDuration: null,
    bySegment: null,
    byAmount: null,
  };
}

/** The deviance of one year's deaths under a fit made without them. A surface that stops short lends its nearest year. */
export function predictiveDeviance(observations: Observations, fit: Fit, range: Range, year: number): number {
  const { surface } = fit;
  const row = surface && Math.max(0, Math.min(surface.keys.length - 1, year - surface.keys[0]));
  const curve = { ...fit, surface: null, mu: surface?.mu[row ?? 0] ?? fit.mu };
  const cells = cellRows(observations, curve, range, 'year').find(({ key }) => key === year)?.cells ?? [];
  return poissonDeviance(cells) ?? refuse('hold-out-impossible-rate', { year });
}
