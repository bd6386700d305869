import type { Observations, Range } from '../experience/observations';
import type { Fit } from '../graduation/fit';
import { quantile } from '../numerics/statistics';
import { residualsOf, type Residuals } from './actual-expected';
import { bandsOf, cellOfBand, cellRows, leastExpected, type Dimension } from './cells';

export interface ResidualGrid {
  by: Dimension;
  keys: (number | string)[];
  /** Positions in a full band; 1 where deaths are plenty. */
  width: number;
  bands: Range[];
  /** `cells[key][band]`; null without exposure. */
  cells: (Residuals | null)[][];
}

const leastBands = 4;

/**
 * Bands are the narrowest whose median cell has five deaths. They depend on the deaths alone, so two candidates get
 * the same. Null where the data has no such breakdown.
 */
export function residualGrid(
  observations: Observations,
  fit: Fit,
  range: Range,
  by: Dimension,
): ResidualGrid | null {
  const all = cellRows(observations, fit, range, by);
  const exposed = all.map(({ cells }) => cells.length > 0);
  if (!exposed.includes(true)) return null;
  const rows = all.slice(exposed.indexOf(true), exposed.lastIndexOf(true) + 1);
  const banded = (width: number) =>
    rows.map(({ cells }) => bandsOf(range, width).map((band) => cellOfBand(cells, band)));
  const medianDeaths = (width: number) =>
    quantile(
      banded(width).flatMap((row) => row.flatMap((cell) => cell?.deaths ?? [])),
      0.5,
    );
  const widths = [1, 2, 5, 10].filter((width) => width === 1 || bandsOf(range, width).length >= leastBands);
  const width = widths.find((years) => medianDeaths(years) >= leastExpected) ?? Math.max(...widths);
  return {
    by,
    keys: rows.map(({ key }) => key),
    width,
    bands: bandsOf(range, width),
    cells: banded(width).map((row) => row.map((cell) => cell && residualsOf(cell))),
  };
}
