import type { Random } from '../../numerics/random';
import type { PricedLeg } from '../legs';
import { longestProjection } from '../product';
import type { Projector } from '../projector';

type Trigger = Exclude<PricedLeg['trigger'], 'dependent'>;

/** Draws what happens to the policy that a projector holds, and adds up what is then really paid. */
export class Draws {
  private readonly legsBy: Record<Trigger, number[]>;
  private readonly signs: number[];
  /** The present value of all that is paid before each year, in each state. */
  private readonly before = {
    'in-force': new Float64Array(longestProjection + 1),
    widowed: new Float64Array(longestProjection + 1),
  };

  constructor(
    private readonly projector: Projector,
    private readonly legs: PricedLeg[],
    private readonly random: Random,
  ) {
    const having = (trigger: Trigger) =>
      legs.flatMap((leg, index) => (leg.trigger === trigger ? [index] : []));
    this.legsBy = {
      'in-force': having('in-force'),
      widowed: having('widowed'),
      death: having('death'),
      lapse: having('lapse'),
      option: having('option'),
    };
    this.signs = legs.map(({ flow }) => (flow === 'premiums' ? -1 : 1));
  }

  /** To be called once a policy is loaded. */
  prepare(): void {
    const { years, hasSpouse } = this.projector.schedule;
    const { 'in-force': inForce, widowed } = this.before;
    for (let year = 0; year < years; year++) {
      inForce[year + 1] = inForce[year] + this.inYear(this.legsBy['in-force'], year);
      if (hasSpouse) widowed[year + 1] = widowed[year] + this.inYear(this.legsBy.widowed, year);
    }
  }

  private inYear(legs: number[], year: number): number {
    const { amounts } = this.projector.schedule;
    let sum = 0;
    for (const leg of legs) sum += this.signs[leg] * amounts[leg][year] * this.legs[leg].total[year];
    return sum;
  }

  /** What a state has paid before a time within a year. */
  private paidUntil(state: 'in-force' | 'widowed', year: number, time: number): number {
    const { amounts } = this.projector.schedule;
    let sum = this.before[state][year];
    for (const leg of this.legsBy[state]) {
      const { payments, byPayment } = this.legs[leg];
      for (let index = 0; index < payments.length && payments[index].observed < time; index++)
        sum += this.signs[leg] * amounts[leg][year] * byPayment[index][year];
    }
    return sum;
  }

  private reversion(year: number, time: number): number {
    const { years, spouseAlive } = this.projector.runOff;
    const draw = this.random.uniform();
    let last = 0;
    while (last < years && draw < spouseAlive[last + 1]) last++;
    const lastTime =
      last < years ? (spouseAlive[last] - draw) / (spouseAlive[last] - spouseAlive[last + 1]) : 0;
    if (last + lastTime <= year + time) return 0;
    return this.paidUntil('widowed', last, lastTime) - this.paidUntil('widowed', year, time);
  }

  /** One outcome's present value. The policy stays in force for as long as S is above one uniform number. */
  draw(): number {
    const { years, inForce, options, deaths, hasSpouse } = this.projector.runOff;
    const { dependency, schedule } = this.projector;
    if (dependency?.inClaim) return dependency.draw(this.random, this.legs, schedule);
    const draw = this.random.uniform();
    if (draw < inForce[years]) return this.before['in-force'][years];
    let year = 0;
    while (year + 1 < years && draw < inForce[year + 1] + options[year + 1]) year++;
    if (draw >= inForce[year]) return this.before['in-force'][year] + this.inYear(this.legsBy.option, year);
    const time = (inForce[year] - draw) / deaths[year];
    if (time > 1) return this.paidUntil('in-force', year, 1) + this.inYear(this.legsBy.lapse, year);
    const own = this.paidUntil('in-force', year, time) + this.inYear(this.legsBy.death, year);
    if (dependency) return own + dependency.draw(this.random, this.legs, schedule, year, time);
    return hasSpouse ? own + this.reversion(year, time) : own;
  }
}
