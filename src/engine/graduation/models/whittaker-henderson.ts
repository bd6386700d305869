import { refuse } from '../../notice';
import { dot, sum } from '../../numerics/vectors';
import type { Settings } from '../../settings';
import { muFromQ, qFromMu } from '../../tables/rates';
import { oldestAge } from '../../tables/table';
import { poissonDeviance } from '../../validation/likelihood';
import { requirePositionsWithDeaths } from '../fit-data';
import { bandAround, qFromLogMu } from '../fitters/links';
import type { Estimate, FitData, Model } from '../model';
import { extendedSurface, latticeOf, varianceOfSum } from '../smoothing/lattice';
import { continued } from '../smoothing/penalty';
import { poissonResponse, squaresResponse, type Smooth } from '../smoothing/smoother';
import { eachAxis, lambdaExplorer, lambdaSetting, orderSetting, smoothed } from '../smoothing/smoothness';

function latticeFor({ positions, deaths, grid }: FitData, { order, lambda }: Settings) {
  if (!grid && (Array.isArray(order) || Array.isArray(lambda))) refuse('fit-pair-without-surface');
  const lengths = grid ? [positions.length, grid.keys.length] : [positions.length];
  const orders = eachAxis(order, lengths.length);
  requirePositionsWithDeaths(deaths, orders[0]);
  lengths.forEach((length, axis) => {
    if (length <= orders[axis]) refuse('fit-order-too-high', { order: orders[axis], length });
  });
  return latticeOf(lengths, orders);
}

/** The predictors at a position outside the range. */
function continuation(fit: Smooth, { positions, grid }: FitData): (position: number) => number[] {
  const [first, last] = [positions[0], positions[positions.length - 1]];
  if (!grid)
    return (position) => [continued(fit.predictors, fit.smoother.penalty.axes[0].order, position - first)];
  const surface = extendedSurface(fit, [Math.max(last, oldestAge) + 1, grid.keys.length], [first, 0]);
  return (position) => grid.keys.map((_, key) => surface?.[key][position] ?? NaN);
}

function byLikelihood(data: FitData, settings: Settings): Estimate {
  const { deaths, centralExposure } = data.grid ?? data;
  const response = poissonResponse(deaths, centralExposure);
  const { fit, ...summary } = smoothed({ ...latticeFor(data, settings), response }, settings.lambda);
  const beyond = continuation(fit, data);
  return {
    ...summary,
    q: fit.predictors.map(qFromLogMu),
    band: bandAround(fit.predictors, fit.variances().map(Math.sqrt), qFromLogMu),
    pooledError(cells, shares) {
      const weights = cells.map((cell, k) => shares[k] * Math.exp(fit.predictors[cell]));
      return Math.sqrt(varianceOfSum(fit, cells, weights)) / sum(weights);
    },
    extrapolate: (position) => beyond(position).map(qFromLogMu),
  };
}

/** The smoother is linear in the crude rates, whose variances are q (1 − q) / E⁰. */
function leastSquaresBand({ predictors, factor }: Smooth, weights: number[], exposure: number[]) {
  const spread = predictors.map((q, i) =>
    weights[i] > 0 ? (weights[i] ** 2 * Math.abs(q * (1 - q))) / exposure[i] : 0,
  );
  const errors = predictors.map((_, i) => {
    const column = factor.solve(predictors.map((_, j) => (i === j ? 1 : 0)));
    return Math.sqrt(
      dot(
        column.map((entry) => entry ** 2),
        spread,
      ),
    );
  });
  return bandAround(predictors, errors, (q) => Math.min(1, q));
}

function byLeastSquares(data: FitData, settings: Settings): Estimate {
  const { deaths, centralExposure, initialExposure } = data.grid ?? data;
  const crude = data.grid
    ? deaths.map((d, i) => (centralExposure[i] > 0 ? qFromMu(d / centralExposure[i]) : null))
    : data.crude;
  const sizes = crude.map((q, i) => (q === null ? 0 : settings.weights === 'equal' ? 1 : initialExposure[i]));
  const scale =
    settings.weights === 'equal' ? 1 : (settings.weights === 'sum' ? 1 : sizes.length) / sum(sizes);
  const weights = sizes.map((size) => size * scale);
  const misfit = ({ predictors }: Smooth) =>
    poissonDeviance(
      predictors.map((q, i) => ({ deaths: deaths[i], expected: centralExposure[i] * muFromQ(q) })),
    ) ?? Infinity;
  const response = squaresResponse(
    crude.map((q) => q ?? 0),
    weights,
  );
  const { fit, ...summary } = smoothed({ ...latticeFor(data, settings), response }, settings.lambda, misfit);
  return {
    ...summary,
    q: fit.predictors,
    band: data.grid ? null : leastSquaresBand(fit, weights, initialExposure),
    unclipped: true,
  };
}

export const whittakerHenderson: Model = {
  id: 'whittaker-henderson',
  family: 'smoothing',
  formula: String.raw`\min_\mu \; \mathrm{Dev}(\mu) + \lambda \sum_x (\Delta^z \ln \mu_x)^2 \quad ; \quad q = (W + \lambda K'K)^{-1} W \hat q`,
  settings: [
    { key: 'criterion', kind: 'choice', options: ['likelihood', 'least-squares'], default: 'likelihood' },
    { ...orderSetting, pair: true },
    { ...lambdaSetting, pair: true },
    {
      key: 'weights',
      kind: 'choice',
      options: ['mean', 'sum', 'equal'],
      default: 'mean',
      rare: true,
      when: ({ criterion }) => criterion === 'least-squares',
    },
  ],
  needsReference: false,
  scales: ['age', 'duration'],
  surfaces: ['year', 'duration'],
  explorers: [lambdaExplorer],
  trials: [{}, { order: 3 }],
  fit: (data, settings) =>
    (settings.criterion === 'likelihood' ? byLikelihood : byLeastSquares)(data, settings),
};
