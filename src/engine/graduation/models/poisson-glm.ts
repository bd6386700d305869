import { dot, sum } from '../../numerics/vectors';
import { muFromQ, qFromMu } from '../../tables/rates';
import { referenceAt, requirePositionsWithDeaths } from '../fit-data';
import { poisson } from '../fitters/criteria';
import { logBand, logLink, qFromLogMu } from '../fitters/links';
import { namedCoefficients, regress, requireIdentified, roughLogRates } from '../fitters/regression';
import { covarianceOf, standardError } from '../fitters/scoring';
import type { Model } from '../model';

export const poissonGlm: Model = {
  id: 'poisson-glm',
  family: 'relational',
  formula: String.raw`\ln \mu_{x,t} = \beta_0 + \beta_1 \ln \mu^*_x + \beta_2 x \;[\, + \beta_3 t + \beta_4 x t \,]`,
  settings: [{ key: 'interaction', kind: 'switch', default: true, rare: true }],
  needsReference: true,
  scales: ['age'],
  surfaces: ['year'],
  fit(data, settings) {
    const { grid, positions } = data;
    const { deaths, centralExposure } = grid ?? data;
    const count = !grid ? 3 : settings.interaction ? 5 : 4;
    const times = grid?.keys.map((year) => year - grid.keys[0]) ?? [0];
    const terms = (x: number, t: number) =>
      [1, Math.log(muFromQ(referenceAt(data, x, grid?.keys[t]))), x, t, x * t].slice(0, count);
    const rows = times.flatMap((t) => positions.map((x) => terms(x, t)));
    requirePositionsWithDeaths(data.deaths, 3);
    requireIdentified(rows, deaths);

    const scored = regress(
      rows,
      logLink,
      poisson(deaths, centralExposure),
      roughLogRates(deaths, centralExposure),
    );
    const { parameters, rates, jacobian } = scored;
    const covariance = covarianceOf(scored);
    return {
      q: rates.map(qFromMu),
      band: logBand(
        rates,
        rows.map((row) => standardError(covariance, row)),
      ),
      pooledError(cells, weights) {
        const pooled = (value: (cell: number) => number) =>
          sum(cells.map((cell, k) => weights[k] * value(cell)));
        const gradient = parameters.map((_, j) => pooled((cell) => jacobian[cell][j]));
        return standardError(covariance, gradient) / pooled((cell) => rates[cell]);
      },
      extrapolate: (x) => times.map((t) => qFromLogMu(dot(terms(x, t), parameters))),
      parameters: namedCoefficients(
        parameters.map((_, j) => `beta${j}`),
        parameters,
        covariance,
      ),
      effectiveParameters: count,
    };
  },
};
