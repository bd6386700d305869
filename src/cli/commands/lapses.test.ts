import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { saverLaws } from '../../engine/experience/savers';
import { lawsCsv } from '../../formats/premiums/laws';
import { sampleFile } from '../../study/experience/sample';
import { samplePayments } from '../../study/premiums/sample';
import { hasReference, referencePath } from '../../testing/reference';
import { run } from '../run';

const folder = mkdtempSync(join(tmpdir(), 'qxlab-lapses-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name: string, ...lines: string[]): string {
  writeFileSync(join(folder, name), lines.join('\n'));
  return join(folder, name);
}

async function json(...given: string[]) {
  const { status, out, errors } = await run([...given, '--json']);
  expect([status, errors]).toEqual([0, '']);
  return JSON.parse(out);
}

const column = (rows, key: string) => rows.map((row) => row[key]);
const near = (values: number[], digits = 10) => values.map((value) => expect.closeTo(value, digits));

test.skipIf(!hasReference)(
  'the census gives R’s surrender law, with every surrender accounted for',
  async () => {
    const census = referencePath('real-files/portfolios/census_dat.csv');
    const { rows, reconciliation } = await json(
      'rates',
      census,
      '--measure',
      'surrender',
      '--to',
      '2019-12-31',
    );
    const expected = JSON.parse(readFileSync('src/cli/commands/fixtures/census.json', 'utf8'));
    for (const key of ['duration', 'deaths', 'exposure', 'q'])
      expect(column(rows, key), key).toEqual(near(column(expected, key), 8));
    const lines = reconciliation.lines.filter(({ deaths }) => deaths !== 0);
    expect(Object.fromEntries(lines.map(({ step, deaths }) => [step, deaths]))).toEqual({
      read: 2972,
      period: 103,
      used: 2869,
    });
  },
);

describe('trend curves', () => {
  const published = [
    3328.11, 4027.94, 4245.65, 4573.92, 4884.64, 5226.94, 5589.35, 5837.06, 6335.37, 6387.81, 7104.72,
    4905.91, 6473.62, 7420.31, 6349.31,
  ];
  const counts = (rates: number[]) =>
    file(
      'counts.csv',
      'duration,lapses,exposure',
      ...rates.map((rate, duration) => `${duration},${1e6 * rate},1000000`),
    );
  const fit = (rates: number[], ...flags: string[]) =>
    json('fit', counts(rates), '--estimator', 'central', '--model', ...flags);

  test.each([
    ['duration,average_premium', 1],
    ['duration,premium', 0],
    ['Ancienneté,Prime moyenne', 1],
  ])('the published power curve, from %s counted from %i', async (header, first) => {
    const path = file(
      'published.csv',
      header,
      ...published.map((premium, index) => `${index + first},${premium}`),
    );
    const { parameters, statistics } = await json('fit', path, '--model', 'power');
    expect([parameters.a.toFixed(0), parameters.b.toFixed(3), statistics.rSquared.toFixed(2)]).toEqual([
      '3282',
      '0.266',
      '0.84',
    ]);
  });

  test.each([
    ['power', (x) => 0.2 * x ** -0.5, { a: 0.2, b: -0.5 }],
    ['logarithmic', (x) => 0.2 - 0.05 * Math.log(x), { a: 0.2, b: -0.05 }],
    ['exponential', (x) => 0.2 * Math.exp(-0.1 * x), { a: 0.2, b: -0.1 }],
    ['polynomial', (x) => 0.2 - 0.03 * x + 0.002 * x * x, { a0: 0.2, a1: -0.03, a2: 0.002 }],
  ])('%s gives back its own curve, and holds it flat', async (model, curve, truth) => {
    const rates = [1, 2, 3, 4, 5, 6, 7, 8].map(curve);
    const { rows, parameters, statistics } = await fit(rates, model, '--set', 'flat-from=5');
    for (const [name, value] of Object.entries(truth)) expect(parameters[name]).toBeCloseTo(value, 10);
    expect(statistics.rSquared).toBeCloseTo(1, 10);
    expect(column(rows, 'q')).toEqual(near(rates.map((_, duration) => rates[Math.min(duration, 5)])));
  });

  test('a curve that goes below zero is held there, and says so', async () => {
    const { rows, warnings } = await fit([0.5, 0.1, 0.01, 0.01, 0.01, 0.01], 'logarithmic');
    expect(rows.at(-1).q).toBe(1e-6);
    expect(column(warnings, 'code')).toContain('trend-curve-clipped');
  });
});

describe('triangles', () => {
  const expected = [
    { duration: 0, deaths: 36, exposure: 360 },
    { duration: 1, deaths: 11, exposure: 190 },
    { duration: 2, deaths: 0, exposure: 85 },
  ];

  test.each([
    ['issue year;0;1;2', 'rachats.csv', 'exposition.csv'],
    ['année;1;2;3', 'a.csv', 'b.csv'],
  ])('as two matrices headed %s', async (header, events, exposure) => {
    const paths = [
      file(events, header, '2020;10;5;', '2021;12;6;', '2022;14;;'),
      file(exposure, header, '2020;100;90;85', '2021;120;100;', '2022;140;;'),
    ];
    const { rows } = await json('rates', paths[0], '--exposure', paths[1], '--measure', 'surrender');
    expect(rows).toMatchObject(expected);
  });

  test('as rows, of which one issue year can be kept', async () => {
    const lines = [
      '2020,0,10,100',
      '2020,1,5,90',
      '2020,2,0,85',
      '2021,0,12,120',
      '2021,1,6,100',
      '2022,0,14,140',
    ];
    const path = file('long.csv', 'issue_year,duration,surrenders,exposure', ...lines);
    expect((await json('rates', path)).rows).toMatchObject(expected);
    expect(column((await json('rates', path, '--where', 'issue_year=2021')).rows, 'deaths')).toEqual([12, 6]);
  });
});

describe('payment histories', () => {
  test('persistency is a geometric mean over issue years, and the premium is weighted by payers', async () => {
    const lines = ['2020,0,100,90,9000', '2021,0,1000,400,80000', '2020,1,80,40,6000', '2020,2,10,11,5'];
    const path = file('totals.csv', 'issue_year,duration,in_force,payers,premiums', ...lines);
    const { rows, warnings } = await json('premiums', path, '--law', 'persistency');
    expect(column(rows, 'observed')).toEqual(near([0.6, 0.5]));
    expect(column(warnings, 'code')).toContain('payments-set-aside');
    expect(column((await json('premiums', path)).rows, 'observed')).toEqual(near([89_000 / 490, 150]));
  });

  test('one row for each contract and year, in French', async () => {
    const lines = [
      'A;15/03/2020;2020;100,5',
      'B;20/07/2020;2020;199,5',
      'A;15/03/2020;2021;120',
      'B;20/07/2020;2021;',
    ];
    const path = file('contrats.csv', 'N° contrat;Date de souscription;Année;Versement', ...lines);
    expect(column((await json('premiums', path, '--law', 'persistency')).rows, 'observed')).toEqual([1, 0.5]);
    expect(column((await json('premiums', path, '--law', 'premium')).rows, 'observed')).toEqual([150, 120]);
  });

  test('another kind of file is refused with its headers', async () => {
    const { status, errors } = await run(['premiums', file('other.csv', 'age,colour', '1,red', '2,blue')]);
    expect([status, errors]).toEqual([1, expect.stringContaining('age, colour')]);
  });
});

describe('the simulated savers give back the laws they were drawn from', () => {
  test.each(['retirement', 'education'])('surrenders of %s plans', async (product) => {
    const path = file('savers.csv', await sampleFile({ id: 'savers' }).file.text());
    const { rows } = await json(
      'rates',
      path,
      '--measure',
      'surrender',
      '--where',
      `product=${product}`,
      '--level',
      '0.999',
    );
    expect(rows).toHaveLength(16);
    for (const { duration, lower, upper } of rows) {
      const truth = saverLaws.surrender(duration, product);
      expect(lower < truth && truth < upper, `duration ${duration}`).toBe(true);
    }
  });

  test('persistency and premiums, in a study that verifies without its file', async () => {
    const path = file('payments.csv', await samplePayments().text());
    const saved = join(folder, 'payments.qxlab');
    const fitted = async (law) =>
      (await json('premiums', path, '--law', law, '--set', 'weights=exposure', '--save', saved)).parameters;
    expect(await fitted('persistency')).toMatchObject({
      a: expect.closeTo(0.95, 2),
      b: expect.closeTo(-0.18, 2),
    });
    expect((await fitted('premium')).b).toBeCloseTo(0.2, 2);
    expect((await run(['verify', saved])).status).toBe(0);
  });
});

describe('laws in a valuation', () => {
  const policies = () =>
    file('plans.csv', 'id,birth_date,start_date,account_value,term_years', '1,1980-06-30,2023-03-31,5000,8');
  const flags = [
    '--product',
    'savings',
    '--table',
    'TH00-02',
    '--date',
    '2025-12-31',
    '--rate',
    '0.02',
    '--set',
    'account-loading=0.01',
  ];
  const value = (...more: string[]) => json('value', policies(), ...flags, ...more);

  test.each(['en', 'fr'] as const)('exported in %s, they value as if typed', async (convention) => {
    const laws = { lapse: [0.1, 0.08, 0.06, 0.05], persistency: [0.9, 0.7], premium: [100, 110, 120.5] };
    const typed = await value(
      ...Object.entries(laws).flatMap(([kind, law]) => ['--set', `${kind}-law=${law.join()}`]),
    );
    const imported = await value('--laws', file('laws.csv', lawsCsv(laws, convention)));
    expect(imported.bestEstimate).toBeCloseTo(typed.bestEstimate, 9);
    expect(imported.accounts[0]).toMatchObject({ opening: 5000, premiums: expect.closeTo(0.7 * 120.5, 9) });
  });

  test('a monthly final table is compounded', async () => {
    const monthly = await value(
      '--laws',
      file('monthly.csv', 'Duration (months),q,p', '0,0.01,0.99', '1,0.01,0.99'),
    );
    expect(monthly.bestEstimate).toBeCloseTo(
      (await value('--set', `lapse=${1 - 0.99 ** 12}`)).bestEstimate,
      9,
    );
  });

  test('a gap in the durations is refused', async () => {
    const path = file('gap.csv', 'duration,lapse rate', '0,0.1', '1,0.1', '5,0.1');
    expect(await run(['value', policies(), ...flags, '--laws', path])).toMatchObject({
      status: 1,
      errors: expect.stringContaining('line 4'),
    });
  });
});
