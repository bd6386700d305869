import { blendSetting, fitFromSetting, omegaSetting, pivotSetting, type Closure } from './closure';
import { fittingAges } from './fitting-ages';
import { logisticFit } from './logistic';

export const kannisto: Closure = {
  id: 'kannisto',
  formula: String.raw`\mu_x = \frac{a e^{bx}}{1 + a e^{bx}}`,
  settings: [pivotSetting, omegaSetting, fitFromSetting, blendSetting],
  tail(trunk, settings) {
    const ages = fittingAges(trunk, settings, 10, 2);
    const { a, b, q } = logisticFit(trunk, ages, 0);
    return { from: trunk.pivot + 1, q, parameters: { a, b, 'fit-from': ages[0] } };
  },
};
