import { describe, expect, test } from 'vitest';
import { csvColumns, hasReference, referenceJson, referencePath } from '../../testing/reference';
import { assess } from './assessment';
import { autocorrelations, portmanteauTest } from './order-tests';
import { countsOf, fitted, observed, yardstickFor } from './testing/cases';

function expectClose(found: number | null, expected: number, relative: number) {
  expect(Math.abs((found ?? NaN) - expected)).toBeLessThan(1e-12 + relative * Math.abs(expected));
}

describe.skipIf(!hasReference).each(['validation-flchain', 'validation-denmark-poor-fit'])('%s', (name) => {
  const load = () => {
    const folder = `oracles/graduation/${name}`;
    const input = csvColumns(referencePath(`${folder}/input.csv`)) as Record<string, number[]>;
    const observations = observed(input.age[0], countsOf(input.deaths, input.central_exposure));
    const fit = fitted(input.age[0], input.fitted_mu, 2);
    const found = assess(fit, yardstickFor(observations, { pooling: false }));
    return { found, fromR: referenceJson(`${folder}/expected.json`) };
  };

  test('residuals', () => {
    const { found, fromR } = load();
    expect(found.rows.map(({ position }) => position)).toEqual(fromR.age);
    found.rows.forEach(({ pearson, deviance }, at) => {
      expectClose(pearson, fromR.residuals[at], 1e-9);
      expectClose(deviance, fromR.deviance_residuals[at], 1e-9);
    });
  });

  test('statistics and p-values', () => {
    const { found, fromR } = load();
    const tests = {
      'chi-square': [fromR.chi_square.statistic, fromR.chi_square.p_value],
      deviance: [fromR.deviance.statistic, fromR.deviance.p_value],
      signs: [fromR.signs.positive, fromR.signs.exact_p_value],
      runs: [fromR.runs.runs, fromR.runs.exact_probability_of_this_many_or_fewer],
      wilcoxon: [fromR.wilcoxon.sum_of_positive_ranks, fromR.wilcoxon.exact_p_value],
      'box-pierce': [fromR.box_pierce[1].statistic, fromR.box_pierce[1].p_value],
      'ljung-box': [fromR.ljung_box[1].statistic, fromR.ljung_box[1].p_value],
    };
    for (const id of Object.keys(tests) as (keyof typeof tests)[]) {
      expectClose(found.tests[id].statistic, tests[id][0], 1e-9);
      expectClose(found.tests[id].pValue, tests[id][1], 1e-6);
    }
    expect(found.tests['chi-square']).toMatchObject({
      // Left unpooled, flchain expects 0.8 deaths at 50, which alone adds 22 to the statistic.
      verdict: name === 'validation-flchain' ? 'thin' : 'fails',
      degreesOfFreedom: fromR.chi_square.degrees_of_freedom,
    });
    expectClose(found.statistics.chiSquare, fromR.chi_square.statistic, 1e-9);
    expectClose(found.tests['shapiro-wilk'].statistic, fromR.shapiro_wilk.w, 1e-6);
    expectClose(found.tests['shapiro-wilk'].pValue, fromR.shapiro_wilk.p_value, 1e-3);
  });

  test('autocorrelation at other lags', () => {
    const { fromR } = load();
    const correlations = autocorrelations(fromR.residuals, 10);
    correlations.forEach((value, at) => expectClose(value, fromR.autocorrelation_lags_1_to_10[at], 1e-9));
    for (const { lags, statistic } of fromR.ljung_box) {
      const found = portmanteauTest('ljung-box', correlations.slice(0, lags), fromR.age.length);
      expectClose(found.statistic, statistic, 1e-9);
    }
  });
});
