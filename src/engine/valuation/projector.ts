import type { Checkpoint } from '../checkpoint';
import type { Settings } from '../settings';
import { oldestAge } from '../tables/table';
import { Dependency } from './care/dependency';
import type { CareLaws } from './care/laws';
import { lapseLawOf } from './common-settings';
import { valueLeg, type PricedLeg } from './legs';
import { fillRates, type Mortality } from './mortality';
import { filled, type Portfolio } from './policies';
import { longestProjection, Schedule, type Contract, type Obstacle } from './product';
import { productOf } from './products/registry';
import { RunOff } from './run-off';

/** Policies with the product and the resolved settings that they are valued on. Plain data. */
export interface Book {
  portfolio: Portfolio;
  product: string;
  settings: Settings;
  care?: CareLaws;
}

const oppositeSex = [0, 2, 1];

/** The cash-flow engine. It works on one policy at a time, in arrays that it reuses. */
export class Projector {
  readonly contract: Contract;
  readonly schedule: Schedule;
  readonly runOff = new RunOff();
  readonly dependency: Dependency | null;
  /** By leg, then by year: what `value` last found. */
  readonly values: Float64Array[];
  /** The two parts of the last `value`: benefits less premiums, which can be ceded, and expenses, which cannot. */
  technical = 0;
  expenses = 0;

  private readonly portfolio: Portfolio;
  private readonly exact: boolean;
  private readonly lapseLaw: number[];
  private policy = 0;

  constructor({ portfolio, product, settings, care }: Book) {
    this.portfolio = portfolio;
    this.contract = productOf(product).contract(portfolio, settings);
    this.schedule = new Schedule(this.contract.legs.length);
    this.values = this.contract.legs.map(() => new Float64Array(longestProjection));
    const terms = this.contract.care;
    if (terms && !care) throw new RangeError('The book lacks its laws of dependency');
    this.dependency = terms && care ? new Dependency(care, terms, this.runOff) : null;
    this.exact = settings.age === 'exact';
    this.lapseLaw = lapseLawOf(settings);
  }

  load(policy: number): void {
    this.loadWithoutLapses(policy);
    this.setLapses();
  }

  /** For a projector that never sets any, as that of the statutory reserve. */
  loadWithoutLapses(policy: number): void {
    const { age, spouseAge } = this.portfolio.lives;
    this.policy = policy;
    const youngest = Math.min(age[policy], filled(spouseAge[policy], oldestAge));
    // One year more than any table holds, so that a table that is not closed is found out.
    this.schedule.reset(oldestAge + 2 - Math.floor(youngest));
    this.contract.describe(policy, this.schedule);
  }

  setLapses(shock?: (rate: number) => number): void {
    const { lapseLaw: law, schedule } = this;
    const { lapseRate } = this.runOff;
    const duration = law.length > 1 ? this.portfolio.lives.duration[this.policy] : 0;
    const whole = Math.floor(duration);
    const fraction = this.exact ? duration - whole : 0;
    const last = law.length - 1;
    for (let year = 0; year < schedule.years; year++) {
      const at = Math.min(whole + year, last);
      const rate =
        fraction === 0 || at === last
          ? law[at]
          : 1 - (1 - law[at]) ** (1 - fraction) * (1 - law[at + 1]) ** fraction;
      lapseRate[year] = year >= schedule.lapseYears ? 0 : shock ? shock(rate) : rate;
    }
  }

  /** Reads the lives' rates, unless the table cannot value them. */
  setMortality(mortality: Mortality): Obstacle['reason'] | null {
    const { policy, runOff, schedule } = this;
    const { lives, columns } = this.portfolio;
    const sex = columns.sex[policy];
    const age = lives.age[policy];
    const rates = mortality.ratesOf(sex, lives.birthYear[policy], lives.entryAge[policy]);
    if (!rates) return 'sex-unknown';
    if (!(rates.q[Math.floor(age)] >= 0)) return 'outside-table';

    runOff.years = fillRates(rates, this.exact ? age : Math.floor(age), schedule.years, runOff.q);
    runOff.hasSpouse = schedule.hasSpouse;
    if (runOff.years < 0) return 'table-unclosed';
    if (this.dependency)
      return this.dependency.load(policy, sex, this.exact ? age : Math.floor(age), mortality.factor);
    return schedule.hasSpouse ? this.setSpouseMortality(mortality, sex) : null;
  }

  private setSpouseMortality(mortality: Mortality, firstSex: number): Obstacle['reason'] | null {
    const { policy, runOff } = this;
    const { lives, columns } = this.portfolio;
    const age = lives.spouseAge[policy];
    const sex = columns.spouse_sex[policy] || oppositeSex[firstSex];
    const rates = mortality.ratesOf(sex, lives.spouseBirthYear[policy], NaN);
    if (!rates) return 'sex-unknown';
    if (!(rates.q[Math.floor(age)] >= 0)) return 'outside-table';
    const years = fillRates(rates, this.exact ? age : Math.floor(age), this.schedule.years, runOff.spouseQ);
    if (years < 0) return 'table-unclosed';
    runOff.q.fill(1, runOff.years, years);
    runOff.spouseQ.fill(1, years, runOff.years);
    runOff.years = Math.max(runOff.years, years);
    return null;
  }

  project(): void {
    if (this.dependency) this.dependency.project();
    else this.runOff.project(this.schedule);
  }

  /** Outgo less income for the run-off last projected, with this share of all but the expenses retained. */
  value(legs: PricedLeg[], retained = 1): number {
    let technical = 0;
    let expenses = 0;
    for (let index = 0; index < legs.length; index++) {
      const leg = legs[index];
      const amounts = this.schedule.amounts[index];
      const value =
        this.dependency && leg.trigger === 'dependent'
          ? this.dependency.value(leg, amounts, this.values[index])
          : valueLeg(leg, amounts, this.runOff, this.values[index]);
      if (leg.flow === 'expenses') expenses += value;
      else technical += leg.flow === 'premiums' ? -value : value;
    }
    this.technical = technical;
    this.expenses = expenses;
    return retained * technical + expenses;
  }

  /** What a death in the year would cost at once. */
  deathBenefit(year: number): number {
    const { legs } = this.contract;
    let sum = 0;
    for (let index = 0; index < legs.length; index++)
      if (legs[index].trigger === 'death') sum += this.schedule.amounts[index][year];
    return sum;
  }
}

const sliceSize = 2048;

/** Visits every policy, pausing every few milliseconds so that other work in the same thread goes on. */
export async function eachPolicy(count: number, checkpoint: Checkpoint, visit: (policy: number) => void) {
  for (let first = 0; first < count; first += sliceSize) {
    if (count > sliceSize) await checkpoint(first / count);
    const end = Math.min(count, first + sliceSize);
    for (let policy = first; policy < end; policy++) visit(policy);
  }
}
