import { refuse } from '../notice';

/** Yearly compounded spot rates at maturities of 1, 2, 3 … years. Past the last, its rate is held. */
export interface Curve {
  spot: number[];
}

export interface CurvePoint {
  maturity: number;
  rate: number;
}

export const flatCurve = (rate: number): Curve => ({ spot: [rate] });

export function spotRate({ spot }: Curve, maturity: number): number {
  return spot[Math.min(Math.max(maturity, 1), spot.length) - 1];
}

/** Log-linear between whole years. */
export function discountFactor(curve: Curve, time: number): number {
  const logFactor = (year: number) => -year * Math.log1p(spotRate(curve, year));
  const year = Math.floor(time);
  return Math.exp(logFactor(year) + (time - year) * (logFactor(year + 1) - logFactor(year)));
}

export function shiftCurve({ spot }: Curve, shift: number): Curve {
  return { spot: spot.map((rate) => rate + shift) };
}

/** Each forward rate runs from the maturity before it to its own. The forward rate is constant between maturities. */
export function curveFromPoints(points: CurvePoint[], kind: 'spot' | 'forward'): Curve {
  const sorted = points.filter(({ maturity }) => maturity > 0).sort((a, b) => a.maturity - b.maturity);
  if (sorted.length === 0) refuse('curve-empty');
  const spot: number[] = [];
  let time = 0;
  let growth = 0;
  for (const { maturity, rate } of sorted) {
    if (maturity === time) refuse('curve-maturity-repeated', { maturity });
    if (!(rate > -0.5 && rate < 1)) refuse('curve-rate-implausible', { maturity });
    const next =
      kind === 'spot' ? maturity * Math.log1p(rate) : growth + (maturity - time) * Math.log1p(rate);
    for (let year = spot.length + 1; year <= maturity; year++)
      spot.push(Math.expm1((growth + ((next - growth) * (year - time)) / (maturity - time)) / year));
    [time, growth] = [maturity, next];
  }
  if (!Number.isInteger(time)) spot.push(Math.expm1(growth / time));
  return { spot };
}
