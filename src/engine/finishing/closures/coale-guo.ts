import { qFromMu } from '../../tables/rates';
import { blendSetting, omegaSetting, pivotSetting, type Closure } from './closure';

const pivot = 75;
const gap = 0.66;

export const coaleGuo: Closure = {
  id: 'coale-guo',
  formula: String.raw`\mu_{75+i} = \mu_{75}\, e^{ik - R\,i(i+1)/2}, \quad k = \ln(\mu_{75} / \mu_{74})`,
  settings: [{ ...pivotSetting, when: () => false }, omegaSetting, blendSetting],
  fixedPivot: pivot,
  tail({ mu }) {
    const start = mu(pivot);
    const k = Math.log(start / mu(pivot - 1));
    // The geometric means are μ₇₅ exp(32k − 529R) over 105–109 and μ₇₅ exp(2k − 4R) over 75–79.
    // Each pass divides the error by at least 529 / 4, so ten reach the last digit.
    let R = 0;
    for (let pass = 0; pass < 10; pass++)
      R = (32 * k - Math.log(gap / start + Math.exp(2 * k - 4 * R))) / 529;
    const force = (i: number) => start * Math.exp(i * k - (R * i * (i + 1)) / 2);
    return { from: pivot + 1, q: (age) => qFromMu(force(age - pivot)), parameters: { k, R } };
  },
};
