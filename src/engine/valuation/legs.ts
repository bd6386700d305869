import { discountFactor, type Curve } from './curve';
import { longestProjection, type Leg } from './product';
import type { RunOff } from './run-off';

/**
 * A leg's discount factors by year. Deaths spread evenly over the year, so a survival probability is linear
 * in the time s at which it is observed, and only the sums of the factors times 1, s and s² are needed.
 */
export interface PricedLeg extends Leg {
  byPayment: Float64Array[];
  total: Float64Array;
  timesS: Float64Array;
  timesSquare: Float64Array;
  /** Of the payment observed at the very end of the year, which those who lapse forgo. */
  atYearEnd: Float64Array;
}

export function priceLegs(legs: Leg[], curve: Curve, inflation: number): PricedLeg[] {
  return legs.map((leg) => {
    const growth = leg.flow === 'expenses' ? 1 + inflation : 1;
    const byPayment = leg.payments.map(({ paid, share }) =>
      new Float64Array(longestProjection).map(
        (_, year) => share * growth ** year * discountFactor(curve, year + paid),
      ),
    );
    const summed = (weight: (observed: number) => number) =>
      byPayment[0].map((_, year) =>
        leg.payments.reduce((sum, { observed }, index) => sum + weight(observed) * byPayment[index][year], 0),
      );
    return {
      ...leg,
      byPayment,
      total: summed(() => 1),
      timesS: summed((s) => s),
      timesSquare: summed((s) => s * s),
      atYearEnd: summed((s) => (s === 1 ? 1 : 0)),
    };
  });
}

/** Writes the leg's expected present value for each year, and answers their sum. */
export function valueLeg(leg: PricedLeg, amounts: Float64Array, runOff: RunOff, out: Float64Array): number {
  const { total, timesS, trigger } = leg;
  const { years, inForce, deaths, lapses } = runOff;
  let sum = 0;
  if (trigger === 'in-force') {
    const { atYearEnd } = leg;
    for (let k = 0; k < years; k++)
      sum += out[k] = amounts[k] * (inForce[k] * total[k] - deaths[k] * timesS[k] - lapses[k] * atYearEnd[k]);
  } else if (trigger !== 'widowed') {
    const exits = trigger === 'death' ? deaths : trigger === 'lapse' ? lapses : runOff.options;
    for (let k = 0; k < years; k++) sum += out[k] = amounts[k] * exits[k] * total[k];
  } else if (runOff.hasSpouse) {
    // The spouse is alive with probability T(1 − s q′), and the first life dead with probability D + s d.
    const { dead, spouseAlive, spouseQ } = runOff;
    for (let k = 0; k < years; k++) {
      const before = dead[k] * (total[k] - spouseQ[k] * timesS[k]);
      const within = deaths[k] * (timesS[k] - spouseQ[k] * leg.timesSquare[k]);
      sum += out[k] = amounts[k] * spouseAlive[k] * (before + within);
    }
  } else out.fill(0, 0, years);
  return sum;
}
