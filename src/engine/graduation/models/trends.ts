import { notice } from '../../notice';
import { clamp } from '../../numerics/vectors';
import type { Model } from '../model';
import { fitTrend, trendCurves, trendFormulas, trendSettings, type TrendCurve } from '../trend-curves';

/** Rates stay this far inside [0, 1], so that the likelihood that compares candidates is defined. */
const edge = 1e-6;

function trendModel(curve: TrendCurve): Model {
  return {
    id: curve,
    family: 'trend',
    formula: `q = ${trendFormulas[curve]}`,
    settings: trendSettings(curve),
    needsReference: false,
    scales: ['age', 'duration'],
    surfaces: [],
    fit({ positions, crude, initialExposure, fromZero }, settings) {
      const points = positions.flatMap((position, i) => {
        const value = crude[i];
        return value === null ? [] : [{ position, value, exposure: initialExposure[i] }];
      });
      const { parameters, size, rSquared, dropped, at } = fitTrend(curve, points, settings, fromZero);
      const rate = (position: number) => clamp(at(position), edge, 1 - edge);
      const clipped = positions.find((position) => rate(position) !== at(position));
      return {
        q: positions.map(rate),
        band: null,
        extrapolate: (position) => [rate(position)],
        parameters: Object.entries({ ...parameters, ...(rSquared !== null && { 'R²': rSquared }) }).map(
          ([name, value]) => ({ name, value, standardError: null }),
        ),
        criteria: { rSquared: rSquared ?? NaN },
        effectiveParameters: size,
        warnings: [
          ...(dropped > 0 ? [notice('trend-curve-dropped', { count: dropped })] : []),
          ...(clipped === undefined ? [] : [notice('trend-curve-clipped', { position: clipped })]),
        ],
      };
    },
  };
}

export const trendModels = trendCurves.map(trendModel);
