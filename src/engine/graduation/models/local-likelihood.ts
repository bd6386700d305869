import { attempt, valueOf, refuse } from '../../notice';
import { sum } from '../../numerics/vectors';
import type { Settings } from '../../settings';
import { qFromMu } from '../../tables/rates';
import { poisson, totalDeviance } from '../fitters/criteria';
import { logBand, logLink } from '../fitters/links';
import { regress, roughLogRates } from '../fitters/regression';
import { covarianceOf, informationOf, sandwich } from '../fitters/scoring';
import type { Estimate, FitData, Model } from '../model';

const kernels: Record<string, (distance: number) => number> = {
  tricube: (u) => (1 - Math.abs(u) ** 3) ** 3,
  epanechnikov: (u) => 1 - u * u,
  uniform: () => 1,
};

const usualBandwidths = [3, 4, 6, 8, 11, 15, 20, 28, 40, 60];

// C. Loader, Local Regression and Likelihood (1999), chapter 4.
function fitAround(data: FitData, centre: number, bandwidth: number, { degree, kernel }: Settings) {
  const near = [...data.positions.keys()].filter((i) => Math.abs(i - centre) < bandwidth);
  const weights = near.map((i) => kernels[String(kernel)]((i - centre) / bandwidth));
  const [deaths, exposure] = [data.deaths, data.centralExposure].map((values) => near.map((i) => values[i]));
  if (deaths.filter((count) => count > 0).length <= Number(degree))
    refuse('fit-bandwidth-too-narrow', { position: data.positions[centre] });

  const rows = near
    .map((i) => (i - centre) / bandwidth)
    .map((u) => [1, u, u * u, u * u * u].slice(0, Number(degree) + 1));
  const weighted = (values: number[]) => values.map((value, k) => value * weights[k]);
  const rough = roughLogRates(deaths, exposure);
  const criterion = poisson(weighted(deaths), weighted(exposure));
  const scored = regress(rows, logLink, criterion, { ...rough, weights: weighted(rough.weights) });
  const inverse = covarianceOf(scored);
  const spread = informationOf(
    rows,
    scored.rates.map((mu, k) => weights[k] ** 2 * exposure[k] * mu),
  );
  const mu = Math.exp(scored.parameters[0]);
  return {
    mu,
    error: Math.sqrt(sandwich(inverse, spread)[0][0]),
    influence: data.centralExposure[centre] * mu * inverse[0][0],
  };
}

function fitWith(data: FitData, bandwidth: number, settings: Settings) {
  const points = data.positions.map((_, centre) => fitAround(data, centre, bandwidth, settings));
  const mu = points.map((point) => point.mu);
  const effectiveParameters = sum(points.map(({ influence }) => influence));
  const aic = totalDeviance(poisson(data.deaths, data.centralExposure), mu) + 2 * effectiveParameters;
  const band = logBand(
    mu,
    points.map(({ error }) => error),
  );
  return { q: mu.map(qFromMu), band, effectiveParameters, criteria: { aic } } satisfies Estimate;
}

export const localLikelihood: Model = {
  id: 'local-likelihood',
  family: 'smoothing',
  formula: String.raw`\ln \mu_x = \hat\beta_0, \quad \hat\beta = \arg\max_\beta \sum_y K\!\left(\frac{y - x}{h}\right) \ell_y\!\left(\sum_{j=0}^{p} \beta_j (y - x)^j\right)`,
  settings: [
    {
      key: 'bandwidth',
      kind: 'number',
      min: 1,
      max: 200,
      step: 1,
      slider: [3, 60],
      keywords: ['aic'],
      default: 'aic',
    },
    { key: 'degree', kind: 'choice', options: [0, 1, 2, 3], default: 2 },
    { key: 'kernel', kind: 'choice', options: Object.keys(kernels), default: 'tricube', rare: true },
  ],
  needsReference: false,
  scales: ['age', 'duration'],
  surfaces: [],
  explorers: [
    {
      kind: 'sweep',
      setting: 'bandwidth',
      values: () => usualBandwidths,
      across: 'degree',
      criteria: ['aic'],
    },
  ],
  fit(data, settings) {
    if (typeof settings.bandwidth === 'number') return fitWith(data, settings.bandwidth, settings);
    const tried = usualBandwidths.map((bandwidth) =>
      attempt(() => ({ ...fitWith(data, bandwidth, settings), found: { bandwidth } })),
    );
    const fits = tried.flatMap((outcome) => (outcome.ok ? [outcome.value] : []));
    return fits.toSorted((a, b) => a.criteria.aic - b.criteria.aic)[0] ?? valueOf(tried[tried.length - 1]);
  },
};
