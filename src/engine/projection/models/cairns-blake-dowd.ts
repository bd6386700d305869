import { flat, type ProjectionModel } from '../model';
import { likelihoodSettings, pivotSetting } from '../settings';

const line = String.raw`\eta_{x,t} = k^1_t + (x - \bar x) k^2_t`;

export const cairnsBlakeDowd: ProjectionModel = {
  id: 'cbd',
  formula: line,
  level: false,
  period: [flat, (age, { mean }) => age - mean],
  settings: likelihoodSettings,
};

export const m6: ProjectionModel = {
  ...cairnsBlakeDowd,
  id: 'm6',
  formula: `${line} + g_{t-x}`,
  cohort: { loading: flat, degree: 1 },
};

export const m7: ProjectionModel = {
  ...cairnsBlakeDowd,
  id: 'm7',
  formula: String.raw`${line} + \left((x - \bar x)^2 - \sigma^2\right) k^3_t + g_{t-x}`,
  period: [...cairnsBlakeDowd.period, (age, { mean, variance }) => (age - mean) ** 2 - variance],
  cohort: { loading: flat, degree: 2 },
};

export const m8: ProjectionModel = {
  ...cairnsBlakeDowd,
  id: 'm8',
  formula: `${line} + (x_c - x) g_{t-x}`,
  cohort: { loading: (age, { pivot }) => pivot - age, degree: 0 },
  settings: [...likelihoodSettings, pivotSetting],
};
