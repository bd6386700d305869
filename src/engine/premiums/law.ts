import {
  fitTrend,
  flatFromOf,
  trendCurves,
  trendSettings,
  type Trend,
  type TrendCurve,
} from '../graduation/trend-curves';
import { attempt, notice, type Notice } from '../notice';
import { clamp, sequence } from '../numerics/vectors';
import { resolveSettings, type Settings } from '../settings';
import type { ObservedLaw, PremiumLaw } from './history';

export interface CurveChoice {
  curve: TrendCurve;
  settings: Settings;
}

export interface FittedLaw extends ObservedLaw, CurveChoice {
  law: PremiumLaw;
  parameters: Trend['parameters'];
  rSquared: number | null;
  /** Along `durations`. */
  fitted: number[];
  /** By completed years from 0, the last holding afterwards: what a valuation takes. */
  byDuration: number[];
  /** Each curve under the same settings, for comparison; null for one that cannot be fitted. */
  rivals: { curve: TrendCurve; rSquared: number | null; fitted: number[] | null }[];
  warnings: Notice[];
}

/** The settings that the curve has, out of those given for another. */
export function settingsFor(curve: TrendCurve, given: Settings): Settings {
  return Object.fromEntries(
    Object.entries(given).filter(([key]) => trendSettings(curve).some((setting) => setting.key === key)),
  );
}

/** Without a chosen duration, the law is flat from the last one observed. */
export function fitLaw(law: PremiumLaw, observed: ObservedLaw, choice: CurveChoice): FittedLaw {
  const { durations, values, counts, emptyCells } = observed;
  const points = durations.flatMap((position, i) => {
    const value = values[i];
    return value === null ? [] : [{ position, value, exposure: counts[i] }];
  });
  const settings = resolveSettings(trendSettings(choice.curve), choice.settings);
  const trendOf = (curve: TrendCurve) =>
    fitTrend(
      curve,
      points,
      resolveSettings(trendSettings(curve), settingsFor(curve, settings)),
      durations[0] === 0,
    );
  const held =
    ({ at }: Trend) =>
    (duration: number) =>
      clamp(at(duration), 0, law === 'persistency' ? 1 : Infinity);

  const trend = trendOf(choice.curve);
  const { shift } = trend.parameters;
  const last = Number.isFinite(flatFromOf(settings)) ? flatFromOf(settings) : durations[durations.length - 1];
  // The first policy year is x = 1, however the file numbers it.
  const positions = sequence(1 - shift, Math.max(1 - shift, last));
  const clipped = positions.find((position) => held(trend)(position) !== trend.at(position));
  return {
    ...observed,
    law,
    curve: choice.curve,
    settings,
    parameters: trend.parameters,
    rSquared: trend.rSquared,
    fitted: durations.map(held(trend)),
    byDuration: positions.map(held(trend)),
    rivals: trendCurves.map((curve) => {
      const rival = attempt(() => trendOf(curve));
      return rival.ok
        ? { curve, rSquared: rival.value.rSquared, fitted: durations.map(held(rival.value)) }
        : { curve, rSquared: null, fitted: null };
    }),
    warnings: [
      ...(shift === 0 ? [notice('payments-from-one')] : []),
      ...(emptyCells > 0 ? [notice('payments-empty-cells', { cells: emptyCells })] : []),
      ...(trend.dropped > 0 ? [notice('trend-curve-dropped', { count: trend.dropped })] : []),
      ...(clipped === undefined ? [] : [notice('trend-curve-clipped', { position: clipped })]),
    ],
  };
}
