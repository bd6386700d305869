import type { Breakdown, Counts, Observations, Range } from '../experience/observations';
import type { Fit } from '../graduation/fit';
import { sum } from '../numerics/statistics';

/** Deaths beside what a fit expects, from one position to another. Only cells with exposure exist. */
export interface Cell {
  from: number;
  to: number;
  deaths: number;
  expected: number;
  exposure: number;
}

export type Dimension = 'year' | 'duration' | 'segment' | 'amount';

export const leastExpected = 5;

export function breakdownOf(observations: Observations, by: Dimension): Breakdown<number | string> | null {
  const { byYear, byDuration, bySegment, byAmount } = observations;
  return { year: byYear, duration: byDuration, segment: bySegment, amount: byAmount }[by];
}

export function rangeOfFit({ positions }: Fit): Range {
  return [positions[0], positions[positions.length - 1]];
}

function cellsOf({ series }: Observations, counts: Counts, fit: Fit, mu: number[], range: Range): Cell[] {
  const cells: Cell[] = [];
  fit.positions.forEach((position, index) => {
    const at = position - series.positions[0];
    const exposure = counts.centralExposure[at];
    if (position < range[0] || position > range[1] || !(exposure > 0)) return;
    const expected = exposure * mu[index];
    cells.push({ from: position, to: position, deaths: counts.deaths[at], expected, exposure });
  });
  return cells;
}

export function cellsByPosition(observations: Observations, fit: Fit, range: Range): Cell[] {
  return cellsOf(observations, observations.series, fit, fit.mu, range);
}

/** One row of cells for each key. A surface along this dimension gives each row its own rates. */
export function cellRows(observations: Observations, fit: Fit, range: Range, by: Dimension) {
  const breakdown = breakdownOf(observations, by);
  const surface = fit.surface?.by === by ? fit.surface : null;
  return (breakdown?.keys ?? []).map((key, row) => {
    const mu = surface?.mu[surface.keys.indexOf(Number(key))] ?? fit.mu;
    return { key, cells: breakdown ? cellsOf(observations, breakdown.counts[row], fit, mu, range) : [] };
  });
}

/** The cells of a grid, every other row backwards, so that cells next in the list are neighbours. */
export function gridCells(observations: Observations, fit: Fit, range: Range, by: Dimension): Cell[] {
  return cellRows(observations, fit, range, by).flatMap(({ cells }, row) =>
    row % 2 ? cells.toReversed() : cells,
  );
}

/** The cells that the fit was made on. */
export function ownCells(observations: Observations, fit: Fit, range: Range): Cell[] {
  return fit.surface
    ? gridCells(observations, fit, range, fit.surface.by)
    : cellsByPosition(observations, fit, range);
}

export function mergeCells(cells: Cell[]): Cell {
  return {
    from: Math.min(...cells.map(({ from }) => from)),
    to: Math.max(...cells.map(({ to }) => to)),
    deaths: sum(cells.map(({ deaths }) => deaths)),
    expected: sum(cells.map(({ expected }) => expected)),
    exposure: sum(cells.map(({ exposure }) => exposure)),
  };
}

/** Joins neighbours, from the first on, until each expects five deaths. What is left joins the last pool. */
export function poolCells(cells: Cell[]): Cell[] {
  const pools: Cell[] = [];
  let open: Cell | null = null;
  for (const cell of cells) {
    open = open ? mergeCells([open, cell]) : cell;
    if (open.expected < leastExpected) continue;
    pools.push(open);
    open = null;
  }
  return open ? [...pools.slice(0, -1), mergeCells([...pools.slice(-1), open])] : pools;
}

/** Bands that start on multiples of `width`, cut to the range. */
export function bandsOf([first, last]: Range, width: number): Range[] {
  const bands: Range[] = [];
  for (let from = Math.floor(first / width) * width; from <= last; from += width)
    bands.push([Math.max(from, first), Math.min(from + width - 1, last)]);
  return bands;
}

export function cellOfBand(cells: Cell[], [from, to]: Range): Cell | null {
  const inside = cells.filter((cell) => cell.from >= from && cell.to <= to);
  return inside.length ? { ...mergeCells(inside), from, to } : null;
}
