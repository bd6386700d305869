import { logChoose, logGamma } from '../numerics/distributions';
import type { Settings } from '../settings';
import type { Likelihood } from './model';

export function likelihoodOf({ link, exposure }: Settings): Likelihood {
  if (link === 'logit') return 'binomial';
  return exposure === 'initial' ? 'initial' : 'central';
}

export const exposedToRisk = (likelihood: Likelihood, deaths: number, centralExposure: number) =>
  likelihood === 'central' || centralExposure === 0 ? centralExposure : centralExposure + deaths / 2;

export const rateAt = (likelihood: Likelihood, predictor: number) =>
  likelihood === 'binomial' ? 1 / (1 + Math.exp(-predictor)) : Math.exp(predictor);

export const predictorAt = (likelihood: Likelihood, rate: number) =>
  Math.log(likelihood === 'binomial' ? rate / (1 - rate) : rate);

export const probabilityOf = (likelihood: Likelihood, rate: number) =>
  likelihood === 'central' ? -Math.expm1(-rate) : Math.min(rate, 1);

const timesLog = (count: number, ratio: number) => (count > 0 ? count * Math.log(ratio) : 0);

/** A cell's log-likelihood at a rate, without the terms that do not depend on the rate. */
export function kernel(likelihood: Likelihood, deaths: number, exposure: number, rate: number): number {
  const rest = likelihood === 'binomial' ? timesLog(exposure - deaths, 1 - rate) : -exposure * rate;
  return timesLog(deaths, rate) + rest;
}

/** Counts need not be whole; the binomial coefficient rounds them, as R does. */
export function constantTerm(likelihood: Likelihood, deaths: number, exposure: number): number {
  if (likelihood === 'binomial') return logChoose(roundToEven(exposure), roundToEven(deaths));
  return timesLog(deaths, exposure) - logGamma(deaths + 1);
}

const roundToEven = (value: number) => (value % 1 === 0.5 ? 2 * Math.round(value / 2) : Math.round(value));

export function devianceResidual(likelihood: Likelihood, deaths: number, exposure: number, rate: number) {
  const gap =
    kernel(likelihood, deaths, exposure, deaths / exposure) - kernel(likelihood, deaths, exposure, rate);
  return Math.sign(deaths - exposure * rate) * Math.sqrt(Math.max(0, 2 * gap));
}
