import { referenceAt } from '../fit-data';
import { logit } from '../fitters/links';
import { fitLogit, logitCriterion } from '../fitters/logit-regression';
import type { Model } from '../model';

export const brass: Model = {
  id: 'brass',
  family: 'relational',
  formula: String.raw`\operatorname{logit} q_x = a + b \operatorname{logit} q^*_x`,
  settings: [logitCriterion, { key: 'intercept', kind: 'switch', default: true }],
  needsReference: true,
  scales: ['age'],
  surfaces: [],
  explorers: [{ kind: 'relation', transform: logit }],
  fit(data, settings) {
    const standard = (age: number) => logit(referenceAt(data, age));
    return settings.intercept
      ? fitLogit(data, settings, ['a', 'b'], (age) => [1, standard(age)])
      : fitLogit(data, settings, ['b'], (age) => [standard(age)]);
  },
};
