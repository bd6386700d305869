import { fitExponentialLaw } from '../fitters/exponential-law';
import type { Model } from '../model';

export const makeham: Model = {
  id: 'makeham',
  family: 'law',
  formula: String.raw`\mu_x = c + a e^{bt}, \quad t = x + \tfrac12`,
  settings: [],
  needsReference: false,
  scales: ['age', 'duration'],
  surfaces: [],
  fit: (data) => fitExponentialLaw(data, ['c'], (g, c) => c + g),
};
