import { fitExponentialLaw } from '../fitters/exponential-law';
import type { Model } from '../model';

export const gompertz: Model = {
  id: 'gompertz',
  family: 'law',
  formula: String.raw`\mu_x = a e^{bt}, \quad t = x + \tfrac12`,
  settings: [],
  needsReference: false,
  scales: ['age', 'duration'],
  surfaces: [],
  fit: (data) => fitExponentialLaw(data, [], (g) => g),
};
