import type { Range } from '../../experience/observations';
import { sequence } from '../../numerics/vectors';
import { fitProjectionModel } from '../fit-model';
import { project } from '../forecast';
import { cropGrid, type Grid } from '../grid';
import { nationalSample } from '../national-sample';

export const sampleGrid = (ages: Range, years: Range) => cropGrid(nationalSample('male'), ages, years);

/** Ages 60–89 in 2000–2019, with deaths exactly as expected under Lee–Carter and a straight k. */
export function exactGrid() {
  const [ages, years] = [sequence(60, 89), sequence(2000, 2019)];
  const bx = ages.map((age) => (110 - age) / 1065);
  const kt = years.map((year) => 0.6 * (2009.5 - year));
  const rate = (age: number, year: number) =>
    Math.exp(-4.6 + 0.095 * (age - 60) + bx[age - 60] * 0.6 * (2009.5 - year));
  const exposure = years.map(() => ages.map(() => 1e5));
  const deaths = years.map((year) => ages.map((age) => 1e5 * rate(age, year)));
  return { grid: { ages, years, deaths, exposure }, bx, kt, rate };
}

export function withCells(
  grid: Grid,
  change: (age: number, year: number) => { deaths?: number; exposure?: number },
): Grid {
  const changed = (key: 'deaths' | 'exposure') =>
    grid[key].map((row, t) => row.map((value, x) => change(grid.ages[x], grid.years[t])[key] ?? value));
  return { ...grid, deaths: changed('deaths'), exposure: changed('exposure') };
}

export const projected = (grid: Grid, model = 'lc', horizon = 30) =>
  project(grid, fitProjectionModel({ grid, model }), horizon);
