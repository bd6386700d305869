import { flat, type ProjectionModel } from '../model';
import { likelihoodSettings } from '../settings';

export const reducedPlat: ProjectionModel = {
  id: 'plat-reduced',
  formula: String.raw`\eta_{x,t} = a_x + k^1_t + (\bar x - x) k^2_t + g_{t-x}`,
  level: true,
  period: [flat, (age, { mean }) => mean - age],
  cohort: { loading: flat, degree: 2 },
  settings: likelihoodSettings,
};

export const plat: ProjectionModel = {
  ...reducedPlat,
  id: 'plat',
  formula: String.raw`\eta_{x,t} = a_x + k^1_t + (\bar x - x) k^2_t + (\bar x - x)_+ k^3_t + g_{t-x}`,
  period: [...reducedPlat.period, (age, { mean }) => Math.max(mean - age, 0)],
};
