import { fitExponentialLaw } from '../fitters/exponential-law';
import type { Model } from '../model';

export const kannisto: Model = {
  id: 'kannisto',
  family: 'law',
  formula: String.raw`\mu_x = \frac{a e^{bt}}{1 + a e^{bt}}, \quad t = x + \tfrac12`,
  settings: [],
  needsReference: false,
  scales: ['age'],
  surfaces: [],
  fit: (data) => fitExponentialLaw(data, [], (g) => g / (1 + g)),
};
