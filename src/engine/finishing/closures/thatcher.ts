import { scannedMinimum } from '../../numerics/brent';
import { blendSetting, fitFromSetting, omegaSetting, pivotSetting, type Closure } from './closure';
import { fittingAges } from './fitting-ages';
import { logisticFit } from './logistic';

export const thatcher: Closure = {
  id: 'thatcher',
  formula: String.raw`\mu_x = c + \frac{a e^{bx}}{1 + a e^{bx}}`,
  settings: [pivotSetting, omegaSetting, fitFromSetting, blendSetting],
  tail(trunk, settings) {
    const ages = fittingAges(trunk, settings, 20, 4);
    const ceiling = 0.95 * Math.min(...ages.map(trunk.mu));
    const c =
      ceiling * scannedMinimum((share) => logisticFit(trunk, ages, share * ceiling).error, [0, 1], 8).x;
    const { a, b, q } = logisticFit(trunk, ages, c);
    return { from: trunk.pivot + 1, q, parameters: { a, b, c, 'fit-from': ages[0] } };
  },
};
