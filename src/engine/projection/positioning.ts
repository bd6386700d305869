import type { Observations } from '../experience/observations';
import { binomial } from '../graduation/fitters/criteria';
import { logit, logitLink } from '../graduation/fitters/links';
import { regress, roughLogRates } from '../graduation/fitters/regression';
import { covarianceOf } from '../graduation/fitters/scoring';
import { notice, refuse, type Notice } from '../notice';
import { sum } from '../numerics/statistics';
import { convertBasis } from '../tables/adjust';
import { rateAt } from '../tables/rates';
import { centralPath, lastYearOf, type Projection } from './forecast';
import { spanOf } from './grid';
import { probabilityOn, type Relation } from './tables';

export interface Positioning extends Relation {
  standardErrors: Relation;
  years: [number, number];
  deaths: number;
  /** The deaths that the population's rates would have given. Actual / expected measures the selection. */
  expected: number;
  /** Over the common years, at each age with exposure. */
  byAge: { age: number; crude: number; population: number }[];
  warnings: Notice[];
}

const fewestDeaths = 10;

function yearlyCounts({ byYear, series, meanYear }: Observations) {
  if (byYear) return byYear.keys.map((year, k) => ({ year, counts: byYear.counts[k] }));
  return meanYear === null
    ? refuse('positioning-needs-years')
    : [{ year: Math.floor(meanYear), counts: series }];
}

/** The portfolio's cells within the model's ages, with the population's rate on the portfolio's age basis. */
function cellsIn(projection: Projection, observations: Observations, lastYear: number) {
  const path = centralPath(projection);
  const { ages, years } = projection;
  return yearlyCounts(observations)
    .filter(({ year }) => year >= years[0] && year <= lastYear)
    .flatMap(({ year, counts }) => {
      const q = ages.map((age) => probabilityOn(path, age, year, null));
      const table = convertBasis(
        { kind: 'period', name: '', basis: 'exact', firstAge: ages[0], q },
        observations.basis,
      );
      return observations.series.positions.flatMap((age, i) => {
        const population = rateAt(table, age);
        const deaths = counts.deaths[i];
        const exposure = Math.max(counts.initialExposure[i], deaths);
        return population && counts.centralExposure[i] > 0
          ? [{ age, year, deaths, exposure, population }]
          : [];
      });
    });
}

/** Brass's relation by binomial likelihood, over the ages and years that the portfolio shares with the fitted rates. */
export function position(projection: Projection, observations: Observations): Positioning {
  if (observations.scale !== 'age' || observations.measure !== 'death') refuse('positioning-needs-mortality');
  const lastYear = lastYearOf(projection);
  const common = cellsIn(projection, observations, lastYear);
  const cells = common.length > 0 ? common : cellsIn(projection, observations, lastYear + projection.horizon);
  const deaths = cells.map((cell) => cell.deaths);
  const exposure = cells.map((cell) => cell.exposure);
  const agesWithDeaths = new Set(cells.filter((cell) => cell.deaths > 0).map((cell) => cell.age));
  if (sum(deaths) < fewestDeaths || agesWithDeaths.size < 3) {
    const [from, to] = spanOf(projection.ages);
    refuse('positioning-too-few-deaths', {
      deaths: Math.round(sum(deaths)),
      from,
      to,
      firstYear: projection.years[0],
    });
  }

  const rows = cells.map((cell) => [1, logit(cell.population)]);
  const scored = regress(rows, logitLink, binomial(deaths, exposure), roughLogRates(deaths, exposure));
  const [a, b] = scored.parameters;
  if (!(b > 0)) refuse('positioning-reversed');
  const covariance = covarianceOf(scored);
  const expectedIn = (some: typeof cells) => sum(some.map((cell) => cell.exposure * cell.population));
  const byAge = observations.series.positions.flatMap((age) => {
    const own = cells.filter((cell) => cell.age === age);
    const exposed = sum(own.map((cell) => cell.exposure));
    const crude = sum(own.map((cell) => cell.deaths)) / exposed;
    return own.length > 0 ? [{ age, crude, population: expectedIn(own) / exposed }] : [];
  });
  return {
    a,
    b,
    standardErrors: { a: Math.sqrt(covariance[0][0]), b: Math.sqrt(covariance[1][1]) },
    years: spanOf(cells.map((cell) => cell.year)),
    deaths: sum(deaths),
    expected: expectedIn(cells),
    byAge,
    warnings: common.length > 0 ? [] : [notice('positioning-on-forecast', { year: lastYear })],
  };
}
