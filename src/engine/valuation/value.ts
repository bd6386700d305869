import type { Checkpoint } from '../checkpoint';
import { ageBands, type AgeBand } from './bands';
import type { Dependency } from './care/dependency';
import { flatCurve, type Curve } from './curve';
import { priceLegs } from './legs';
import { Mortality, type Basis } from './mortality';
import { flows, longestProjection, type Flow } from './product';
import { eachPolicy, Projector, type Book } from './projector';
import { statutoryReserves } from './reserves';

/** One year's expected exits and flows, gross and undiscounted unless the name says otherwise. */
export interface CashFlow extends Record<Flow, number> {
  /** k, from 0 for the twelve months after the valuation date. */
  year: number;
  /** At the start of the year, before any option is taken. */
  inForce: number;
  /** Under care cover: those of them who are dependent, and the claims that begin in the year. */
  dependent?: number;
  newClaims?: number;
  deaths: number;
  lapses: number;
  /** Policies that reach their term or take the capital. */
  maturities: number;
  sumAtRisk: number;
  /** Outgo less income. */
  balance: number;
  presentValue: number;
  netPresentValue: number;
}

export interface Liabilities {
  policies: number;
  reserve: number;
  netReserve: number;
  bestEstimate: number;
  netBestEstimate: number;
}

export interface Valuation extends Liabilities {
  table: string;
  presentValues: Record<Flow, number>;
  /** Net death benefits in excess of the best estimate, policy by policy. */
  capitalAtRisk: number;
  byAge: (AgeBand & Liabilities)[];
  cashFlows: CashFlow[];
}

const byYear = () => new Float64Array(longestProjection);

function add(totals: Float64Array, values: Float64Array, years: number): void {
  for (let year = 0; year < years; year++) totals[year] += values[year];
}

/** Sums the run-off and the flows of the policies shown to it. */
class Ledger {
  readonly deaths = byYear();
  readonly lapses = byYear();
  readonly maturities = byYear();
  readonly inForce = byYear();
  readonly sumAtRisk = byYear();
  readonly dependent = byYear();
  readonly newClaims = byYear();
  readonly paid: Float64Array[];
  readonly discounted: Float64Array[];
  years = 0;

  constructor(private readonly projector: Projector) {
    this.paid = projector.values.map(byYear);
    this.discounted = projector.values.map(byYear);
  }

  addValues(totals: Float64Array[]): void {
    const { values, runOff } = this.projector;
    for (let leg = 0; leg < totals.length; leg++) add(totals[leg], values[leg], runOff.years);
  }

  addRunOff(): void {
    const { years, inForce, options, deaths, lapses } = this.projector.runOff;
    this.years = Math.max(this.years, years);
    add(this.deaths, deaths, years);
    add(this.lapses, lapses, years);
    add(this.maturities, options, years);
    this.maturities[years - 1] += inForce[years];
    for (let year = 0; year < years; year++) {
      this.inForce[year] += inForce[year] + options[year];
      this.sumAtRisk[year] += inForce[year] * this.projector.deathBenefit(year);
    }
    if (this.projector.dependency) this.addDependent(this.projector.dependency.census(), years);
  }

  /** The run-off took entries into dependency for deaths. One within the waiting period ends the contract. */
  private addDependent({ dependent, covered, uncovered }: ReturnType<Dependency['census']>, years: number) {
    add(this.dependent, dependent, years);
    add(this.inForce, dependent, years);
    add(this.newClaims, covered, years);
    add(this.maturities, uncovered, years);
    for (let year = 0; year < years; year++)
      this.deaths[year] += dependent[year] - dependent[year + 1] - uncovered[year];
  }

  byFlow(totals: Float64Array[], year: number): Record<Flow, number> {
    const sums = Object.fromEntries(flows.map((flow) => [flow, 0])) as Record<Flow, number>;
    this.projector.contract.legs.forEach(({ flow }, leg) => (sums[flow] += totals[leg][year]));
    return sums;
  }

  cashFlow(year: number, retained: number): CashFlow {
    const paid = this.byFlow(this.paid, year);
    const discounted = this.byFlow(this.discounted, year);
    const presentValue = balanceOf(discounted);
    return {
      year,
      inForce: this.inForce[year],
      ...(this.projector.dependency && { dependent: this.dependent[year], newClaims: this.newClaims[year] }),
      deaths: this.deaths[year],
      lapses: this.lapses[year],
      maturities: this.maturities[year],
      sumAtRisk: this.sumAtRisk[year],
      ...paid,
      balance: balanceOf(paid),
      presentValue,
      netPresentValue: retained * presentValue + (1 - retained) * discounted.expenses,
    };
  }
}

function balanceOf(amounts: Record<Flow, number>): number {
  return flows.reduce((sum, flow) => sum + (flow === 'premiums' ? -amounts[flow] : amounts[flow]), 0);
}

const noLiabilities: Liabilities = {
  policies: 0,
  reserve: 0,
  netReserve: 0,
  bestEstimate: 0,
  netBestEstimate: 0,
};

/** Values a book that was screened against the basis. */
export async function valueBook(
  book: Book,
  basis: Basis,
  curve: Curve,
  bandWidth: number,
  checkpoint: Checkpoint,
) {
  const reserves = await statutoryReserves(book, basis, (done) => checkpoint(done / 3));
  const projector = new Projector(book);
  const mortality = new Mortality(basis);
  const retained = 1 - Number(book.settings.ceded);
  const [discounted, undiscounted] = [curve, flatCurve(0)].map((rates) =>
    priceLegs(projector.contract.legs, rates, Number(book.settings.inflation)),
  );
  const { bands, bandOf } = ageBands(book.portfolio, bandWidth);
  const byAge = bands.map((band) => ({ ...band, ...noLiabilities }));
  const ledger = new Ledger(projector);
  let capitalAtRisk = 0;

  await eachPolicy(
    book.portfolio.count,
    (done) => checkpoint((1 + 2 * done) / 3),
    (policy) => {
      projector.load(policy);
      if (projector.setMortality(mortality))
        throw new RangeError(`The book was not screened against ${basis.name}`);
      projector.project();
      ledger.addRunOff();
      projector.value(undiscounted);
      ledger.addValues(ledger.paid);
      const net = projector.value(discounted, retained);
      ledger.addValues(ledger.discounted);
      capitalAtRisk += Math.max(0, retained * projector.deathBenefit(0) - net);
      const band = byAge[bandOf[policy]];
      band.policies++;
      band.reserve += reserves[policy];
      band.netReserve += retained * reserves[policy];
      band.bestEstimate += projector.technical + projector.expenses;
      band.netBestEstimate += net;
    },
  );

  const total = { ...noLiabilities };
  for (const band of byAge)
    for (const key of Object.keys(total) as (keyof Liabilities)[]) total[key] += band[key];
  const summed = ledger.discounted.map((values) =>
    Float64Array.of(values.reduce((sum, value) => sum + value)),
  );
  const valuation: Valuation = {
    table: basis.name,
    ...total,
    presentValues: ledger.byFlow(summed, 0),
    capitalAtRisk,
    byAge,
    cashFlows: Array.from({ length: ledger.years }, (_, year) => ledger.cashFlow(year, retained)),
  };
  return valuation;
}
