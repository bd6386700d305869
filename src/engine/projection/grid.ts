import type { Range } from '../experience/observations';
import { refuse } from '../notice';
import { sum } from '../numerics/statistics';

/** Deaths and central exposure over consecutive ages and calendar years, as `[year][age]`. */
export interface Grid {
  ages: number[];
  years: number[];
  deaths: number[][];
  exposure: number[][];
}

export const fewestAges = 5;
export const fewestYears = 5;

export const spanOf = (values: number[]): Range => [values[0], values[values.length - 1]];

export function cropGrid(grid: Grid, ages: Range, years: Range): Grid {
  const [firstAge, lastAge] = spanOf(grid.ages);
  const [firstYear, lastYear] = spanOf(grid.years);
  if (ages[0] < firstAge || ages[1] > lastAge)
    refuse('projection-ages-outside', { from: ages[0], to: ages[1], first: firstAge, last: lastAge });
  if (years[0] < firstYear || years[1] > lastYear)
    refuse('projection-years-outside', { from: years[0], to: years[1], first: firstYear, last: lastYear });
  const atAges = (row: number[]) => row.slice(ages[0] - firstAge, ages[1] - firstAge + 1);
  const inYears = <Row>(rows: Row[]) => rows.slice(years[0] - firstYear, years[1] - firstYear + 1);
  return {
    ages: atAges(grid.ages),
    years: inYears(grid.years),
    deaths: inYears(grid.deaths).map(atAges),
    exposure: inYears(grid.exposure).map(atAges),
  };
}

/** Central death rates; null without exposure. */
export function crudeSurface({ deaths, exposure }: Grid): (number | null)[][] {
  return deaths.map((row, t) => row.map((count, x) => (exposure[t][x] > 0 ? count / exposure[t][x] : null)));
}

/** 1 − m(x, t) / m(x, t − 1), from the second year on; null where either year has no deaths. */
export function yearlyImprovements(grid: Grid): (number | null)[][] {
  const rates = crudeSurface(grid);
  return rates.slice(1).map((row, t) =>
    row.map((rate, x) => {
      const before = rates[t][x];
      return rate && before ? 1 - rate / before : null;
    }),
  );
}

function longestRun(values: number[], holds: (index: number) => boolean): Range | null {
  let best: Range | null = null;
  let start = 0;
  values.forEach((value, index) => {
    if (!holds(index)) start = index + 1;
    else if (!best || value - values[start] > best[1] - best[0]) best = [values[start], value];
  });
  return best;
}

/** The longest run of ages that each have a death in these years, without which an age has no level. */
export function agesWithDeaths(grid: Grid, years: Range): Range {
  const { deaths } = cropGrid(grid, spanOf(grid.ages), years);
  return longestRun(grid.ages, (x) => deaths.some((row) => row[x] > 0)) ?? refuse('projection-no-deaths');
}

/** From the first to the last year with a death. */
export function yearsWithDeaths(grid: Grid): Range {
  const years = grid.years.filter((_, t) => sum(grid.deaths[t]) > 0);
  return years.length > 0 ? spanOf(years) : refuse('projection-no-deaths');
}

const annuitantAges: Range = [50, 95];
const recentYears = 50;

export function suggestedYears(grid: Grid): Range {
  const [first, last] = yearsWithDeaths(grid);
  return [Math.max(first, last - recentYears + 1), last];
}

/** The ages that matter to annuities, where the data covers twenty of them; otherwise all that it can fit. */
export function suggestedAges(grid: Grid, years: Range): Range {
  const usable = agesWithDeaths(grid, years);
  const shared: Range = [Math.max(usable[0], annuitantAges[0]), Math.min(usable[1], annuitantAges[1])];
  return shared[1] - shared[0] >= 19 ? shared : usable;
}
