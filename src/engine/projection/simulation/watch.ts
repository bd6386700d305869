import { sequence } from '../../numerics/vectors';
import { commutations, lifeFunctions } from '../../tables/life-functions';
import { lastYearOf, rateFrom, writePredictors, type Path, type Projection } from '../forecast';
import { ratesFrom, yearsAhead, type TablePlan, type View } from '../tables';

/** What is measured on each path. Plain data, so that any worker can be told. */
export type Watch =
  /** Each k in each year to the horizon, then g for each cohort. */
  | { kind: 'indices' }
  /** Every age, year by year to the horizon. */
  | { kind: 'rates' | 'predictors' }
  /** The period expectancy in each of `years`, then the cohort one. */
  | { kind: 'expectancy'; plan: TablePlan; age: number; years: number[] }
  /** Under each plan, the expectancy and the annuity of the generation aged `age` in the first projected year. */
  | { kind: 'annuitant'; plans: TablePlan[]; age: number; interest: number };

export const views: View[] = ['period', 'cohort'];

/** The median, with the limits of 80, 95 and 99 % intervals around it. */
export const fanProbabilities = [0.005, 0.025, 0.1, 0.5, 0.9, 0.975, 0.995];

export const closesTables = (watch: Watch) => watch.kind === 'expectancy' || watch.kind === 'annuitant';

export const yearsNeeded = (watch: Watch, projection: Projection) =>
  closesTables(watch) ? yearsAhead(projection) + 1 : projection.horizon;

/** The places of the period and cohort indices that are forecast within the horizon. */
function forecastPlaces({ period, cohort, years, ages, horizon }: Projection) {
  const last = years.length + horizon - 1;
  return {
    years: sequence(period[0].firstUnknown, last),
    cohorts: cohort ? sequence(cohort.firstUnknown, last + ages.length - 1) : [],
  };
}

const expectancyOn = (path: Path, plan: TablePlan, view: View, age: number, year: number) =>
  lifeFunctions(ratesFrom(path, plan, view, age, year))[0].completeE ?? NaN;

function surfaceOn(path: Path, values: Float64Array, asRates: boolean): Float64Array {
  const { ages, years, horizon } = path.projection;
  for (let t = years.length, start = 0; t < years.length + horizon; t++, start += ages.length) {
    writePredictors(path, t, values, start);
    if (asRates)
      for (let x = 0; x < ages.length; x++) values[start + x] = rateFrom(path, values[start + x], x, t);
  }
  return values;
}

/** The values that it returns hold until it is called again. */
export function measurer(watch: Watch, projection: Projection): (path: Path) => Float64Array {
  switch (watch.kind) {
    case 'rates':
    case 'predictors': {
      const values = new Float64Array(projection.ages.length * projection.horizon);
      return (path) => surfaceOn(path, values, watch.kind === 'rates');
    }
    case 'indices': {
      const { years, cohorts } = forecastPlaces(projection);
      return ({ period, cohort }) =>
        new Float64Array([
          ...period.flatMap((k) => years.map((t) => k[t])),
          ...cohorts.map((c) => cohort?.[c] ?? 0),
        ]);
    }
    case 'expectancy':
      return (path) =>
        new Float64Array(
          views.flatMap((view) =>
            watch.years.map((year) => expectancyOn(path, watch.plan, view, watch.age, year)),
          ),
        );
    case 'annuitant':
      return (path) =>
        new Float64Array(
          watch.plans.flatMap((plan) => {
            const rates = ratesFrom(path, plan, 'cohort', watch.age, lastYearOf(projection) + 1);
            const [{ completeE }] = lifeFunctions(rates);
            const [{ annuityImmediate }] = commutations(rates, watch.interest);
            return [completeE ?? NaN, annuityImmediate ?? NaN];
          }),
        );
  }
}
