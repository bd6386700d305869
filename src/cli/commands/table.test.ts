import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import type { TableRow } from '../../engine/tables/rows';
import { hasReference, referenceJson, referencePath } from '../../testing/reference';
import { run } from '../run';

const folder = mkdtempSync(join(tmpdir(), 'qxlab-table-'));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(name: string, text: string): string {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

async function table(...given: string[]): Promise<{ rows: TableRow[]; warnings: { code: string }[] }> {
  const { status, out, errors } = await run(['table', ...given, '--json']);
  expect([status, errors]).toEqual([0, '']);
  return JSON.parse(out);
}

const [men65, women65] = [1 - 78552 / 79926, 1 - 90164 / 90797];

test('a statutory table has its published survivors and life expectancy', async () => {
  const { rows, warnings } = await table('TH00-02');
  expect([rows.length, warnings]).toEqual([111, []]);
  expect(rows[65]).toMatchObject({ age: 65, q: expect.closeTo(men65, 14), l: expect.closeTo(79926, 8) });
  expect(rows[0].e).toBeCloseTo(75.00752, 10);
});

test.each([
  [['52%TH00-02+48%TF00-02'], 65, 0.52 * men65 + 0.48 * women65],
  [['0.25*TH00-02 + 0.75*TF00-02', '--factor', '2'], 65, 0.5 * men65 + 1.5 * women65],
  [['60%TH00-02'], 65, 0.6 * men65],
  [['TH00-02', '--shift', '-2'], 67, men65],
  [['TH00-02', '--shifted'], 69, men65],
  [['tf00_02-shifted'], 68, women65],
])('%j', async (given, age, q) => {
  expect((await table(...given)).rows.find((row) => row.age === age)?.q).toBeCloseTo(q, 14);
});

test('an unclosed file has no life expectancy, and says so', async () => {
  const { rows, warnings } = await table(saved('open.csv', 'age;qx\n60;0,01\n61;0,02\n'));
  expect(rows.map(({ q, l, e }) => [q, l, e])).toEqual([
    [0.01, 100_000, null],
    [0.02, 99_000, null],
  ]);
  expect(warnings.map(({ code }) => code)).toEqual(['table-left-open']);
});

test('rows carry their generation', async () => {
  const path = saved('born.csv', 'age by birth year,1950,1951\n60,0.02,0.01\n61,1,1\n');
  expect((await table(path)).rows.map(({ age, generation, e }) => [age, generation, e])).toEqual([
    [60, 1950, 0.98],
    [61, 1950, 0],
    [60, 1951, 0.99],
    [61, 1951, 0],
  ]);
  expect((await table(path, '--generation', '1951')).rows[0]).toMatchObject({
    age: 60,
    generation: 1951,
    q: 0.01,
  });
});

test.each(['csv', 'xlsx', 'xml'])('--out writes %s that reads back', async (extension) => {
  const path = join(folder, `out.${extension}`);
  const { rows } = await table('TD88-90', '--close', 'exponential', '--out', path, '--language', 'fr');
  expect(await table(path)).toMatchObject({ rows, warnings: [] });
});

test('a saved table is verified, and an altered rate is found', async () => {
  const path = join(folder, 'saved.qxlab');
  await table(saved('three.csv', 'age,q\n60,0.0123\n61,0.02\n62,1\n'), '--save', path);
  expect((await run(['verify', path])).status).toBe(0);
  writeFileSync(path, readFileSync(path, 'utf8').replace(/("60":\s*)0\.0123/, '$10.0124'));
  expect((await run(['verify', path])).status).toBe(1);
});

test.each([
  [['TH99'], 1, 'TH00-02'],
  [['TH00-02', '--sex', 'female'], 1, 'for men'],
  [['TH00-02+TF00-02'], 1, '52%TH00-02'],
  [['50%TH00-02+40%TF00-02'], 2, '100'],
  [['TH00-02', '--close', 'none-such'], 2, 'coale-kisker'],
  [['TH00-02', '--set', 'pivot=90'], 2, '--close'],
])('%j is refused with a remedy', async (given, status, remedy) => {
  expect(await run(['table', ...given])).toEqual({
    status,
    out: '',
    errors: expect.stringContaining(remedy),
  });
});

test.skipIf(!hasReference).each(['exponential', 'coale-kisker', 'denuit-goderniaux'])(
  'the worked %s closure',
  async (id) => {
    const expected = referenceJson('oracles/worked/closure/expected.json');
    const settings = ['--set', 'pivot=85', '--set', 'omega=120', '--set', 'blend=false'];
    const { rows } = await table(
      referencePath('oracles/worked/closure/table.csv'),
      '--close',
      id,
      ...settings,
    );
    const rates: number[] = expected[id] ?? expected[id.replace('-', '_')];
    expect(rows.length).toBe(rates.length);
    expect(Math.max(...rows.map(({ q }, age) => Math.abs(q - rates[age])))).toBeLessThan(expected.tolerance);
  },
);
