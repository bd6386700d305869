import { expect, test } from 'vitest';
import { newStudy } from '../document';
import { batchEvaluation } from '../evaluation';
import { frozenOf, monitoringOf } from './stages';
import { sourceOf } from '../sources/entry';
import { prudenceOf } from '../../engine/monitoring/monitor';
import { trendOf } from '../../engine/monitoring/trend';

// R: glm(d ~ year, offset = log(e), family = poisson), and poisson.test(sum(d), sum(e)).
const years = [31, 44, 39, 58].map((deaths, at) => ({
  year: 2021 + at,
  deaths,
  expected: [35.2, 40.1, 38.7, 44.9][at],
}));

test('the trend is that of R’s Poisson regression', () => {
  const trend = trendOf(years, 0.95);
  expect(trend.change).toBeCloseTo(0.1139205680101, 9);
  expect(trend.lower).toBeCloseTo(-0.0267608639722, 8);
  expect(trend.upper).toBeCloseTo(0.2749374597699, 8);
  expect(trend.pValue).toBeCloseTo(0.1173058440314, 8);
  expect(trendOf(years.slice(0, 1), 0.95)).toBeNull();
});

test.each([
  [0.8, 0.7, 0.9, 'holds', 'breached'],
  [0.95, 0.8, 1.1, 'holds-weakly', 'doubtful'],
  [1.05, 0.9, 1.2, 'doubtful', 'holds-weakly'],
  [1.2, 1.1, 1.3, 'breached', 'holds'],
])('a ratio of %f is judged by the cover', (ratio, lower, upper, death, annuity) => {
  const found = { deaths: 100 * ratio, expected: 100, ratio, lower, upper };
  expect([prudenceOf(found, 'death'), prudenceOf(found, 'annuity')]).toEqual([death, annuity]);
});

const flat = (mu) => ({
  kind: 'period',
  name: 'flat',
  basis: 'exact',
  firstAge: 60,
  q: Array(10).fill(1 - Math.exp(-mu)),
});

async function evaluationOf(own, extract, given = {}) {
  const files = new Map();
  const sources = async (text) => {
    const file = new Blob([text]);
    const source = await sourceOf(file, 'data.csv');
    files.set(source.hash, file);
    return { files: [source] };
  };
  return batchEvaluation(
    newStudy({ ...given, sources: await sources(own), monitoring: { extract: await sources(extract) } }),
    files,
  );
}

const header = 'age,year,sex,deaths,exposure\n';
const own =
  header +
  [60, 61, 62, 63, 64]
    .flatMap((age) => [`${age},2020,M,${age - 40},1000`, `${age},2020,F,${age - 50},1000`])
    .join('\n');
const graduation = { range: [60, 64], candidates: [{ id: '1', model: 'gompertz' }] };

test('each segment is compared with its own frozen table, after the study’s period only', async () => {
  // Men at μ = 0.02 and women at μ = 0.01 expect the deaths of `years`.
  const rows = years.flatMap(({ year, deaths, expected }) => [
    `62,${year},M,${deaths - 10},${(expected - 10) * 50}`,
    `65,${year},F,10,1000`,
  ]);
  const extract = header + [...rows, '62,2020,M,999,1000', '75,2024,F,3,50'].join('\n');
  const evaluation = await evaluationOf(own, extract, { graduation, experience: { split: 'sex' } });
  const frozen = await frozenOf(evaluation, '2021-06-30');
  expect(frozen.tables.map(({ segment }) => segment)).toEqual([null, 'male', 'female']);
  const forces = { male: 0.02, female: 0.01 };
  frozen.tables = frozen.tables.map(({ segment }) => ({
    segment,
    table: flat(forces[segment] ?? 1),
    bestEstimate: flat((forces[segment] ?? 1) / 2),
  }));
  evaluation.study.monitoring.frozen = frozen;

  const { overall, beforeMargin, groups, trend, prudence, mix, warnings } = await monitoringOf(evaluation);
  expect(overall.deaths).toBe(172);
  expect(overall.lower).toBeCloseTo(0.926715960808, 9);
  expect(overall.upper).toBeCloseTo(1.256847079614, 9);
  expect(beforeMargin.ratio).toBeCloseTo((2 * 172) / 158.9, 9);
  expect(prudence).toBe('doubtful');
  expect(trend.change).toBeCloseTo(0.1139205680101, 9);
  expect(groups.find(({ by }) => by === 'segment').rows[1]).toMatchObject({
    label: 'female',
    ratio: expect.closeTo(1, 9),
  });
  expect(mix.find(({ level }) => level === 'male')).toMatchObject({
    before: 0.5,
    now: expect.closeTo(5945 / 9995, 9),
  });
  expect(warnings).toContainEqual({
    code: 'monitoring-outside-table',
    parameters: { exposure: 50, deaths: 3 },
  });
});

test('by amounts, a death weighs what it insured', async () => {
  const life = (amount, exit, status) => `1958-01-01,2021-01-01,${exit},${status},${amount}`;
  const lives = [
    life(300, '2021-12-31', 'death'),
    life(100, '2021-12-31', 'in force'),
    life(200, '2021-12-31', 'in force'),
  ];
  const evaluation = await evaluationOf(own, ['birth,entry,exit,status,amount', ...lives].join('\n'), {
    graduation,
  });
  const frozen = await frozenOf(evaluation, '2021-01-01');
  evaluation.study.monitoring.frozen = {
    ...frozen,
    tables: [{ segment: null, table: flat(0.1), bestEstimate: null }],
  };
  const { overall, byAmounts, prudence } = await monitoringOf(evaluation);
  expect(overall.ratio).toBeCloseTo(1 / 0.3, 9);
  expect(byAmounts.ratio).toBeCloseTo(300 / 60, 9);
  expect(prudence).toBe('thin');
});
