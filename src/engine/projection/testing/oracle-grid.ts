import { csvColumns, referencePath } from '../../../testing/reference';
import { sequence } from '../../numerics/vectors';
import type { Grid } from '../grid';

export function oracleGrid(name: string): Grid {
  const columns = csvColumns(referencePath(`oracles/stochastic/${name}/input.csv`)) as Record<
    string,
    number[]
  >;
  const [ages, years] = [columns.age, columns.year].map((all) =>
    sequence(Math.min(...all), Math.max(...all)),
  );
  const [deaths, exposure] = [columns.deaths, columns.exposure].map((values) => {
    const surface = years.map(() => ages.map(() => 0));
    values.forEach(
      (value, row) => (surface[columns.year[row] - years[0]][columns.age[row] - ages[0]] = value),
    );
    return surface;
  });
  return { ages, years, deaths, exposure };
}
