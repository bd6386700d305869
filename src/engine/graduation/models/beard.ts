import { fitExponentialLaw } from '../fitters/exponential-law';
import type { Model } from '../model';

export const beard: Model = {
  id: 'beard',
  family: 'law',
  formula: String.raw`\mu_x = \frac{a e^{bt}}{1 + k a e^{bt}}, \quad t = x + \tfrac12`,
  settings: [],
  needsReference: false,
  scales: ['age'],
  surfaces: [],
  fit: (data) => fitExponentialLaw(data, ['k'], (g, _, k) => g / (1 + k * g)),
};
