import { expect, test } from 'vitest';
import { totalsBy } from './actual-expected';
import { assess, testIds } from './assessment';
import { poolCells } from './cells';
import { commonGround } from './common-ground';
import fromR from './fixtures/from-r.json';
import { wilcoxonTest } from './order-tests';
import { residualGrid } from './residual-grid';
import { crossings, shapeOf } from './shape';
import { fitStatistics, statisticsOn } from './statistics';
import { countsOf, fitted, observed, ratesOf, yardstickFor } from './testing/cases';

const near = (value: number) => expect.closeTo(value, 10);
const filled = (length: number, value: number) => Array<number>(length).fill(value);

test('no deaths where two are expected is a deviance of 4; no exposure has no weight', () => {
  const observations = observed(60, countsOf([0, 0], [100, 0]));
  const { statistics, rows } = assess(fitted(60, [0.02, 0.03], 1), yardstickFor(observations));
  expect(statistics).toEqual({
    logLikelihood: -2,
    deviance: 4,
    effectiveParameters: 1,
    aic: 6,
    bic: 4,
    chiSquare: near(2),
  });
  expect(rows).toMatchObject([{ position: 60, response: -2, deviance: -2 }]);
});

test('ages are pooled until five deaths are expected, and the remainder joins the last pool', () => {
  const cells = [1, 2, 2, 7, 6, 3, 1].map((expected, at) => ({
    from: at,
    to: at,
    deaths: 1,
    expected,
    exposure: 1,
  }));
  expect(poolCells(cells).map(({ from, to, expected }) => [from, to, expected])).toEqual([
    [0, 2, 5],
    [3, 3, 7],
    [4, 6, 10],
  ]);
});

test.each([true, false])('on three deaths no statistical test passes (pooling: %s)', (pooling) => {
  const deaths = filled(40, 0).map((_, at) => (at % 13 === 5 ? 1 : 0));
  const yardstick = yardstickFor(observed(40, countsOf(deaths, filled(40, 75))), { pooling });
  const { tests } = assess(fitted(40, filled(40, 0.001), 1), yardstick);
  expect(testIds.filter((id) => tests[id].verdict !== 'thin')).toEqual(['rises', 'bounds']);
});

test('a negative rate has no likelihood, fails the bounds, and leaves no NaN', () => {
  const observations = observed(60, countsOf([1, 9, 22, 30], filled(4, 1000)));
  const found = assess(fitted(60, [-0.001, 0.01, 0.02, 0.03], 2), yardstickFor(observations));
  expect(found.statistics).toMatchObject({ deviance: null, aic: null, chiSquare: null });
  expect(found.tests.bounds.verdict).toBe('fails');
  expect(JSON.parse(JSON.stringify(found))).toEqual(found);
});

test('a wrong slope with the right total fails the cumulative deviations', () => {
  const deaths = [...filled(10, 80), ...filled(10, 120)];
  const yardstick = yardstickFor(observed(50, countsOf(deaths, filled(20, 1e4))));
  const { tests, actualExpectedByBand } = assess(fitted(50, filled(20, 0.01), 1), yardstick);
  expect(tests['total-deaths'].verdict).toBe('passes');
  expect(tests['cumulative-deviations']).toMatchObject({
    verdict: 'fails',
    statistic: near(-200 / 1000 ** 0.5),
  });
  expect(actualExpectedByBand.map(({ ratio }) => ratio)).toEqual([0.8, 0.8, 1.2, 1.2]);
});

test('fidelity, regularity and errors follow their definitions', () => {
  const observations = observed(60, countsOf(filled(4, 1), filled(4, 10)));
  observations.series.crude = [0, 0.2, 0.5, 0.7];
  const fit = { ...fitted(60, filled(4, 0.1), 1), q: [0.1, 0.2, 0.4, 0.8] };
  expect(assess(fit, yardstickFor(observations))).toMatchObject({
    fidelity: near(0.3),
    regularity: [near(0.21), near(0.05), near(0.01)],
    rmse: near(Math.sqrt(0.03 / 4)),
    mape: near((0.1 / 0.5 + 0.1 / 0.7) / 3),
    rSquared: near(1 - 0.03 / 0.29),
  });
});

test('the band check names the ages outside, and does not pass where there is no band', () => {
  const bare = yardstickFor(observed(60, countsOf([10, 20], [1000, 1000])));
  const limits = { lower: 0.008, upper: 0.012, bandLower: 0.005, bandUpper: 0.025 };
  const banded = { ...bare, crude: bare.crude.map((row) => ({ ...row, ...limits })) };
  const [close, far] = [fitted(60, [0.01, 0.02], 1), fitted(60, [0.004, 0.02], 1)];
  expect(assess(close, banded)).toMatchObject({
    outsideInterval: [61],
    tests: { band: { verdict: 'passes' } },
  });
  expect(assess(far, banded)).toMatchObject({
    outsideBand: [60],
    deathsOutside: [60],
    tests: { band: { verdict: 'fails' } },
  });
  expect(assess(close, bare).tests.band.verdict).toBe('thin');
});

