import { notice, refuse, type Notice } from '../../notice';
import type { Settings } from '../../settings';
import { fewestAges, fewestYears, type Grid } from '../grid';
import { exposedToRisk, kernel, likelihoodOf } from '../likelihood';
import type { Likelihood, ProjectionModel } from '../model';

export type Axis = 'age' | 'year' | 'cohort';

/** The cells that have weight, as columns. */
export interface Cells {
  likelihood: Likelihood;
  count: number;
  /** Each cell's place along each axis. */
  at: Record<Axis, Int32Array>;
  /** The number of cells at each place of each axis. */
  cellsAt: Record<Axis, Int32Array>;
  deaths: Float64Array;
  exposure: Float64Array;
  /** The likelihood's kernel at the cell's own rate. */
  saturated: Float64Array;
}

export function totalsAlong(cells: Cells, axis: Axis, values: Float64Array): Float64Array {
  const totals = new Float64Array(cells.cellsAt[axis].length);
  const places = cells.at[axis];
  for (let cell = 0; cell < cells.count; cell++) totals[places[cell]] += values[cell];
  return totals;
}

export function withDeaths(cells: Omit<Cells, 'deaths' | 'saturated'>, deaths: Float64Array): Cells {
  const { likelihood, exposure } = cells;
  const saturated = new Float64Array(deaths.length);
  for (let cell = 0; cell < deaths.length; cell++)
    saturated[cell] = kernel(likelihood, deaths[cell], exposure[cell], deaths[cell] / exposure[cell]);
  return { ...cells, deaths, saturated };
}

type Weighs = (place: Record<Axis, number>, deaths: number, exposure: number) => boolean;

function gather(grid: Grid, likelihood: Likelihood, weighs: Weighs): Cells {
  const sizes = { age: grid.ages.length, year: grid.years.length };
  const places: Record<Axis, number>[] = [];
  const deaths: number[] = [];
  const exposure: number[] = [];
  for (let year = 0; year < sizes.year; year++)
    for (let age = 0; age < sizes.age; age++) {
      const count = grid.deaths[year][age];
      const exposed = exposedToRisk(likelihood, count, grid.exposure[year][age]);
      const place = { age, year, cohort: year - age + sizes.age - 1 };
      if (!(exposed > 0 && weighs(place, count, exposed))) continue;
      places.push(place);
      deaths.push(count);
      exposure.push(exposed);
    }
  const column = (axis: Axis) => new Int32Array(places.map((place) => place[axis]));
  const at = { age: column('age'), year: column('year'), cohort: column('cohort') };
  const tally = (axis: Axis, size: number) => {
    const counts = new Int32Array(size);
    for (const place of at[axis]) counts[place]++;
    return counts;
  };
  const cellsAt = {
    age: tally('age', sizes.age),
    year: tally('year', sizes.year),
    cohort: tally('cohort', sizes.age + sizes.year - 1),
  };
  const layout = { likelihood, count: places.length, at, cellsAt, exposure: new Float64Array(exposure) };
  return withDeaths(layout, new Float64Array(deaths));
}

/**
 * Gives no weight to the clipped cohorts, the skipped years and cells without exposure; nor to a year or a cohort
 * with no death, whose index would go to −∞ and take its cells out of the likelihood all the same.
 */
export function weightedCells(grid: Grid, model: ProjectionModel, settings: Settings) {
  const likelihood = likelihoodOf(settings);
  const clip = Number(settings.clip);
  const skipped = [settings['skip-years']].flat();
  const cohorts = grid.ages.length + grid.years.length - 1;
  let impossible = 0;
  const chosen: Weighs = ({ year, cohort }) =>
    cohort >= clip && cohort < cohorts - clip && !skipped.includes(grid.years[year]);
  const possible = (deaths: number, exposure: number) => likelihood !== 'binomial' || deaths <= exposure;
  let cells = gather(grid, likelihood, (place, deaths, exposure) => {
    if (chosen(place, deaths, exposure) && !possible(deaths, exposure)) impossible++;
    return chosen(place, deaths, exposure) && possible(deaths, exposure);
  });

  const warnings: Notice[] =
    impossible > 0 ? [notice('projection-cells-impossible', { cells: impossible })] : [];
  const deathless = (axis: Axis) => {
    const totals = totalsAlong(cells, axis, cells.deaths);
    return [...totals.keys()].filter((place) => totals[place] === 0 && cells.cellsAt[axis][place] > 0);
  };
  const emptyYears = deathless('year');
  const emptyCohorts = model.cohort ? deathless('cohort') : [];
  const firstCohort = grid.years[0] - grid.ages[grid.ages.length - 1];
  if (emptyYears.length > 0)
    warnings.push(
      notice('projection-years-empty', { years: emptyYears.map((t) => grid.years[t]).join(', ') }),
    );
  const absent = grid.years.filter((year, t) => !skipped.includes(year) && !grid.exposure[t].some(Boolean));
  if (absent.length > 0) warnings.push(notice('projection-years-absent', { years: absent.join(', ') }));
  if (emptyCohorts.length > 0)
    warnings.push(
      notice('projection-cohorts-empty', { cohorts: emptyCohorts.map((c) => firstCohort + c).join(', ') }),
    );
  if (emptyYears.length + emptyCohorts.length > 0)
    cells = gather(
      grid,
      likelihood,
      (place, deaths, exposure) =>
        chosen(place, deaths, exposure) &&
        possible(deaths, exposure) &&
        !emptyYears.includes(place.year) &&
        !emptyCohorts.includes(place.cohort),
    );

  const years = cells.cellsAt.year.filter((count) => count > 0).length;
  if (grid.ages.length < fewestAges || years < fewestYears)
    refuse('projection-too-small', { ages: grid.ages.length, years, fewestAges, fewestYears });
  const deathsByAge = totalsAlong(cells, 'age', cells.deaths);
  const emptyAges = grid.ages.filter((_, x) => deathsByAge[x] === 0);
  if (model.level && emptyAges.length > 0) refuse('projection-ages-empty', { ages: emptyAges.join(', ') });
  return { cells, warnings };
}
