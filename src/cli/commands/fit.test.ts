import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import independent from '../../engine/graduation/fixtures/independent.json';
import { expectedOf, expectWithin, oraclePath } from '../../engine/graduation/testing/cases';
import { csvColumns, hasReference } from '../../testing/reference';
import { run } from '../run';

const fixture = (name: string) => `src/engine/graduation/fixtures/${name}`;
const men = [fixture('flchain-men.csv'), '--reference', fixture('us-men-2000.csv')];
const folder = mkdtempSync(join(tmpdir(), 'qxlab-fit-'));
afterAll(() => rmSync(folder, { recursive: true }));

async function fit(flags: string[], model: string, settings = {}) {
  const set = Object.entries(settings).flatMap(([key, value]) => ['--set', `${key}=${value}`]);
  const { out, errors } = await run(['fit', ...flags, '--model', model, ...set, '--json']);
  expect(errors).toBe('');
  const result = JSON.parse(out);
  const column = (name: string): number[] => result.rows.map((row) => row[name]);
  return { ...result, q: column('q'), mu: column('mu'), codes: result.warnings.map(({ code }) => code) };
}

test('prints rates, parameters with their errors, and statistics', async () => {
  const found = await fit([...men, '--ages', '50-95'], 'poisson-glm');
  expectWithin(found.mu, independent.glm.mu, { relative: 1e-6 });
  expectWithin(Object.values(found.parameters), independent.glm.values, { relative: 1e-6 });
  expectWithin(Object.values(found.standardErrors), independent.glm.errors, { relative: 1e-6 });
  expect(found).toMatchObject({ converged: true, statistics: { effectiveParameters: 3 } });
  expect(Object.keys(found.statistics)).toEqual([
    'logLikelihood',
    'deviance',
    'effectiveParameters',
    'aic',
    'bic',
    'chiSquare',
  ]);
  expect((await run(['fit', ...men, '--model', 'smr', '--ages', '50-95'])).out).toMatch(/smr +0\.8183259/);
});

test('counts are fitted at all their ages, or else on the suggested range, and it says what it assumed', async () => {
  const whole = await fit([fixture('flchain-men.csv')], 'gompertz');
  expectWithin(whole.mu, independent.gompertz.mu, { relative: 1e-6 });
  expect(whole.codes).not.toContain('fit-range-suggested');

  // The default reference closes at 112, where no logit exists.
  const path = join(folder, 'oldest.csv');
  const lines = Array.from({ length: 25 }, (_, i) => (i < 15 ? `${90 + i},200,1000` : `${90 + i},0,1`));
  writeFileSync(path, ['age,deaths,exposure', ...lines].join('\n'));
  const { codes } = await fit([path], 'brass');
  expect(codes).toEqual(expect.arrayContaining(['fit-range-suggested', 'fit-reference-assumed']));
});

test('credibility blends the model named', async () => {
  const flags = [...men, '--ages', '50-95'];
  const { mu } = await fit(flags, 'credibility', { candidate: 'gompertz', standard: 992 });
  expectWithin(mu, independent.gompertz.mu, { relative: 1e-6 });
});

test.each([
  ['', 2, /--model/],
  ['--model spline', 2, /whittaker-henderson/],
  ['--model brass --set order=2', 2, /criterion, intercept/],
  ['--model credibility --set candidate=1', 2, /gompertz/],
  ['--model gompertz --segment male', 2, /--split/],
  ['--model heligman-pollard', 1, /Makeham/],
  ['--model gompertz --ages 10-20', 1, /no event from 10 to 20/],
  ['--model whittaker-henderson --by year', 1, /two calendar years/],
  ['--model whittaker-henderson --set lambda=1,2', 1, /second dimension/],
])('declines “%s”', async (flags, status, message) => {
  const ending = await run(['fit', ...men, ...flags.split(' ').filter(Boolean)]);
  expect(ending).toEqual({ status, out: '', errors: expect.stringMatching(message) });
});

