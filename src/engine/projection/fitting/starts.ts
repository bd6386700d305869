import { mean } from '../../numerics/statistics';
import { predictorAt } from '../likelihood';
import type { Cells } from './cells';
import { constrain } from './constraints';
import { move, normalEquations, pointAt, unknownsOf } from './information';
import { maximise } from './maximise';
import { solveFactorised } from './sparse-cholesky';
import { copyTerms, type Terms } from './terms';

/** Weighted least squares on the crude predictors, with free loadings held as they are. */
function regressOnCrudeRates(terms: Terms, cells: Cells): void {
  const free = [...terms.period, terms.cohort].flatMap((term) =>
    term?.loading.estimated ? [term.loading] : [],
  );
  for (const loading of free) loading.estimated = false;
  const unknowns = unknownsOf(terms, cells);
  for (const loading of free) loading.estimated = true;

  const point = pointAt(terms, cells);
  const variance = cells.deaths.map((deaths) => deaths + 0.5);
  const excess = variance.map((weight, cell) => {
    const crude = predictorAt(cells.likelihood, weight / (cells.exposure[cell] + 1));
    return weight * (crude - point.predictor[cell]);
  });
  const equations = normalEquations(unknowns, cells, { ...point, excess, variance }, { damping: 1e-9 });
  if (equations) move(unknowns, solveFactorised(equations.factor, equations.score), 1);
}

const trendShares = [0.3, -2, 0.7, 1.5, 4];
/** A free b⁰ has several maxima of its own: it starts flat, falling and rising with age. */
const loadingTilts = [0, -0.9, 0.9];

/**
 * Renshaw–Haberman starts. A fit on the wrong side of the ridge runs off to infinity instead of crossing it, so
 * each start hands g a different share of the Lee–Carter trend, which leaves k a trend of either sign.
 */
function ridgeStarts(blank: Terms, cells: Cells): Terms[] {
  const plain: Terms = { ...blank, cohort: null };
  const [rough] = startsFor(plain, cells);
  const refined = maximise(copyTerms(rough), cells);
  const leeCarter = refined.ending === 'converged' ? refined.terms : rough;
  constrain(leeCarter, cells);
  const years = [...cells.cellsAt.year.keys()].filter((year) => cells.cellsAt.year[year] > 0);
  const [first, last] = [years[0], years[years.length - 1]];
  const k = leeCarter.period[0].index.values;
  const slope = (k[last] - k[first]) / (last - first);
  const ages = cells.cellsAt.age.length;
  const tilts = blank.cohort?.loading.estimated ? loadingTilts : [0];

  return tilts.flatMap((tilt) =>
    trendShares.map((share) => {
      const terms = copyTerms({ ...leeCarter, cohort: blank.cohort });
      const { level, period, cohort } = terms;
      if (!level || !cohort) return terms;
      const middle = mean(years);
      cohort.loading.values = cohort.loading.values.map(
        (value, age) => value * (1 + tilt * ((2 * age) / (ages - 1) - 1)),
      );
      const cohortSlope = (share * slope) / ages / mean(cohort.loading.values);
      cohort.index.values = cohort.index.values.map((_, c) => cohortSlope * (c - middle - (ages - 1) / 2));
      const { loading, index } = period[0];
      index.values = index.values.map((value, year) => value - share * slope * (year - middle));
      // These keep the fitted trend of every age as it was.
      loading.values = loading.values.map(
        (b, age) => (b - (cohortSlope / slope) * cohort.loading.values[age]) / (1 - share),
      );
      level.loading.values = level.loading.values.map(
        (a, age) => a + cohortSlope * cohort.loading.values[age] * (age - (ages - 1) / 2),
      );
      return terms;
    }),
  );
}

export function startsFor(blank: Terms, cells: Cells): Terms[] {
  if (blank.cohort && blank.period[0].loading.estimated) return ridgeStarts(blank, cells);
  const terms = copyTerms(blank);
  regressOnCrudeRates(terms, cells);
  return [terms];
}

/** Where the trend is faint beside the noise, Lee–Carter has several maxima and ways to run off: k starts as waves. */
export function wavyStarts(blank: Terms, cells: Cells): Terms[] {
  if (blank.cohort || !blank.period[0].loading.estimated) return [];
  return [1, 2, 3, 4, 5].map((halfWaves) => {
    const [terms] = startsFor(blank, cells);
    const { index, loading } = terms.period[0];
    const size = 0.1 * loading.values.length;
    index.values = index.values.map(
      (_, t, all) => size * Math.cos((Math.PI * halfWaves * (t + 0.5)) / all.length),
    );
    return terms;
  });
}
