import type { Random } from '../../numerics/random';
import { clamp } from '../../numerics/vectors';
import { muFromQ, qFromMu } from '../../tables/rates';
import { flatCurve } from '../curve';
import { priceLegs, type PricedLeg } from '../legs';
import {
  longestProjection,
  once,
  type CareTerms,
  type Claim,
  type Obstacle,
  type Schedule,
} from '../product';
import type { RunOff } from '../run-off';
import { heldRate, monthlyStay, rowsFor, type CareLaws } from './laws';
import { Stay, type Spell } from './stay';

const byYear = () => new Float64Array(longestProjection + 1);

/** Those who become dependent in a year do so at its middle. */
const entrySpells: Spell[] = Array.from(byYear(), (_, year) => ({ start: 12 * year + 6, elapsed: 0 }));

const [headcount] = priceLegs(
  [{ flow: 'expenses', trigger: 'dependent', payments: once(0) }],
  flatCurve(0),
  0,
);
const ones = byYear().fill(1);

/** One level's laws for one sex, by whole age. */
interface Reading {
  intensities: number[];
  /** By age at entry. */
  stays: Stay[];
}

/**
 * The second state of one policy. The run-off then follows the healthy state: its `inForce` are the healthy,
 * and its `deaths` all who die healthy or become dependent.
 */
export class Dependency {
  /** What the rates of incidence are multiplied by in the first year, and afterwards. */
  shock = [1, 1];

  private readonly readings = new Map<string, Reading[] | null>();
  private levels: Reading[] = [];
  private age = 0;
  private claim: Claim | null = null;
  private waiting = 0;
  /** By level, then by year: the chance of becoming dependent, covered or not. */
  private readonly entries: Float64Array[];

  constructor(
    private readonly laws: CareLaws,
    private readonly terms: CareTerms,
    private readonly runOff: RunOff,
  ) {
    this.entries = laws.map(byYear);
  }

  private read(sex: number, mortalityFactor: number): Reading[] | null {
    const levels: Reading[] = [];
    for (const { incidence, continuance } of this.laws) {
      const [entry] = incidence ? rowsFor(incidence, sex) : [{ age: 0, q: [0] }];
      const rows = rowsFor(continuance, sex);
      if (!entry || rows.length === 0) return null;
      const stays = rows.map(
        (row) => new Stay(monthlyStay(continuance, row, mortalityFactor), this.terms.deferredMonths),
      );
      const bandOf = (age: number) => rows.findLastIndex((row) => row.age <= age);
      const ages = Array.from({ length: longestProjection + 2 }, (_, age) => age);
      levels.push({
        intensities: ages.map((age) =>
          finiteForce(this.terms.incidenceFactor * heldRate(entry.q, age - entry.age)),
        ),
        stays: ages.map((age) => stays[Math.max(0, bandOf(age))]),
      });
    }
    return levels;
  }

  /** Takes up a policy, unless the laws cannot value it. A change in mortality bears on the dependent too. */
  load(policy: number, sex: number, age: number, mortalityFactor: number): Obstacle['reason'] | null {
    const key = `${sex} ${mortalityFactor}`;
    if (!this.readings.has(key)) this.readings.set(key, this.read(sex, mortalityFactor));
    const levels = this.readings.get(key);
    if (!levels) return 'care-sex-unknown';
    this.levels = levels;
    this.age = age;
    this.waiting = this.terms.waitingYears(policy);
    const claim = (this.claim = this.terms.claim(policy));
    return claim && claim.elapsed >= this.stayOf(claim).limit ? 'care-outlived' : null;
  }

  private stayOf({ level, entryAge }: Claim): Stay {
    return this.levels[level].stays[Math.floor(entryAge)];
  }

  private stayFrom(level: number, year: number): Stay {
    return this.levels[level].stays[Math.floor(this.age + year + 0.5)];
  }

  /** The share of a year that lies past the waiting period. */
  private covered(year: number): number {
    return clamp(year + 1 - this.waiting, 0, 1);
  }

