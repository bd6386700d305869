import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { hasReference, referencePath } from '../../testing/reference';
import { run } from '../run';

const folder = mkdtempSync(join(tmpdir(), 'qxlab-rates-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name: string, text: string): string {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

async function rates(...given: string[]) {
  const { status, out, errors } = await run(['rates', ...given, '--json']);
  expect([status, errors]).toEqual([0, '']);
  return JSON.parse(out);
}

const fixture = (name: string) => `src/engine/experience/fixtures/${name}`;
const expectedOf = (name: string) => JSON.parse(readFileSync(fixture(`${name}.json`), 'utf8'));
const total = (rows, key: string) => rows.reduce((sum, row) => sum + row[key], 0);

test('by age and year, the worked case', async () => {
  const { from, to, rows } = expectedOf('worked');
  const result = await rates(fixture('worked.csv'), '--from', from, '--to', to, '--by', 'year');
  expect(result.rows).toMatchObject(
    rows
      .toSorted((a, b) => a.age - b.age || a.year - b.year)
      .map((row) => ({ ...row, exposure: expect.closeTo(row.exposure, 9) })),
  );
  expect(result.rows.filter(({ q, lower, upper }) => !(lower <= q && q <= upper && upper > 0))).toEqual([]);
});

test.each([
  [[], 'q_kaplan_meier'],
  [['--estimator', 'actuarial'], 'q_actuarial'],
])('Channing House’s women, with %j', async (flags, column) => {
  const expected = expectedOf('channing').by_age.F;
  const { rows } = await rates(fixture('channing.csv'), '--sex', 'female', ...flags);
  expect(rows).toMatchObject(
    expected.age.map((age, at) => ({ age, q: expect.closeTo(expected[column][at], 9) })),
  );
});

const policies = file(
  'policies.csv',
  `id,birth_date,entry_date,exit_date,status,plan
007,1960-01-01,2020-01-01,2021-01-01,surrender,A
7,1960-01-01,2020-01-01,2020-12-31,death,B
8,1960-01-01,2020-01-01,2019-01-01,death,A
9,1960-01-01,2020-01-01,,active,A
9,1960-01-01,2020-01-01,,active,A
`,
);

test('another event by duration, with a filter and a reconciliation that adds up', async () => {
  const flags = ['--event', 'surrender', '--scale', 'duration', '--to', '2021-12-31', '--where', 'plan=A'];
  const { rows, reconciliation, warnings } = await rates(policies, ...flags);
  expect(rows).toMatchObject([
    { duration: 0, deaths: 0, exposure: 2 },
    { duration: 1, deaths: 1, q: 0.5 },
  ]);
  expect(reconciliation).toMatchObject({ read: 5, used: 2, setAside: 3 });
  expect(warnings.map(({ message }) => message)).toContain(
    'Entry after exit. Rows: 1 (at line 4). Treatment: Set aside.',
  );
});

test('a split gives each level its rows, and a treatment changes the count', async () => {
  const { rows } = await rates(
    policies,
    '--to',
    '2020-12-31',
    '--split',
    'plan',
    '--treat',
    'duplicate=keep',
  );
  expect(rows).toMatchObject([
    { segment: 'A', age: 60, exposure: 3 },
    { segment: 'B', age: 60, exposure: 1, deaths: 1 },
  ]);
});

test('bands of ages keep their first age', async () => {
  const { rows } = await rates(
    file('bands.csv', 'age,deaths,exposure\n60-64,10,1000\n65-69,20,1000\n70+,50,1000\n'),
    '--estimator',
    'central',
  );
  expect(rows.map(({ age, through, q }) => [age, through, q])).toEqual([
    [60, 64, 0.01],
    [65, 69, 0.02],
    [70, null, 0.05],
  ]);
});

test.each([
  [['--where', 'plan=C'], 1, 'A, B'],
  [['--where', 'region=North'], 1, 'plan'],
  [['--event', 'gone'], 1, 'surrender'],
  [['--from', '2031-01-01', '--to', '2030-01-01'], 2, 'after its end'],
  [['--from', '1990-01-01', '--to', '1995-01-01'], 1, 'No exposure'],
  [['--estimator', 'guess'], 2, 'kaplan-meier'],
  [['--treat', 'duplicate=impute'], 2, 'set-aside, keep'],
])('%j is refused with its remedy', async (flags, status, remedy) => {
  expect(await run(['rates', policies, ...flags])).toMatchObject({
    status,
    errors: expect.stringContaining(remedy),
  });
});

test.runIf(hasReference)('MyPortfolio.csv and census_dat.csv give their known totals', async () => {
  const portfolio = referencePath('real-files/portfolios/MyPortfolio.csv');
  const { rows, reconciliation, audit } = await rates(portfolio);
  expect([reconciliation.read, reconciliation.used, total(rows, 'deaths')]).toEqual([87_090, 87_090, 4335]);
  expect(reconciliation.lines.at(-1).time).toBe(241_611_523 + 87_090);
  expect(audit.filter(({ count }) => count > 0)).toEqual([
    { rule: 'lookalike', treatment: 'keep', count: 6523 },
  ]);

  const census = referencePath('real-files/portfolios/census_dat.csv');
  expect(total((await rates(census)).rows, 'deaths')).toBe(1816);
  expect(total((await rates(census, '--event', 'Surrender', '--scale', 'duration')).rows, 'deaths')).toBe(
    2972,
  );
});
