import { fitLogit, logitCriterion } from '../fitters/logit-regression';
import type { Model } from '../model';

export const logit: Model = {
  id: 'logit',
  family: 'regression',
  formula: String.raw`\operatorname{logit} q_x = a + b x`,
  settings: [logitCriterion],
  needsReference: false,
  scales: ['age', 'duration'],
  surfaces: [],
  fit: (data, settings) => fitLogit(data, settings, ['a', 'b'], (position) => [1, position]),
};
