import { fitLaw, gompertzLine } from '../fitters/law';
import type { Model } from '../model';

export const weibull: Model = {
  id: 'weibull',
  family: 'law',
  formula: String.raw`\mu_x = a t^b, \quad t = x + \tfrac12`,
  settings: [],
  needsReference: false,
  scales: ['age', 'duration'],
  surfaces: [],
  fit(data) {
    const { centre, level, slope } = gompertzLine(data);
    const middle = centre + 0.5;
    return fitLaw(
      {
        hazard: ([height, power], position) => Math.exp(height) * ((position + 0.5) / middle) ** power,
        starts: [[level, (slope * middle) / 10]],
        published: ([height, power]) => ({ a: Math.exp(height) / middle ** power, b: power }),
      },
      data,
    );
  },
};
