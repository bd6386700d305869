import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { relativeGap, workedPath } from '../../engine/valuation/testing/books';
import { hasReference, referencePath } from '../../testing/reference';
import { run } from '../run';

const folder = mkdtempSync(join(tmpdir(), 'qxlab-value-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name: string, text: string): string {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

const worked = JSON.parse(readFileSync(workedPath('expected.json'), 'utf8'));
const common = ['--table', workedPath('table.csv'), '--date', '2025-12-31', '--set', 'age=completed'];
const curve = ['--curve', workedPath('curve.csv')];
const loanBasis = Object.entries(worked.loan_basis).flatMap(([key, value]) => ['--set', `${key}=${value}`]);

async function value(path: string, product: string, ...flags: string[]) {
  const { status, out, errors } = await run(['value', path, '--product', product, ...flags, '--json']);
  expect([status, errors]).toEqual([0, '']);
  return JSON.parse(out);
}

it.each(['loan', 'death', 'annuity'])('gives the worked case of %s', async (product) => {
  const expected = worked[product];
  const flags = [...common, ...curve, '--by-policy', ...(product === 'loan' ? loanBasis : [])];
  const result = await value(workedPath(`${product}.csv`), product, ...flags);
  expect(relativeGap(result.bestEstimate, expected.bestEstimate)).toBeLessThan(1e-9);
  for (const [risk, charge] of Object.entries<number>(expected.scr))
    expect(relativeGap(result.scr[risk], charge), risk).toBeLessThan(1e-9);
  expected.byPolicy.forEach((amount, policy) =>
    expect(relativeGap(result.byPolicy[policy].bestEstimate, amount)).toBeLessThan(1e-9),
  );
  expect(result.riskMargin).toBeGreaterThan(0);
  expect(result.warnings.map(({ code }) => code)).toEqual(
    product === 'loan' ? ['risk-margin-on-sums-at-risk'] : [],
  );
});

it('reads loans as a French spreadsheet saves them', async () => {
  const loans = file(
    'prêts.csv',
    [
      'Encours au 31/12/2025',
      '',
      'N° contrat;Date de naissance;Date d’effet;Durée;Capital emprunté;Taux du prêt;Taux de prime;Assiette;Statut;Agence',
      '1;16/10/72;05/05/2018;25;180 000,00 €;3,69;0,09 %;CRD;En cours;Lyon',
      '2;04/03/86;05/01/2019;20;282 000,00 €;1,54;0,33 %;Capital initial;En cours;Nice',
      '3;04/03/86;05/01/2019;20;282 000,00 €;1,54;0,33 %;Capital initial;Résilié;Nice',
    ].join('\r\n'),
  );
  const result = await value(loans, 'loan', ...common, ...curve, ...loanBasis);
  expect(result.bestEstimate).toBeCloseTo(worked.loan.byPolicy[0] + worked.loan.byPolicy[1], 6);
  expect(result.excluded).toMatchObject([{ line: 6, id: '3', reason: 'expired' }]);
  expect(result.warnings.map(({ code }) => code)).toEqual(
    expect.arrayContaining(['rates-in-percent', 'term-in-years', 'policy-columns-unused']),
  );
});

describe('under q = 10 % and no interest', () => {
  const rates = Array.from({ length: 121 }, (_, age) => `${age},${age < 120 ? 0.1 : 1}`);
  const flat = ['--table', file('flat.csv', ['age,qx', ...rates].join('\n')), '--date', '2025-12-31'];
  const valued = (product: string, text: string, ...flags: string[]) =>
    value(file('policy.csv', text), product, ...flat, '--rate', '0%', ...flags);

  it.each([
    ['term', 15],
    ['term_months', 180],
    ['Durée (mois)', 180],
    ['remaining_term', 10],
    ['Durée restante', 10],
    ['Durée restante (mois)', 120],
  ])('finds ten years of cover left from “%s”', async (header, term) => {
    const text = `age,sum_assured,start_date,${header}\n55,1000,2020-12-31,${term}`;
    expect((await valued('death', text)).bestEstimate).toBeCloseTo(1000 * (1 - 0.9 ** 10), 9);
  });

  it.each(['Durée écoulée', 'guaranteed term'])('does not take “%s” for the term', async (header) => {
    const result = await valued('death', `age,sum_assured,start_date,${header}\n55,1000,2020-12-31,6`);
    expect(result.bestEstimate).toBeCloseTo(1000, 9);
    expect(result.warnings).toMatchObject([{ code: 'policy-columns-unused' }]);
  });

  it('takes the age at issue and the spouse’s age for want of dates', async () => {
    const text = 'issue_age,issue_date,amount,reversion,spouse_age\n109,2015-12-31,1000,0.5,118';
    const expected = 1000 * (0.9 + 0.5 * (0.1 * 0.9 + 0.81));
    expect((await valued('annuity', text)).bestEstimate).toBeCloseTo(expected, 9);
  });

  it.each([
    ['term', 48],
    ['term_years', 4],
  ])('reads a loan of four years from “%s”, and small percentages', async (header, term) => {
    const text = `age,start_date,${header},principal,loan_rate,premium_rate (%)\n40,2025-12-31,${term},1e5,0,0.04`;
    const { presentValues } = await valued('loan', text, '--set', 'lapse=50%');
    expect(presentValues.premiums).toBeCloseTo((40 * (1 - 0.45 ** 4)) / 0.55, 9);
  });

  it.each([
    [0.2, 1002, ['rates-in-percent']],
    [0.02, 1020, ['rates-as-fractions']],
  ])('credits %d under a header marked %%', async (rate, expected, codes) => {
    const text = `age,start_date,account,taux garanti (%)\n64,2020-12-31,1000,${rate}`;
    const { bestEstimate, warnings } = await valued('savings', text);
    expect(bestEstimate).toBeCloseTo(expected, 9);
    expect(warnings.map(({ code }) => code)).toEqual(codes);
  });
});

it('lists and counts the policies that it cannot value', async () => {
  const path = file(
    'death.csv',
    'id,birth_date,sum_assured,premium\n1,1974-04-17,10500,0\n2,1890-01-01,5,0\n3,1974-04-17,,\n4,1974-04-17,5,lots\n',
  );
  const result = await value(path, 'death', ...common, ...curve);
  expect(result.bestEstimate).toBeCloseTo(worked.death.byPolicy[0], 6);
  expect(result.policies).toEqual({ read: 4, valued: 1, notValued: 3 });
  expect(result.excluded.map(({ reason }) => reason)).toEqual(['outside-table', 'missing', 'invalid']);
  expect(result.warnings).toMatchObject([{ code: 'policies-excluded' }]);
});

it('values each sex under its own table, and checks annuities against the statutory one', async () => {
  const flags = ['--date', '2025-12-31', '--rate', '0'];
  const path = file('rentes.csv', 'âge;sexe;rente annuelle\n0;H;1\n0;F;1000\n');
  const result = await value(
    path,
    'annuity',
    ...flags,
    '--table',
    'TH00-02',
    '--female-table',
    'TF00-02',
    '--compare',
    'TF00-02',
  );
  // The curtate expectations of life at birth of the two tables.
  expect(result.bestEstimate).toBeCloseTo(75.00752 + 82_488.37, 6);
  expect(result.annuityFloor).toMatchObject({
    policies: 2,
    below: 1,
    shortfall: expect.closeTo(82.48837 - 75.00752, 8),
  });
});

it('filters rows, on a column with a role too, and fills a column that the file lacks', async () => {
  const path = file('mixed.csv', 'age,sex,plan\n0,M,gold\n0,F,gold\n0,F,Silver\n0,F,iron\n');
  const flags = ['--where', 'sex=f', '--where', 'plan=gold,silver', '--constant', 'amount=10'];
  const result = await value(
    path,
    'annuity',
    '--date',
    '2025-12-31',
    '--rate',
    '0',
    '--table',
    'TH00-02',
    '--female-table',
    'TF00-02',
    ...flags,
  );
  expect(result.bestEstimate).toBeCloseTo(20 * 82.48837, 8);
});

it('prints text, with the simulation and the sensitivities when asked', async () => {
  const { status, out } = await run([
    'value',
    workedPath('death.csv'),
    '--product',
    'death',
    ...common,
    ...curve,
    '--simulate',
    '--sensitivities',
  ]);
  expect(status).toBe(0);
  expect(out).toMatch(/bestEstimate +443301.47\n[^]*simulation.mean[^]*mortality +-0.1/);
});

it.each([
  [2, /--rate or --curve/, ['--product', 'death']],
  [2, /--rate or --curve/, ['--product', 'death', '--rate', '0.02', ...curve]],
  [2, /--rate/, ['--product', 'death', '--rate', '2']],
  [2, /loan, death/, ['--product', 'car', ...curve]],
  [2, /lapse/, ['--product', 'death', ...curve, '--set', 'lapse=6']],
  [1, /term_months.*--column/, ['--product', 'loan', ...curve]],
])('exits with %i and says %s', async (status, message, flags) => {
  const ending = await run(['value', workedPath('death.csv'), ...common, ...flags]);
  expect(ending).toMatchObject({ status, errors: expect.stringMatching(message) });
});

it('refuses when no policy can be valued, and when dates could be read two ways', async () => {
  const refusal = async (text: string) =>
    run(['value', file('one.csv', text), '--product', 'death', ...common, ...curve]);
  expect(await refusal('birth_date,sum_assured\n1880-01-01,5\n')).toMatchObject({
    status: 1,
    errors: expect.stringMatching(/outside a table/),
  });
  expect(await refusal('birth_date,sum_assured\n01/02/1970,5\n')).toMatchObject({
    status: 1,
    errors: expect.stringMatching(/--date-order/),
  });
});

describe.skipIf(!hasReference)('with the EIOPA workbook', () => {
  it('discounts at the euro spot rate', { timeout: 60_000 }, async () => {
    const eiopa = referencePath('real-files/eiopa/EIOPA_RFR_20251231_Term_Structures.xlsx');
    const flags = [
      '--table',
      file(
        'sure.csv',
        `age,qx\n${Array.from({ length: 20 }, (_, age) => `${age},${age === 19 ? 1 : 1e-12}`).join('\n')}`,
      ),
    ];
    const path = file('once.csv', 'age,amount,deferral,term\n0,1000,9,1\n');
    const { bestEstimate } = await value(path, 'annuity', ...flags, '--date', '2025-12-31', '--curve', eiopa);
    expect(bestEstimate).toBeCloseTo(1000 / 1.02863 ** 10, 6);
  });
});
