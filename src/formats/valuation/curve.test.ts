import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { hasReference, referencePath } from '../../testing/reference';
import { readCurve, type CurveChoices } from './curve';

const read = (text: string, choices?: CurveChoices) => readCurve(new Blob([text]), 'curve.csv', choices);
const near = (rates: number[]) => rates.map((rate) => expect.closeTo(rate, 14));

it.each([
  'maturity,spot\n1,0.02076\n2,0.025\n',
  'Courbe au 31/12/2025\n\nMaturité;Taux zéro-coupon (%)\n1;2,076\n2;2,5\n\nSource : exemple\n',
  'Tenor\tSpot\n12M\t2.076%\n2Y\t2.50%\n',
  'spot,discount factor,year\n0.025,0.95,2\n0.02076,0.98,1\n',
  'maturity,spot\n0,\n1,0.02076\n2,0.025\n',
  'maturity,spot (bp)\n1,207.6\n2,250\n',
  '1;0,02076\n2;0,025\n',
])('reads spot rates from %j', async (text) => {
  expect((await read(text)).spot).toEqual(near([0.02076, 0.025]));
});

it('reads maturities across a row', async () => {
  expect((await read('maturity,1,2,3\nspot,0.01,0.02,0.03\n')).spot).toEqual(near([0.01, 0.02, 0.03]));
});

it('chains forward rates, whether the header or the user says so', async () => {
  const expected = near([0.01, Math.sqrt(1.01 * 1.03) - 1]);
  expect((await read('année;taux à terme\n1;0,01\n2;0,03\n')).spot).toEqual(expected);
  expect((await read('k,forward\n0,0.01\n1,0.03\n')).spot).toEqual(expected);
  expect((await read('k,forward\n0,0\n1,0.01\n2,0.03\n')).spot).toEqual(expected);
  expect((await read('t,rate\n1,0.01\n2,0.03\n', { rates: 'forward' })).spot).toEqual(expected);
});

it('holds the forward rate between maturities, and says what it assumed', async () => {
  const { spot, assumptions } = await read('term,rate\n1,1\n3,2\n');
  expect(spot[1]).toBeCloseTo((1.01 * 1.02 ** 3) ** 0.25 - 1, 14);
  expect(assumptions.map(({ code }) => code)).toEqual(['rates-in-percent', 'curve-taken-as-spot']);
});

it.each([
  ['name,city\na,b\n', 'curve-empty'],
  ['maturity,spot\n1,0.01\n1,0.02\n', 'curve-maturity-repeated'],
  ['maturity,zero-coupon\n1,0.98\n2,0.96\n3,0.93\n', 'curve-holds-factors'],
  ['year,spot\n2026,0.01\n2027,0.02\n', 'curve-maturity-implausible'],
  ['maturity,spot\n1,n/a\n2,0.01\n3,0.02\n', 'curve-rate-implausible'],
  ['maturity,forward\n1\n2,0.01\n3,0.02\n', 'curve-rate-implausible'],
  ['maturity,spot\n1,0.01\n2,oops\n3,0.02\n', 'curve-rate-implausible'],
])('refuses %j', async (text, code) => {
  await expect(read(text)).rejects.toMatchObject({ notice: { code } });
});

describe.skipIf(!hasReference)('the EIOPA workbook', () => {
  it('gives the euro curve with and without the volatility adjustment', { timeout: 60_000 }, async () => {
    const file = new Blob([
      readFileSync(referencePath('real-files/eiopa/EIOPA_RFR_20251231_Term_Structures.xlsx')),
    ]);
    const { spot, basicSpot, date, columns } = await readCurve(file, 'eiopa', { volatilityAdjustment: true });
    expect([1, 10, 20, 150].map((maturity) => basicSpot?.[maturity - 1])).toEqual(
      near([0.02076, 0.02863, 0.03209, 0.03305]),
    );
    expect(spot[9]).toBeCloseTo(0.03003, 14);
    expect(date).toBe('2025-12-31');
    expect(columns).toContain('France');
  });
});
