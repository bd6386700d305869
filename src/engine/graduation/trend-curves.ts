import { refuse } from '../notice';
import { leastSquares } from '../numerics/least-squares';
import { dot, sequence, sum } from '../numerics/vectors';
import type { Setting, Settings } from '../settings';

export const trendCurves = ['power', 'logarithmic', 'exponential', 'polynomial'] as const;
export type TrendCurve = (typeof trendCurves)[number];

export const trendFormulas: Record<TrendCurve, string> = {
  power: String.raw`a\,x^b`,
  logarithmic: String.raw`a + b \ln x`,
  exponential: String.raw`a\,e^{bx}`,
  polynomial: String.raw`\sum_{j=0}^{n} a_j\,x^j`,
};

const flatFromSetting: Setting = {
  key: 'flat-from',
  kind: 'number',
  min: 0,
  max: 1571,
  integer: true,
  slider: [0, 30],
  keywords: ['never'],
  default: 'never',
};

export function trendSettings(curve: TrendCurve): Setting[] {
  return [
    ...(curve === 'polynomial'
      ? [{ key: 'degree', kind: 'choice', options: [1, 2, 3, 4, 5, 6], default: 2 } as const]
      : []),
    flatFromSetting,
    { key: 'weights', kind: 'choice', options: ['equal', 'exposure'], default: 'equal' },
    { key: 'abscissa', kind: 'choice', options: ['auto', 'rank', 'position'], default: 'auto', rare: true },
  ];
}

export interface TrendPoint {
  position: number;
  value: number;
  exposure: number;
}

export interface Trend {
  parameters: Record<string, number>;
  /** The number of coefficients fitted. */
  size: number;
  /** On the scale that makes the curve straight, as a spreadsheet gives it; null if the values are all equal. */
  rSquared: number | null;
  /** Points left out because a value of zero has no logarithm. */
  dropped: number;
  /** Held flat where the settings say. */
  at(position: number): number;
}

/**
 * Least squares on the scale that makes the curve straight. x is the position plus `shift`: 1 where the data
 * counts from 0, so that the first year is x = 1 whichever way a file numbers it.
 */
export function fitTrend(
  curve: TrendCurve,
  given: TrendPoint[],
  settings: Settings,
  fromZero: boolean,
): Trend {
  const shift = Number(settings.abscissa === 'auto' ? fromZero : settings.abscissa === 'rank');
  const logY = curve === 'power' || curve === 'exponential';
  const logX = curve === 'power' || curve === 'logarithmic';
  const points = given.filter(({ value }) => !logY || value > 0);
  const powers = sequence(0, curve === 'polynomial' ? Number(settings.degree) : 1);
  if (logX && points.some(({ position }) => position + shift === 0)) refuse('trend-curve-at-zero');
  if (points.length < powers.length)
    refuse('trend-curve-few-points', { needed: powers.length, found: points.length });

  // Dividing by the largest x keeps high powers well conditioned.
  const unit = logX ? 1 : Math.max(1, ...points.map(({ position }) => position + shift));
  const termsAt = (position: number) => {
    const x = logX ? Math.log(Math.max(1, position + shift)) : (position + shift) / unit;
    return powers.map((power) => x ** power);
  };
  const rows = points.map(({ position }) => termsAt(position));
  const y = points.map(({ value }) => (logY ? Math.log(value) : value));
  const weights = points.map(({ exposure }) => (settings.weights === 'exposure' ? exposure : 1));
  const { coefficients } = leastSquares(rows, y, weights) ?? refuse('fit-not-converged');

  const mean = dot(weights, y) / sum(weights);
  const squares = (centre: (index: number) => number) =>
    dot(
      weights,
      y.map((value, i) => (value - centre(i)) ** 2),
    );
  const natural = coefficients.map((coefficient, power) => coefficient / unit ** power);
  const named =
    curve === 'polynomial'
      ? Object.fromEntries(natural.map((value, power) => [`a${power}`, value]))
      : { a: logY ? Math.exp(natural[0]) : natural[0], b: natural[1] };
  const flatFrom = flatFromOf(settings);
  return {
    parameters: { ...named, shift },
    size: powers.length,
    rSquared:
      new Set(y).size > 1 ? 1 - squares((i) => dot(rows[i], coefficients)) / squares(() => mean) : null,
    dropped: given.length - points.length,
    at(position) {
      const value = dot(termsAt(Math.min(position, flatFrom)), coefficients);
      return logY ? Math.exp(value) : value;
    },
  };
}

export const flatFromOf = ({ 'flat-from': from }: Settings) => (typeof from === 'number' ? from : Infinity);
