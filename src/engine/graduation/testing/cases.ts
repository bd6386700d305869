import { expect } from 'vitest';
import { csvColumns, referenceJson, referencePath } from '../../../testing/reference';
import type { Observations } from '../../experience/observations';
import { randomStream } from '../../numerics/random';
import { sequence } from '../../numerics/vectors';
import type { Settings } from '../../settings';
import { countsOf, observed } from '../../validation/testing/cases';
import type { Band, Fit } from '../fit';
import type { FitRequest } from '../fit-data';
import { fitModel } from '../fit-model';

/** Counts by age, or by age within year, with crude rates D / E⁰ where the file has an initial exposure. */
export function observationsIn(path: string): Observations {
  const columns = csvColumns(path) as Record<string, number[]>;
  const years = [...new Set(columns.year ?? [0])];
  const inYear = (name: string, year: number) =>
    columns[name].filter((_, i) => (columns.year?.[i] ?? 0) === year);
  const counts = years.map((year) => countsOf(inYear('deaths', year), inYear('central_exposure', year)));
  const observations = observed(columns.age[0], ...counts);
  if (observations.byYear) observations.byYear.keys = years;
  if (columns.initial_exposure) {
    observations.series.initialExposure = columns.initial_exposure;
    observations.series.crude = columns.deaths.map((deaths, i) => deaths / columns.initial_exposure[i]);
  }
  return observations;
}

export function fitterOf(observations: Observations, common: Partial<FitRequest> = {}) {
  const { positions } = observations.series;
  const range: FitRequest['range'] = [positions[0], positions[positions.length - 1]];
  return (model: string, settings: Settings = {}, others: Partial<FitRequest> = {}) =>
    fitModel({ model, settings, observations, range, ...common, ...others });
}

export const oraclePath = (name: string, file: string) => referencePath(`oracles/graduation/${name}/${file}`);
export const expectedOf = (name: string) => referenceJson(`oracles/graduation/${name}/expected.json`);

export function expectWithin(
  actual: number | null | undefined | (number | null)[],
  expected: number | number[],
  { absolute = 0, relative = 0 },
) {
  const [found, wanted] = [[actual].flat(), [expected].flat()];
  expect(found).toHaveLength(wanted.length);
  const close = (value: number, i: number) =>
    Math.abs((found[i] ?? NaN) - value) <= absolute + relative * Math.abs(value);
  expect(
    wanted.flatMap((value, i) => (close(value, i) ? [] : [{ i, found: found[i], value }])).slice(0, 3),
  ).toEqual([]);
}

export const logMuOf = (q: number | null) => Math.log(-Math.log1p(-(q ?? NaN)));

/** The standard errors of ln μ, read back from the lower limits. */
export const logErrors = (q: number[], band: Band | null | undefined) =>
  q.map((rate, i) => (logMuOf(rate) - logMuOf(band?.lower[i] ?? null)) / 1.959963984540054);

export const valuesOf = (fit: Fit) => fit.parameters.map(({ value }) => value);
export const errorsOf = (fit: Fit) => fit.parameters.map(({ standardError }) => standardError);

export const trueHazard = (age: number) =>
  4e-4 + 2e-5 * Math.exp(0.1 * (age + 0.5)) + 6e-3 * Math.exp(-1.5 * age);

/** About this many Poisson deaths, from a bell of exposure over the ages, improving by 2 % a year. */
export function simulatedPortfolio(seed: number, deaths: number, [first, last]: [number, number], years = 1) {
  const random = randomStream(seed);
  const ages = sequence(first, last);
  const shape = ages.map((age) => Math.exp(-(((age - first) / (last - first) - 0.4) ** 2) * 12));
  const scale = deaths / years / ages.reduce((total, age, i) => total + shape[i] * trueHazard(age), 0);
  const exposure = shape.map((share) => share * scale);
  const drawn = (year: number) =>
    ages.map((age, i) => random.poisson(exposure[i] * trueHazard(age) * 0.98 ** (year - (years - 1) / 2)));
  return observed(first, ...sequence(0, years - 1).map((year) => countsOf(drawn(year), exposure)));
}
