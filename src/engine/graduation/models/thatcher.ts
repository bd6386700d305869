import { fitExponentialLaw } from '../fitters/exponential-law';
import type { Model } from '../model';

export const thatcher: Model = {
  id: 'thatcher',
  family: 'law',
  formula: String.raw`\mu_x = c + \frac{a e^{bt}}{1 + a e^{bt}}, \quad t = x + \tfrac12`,
  settings: [],
  needsReference: false,
  scales: ['age'],
  surfaces: [],
  fit: (data) => fitExponentialLaw(data, ['c'], (g, c) => c + g / (1 + g)),
};
