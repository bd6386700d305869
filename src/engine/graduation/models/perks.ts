import { fitExponentialLaw } from '../fitters/exponential-law';
import type { Model } from '../model';

export const perks: Model = {
  id: 'perks',
  family: 'law',
  formula: String.raw`\mu_x = \frac{c + a e^{bt}}{1 + k a e^{bt}}, \quad t = x + \tfrac12`,
  settings: [],
  needsReference: false,
  scales: ['age'],
  surfaces: [],
  fit: (data) => fitExponentialLaw(data, ['c', 'k'], (g, c, k) => (c + g) / (1 + k * g)),
};