test('tied ranks agree with wilcox.test', () => {
  expect(wilcoxonTest(fromR.tied.values).pValue).toEqual(near(fromR.tied.pValue));
});

const twoYears = observed(
  60,
  countsOf([10, 20, 0], [1000, 1000, 0]),
  countsOf([20, 40, 30], [1000, 1000, 500]),
);
const curve = fitted(60, [0.015, 0.03, 0.06], 3);
const surfaceRates = [
  [0.01, 0.02, 0.03],
  [0.02, 0.04, 0.06],
];
const surface = {
  ...fitted(60, curve.mu, 4),
  surface: { by: 'year' as const, keys: [2020, 2021], mu: surfaceRates, q: surfaceRates.map(ratesOf) },
};

test('a curve and a surface are compared on the grid, by the same likelihood', () => {
  const { grid, notices } = commonGround(twoYears, [curve, surface], [60, 62]);
  expect([grid, notices]).toEqual(['year', [{ code: 'comparison-by-year' }]]);
  const yearEffect = 2 * (30 * Math.log(2 / 3) + 60 * Math.log(4 / 3));
  expect(statisticsOn(twoYears, curve, [60, 62], grid).aic).toEqual(near(yearEffect + 6));
  expect(fitStatistics(twoYears, surface)).toMatchObject({ aic: near(8), bic: near(4 * Math.log(5)) });

  const byDuration = { keys: [0], counts: [twoYears.series] };
  const [flat, full] = [curve, surface].map(
    (fit) => statisticsOn({ ...twoYears, byDuration }, fit, [60, 62], 'duration').deviance ?? NaN,
  );
  expect(flat - full).toEqual(near(yearEffect));
});

test('fits on different ranges are compared where they overlap, or not at all', () => {
  const on = (first: number) => fitted(first, filled(20, 0.01), 2);
  expect(commonGround(twoYears, [on(40), on(50)], [40, 59])).toMatchObject({
    range: [50, 59],
    notices: [{ code: 'comparison-subset', parameters: { from: 50, to: 59 } }],
  });
  expect(commonGround(twoYears, [on(40), on(60)], [40, 59]).range).toBeNull();
});

test('the grid leaves empty cells null, and bands ages where deaths are few', () => {
  expect(residualGrid(twoYears, curve, [60, 62], 'year')?.cells[0]).toMatchObject([
    { pearson: near(-5 / Math.sqrt(15)) },
    { expected: 30 },
    null,
  ]);
  expect(residualGrid(twoYears, curve, [60, 62], 'duration')).toBeNull();
  const year = countsOf(filled(30, 1), filled(30, 100));
  const sparse = residualGrid(observed(42, year, year), fitted(42, filled(30, 0.01), 1), [42, 71], 'year');
  expect([sparse?.width, sparse?.bands[0], sparse?.bands.at(-1)]).toEqual([5, [42, 44], [70, 71]]);
});

test('birth years gather the diagonals', () => {
  const totals = totalsBy(twoYears, curve, [60, 62], 'cohort');
  expect(totals.map(({ key, total }) => [key, total.deaths])).toEqual([
    [1959, 50],
    [1960, 50],
    [1961, 20],
  ]);
});

test('by months of duration, the year of entry counts whole years', () => {
  const totals = totalsBy({ ...twoYears, monthly: true }, curve, [60, 62], 'cohort');
  expect(totals.map(({ key }) => key)).toEqual([2015, 2016]);
});

test('only adult mortality and incidence by age must rise', () => {
  const falling = fitted(29, [0.003, 0.002, 0.001, 0.002], 2);
  expect(shapeOf({ measure: 'death', scale: 'age' }, falling)).toMatchObject({ rises: false, fallsAt: [31] });
  expect(shapeOf({ measure: 'surrender', scale: 'age' }, falling).rises).toBeNull();
  expect(shapeOf({ measure: 'death', scale: 'duration' }, falling).rises).toBeNull();
  expect(shapeOf({ measure: 'death', scale: 'age' }, fitted(0, [0.003, 0.001], 2)).rises).toBeNull();
});

test('tables cross where their order changes, not where they touch', () => {
  const table = (segment: string, q: number[]) => ({ segment, positions: [60, 61, 62, 63], q });
  const found = crossings([table('a', [1, 2, 3, 4]), table('b', [2, 2, 4, 5]), table('c', [0, 2, 3.5, 4.5])]);
  expect(found.map(({ crossesAt }) => crossesAt)).toEqual([[], [62], []]);
});