describe.skipIf(!hasReference)('the oracles, by the command', () => {
  function load(name: string) {
    const oracle = expectedOf(name);
    const ages = oracle.age ?? oracle.ages;
    return { ...oracle, flags: [oraclePath(name, 'input.csv'), '--ages', `${ages[0]}-${ages.at(-1)}`] };
  }

  test.each([
    ['wh-poisson-1d-flchain', 'whittaker-henderson', []],
    ['wh-poisson-2d-denmark', 'whittaker-henderson', ['--by', 'year']],
    ['wh-poisson-2d-sparse-thoro', 'whittaker-henderson', ['--by', 'year']],
    ['psplines-flchain', 'p-spline', []],
  ])('%s', async (name, model, by) => {
    const { flags, fixed_lambda, reml, tolerance } = load(name);
    for (const expected of [...fixed_lambda, reml]) {
      const within = expected === reml ? tolerance.reml : tolerance.fixed_lambda;
      const settings = expected === reml ? {} : { lambda: expected.lambda, order: expected.difference_order };
      const { mu, statistics } = await fit([...flags, ...by], model, settings);
      expectWithin(mu.map(Math.log), expected.log_mu, { absolute: within.log_mu_absolute });
      const figures = {
        deviance: 'deviance',
        effectiveParameters: 'effective_degrees_of_freedom',
        aic: 'aic',
        bic: 'bic',
      };
      for (const [ours, theirs] of Object.entries(figures))
        if (theirs in expected)
          expectWithin(statistics[ours], expected[theirs], { relative: within.other_relative });
    }
  });

  test('wh-classical-flchain', async () => {
    const { fits, tolerance } = expectedOf('wh-classical-flchain');
    const { age, q_crude, weight } = csvColumns(oraclePath('wh-classical-flchain', 'input.csv')) as Record<
      string,
      number[]
    >;
    const path = join(folder, 'classical.csv');
    const lines = age.map((x, i) => [x, 1000 * weight[i] * q_crude[i], 1000 * weight[i]].join());
    writeFileSync(path, ['age,deaths,initial_exposure', ...lines].join('\n'));
    for (const { h, z, q_graduated } of fits) {
      const settings = { criterion: 'least-squares', lambda: h, order: z };
      const { q } = await fit(
        [path, '--ages', '50-100', '--estimator', 'actuarial'],
        'whittaker-henderson',
        settings,
      );
      expectWithin(q, q_graduated, tolerance.q_graduated);
    }
  });

  test.each(['laws-flchain', 'laws-denmark', 'heligman-pollard-denmark'])('%s', async (name) => {
    const oracle = load(name);
    const laws = oracle.laws ?? { 'heligman-pollard': oracle };
    for (const model of Object.keys(laws)) {
      const { mu, statistics } = await fit(oracle.flags, model);
      expect(statistics.logLikelihood).toBeCloseTo(laws[model].log_likelihood, 4);
      expectWithin(mu, laws[model].fitted_mu, oracle.tolerance.fitted_rates);
    }
  });

  test.each(['relational-flchain', 'relational-thoro'])('%s', async (name) => {
    const { flags, smr, brass, proportional_hazard, logit_linear_in_age, logit_hinge, tolerance } =
      load(name);
    flags.push('--reference', oraclePath(name, 'reference.csv'), '--estimator', 'actuarial');
    for (const exposure of ['central', 'initial']) {
      const { parameters, intervals } = await fit(flags, 'smr', { exposure });
      expectWithin(
        [parameters.smr, ...intervals.smr],
        [smr[exposure].smr, ...smr[exposure].exact_95],
        tolerance.closed_form_and_ols,
      );
    }
    for (const [model, settings, expected] of [
      ['proportional-hazard', { criterion: 'chi-square' }, proportional_hazard.multiple.fitted_q],
      ['proportional-hazard', { criterion: 'chi-square', form: 'power' }, proportional_hazard.power.fitted_q],
      ['brass', {}, brass.binomial],
      ['brass', { criterion: 'ols', intercept: false }, brass.ols_no_intercept],
      ['brass', { criterion: 'least-squares' }, brass.weighted_least_squares],
      ['logit', { criterion: 'ols' }, logit_linear_in_age.ols],
      ['logit-hinge', { hinge: logit_hinge.hinge_age }, logit_hinge.binomial],
    ])
      expectWithin((await fit(flags, model, settings)).q, expected.fitted_q, tolerance.iterative);
    expect((await fit(flags, 'logit-hinge')).parameters.hinge).toBe(logit_hinge.search.best_binomial);
  });
});
