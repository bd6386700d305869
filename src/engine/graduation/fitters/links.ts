import { normalCriticalValue } from '../../numerics/distributions';
import { qFromMu } from '../../tables/rates';
import type { Band } from '../fit';

export const bandLevel = 0.95;
const critical = normalCriticalValue(bandLevel);

export const logit = (q: number) => Math.log(q / (1 - q));
export const logistic = (x: number) => 1 / (1 + Math.exp(-x));

/** The inverse of a link: a mean from its linear predictor, and the derivative in terms of that mean. */
export interface Link {
  mean(predictor: number): number;
  slope(mean: number): number;
}

export const logLink: Link = { mean: Math.exp, slope: (mean) => mean };
export const logitLink: Link = { mean: logistic, slope: (mean) => mean * (1 - mean) };

/** Normal limits on the scale of `centres`, turned into q. */
export function bandAround(centres: number[], errors: number[], toQ: (value: number) => number): Band {
  const limit = (sign: number) => centres.map((centre, i) => toQ(centre + sign * critical * errors[i]));
  return { lower: limit(-1), upper: limit(1) };
}

export const qFromLogMu = (logMu: number) => qFromMu(Math.exp(logMu));

/** From μ and the standard errors of ln μ. */
export const logBand = (mu: number[], errors: number[]) => bandAround(mu.map(Math.log), errors, qFromLogMu);
