import { refuse } from '../../notice';
import { leastSquares } from '../../numerics/least-squares';
import { mean, sum } from '../../numerics/statistics';
import type { Cells } from './cells';
import type { Factor, Term, Terms } from './terms';

export const weightedPlaces = (cells: Cells, { axis }: Factor) =>
  [...cells.cellsAt[axis].keys()].filter((place) => cells.cellsAt[axis][place] > 0);

/**
 * One parameter for each constraint. Holding these still during a step makes the information matrix regular
 * and keeps it sparse, which the constraints themselves, being sums, would not.
 */
export function anchors({ level, period, cohort, degree }: Terms, cells: Cells): Map<Factor, number[]> {
  const held = new Map<Factor, number[]>();
  const spread = (index: Factor, count: number) => {
    const places = weightedPlaces(cells, index);
    const chosen = Array.from(
      { length: count },
      (_, i) => places[Math.floor((places.length * (i + 0.5)) / count)],
    );
    held.set(index, chosen);
  };
  if (level) for (const { index } of period) spread(index, 1);
  if (cohort) spread(cohort.index, degree + 1);
  for (const { loading } of cohort ? [...period, cohort] : period) {
    const sizes = loading.values.map(Math.abs);
    if (loading.estimated) held.set(loading, [sizes.indexOf(Math.max(...sizes))]);
  }
  return held;
}

function scaleToUnitSum({ loading, index }: Term): void {
  const total = sum(loading.values);
  loading.values = loading.values.map((value) => value / total);
  index.values = index.values.map((value) => value * total);
}

/** Takes the polynomial out of g and hands it to the other terms, which can reproduce it exactly. */
function detrendCohort({ level, period, degree }: Terms, { loading, index }: Term, cells: Cells): void {
  const places = weightedPlaces(cells, index);
  const centre = mean(places);
  const powers = (place: number) =>
    Array.from({ length: degree + 1 }, (_, power) => (place - centre) ** power);
  const trend = leastSquares(
    places.map(powers),
    places.map((place) => index.values[place]),
  );
  if (!trend) refuse('projection-unidentified');
  const removed = index.values.map((_, place) =>
    sum(powers(place).map((term, i) => term * trend.coefficients[i])),
  );
  index.values = index.values.map((value, place) => value - removed[place]);

  const ages = loading.values.length;
  const removedIn = (year: number) =>
    loading.values.map((value, age) => value * removed[year - age + ages - 1]);
  const intoLevel = level ? removedIn(0) : new Float64Array(ages);
  if (level) level.loading.values = level.loading.values.map((value, age) => value + intoLevel[age]);
  const loadings = Array.from({ length: ages }, (_, age) => period.map((term) => term.loading.values[age]));
  for (let year = 0; year < cells.cellsAt.year.length; year++) {
    const shares = leastSquares(
      loadings,
      removedIn(year).map((value, age) => value - intoLevel[age]),
    );
    if (!shares) refuse('projection-unidentified');
    period.forEach((term, i) => (term.index.values[year] += shares.coefficients[i]));
  }
}

/** Moves to the parameters that meet the model's constraints and give the same rates. */
export function constrain(terms: Terms, cells: Cells): void {
  const { level, period, cohort } = terms;
  for (const term of cohort ? [...period, cohort] : period) if (term.loading.estimated) scaleToUnitSum(term);
  if (cohort) detrendCohort(terms, cohort, cells);
  if (!level) return;
  for (const { loading, index } of period) {
    const centre = mean(weightedPlaces(cells, index).map((year) => index.values[year]));
    index.values = index.values.map((value) => value - centre);
    level.loading.values = level.loading.values.map((value, age) => value + centre * loading.values[age]);
  }
}
