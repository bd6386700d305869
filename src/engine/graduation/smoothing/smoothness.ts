import { notice, refuse, type Notice } from '../../notice';
import { sequence } from '../../numerics/vectors';
import type { ChoiceSetting, NumberSetting, SettingValue } from '../../settings';
import type { Estimate, SweepExplorer } from '../model';
import { criterionNames, criterionOf, type Misfit } from './criteria';
import { bestSmooth, greatestLambda, leastLambda } from './search';
import { smooth, type Smooth, type Smoother } from './smoother';

export const orderSetting: ChoiceSetting = {
  key: 'order',
  kind: 'choice',
  options: [1, 2, 3, 4],
  default: 2,
};

export const lambdaSetting: NumberSetting = {
  key: 'lambda',
  kind: 'number',
  min: 0,
  max: 1e12,
  log: true,
  slider: [1e-2, greatestLambda],
  keywords: criterionNames,
  default: 'reml',
};

export const lambdaExplorer: SweepExplorer = {
  kind: 'sweep',
  setting: 'lambda',
  values: ({ grid }) =>
    grid ? [] : sequence(-6, 24).map((third) => Number((10 ** (third / 3)).toPrecision(2))),
  across: 'order',
  criteria: criterionNames,
};

export const eachAxis = (value: SettingValue, axes: number): number[] =>
  sequence(0, axes - 1).map((axis) => Number(Array.isArray(value) ? value[axis] : value));

export type Smoothed = { fit: Smooth } & Pick<
  Estimate,
  'found' | 'criteria' | 'effectiveParameters' | 'converged' | 'warnings'
>;

/** Smooths with the λ given, or with the one that minimises the criterion named. */
export function smoothed(
  smoother: Smoother,
  lambda: SettingValue,
  misfit: Misfit = (fit) => fit.deviance,
): Smoothed {
  const axes = smoother.penalty.axes.length;
  const summary = (fit: Smooth | null) => {
    if (!fit) refuse('fit-smoothing-failed');
    const criteria = Object.fromEntries(criterionNames.map((name) => [name, criterionOf(fit, name, misfit)]));
    return { fit, criteria, effectiveParameters: fit.effectiveParameters() };
  };
  if (typeof lambda !== 'string') return summary(smooth(smoother, eachAxis(lambda, axes)));

  const { fit, converged } = bestSmooth(smoother, lambda, misfit);
  const result = summary(fit);
  const { lambdas } = result.fit;
  const warnings: Notice[] = Math.min(...lambdas) < 1.01 * leastLambda ? [notice('fit-barely-smoothed')] : [];
  return { ...result, found: { lambda: axes === 2 ? lambdas : lambdas[0] }, converged, warnings };
}
