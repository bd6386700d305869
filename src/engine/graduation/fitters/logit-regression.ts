import { notice, refuse, type Notice } from '../../notice';
import { leastSquares } from '../../numerics/least-squares';
import { dot } from '../../numerics/vectors';
import type { ChoiceSetting, Settings } from '../../settings';
import { isRate, requirePositionsWithDeaths } from '../fit-data';
import type { Estimate, FitData } from '../model';
import { binomial, squares } from './criteria';
import { bandAround, logistic, logit, logitLink } from './links';
import { namedCoefficients, regress, requireIdentified, roughLogRates } from './regression';
import { covarianceOf, informationOf, sandwich, standardError } from './scoring';

export const logitCriterion: ChoiceSetting = {
  key: 'criterion',
  kind: 'choice',
  options: ['likelihood', 'ols', 'least-squares'],
  default: 'likelihood',
};

interface Solution {
  coefficients: number[];
  covariance: number[][];
  /** The binomial deviance, or the sum of squares. */
  error: number;
  warnings: Notice[];
}

function onCrudeLogits(rows: number[][], { crude }: FitData): Solution {
  const weights = crude.map((q) => (isRate(q) ? 1 : 0));
  requirePositionsWithDeaths(weights, rows[0].length + 1);
  const line =
    leastSquares(
      rows,
      crude.map((q) => logit(q ?? 0)),
      weights,
    ) ?? refuse('fit-collinear');
  const variance = line.residualSumOfSquares / (crude.filter(isRate).length - rows[0].length);
  const dropped = crude.filter((q) => q !== null && !isRate(q)).length;
  return {
    coefficients: line.coefficients,
    covariance: line.unscaledCovariance.map((row) => row.map((entry) => entry * variance)),
    error: line.residualSumOfSquares,
    warnings: dropped > 0 ? [notice('fit-logits-dropped', { count: dropped })] : [],
  };
}

function byLikelihood(rows: number[][], { deaths, initialExposure }: FitData): Solution {
  requirePositionsWithDeaths(deaths, rows[0].length);
  requireIdentified(rows, deaths);
  const scored = regress(
    rows,
    logitLink,
    binomial(deaths, initialExposure),
    roughLogRates(deaths, initialExposure),
  );
  return {
    coefficients: scored.parameters,
    covariance: covarianceOf(scored),
    error: scored.deviance,
    warnings: [],
  };
}

function onCrudeRates(rows: number[][], data: FitData): Solution {
  const { coefficients } = byLikelihood(rows, data);
  const weights = data.crude.map((q, i) => (q === null ? 0 : data.initialExposure[i]));
  const criterion = squares(
    data.crude.map((q) => q ?? 0),
    weights,
  );
  const scored = regress(rows, logitLink, criterion, {
    predictors: rows.map((row) => dot(row, coefficients)),
    weights,
  });
  const spread = informationOf(
    scored.jacobian,
    scored.rates.map((q, i) => weights[i] * q * (1 - q)),
  );
  const covariance = sandwich(covarianceOf(scored), spread);
  return { coefficients: scored.parameters, covariance, error: scored.deviance, warnings: [] };
}

/** Solves logit q = terms(position) · coefficients by the criterion of the settings. */
export function solveLogit(
  data: FitData,
  { criterion }: Settings,
  terms: (position: number) => number[],
): Solution {
  const rows = data.positions.map(terms);
  if (criterion === 'ols') return onCrudeLogits(rows, data);
  return criterion === 'least-squares' ? onCrudeRates(rows, data) : byLikelihood(rows, data);
}

export function fitLogit(
  data: FitData,
  settings: Settings,
  names: string[],
  terms: (position: number) => number[],
): Estimate {
  const { coefficients, covariance, error, warnings } = solveLogit(data, settings, terms);
  const predictor = (position: number) => dot(terms(position), coefficients);
  const logits = data.positions.map(predictor);
  const errors = data.positions.map((position) => standardError(covariance, terms(position)));
  return {
    q: logits.map(logistic),
    band: bandAround(logits, errors, logistic),
    extrapolate: (position) => [logistic(predictor(position))],
    parameters: namedCoefficients(names, coefficients, covariance),
    criteria: { error },
    effectiveParameters: names.length,
    warnings,
  };
}
