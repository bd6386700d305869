import type { Checkpoint } from '../checkpoint';
import { flatCurve, type Curve } from './curve';
import { priceLegs, valueLeg, type PricedLeg } from './legs';
import { Mortality, type Basis } from './mortality';
import { productOf } from './products/registry';
import { eachPolicy, Projector, type Book } from './projector';

/** V at each anniversary is the benefits to come less the pure premiums to come, which balance at the start. */
function purePremiumReserve(projector: Projector, legs: PricedLeg[], elapsed: number): number {
  const { runOff, schedule, values } = projector;
  const year = Math.floor(elapsed);
  const weightAt = (anniversary: number, weight: number) =>
    anniversary < runOff.years ? weight / runOff.inForce[anniversary] : 0;
  const now = weightAt(year, 1 - (elapsed - year));
  const next = weightAt(year + 1, elapsed - year);
  let [benefits, laterBenefits, premiums, laterPremiums] = [0, 0, 0, 0];
  for (let index = 0; index < legs.length; index++) {
    const { flow } = legs[index];
    if (flow === 'expenses') continue;
    const total = valueLeg(legs[index], schedule.amounts[index], runOff, values[index]);
    let after = 0;
    for (let k = year + 1; k < runOff.years; k++) after += values[index][k];
    const from = year < runOff.years ? after + values[index][year] : 0;
    // At a flat rate, the ratio of two years' factors accumulates a value from the start to an anniversary.
    const { total: factors } = legs[index];
    const later = factors[0] * ((now * from) / factors[year] + (next * after) / factors[year + 1]);
    if (flow === 'premiums') [premiums, laterPremiums] = [premiums + total, laterPremiums + later];
    else [benefits, laterBenefits] = [benefits + total, laterBenefits + later];
  }
  return laterBenefits - (premiums > 0 ? (benefits / premiums) * laterPremiums : 0);
}

/**
 * Each policy's statutory reserve: at the technical rate, with no lapses or expenses, floored at 0.
 * NaN for one that the basis cannot value.
 */
export async function statutoryReserves(
  book: Book,
  basis: Basis,
  checkpoint: Checkpoint,
): Promise<Float64Array> {
  const settings = { ...book.settings, ...productOf(book.product).statutory };
  const projector = new Projector({ ...book, settings });
  const mortality = new Mortality(basis);
  const legs = priceLegs(projector.contract.legs, flatCurve(Number(book.settings['technical-rate'])), 0);
  const reserves = new Float64Array(book.portfolio.count).fill(NaN);
  await eachPolicy(reserves.length, checkpoint, (policy) => {
    const elapsed = projector.loadForReserve(policy);
    if (projector.setMortality(mortality)) return;
    projector.project();
    if (projector.contract.describeFromStart) reserves[policy] = purePremiumReserve(projector, legs, elapsed);
    else {
      projector.value(legs);
      reserves[policy] = projector.technical;
    }
    if (reserves[policy] < 0) reserves[policy] = 0;
  });
  return reserves;
}

/** Each policy's gross best estimate, NaN for one that the basis cannot value. */
export async function bestEstimates(book: Book, basis: Basis, curve: Curve, checkpoint: Checkpoint) {
  const projector = new Projector(book);
  const mortality = new Mortality(basis);
  const legs = priceLegs(projector.contract.legs, curve, Number(book.settings.inflation));
  const values = new Float64Array(book.portfolio.count).fill(NaN);
  await eachPolicy(values.length, checkpoint, (policy) => {
    projector.load(policy);
    if (projector.setMortality(mortality)) return;
    projector.project();
    values[policy] = projector.value(legs);
  });
  return values;
}

export const liabilityMeasures = ['reserve', 'best-estimate'] as const;
export type LiabilityMeasure = (typeof liabilityMeasures)[number];

export function liabilities(
  measure: LiabilityMeasure,
  book: Book,
  basis: Basis,
  curve: Curve,
  checkpoint: Checkpoint,
) {
  return measure === 'reserve'
    ? statutoryReserves(book, basis, checkpoint)
    : bestEstimates(book, basis, curve, checkpoint);
}
