import { expect, test } from 'vitest';
import { randomStream } from '../numerics/random';
import { mean } from '../numerics/statistics';
import { sequence, sum } from '../numerics/vectors';
import type { Range } from './observations';
import { suggestRange } from './sufficiency';

const ages = sequence(18, 85);
const shape = ages.map(
  (age) => Math.exp(-(((age - 42) / 11) ** 2) / 2) * (3e-4 + 2e-5 * Math.exp(0.095 * age)),
);

test('on 230 deaths the suggested range leaves the SMR within 1 %, where the sufficient run overstates it', () => {
  const expected = shape.map((share) => (230 * share) / sum(shape));
  const excesses = sequence(0, 499).map((seed) => {
    const random = randomStream(seed);
    const deaths = expected.map((count) => random.poisson(count));
    const rows = ages.map((position, at) => ({
      position,
      deaths: deaths[at],
      centralExposure: 1000,
      initialExposure: 1000,
      sufficient: deaths[at] >= 5,
    }));
    const ratioOn = ([first, last]: Range) =>
      sum(deaths.slice(first - 18, last - 17)) / sum(expected.slice(first - 18, last - 17));
    const { run, range } = suggestRange(rows, 'cochran');
    return [run, range].map((kept) => ratioOn(kept) - ratioOn([18, 85]));
  });
  expect(mean(excesses.map(([run]) => run))).toBeGreaterThan(0.05);
  expect(Math.abs(mean(excesses.map(([, range]) => range)))).toBeLessThan(0.01);
});
