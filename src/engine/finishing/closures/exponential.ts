import { blendSetting, omegaSetting, pivotSetting, type Closure } from './closure';

export const exponential: Closure = {
  id: 'exponential',
  formula: String.raw`q_x = q_p^{\,(\omega - x)/(\omega - p)}`,
  settings: [pivotSetting, omegaSetting, blendSetting],
  tail({ q, pivot, omega }) {
    const atPivot = q(pivot);
    return { from: pivot + 1, q: (age) => atPivot ** ((omega - age) / (omega - pivot)), parameters: {} };
  },
};
