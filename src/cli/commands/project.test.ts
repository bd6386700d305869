import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { exactGrid } from '../../engine/projection/testing/grids';
import { expectClose, modelIdOf, oracle, settingsOf } from '../../engine/projection/testing/oracles';
import { readGrids } from '../../formats/sheets/open';
import { hasReference, referencePath } from '../../testing/reference';
import { run } from '../run';

const folder = mkdtempSync(join(tmpdir(), 'qxlab-project-'));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(name: string, lines: unknown[][]): string {
  writeFileSync(join(folder, name), lines.map((line) => line.join()).join('\n'));
  return join(folder, name);
}

async function project(...given: string[]) {
  const { status, out, errors } = await run(['project', ...given, '--json']);
  expect([status, errors]).toEqual([0, '']);
  return JSON.parse(out);
}

const rateIn = (rows: { age: number; year: number; rate: number }[], age: number, year: number) =>
  rows.find((row) => row.age === age && row.year === year)?.rate ?? NaN;

const { grid, rate } = exactGrid();
const cells = grid.years.flatMap((year) => grid.ages.map((age) => ({ age, year })));
const bySex = saved('by-sex.csv', [
  ['year', 'age', 'sex', 'deaths', 'exposure'],
  ...cells.flatMap(({ age, year }) => [
    [year, age, 'M', 1e5 * rate(age, year), 1e5],
    [year, age, 'F', 0.5e5 * rate(age, year), 1e5],
  ]),
]);

test('projects the sex, ages and years asked for', async () => {
  const range = ['--ages', '65-80', '--years', '2002-2015', '--horizon', '10'];
  for (const [sex, share] of Object.entries({ male: 1, female: 0.5, total: 0.75 })) {
    const { forecast, converged, warnings } = await project(bySex, '--model', 'lc', '--sex', sex, ...range);
    expect([forecast.length, converged, warnings]).toEqual([160, true, []]);
    expect(rateIn(forecast, 70, 2025)).toBeCloseTo(share * rate(70, 2025), 8);
  }
});

test('says when a year is missing or a row repeated', async () => {
  const rows = cells.map(({ age, year }) => [year, age, 1e5 * rate(age, year), 1e5]);
  const path = saved('patchy.csv', [
    ['year', 'age', 'deaths', 'exposure'],
    ...rows.filter(([year]) => year !== 2005),
    rows[10],
  ]);
  const { forecast, warnings } = await project(path, '--model', 'lc');
  expect(rateIn(forecast, 70, 2025)).toBeCloseTo(rate(70, 2025), 8);
  expect(warnings).toMatchObject([{ code: 'projection-rows-repeated' }, { code: 'projection-years-absent' }]);
});

test('lets the settings of other models pass, unless they ask for other rates', async () => {
  const shared = ['--set', 'link=log', '--set', 'pivot=105', '--set', 'cohort-order=1,1,0'];
  const { forecast, warnings } = await project(bySex, '--model', 'lc-svd', '--sex', 'male', ...shared);
  expect(rateIn(forecast, 70, 2025)).toBeCloseTo(rate(70, 2025), 8);
  expect(warnings).toMatchObject([{ code: 'projection-settings-idle' }]);
  for (const setting of ['link=logit', 'exposure=initial', 'pivto=105'])
    expect((await run(['project', bySex, '--model', 'lc-svd', '--set', setting])).status).toBe(2);
});

test(
  'reads a pair of matrices, and writes a table and a study that verifies and reports',
  { timeout: 60_000 },
  async () => {
    const [deaths, exposure] = (['deaths', 'exposure'] as const).map((key) =>
      saved(`${key}.csv`, [
        ['age', ...grid.years],
        ...grid.ages.map((age, x) => [age, ...grid[key].map((row) => row[x])]),
      ]),
    );
    const [table, study] = [join(folder, 'table.csv'), join(folder, 'study.qxlab')];
    await project(
      deaths,
      '--exposure',
      exposure,
      '--model',
      'lc',
      '--set',
      'paths=100',
      '--out',
      table,
      '--save',
      study,
    );
    const { rows } = JSON.parse((await run(['table', table, '--generation', '1970', '--json'])).out);
    expect(rows[10]).toMatchObject({ age: 70, q: expect.closeTo(1 - Math.exp(-rate(70, 2040)), 8) });
    expect(rows.at(-1)).toMatchObject({ age: 120, q: 1 });
    expect(
      JSON.parse(readFileSync(study, 'utf8')).results.projection.table.generation[1970].q[70],
    ).toBeCloseTo(rows[10].q, 8);
    expect((await run(['verify', study])).status).toBe(0);

    const [dossier, workbook] = [join(folder, 'dossier.html'), join(folder, 'study.xlsx')];
    for (const out of [dossier, workbook])
      expect((await run(['report', study, '--out', out])).status).toBe(0);
    expect(readFileSync(dossier, 'utf8')).toContain('Projected by Lee–Carter, fitted on 2000–2019');
    const sheets = await readGrids(new Blob([readFileSync(workbook)]), 'study.xlsx');
    const atSeventy = sheets.find(({ name }) => name === 'Projected rates')?.rows.find(([age]) => age === 70);
    expect(atSeventy?.[1]).toBeCloseTo(rate(70, 2020), 8);
  },
);

test('tells wrong usage from refused data', async () => {
  const ending = async (...given: string[]) => (await run(['project', bySex, ...given])).status;
  expect(await ending()).toBe(2);
  expect(await ending('--model', 'lee')).toBe(2);
  expect(await ending('--model', 'lc', '--set', 'lambda=100')).toBe(2);
  expect(await ending('--model', 'lc', '--horizon', '0')).toBe(2);
  expect(await ending('--model', 'lc', '--ages', '20-70')).toBe(1);
  expect(await ending('--model', 'lc', '--years', '2018-2019')).toBe(1);
  const undated = saved('undated.csv', [
    ['age', 'deaths', 'exposure'],
    ...grid.ages.map((age) => [age, 5, 100]),
  ]);
  expect((await run(['project', undated, '--model', 'lc'])).errors).toContain('by calendar year');
});

describe.skipIf(!hasReference)('on the reference files', { timeout: 300_000 }, () => {
  test.each(['ew-males-55-89', 'ew-males-0-100', 'fr-males-26-90', 'fr-females-26-90', 'thin-portfolio'])(
    'gives StMoMo’s figures for %s',
    async (name) => {
      const { fits } = oracle(name, 'expected-fits');
      const forecasts = /26-90|55-89/.test(name) ? oracle(name, 'expected-forecasts').forecasts : {};
      const input = referencePath(`oracles/stochastic/${name}/input.csv`);
      for (const link of Object.keys(fits))
        for (const key of Object.keys(fits[link])) {
          const settings = Object.entries(settingsOf(name, link)).flatMap((pair) => [
            '--set',
            pair.join('='),
          ]);
          const { statistics, forecast } = await project(input, '--model', modelIdOf(key), ...settings);
          const { aic, n_parameters, tolerance } = fits[link][key];
          expect(statistics.effectiveParameters).toBe(n_parameters);
          if (tolerance.deviance_at_most)
            expect(statistics.deviance).toBeLessThan(tolerance.deviance_at_most);
          else expectClose(statistics.aic, aic, tolerance.aic_bic_absolute, key);
          const expected = forecasts[link]?.[key];
          for (const { age, year, fitted_jump_off } of expected?.rates ?? [])
            expectClose(
              rateIn(forecast, age, year) / fitted_jump_off,
              1,
              expected.tolerance.rates_relative,
              key,
            );
        }
    },
  );
});
