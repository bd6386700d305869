import { notice, refuse } from '../../notice';
import { qFromMu } from '../../tables/rates';
import { oldestAge } from '../../tables/table';
import { blendSetting, omegaSetting, pivotSetting, type Closure } from './closure';

const usualAnchor = 65;

export const coaleKisker: Closure = {
  id: 'coale-kisker',
  formula: String.raw`\mu_x = \mu_{x-1}\, e^{k + s\,(x - p)}, \quad k = \frac{\ln(\mu_p / \mu_{65})}{p - 65}`,
  settings: [
    pivotSetting,
    omegaSetting,
    {
      key: 'target',
      kind: 'number',
      min: 0.01,
      max: 10,
      slider: [0.5, 1.5],
      step: 0.01,
      default: 1,
      rare: true,
    },
    {
      key: 'target-age',
      kind: 'number',
      min: 2,
      max: oldestAge,
      slider: [100, 120],
      integer: true,
      default: 110,
      rare: true,
    },
    blendSetting,
  ],
  pivotLimit: (settings) => Number(settings['target-age']),
  tail({ mu, firstAge, pivot }, settings) {
    const anchor = Math.max(firstAge, pivot > usualAnchor ? usualAnchor : pivot - 20);
    if (anchor >= pivot) refuse('closure-too-few-ages', { from: anchor, pivot, needed: 2 });
    const k = Math.log(mu(pivot) / mu(anchor)) / (pivot - anchor);
    const start = mu(pivot - 1);
    // Summed over n = x − p, the recursion is ln μ_x = ln μ_(p−1) + (n + 1)(k + s n / 2).
    const span = Number(settings['target-age']) - pivot;
    const s = (2 * (Math.log(Number(settings.target) / start) / (span + 1) - k)) / span;
    return {
      from: pivot,
      q: (age) => qFromMu(start * Math.exp((age - pivot + 1) * (k + (s * (age - pivot)) / 2))),
      parameters: { k, s },
      warnings: anchor === usualAnchor ? [] : [notice('closure-slope-moved', { from: anchor, pivot })],
    };
  },
};
