import { flat, type ProjectionModel } from '../model';
import { likelihoodSettings, singularValueSettings } from '../settings';

export const leeCarter: ProjectionModel = {
  id: 'lc',
  formula: String.raw`\eta_{x,t} = a_x + b_x k_t`,
  level: true,
  period: ['free'],
  settings: likelihoodSettings,
};

export const leeCarterBySingularValues: ProjectionModel = {
  ...leeCarter,
  id: 'lc-svd',
  formula: String.raw`\ln \hat m_{x,t} = a_x + b_x k_t + \varepsilon_{x,t}`,
  bySingularValues: true,
  settings: singularValueSettings,
};

export const renshawHaberman: ProjectionModel = {
  ...leeCarter,
  id: 'rh',
  formula: String.raw`\eta_{x,t} = a_x + b_x k_t + g_{t-x}`,
  cohort: { loading: flat, degree: 0 },
};

export const freeRenshawHaberman: ProjectionModel = {
  ...leeCarter,
  id: 'rh-free',
  formula: String.raw`\eta_{x,t} = a_x + b_x k_t + b^0_x g_{t-x}`,
  cohort: { loading: 'free', degree: 0 },
};

export const agePeriodCohort: ProjectionModel = {
  id: 'apc',
  formula: String.raw`\eta_{x,t} = a_x + k_t + g_{t-x}`,
  level: true,
  period: [flat],
  cohort: { loading: flat, degree: 1 },
  settings: likelihoodSettings,
};
