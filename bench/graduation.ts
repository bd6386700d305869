import { fitModel } from '../src/engine/graduation/fit-model';
import { randomStream } from '../src/engine/numerics/random';
import { sequence } from '../src/engine/numerics/vectors';
import { countsOf, observed } from '../src/engine/validation/testing/cases';
import { rescaled, time } from './support/measure';
import { compare } from './support/report';

const recordedSeconds = 5.648;
const ages = sequence(0, 99);

/** Infant and Makeham mortality that improves unevenly, so that both smoothing parameters are finite. */
function population(seed: number, livesPerAge: number) {
  const random = randomStream(seed);
  const exposure = ages.map((age) => livesPerAge * Math.exp(-((age / 80) ** 6)));
  const force = (age: number, year: number) =>
    (6e-3 * Math.exp(-1.5 * age) + 4e-4 + 2e-5 * Math.exp(0.1 * age)) *
    Math.exp(-0.02 * year + 0.05 * Math.sin(year / 3 + age / 20));
  const years = sequence(0, 49).map((year) =>
    ages.map((age) => random.poisson(exposure[age] * force(age, year))),
  );
  return observed(0, ...years.map((deaths) => countsOf(deaths, exposure)));
}

for (const livesPerAge of [30_000, 300]) {
  const populations = sequence(1, 5).map((seed) => population(seed, livesPerAge));
  const timing = await time((run) => {
    const fit = fitModel({
      model: 'whittaker-henderson',
      observations: populations[run],
      range: [0, 99],
      by: 'year',
    });
    if (!fit.converged) throw new Error('The search for λ did not converge');
  });
  compare({
    work: `Whittaker–Henderson by REML, 100 × 50, ${livesPerAge} lives an age`,
    timing,
    baseline: {
      name: 'WH 2.0.0 on other data of that size, rescaled',
      timing: await rescaled(recordedSeconds),
    },
    target: { faster: 3 },
  });
}
