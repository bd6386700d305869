import type { Observations, Range } from '../experience/observations';
import type { Fit } from '../graduation/fit';
import { poissonLimits } from '../numerics/distributions';
import { bandsOf, cellOfBand, cellRows, mergeCells, type Cell, type Dimension } from './cells';
import { devianceResidual, pearsonResidual, type Deaths } from './likelihood';

/** The ratio and its exact limits are null where no death is expected. */
export interface ActualExpected extends Deaths {
  ratio: number | null;
  lower: number | null;
  upper: number | null;
}

export interface Residuals extends Deaths {
  response: number;
  pearson: number | null;
  deviance: number | null;
}

export function actualExpected({ deaths, expected }: Deaths, level: number): ActualExpected {
  if (!(expected > 0)) return { deaths, expected, ratio: null, lower: null, upper: null };
  const { lower, upper } = poissonLimits(deaths, level);
  return { deaths, expected, ratio: deaths / expected, lower: lower / expected, upper: upper / expected };
}

export function residualsOf(cell: Deaths): Residuals {
  const { deaths, expected } = cell;
  const [pearson, deviance] = [pearsonResidual(cell), devianceResidual(cell)];
  return { deaths, expected, response: deaths - expected, pearson, deviance };
}

/** At most nine round bands. */
export function actualExpectedByBand(cells: Cell[], range: Range, level: number) {
  const width = [1, 5, 10, 20].find((years) => bandsOf(range, years).length <= 9) ?? 60;
  return bandsOf(range, width).flatMap((band) => {
    const cell = cellOfBand(cells, band);
    return cell ? [{ band, ...actualExpected(cell, level) }] : [];
  });
}

/** `cohort` is the year less the position: the birth year by age, the year of entry by duration. */
export type Grouping = Dimension | 'cohort';

/** Deaths and expected deaths for each key that has exposure. */
export function totalsBy(observations: Observations, fit: Fit, range: Range, by: Grouping) {
  const rows = cellRows(observations, fit, range, by === 'cohort' ? 'year' : by);
  return (by === 'cohort' ? cohortRows(rows, observations.monthly ? 12 : 1) : rows)
    .filter(({ cells }) => cells.length > 0)
    .map(({ key, cells }) => ({ key, total: mergeCells(cells) }));
}

function cohortRows(years: { key: number | string; cells: Cell[] }[], positionsInYear: number) {
  const cohorts = new Map<number, Cell[]>();
  for (const { key: year, cells } of years)
    for (const cell of cells) {
      const cohort = Number(year) - Math.floor(cell.from / positionsInYear);
      cohorts.set(cohort, [...(cohorts.get(cohort) ?? []), cell]);
    }
  return [...cohorts].sort(([a], [b]) => a - b).map(([key, cells]) => ({ key, cells }));
}
