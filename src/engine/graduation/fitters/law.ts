import type { Counts } from '../../experience/observations';
import { notice, refuse } from '../../notice';
import { dot, sum } from '../../numerics/vectors';
import { qFromMu } from '../../tables/rates';
import { requirePositionsWithDeaths } from '../fit-data';
import type { Estimate } from '../model';
import { poisson } from './criteria';
import { logBand, logLink } from './links';
import { regress, roughLogRates } from './regression';
import { covarianceOf, scoring, standardError, type Bounds, type Scored } from './scoring';

export interface LawData extends Counts {
  positions: number[];
}

/** A law in working parameters of order 1, chosen so that the fit does not depend on where the ages start. */
export interface Law {
  /** μ over the year of age that begins at the position. */
  hazard(working: number[], position: number): number;
  starts: number[][];
  bounds?: Bounds;
  /** The parameters of the law's formula. */
  published(working: number[]): Record<string, number>;
}

/** The Gompertz fit, as ln μ = level + slope × (position − centre) / 10. Other laws start from it. */
export function gompertzLine({ positions, deaths, centralExposure }: LawData) {
  requirePositionsWithDeaths(deaths, 2);
  const centre = dot(positions, deaths) / sum(deaths);
  const decades = (position: number) => (position - centre) / 10;
  const rows = positions.map((position) => [1, decades(position)]);
  const line = regress(
    rows,
    logLink,
    poisson(deaths, centralExposure),
    roughLogRates(deaths, centralExposure),
  );
  const [level, slope] = line.parameters;
  return { centre, decades, level, slope };
}

function derivatives(values: (working: number[]) => number[], working: number[]): number[][] {
  const step = 1e-5;
  const columns = working.map((x, i) => {
    const below = values(working.with(i, x - step));
    return values(working.with(i, x + step)).map((above, row) => (above - below[row]) / (2 * step));
  });
  return columns[0].map((_, row) => columns.map((column) => column[row]));
}

/** The best of the maxima reached from the law's starting points. */
function bestMaximum(law: Law, { positions, deaths, centralExposure }: LawData): Scored {
  const rates = (working: number[]) => positions.map((position) => law.hazard(working, position));
  const curve = { rates, jacobian: (working: number[]) => derivatives(rates, working), bounds: law.bounds };
  const criterion = poisson(deaths, centralExposure);
  const maxima = law.starts
    .map((start) => scoring(curve, criterion, start))
    .filter(({ converged }) => converged);
  if (maxima.length === 0) refuse('fit-not-converged');
  return maxima.reduce((best, other) => (other.deviance < best.deviance - 1e-7 ? other : best));
}

/** Maximises the Poisson likelihood. */
export function fitLaw(law: Law, data: LawData): Estimate {
  const count = law.starts[0].length;
  requirePositionsWithDeaths(data.deaths, count);
  const best = bestMaximum(law, data);
  const covariance = covarianceOf(best);
  const gradients = derivatives((working) => Object.values(law.published(working)), best.parameters);
  const parameters = Object.entries(law.published(best.parameters)).map(([name, value], i) => ({
    name,
    value,
    standardError: standardError(covariance, gradients[i]) || null,
  }));
  const held = parameters.filter((_, i) => !best.free.includes(i)).map(({ name }) => name);
  return {
    q: best.rates.map(qFromMu),
    band: logBand(
      best.rates,
      best.jacobian.map((row, i) => standardError(covariance, row) / best.rates[i]),
    ),
    extrapolate: (position) => [qFromMu(law.hazard(best.parameters, position))],
    parameters,
    effectiveParameters: count,
    warnings: [
      ...(held.length > 0 ? [notice('fit-parameter-at-bound', { names: held.join(', ') })] : []),
      ...(covariance.flat().some(Number.isNaN) ? [notice('fit-parameters-not-identified')] : []),
    ],
  };
}
