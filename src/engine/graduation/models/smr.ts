import { poissonLimits } from '../../numerics/distributions';
import { dot, sum } from '../../numerics/vectors';
import { muFromQ, qFromMu } from '../../tables/rates';
import { referenceAt } from '../fit-data';
import { bandLevel } from '../fitters/links';
import type { Model } from '../model';

export const smr: Model = {
  id: 'smr',
  family: 'relational',
  formula: String.raw`\mu_x = \mathrm{SMR} \cdot \mu^*_x, \quad \mathrm{SMR} = \frac{\sum D_x}{\sum E_x \mu^*_x}`,
  settings: [
    { key: 'exposure', kind: 'choice', options: ['central', 'initial'], default: 'central', rare: true },
  ],
  needsReference: true,
  scales: ['age'],
  surfaces: [],
  fit(data, settings) {
    const onQ = settings.exposure === 'initial';
    const standard = (age: number) => (onQ ? referenceAt(data, age) : muFromQ(referenceAt(data, age)));
    const deaths = sum(data.deaths);
    const expected = dot(onQ ? data.initialExposure : data.centralExposure, data.positions.map(standard));
    const rateWith = (count: number) => (age: number) => {
      const rate = (count / expected) * standard(age);
      return onQ ? Math.min(1, rate) : qFromMu(rate);
    };
    const { lower, upper } = poissonLimits(deaths, bandLevel);
    return {
      q: data.positions.map(rateWith(deaths)),
      band: { lower: data.positions.map(rateWith(lower)), upper: data.positions.map(rateWith(upper)) },
      extrapolate: (age) => [rateWith(deaths)(age)],
      parameters: [
        {
          name: 'smr',
          value: deaths / expected,
          standardError: Math.sqrt(deaths) / expected,
          interval: [lower / expected, upper / expected],
        },
      ],
      effectiveParameters: 1,
    };
  },
};
