import { sum } from '../../numerics/vectors';
import { requirePositionsWithDeaths } from '../fit-data';
import { bandAround, qFromLogMu } from '../fitters/links';
import type { Model } from '../model';
import { continued, Penalty } from '../smoothing/penalty';
import { poissonResponse, type BasisRow } from '../smoothing/smoother';
import { lambdaExplorer, lambdaSetting, orderSetting, smoothed } from '../smoothing/smoothness';

/** The four cubic B-splines on even knots that are not zero in an interval, at `knots` spacings from the first knot. */
function splinesAt(knots: number, interval = Math.floor(knots)): BasisRow {
  const [u, v] = [knots - interval, 1 - knots + interval];
  const weights = [v ** 3, 3 * u ** 3 - 6 * u ** 2 + 4, 3 * v ** 3 - 6 * v ** 2 + 4, u ** 3];
  return { first: interval, weights: weights.map((weight) => weight / 6) };
}

export const pSpline: Model = {
  id: 'p-spline',
  family: 'smoothing',
  formula: String.raw`\ln \mu_x = \sum_j \theta_j B_j(x), \quad \min_\theta \; \mathrm{Dev}(\theta) + \lambda \sum_j (\Delta^z \theta_j)^2`,
  settings: [
    orderSetting,
    lambdaSetting,
    { key: 'spacing', kind: 'number', min: 1, max: 50, step: 1, slider: [1, 20], default: 5, rare: true },
  ],
  needsReference: false,
  scales: ['age', 'duration'],
  surfaces: [],
  explorers: [lambdaExplorer],
  fit({ positions, deaths, centralExposure }, settings) {
    const order = Number(settings.order);
    requirePositionsWithDeaths(deaths, Math.max(2, order));
    const knotsTo = (position: number) => (position - positions[0]) / Number(settings.spacing);
    const intervals = Math.ceil(knotsTo(positions[positions.length - 1]));
    const smoother = {
      basis: positions
        .map(knotsTo)
        .map((knots) => splinesAt(knots, Math.min(Math.floor(knots), intervals - 1))),
      penalty: new Penalty([{ length: intervals + 3, order, stride: 1 }]),
      response: poissonResponse(deaths, centralExposure),
    };
    const { fit, ...summary } = smoothed(smoother, settings.lambda);
    return {
      ...summary,
      q: fit.predictors.map(qFromLogMu),
      band: bandAround(fit.predictors, fit.variances().map(Math.sqrt), qFromLogMu),
      extrapolate(position) {
        const { first, weights } = splinesAt(knotsTo(position));
        return [
          qFromLogMu(sum(weights.map((weight, i) => weight * continued(fit.coefficients, order, first + i)))),
        ];
      },
    };
  },
};
