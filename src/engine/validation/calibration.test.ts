import { expect, test } from 'vitest';
import { fitModel } from '../graduation/fit-model';
import { randomStream } from '../numerics/random';
import { dot, sequence } from '../numerics/vectors';
import { assess, testIds, type Assessment, type TestId } from './assessment';
import { countsOf, observed, yardstickFor } from './testing/cases';

const ages = sequence(40, 89);
const gompertz = ages.map((age) => 3e-5 * Math.exp(0.095 * (age + 0.5)));
const portfolios = 600;

/** Portfolios of 200 to 50,000 deaths drawn from `mu`, each fitted by the model and assessed. */
function assessments(model: string, mu: number[]): Assessment[] {
  const profile = ages.map((age) => Math.exp(-(((age - 55) / 20) ** 2)));
  return sequence(1, portfolios).map((portfolio) => {
    const random = randomStream(2024, portfolio);
    const size = (200 * 250 ** random.uniform()) / dot(profile, mu);
    const exposure = profile.map((share) => share * size);
    const deaths = exposure.map((years, at) => random.poisson(years * mu[at]));
    const observations = observed(ages[0], countsOf(deaths, exposure));
    return assess(fitModel({ model, observations, range: [40, 89] }), yardstickFor(observations));
  });
}

const rejected = (found: Assessment[], id: TestId) =>
  found.filter(({ tests }) => tests[id].verdict === 'fails').length / found.length;

// Three standard errors of a share of 5 %.
const margin = 3 * Math.sqrt((0.05 * 0.95) / portfolios);

test('under the true model χ² rejects about 5 % of the time, and no test much more often', () => {
  const found = assessments('gompertz', gompertz);
  expect(Math.abs(rejected(found, 'chi-square') - 0.05)).toBeLessThan(margin);
  expect(testIds.filter((id) => rejected(found, id) > 0.05 + margin)).toEqual([]);
});

test('under a wrong model χ² and the runs test reject most of the time', () => {
  const found = assessments(
    'gompertz',
    gompertz.map((mu, at) => mu * (1 + 0.3 * Math.sin(at / 4))),
  );
  expect(rejected(found, 'chi-square')).toBeGreaterThan(0.5);
  expect(rejected(found, 'runs')).toBeGreaterThan(0.5);
});
