import { mean, sumOfSquares } from '../../numerics/statistics';
import type { Loading, ModelParameters, ProjectionModel } from '../model';
import type { Axis, Cells } from './cells';

/** One value for each age, year or cohort. */
export interface Factor {
  axis: Axis;
  values: Float64Array;
  estimated: boolean;
}

/** The predictor is the sum over its terms of loading × index. */
export interface Term {
  loading: Factor;
  index: Factor;
}

export interface Terms {
  /** aₓ, as a loading on an index of ones. */
  level: Term | null;
  period: Term[];
  cohort: Term | null;
  /** The degree of the polynomials in the cohort that the other terms can absorb. */
  degree: number;
}

export const listTerms = ({ level, period, cohort }: Terms): Term[] =>
  [level, ...period, cohort].filter((term) => term !== null);

/** The model's terms with flat free loadings and every index at 0. */
export function blankTerms(model: ProjectionModel, ages: number[], years: number, pivot: number): Terms {
  const moments = { mean: mean(ages), variance: sumOfSquares(ages) / ages.length, pivot };
  const term = (loading: Loading, axis: Axis, size: number): Term => ({
    loading: {
      axis: 'age',
      values: new Float64Array(
        ages.map((age) => (loading === 'free' ? 1 / ages.length : loading(age, moments))),
      ),
      estimated: loading === 'free',
    },
    index: { axis, values: new Float64Array(size), estimated: true },
  });
  const level: Term = {
    loading: { axis: 'age', values: new Float64Array(ages.length), estimated: true },
    index: { axis: 'year', values: new Float64Array(years).fill(1), estimated: false },
  };
  return {
    level: model.level ? level : null,
    period: model.period.map((loading) => term(loading, 'year', years)),
    cohort: model.cohort ? term(model.cohort.loading, 'cohort', ages.length + years - 1) : null,
    degree: model.cohort?.degree ?? 0,
  };
}

export function copyTerms({ level, period, cohort, degree }: Terms): Terms {
  const copy = ({ loading, index }: Term): Term => ({
    loading: { ...loading, values: loading.values.slice() },
    index: { ...index, values: index.values.slice() },
  });
  return { level: level && copy(level), period: period.map(copy), cohort: cohort && copy(cohort), degree };
}

export function predictorOf(terms: Terms, cells: Cells): Float64Array {
  const predictor = new Float64Array(cells.count);
  const ages = cells.at.age;
  for (const { loading, index } of listTerms(terms)) {
    const places = cells.at[index.axis];
    const byAge = loading.values;
    const byPlace = index.values;
    for (let cell = 0; cell < predictor.length; cell++)
      predictor[cell] += byAge[ages[cell]] * byPlace[places[cell]];
  }
  return predictor;
}

export function parametersOf({ level, period, cohort }: Terms, cells: Cells): ModelParameters {
  const estimates = ({ index }: Term) =>
    Array.from(index.values, (value, place) => (cells.cellsAt[index.axis][place] > 0 ? value : null));
  return {
    ax: level && Array.from(level.loading.values),
    bx: period.map(({ loading }) => Array.from(loading.values)),
    kt: period.map(estimates),
    b0x: cohort && Array.from(cohort.loading.values),
    gc: cohort && estimates(cohort),
  };
}

export function setParameters(terms: Terms, { ax, bx, kt, b0x, gc }: ModelParameters): void {
  const set = (factor: Factor | undefined, values: (number | null)[] | null) =>
    factor?.values.set((values ?? []).map((value) => value ?? 0));
  set(terms.level?.loading, ax);
  terms.period.forEach(({ loading, index }, i) => {
    set(loading, bx[i]);
    set(index, kt[i]);
  });
  set(terms.cohort?.loading, b0x);
  set(terms.cohort?.index, gc);
}