  private weight({ flow }: PricedLeg, level: number): number {
    return flow === 'annuities' ? this.terms.shares[level] : 1;
  }

  /** Death and each level compete, each at its own constant intensity within the year. */
  project(): void {
    const { q, lapseRate, inForce, deaths, lapses, years } = this.runOff;
    const { levels, entries } = this;
    const whole = Math.floor(this.age);
    const fraction = this.age - whole;
    let healthy = this.claim ? 0 : 1;
    for (let year = 0; year < years; year++) {
      const shock = this.shock[Math.min(year, 1)];
      let total = muFromQ(q[year]);
      for (let level = 0; level < levels.length; level++) {
        const { intensities } = levels[level];
        const force = (1 - fraction) * intensities[whole + year] + fraction * intensities[whole + year + 1];
        total += entries[level][year] = shock === 1 ? force : finiteForce(shock * qFromMu(force));
      }
      const leaving = healthy * qFromMu(total);
      for (const byLevel of entries) byLevel[year] *= total > 0 ? leaving / total : 0;
      inForce[year] = healthy;
      deaths[year] = leaving;
      lapses[year] = (healthy - leaving) * lapseRate[year];
      healthy -= leaving + lapses[year];
    }
    inForce[years] = healthy;
  }

  /** Writes the expected present value for each year of a leg paid in dependency, and answers their sum. */
  value(leg: PricedLeg, amounts: Float64Array, out: Float64Array): number {
    const { claim } = this;
    const { years } = this.runOff;
    out.fill(0, 0, years);
    const add = (weight: number, values: Float64Array, first: number) => {
      for (let year = first; year < years; year++) out[year] += weight * values[year];
    };
    if (amounts[0] === 0) return 0;
    if (claim) add(this.weight(leg, claim.level), this.stayOf(claim).expected(leg, claim), 0);
    else
      for (let level = 0; level < this.entries.length; level++)
        for (let year = 0; year < years; year++) {
          const weight = this.entries[level][year] * this.covered(year) * this.weight(leg, level);
          if (weight > 0) add(weight, this.stayFrom(level, year).expected(leg, entrySpells[year]), year);
        }
    let sum = 0;
    for (let year = 0; year < years; year++) sum += out[year] *= amounts[year];
    return sum;
  }

  /** By year: those dependent at its start, those who enter with cover, and those who enter within the waiting period. */
  census(): Record<'dependent' | 'covered' | 'uncovered', Float64Array> {
    const [dependent, covered, uncovered] = [byYear(), byYear(), byYear()];
    this.value(headcount, ones, dependent);
    for (const entries of this.entries)
      for (let year = 0; year < this.runOff.years; year++) {
        covered[year] += entries[year] * this.covered(year);
        uncovered[year] += entries[year] * (1 - this.covered(year));
      }
    return { dependent, covered, uncovered };
  }

  get inClaim(): boolean {
    return this.claim !== null;
  }

  /** What dependency really pays to a life already in claim, or to one that leaves the healthy state at this time. */
  draw(random: Random, legs: PricedLeg[], { amounts }: Schedule, year = 0, time = 0): number {
    const { claim, entries } = this;
    const { years, deaths } = this.runOff;
    let level = claim?.level ?? 0;
    if (!claim) {
      let cause = random.uniform() * deaths[year];
      while (level < entries.length && cause >= entries[level][year]) cause -= entries[level++][year];
      if (level === entries.length || year + time < this.waiting) return 0;
    }
    const [stay, spell] = claim
      ? [this.stayOf(claim), claim]
      : [this.stayFrom(level, year), entrySpells[year]];
    const months = stay.drawMonths(random.uniform(), spell.elapsed, 12 * years - spell.start);
    let sum = 0;
    for (let index = 0; index < legs.length; index++)
      if (legs[index].trigger === 'dependent')
        sum += this.weight(legs[index], level) * stay.paid(legs[index], amounts[index], spell, months, years);
    return sum;
  }
}

/** A rate of 1 would leave nothing to share between competing causes. */
const finiteForce = (q: number) => muFromQ(Math.min(q, 1 - 1e-12));
