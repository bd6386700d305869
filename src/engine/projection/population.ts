import { sexes, type Aggregates } from '../experience/dataset';
import type { Observations } from '../experience/observations';
import { notice, refuse, type Notice } from '../notice';
import { sequence } from '../numerics/vectors';
import { oldestAge } from '../tables/table';
import type { Grid } from './grid';
import { nationalSample } from './national-sample';

export const populationSexes = ['total', 'male', 'female'] as const;
export type PopulationSex = (typeof populationSexes)[number];

/** All the ages and years of a source, for one sex. */
export interface Population {
  grid: Grid;
  warnings: Notice[];
}

/** Plain data, with nothing about any one life. A source that does not give the sex has only a total. */
export type Populations = { total: Population } & Partial<Record<PopulationSex, Population>>;

const mostYears = 300;

export function samplePopulations(): Populations {
  const [male, female] = [nationalSample('male'), nationalSample('female')];
  const both = (key: 'deaths' | 'exposure') =>
    male[key].map((row, t) => row.map((value, x) => value + female[key][t][x]));
  const total = { ...male, deaths: both('deaths'), exposure: both('exposure') };
  return { total: checked(total), male: checked(male), female: checked(female) };
}

function checked(grid: Grid, warnings: Notice[] = []): Population {
  const stray = grid.deaths.flatMap((row, t) =>
    row.flatMap((deaths, x) =>
      deaths > 0 && grid.exposure[t][x] === 0 ? [{ age: grid.ages[x], year: grid.years[t] }] : [],
    ),
  );
  if (stray.length === 0) return { grid, warnings };
  const deaths = grid.deaths.map((row, t) => row.map((count, x) => (grid.exposure[t][x] > 0 ? count : 0)));
  const warning = notice('projection-deaths-unexposed', { cells: stray.length, ...stray[0] });
  return { grid: { ...grid, deaths }, warnings: [...warnings, warning] };
}

export function observedPopulation({ scale, series, byYear }: Observations): Population {
  if (scale !== 'age' || !byYear) refuse('projection-needs-years');
  const deaths = byYear.counts.map((counts) => counts.deaths);
  const exposure = byYear.counts.map((counts) => counts.centralExposure);
  return checked({ ages: series.positions, years: byYear.keys, deaths, exposure });
}

/** The rows that have the age, year, duration, sex and segments of an earlier one. */
function repeatedRows({ position, year, duration, sex, segments }: Aggregates, among: number[]): number[] {
  const keys = [position, year, duration, sex, ...segments.map(({ values }) => values.codes)];
  const seen = new Set<string>();
  return among.filter((row) => seen.size === seen.add(keys.map((key) => key?.[row]).join()).size);
}

/** Adds up the rows of each age and year. An open age group is left out, since it is not one age. */
function aggregatedPopulation(rows: Aggregates, sex: PopulationSex): Population {
  const { position, year, width, deaths, centralExposure, initialExposure } = rows;
  if (rows.scale !== 'age' || !year) refuse('projection-needs-years');
  if (width?.some((ages) => ages > 1 && ages < Infinity)) refuse('projection-needs-single-ages');

  const exposureOf = (row: number) =>
    centralExposure?.[row] ?? (initialExposure?.[row] ?? NaN) - deaths[row] / 2;
  const wanted = sequence(0, rows.count - 1).filter(
    (row) => (sex === 'total' || sexes[rows.sex?.[row] ?? 0] === sex) && width?.[row] !== Infinity,
  );
  const isUsable = (row: number) =>
    Number.isInteger(position[row]) &&
    position[row] >= 0 &&
    position[row] <= oldestAge &&
    Number.isInteger(year[row]) &&
    deaths[row] >= 0 &&
    exposureOf(row) >= 0;
  const usable = wanted.filter(isUsable);
  if (usable.length === 0) refuse('projection-no-deaths');
  const [ages, years] = [position, year].map((column) => {
    const first = usable.reduce((least, row) => Math.min(least, column[row]), Infinity);
    const last = usable.reduce((most, row) => Math.max(most, column[row]), -Infinity);
    return last - first < mostYears
      ? sequence(first, last)
      : refuse('projection-too-many-years', { first, last, limit: mostYears });
  });
  const surface = (valueOf: (row: number) => number) => {
    const totals = years.map(() => ages.map(() => 0));
    for (const row of usable) totals[year[row] - years[0]][position[row] - ages[0]] += valueOf(row);
    return totals;
  };

  const unusable = wanted.filter((row) => !isUsable(row));
  const warnings =
    unusable.length > 0
      ? [notice('projection-rows-unusable', { rows: unusable.length, line: rows.lines[unusable[0]] })]
      : [];
  const repeated = repeatedRows(rows, usable);
  if (repeated.length > 0)
    warnings.push(
      notice('projection-rows-repeated', { rows: repeated.length, line: rows.lines[repeated[0]] }),
    );
  return checked(
    { ages, years, deaths: surface((row) => deaths[row]), exposure: surface(exposureOf) },
    warnings,
  );
}

export function aggregatedPopulations(rows: Aggregates): Populations {
  const populations: Populations = { total: aggregatedPopulation(rows, 'total') };
  for (const sex of ['male', 'female'] as const)
    if (rows.sex?.includes(sexes.indexOf(sex))) populations[sex] = aggregatedPopulation(rows, sex);
  return populations;
}
