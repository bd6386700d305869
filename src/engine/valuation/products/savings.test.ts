import fc from 'fast-check';
import { expect, test } from 'vitest';
import { uninterrupted } from '../../checkpoint';
import { resolveSettings } from '../../settings';
import { rollForward } from '../accounts';
import { flatCurve } from '../curve';
import { unisex } from '../mortality';
import { sensitivities, sensitivitySettings } from '../sensitivities';
import { bookOf, bySex, policiesOf, sampleBook, screened, tableOfRates } from '../testing/books';
import { valueBook } from '../value';

const basis = unisex(tableOfRates([...new Array(120).fill(0.01), 1]));
const policy = {
  birth_date: ['1980-12-31'],
  start_date: ['2024-12-31'],
  account: [1000],
  premium: [100],
  term_years: [3],
};
const valued = async (settings, rate = 0) =>
  valueBook(await bookOf('savings', policy, settings, basis), basis, flatCurve(rate), 10, uninterrupted);

test('two years worked by hand', async () => {
  const settings = {
    'guaranteed-rate': 0.02,
    'profit-share': 0.01,
    'premium-loading': 0.05,
    'account-loading': 0.01,
    commission: 0.02,
    penalty: 0.1,
    'penalty-years': 2,
    expense: 5,
    'lapse-law': [0.5, 0.1, 0.2],
    'persistency-law': [1, 0.8, 0.5],
    'premium-law': [0, 200, 300],
  };
  const v = 1 / 1.04;
  const first = (1000 + 160 * 0.95) * 1.03 * 0.99;
  const second = (first + 150 * 0.95) * 1.03 * 0.99;
  const staying = 0.99 * 0.9;
  const expected =
    -160 * 0.98 +
    5 * v ** 0.5 +
    v * first * (0.01 + 0.99 * 0.1 * 0.9) +
    staying * (-150 * 0.98 * v + 5 * v ** 1.5 + v ** 2 * second);
  const { bestEstimate, reserve, cashFlows } = await valued(settings, 0.04);
  expect(bestEstimate).toBeCloseTo(expected, 9);
  expect([reserve, cashFlows.length]).toEqual([1000, 2]);
});

test('an account that earns the discount rate, free of charges, is worth its balance whatever the exits', async () => {
  const { bestEstimate } = await valued({ 'guaranteed-rate': 0.03, lapse: 0.3, persistency: 0.6 }, 0.03);
  expect(bestEstimate).toBeCloseTo(1000, 9);
});

test('without a term the plan runs to retirement, and a term that is over is set aside', async () => {
  const cells = {
    birth_date: ['1970-12-31', '1970-12-31'],
    start_date: ['2010-12-31', '2010-12-31'],
    account: [1, 1],
    term_years: ['', 12],
  };
  const { book, exclusions } = await screened('savings', policiesOf(cells), {}, basis);
  expect(exclusions).toMatchObject([{ row: 1, reason: 'expired' }]);
  expect((await valueBook(book, basis, flatCurve(0), 10, uninterrupted)).cashFlows).toHaveLength(10);
});

test('the default shocks move lapses and persistency by a tenth', async () => {
  const given = { 'premium-loading': 0.05, 'account-loading': 0.01, lapse: 0.1, persistency: 0.8 };
  const central = { book: await bookOf('savings', policy, given, basis), basis, curve: flatCurve(0) };
  const rows = await sensitivities(central, resolveSettings(sensitivitySettings()), uninterrupted);
  const gap = async (changes) =>
    (await valued({ ...given, ...changes })).bestEstimate - (await valued(given)).bestEstimate;
  const moved = (id, change) => rows.find((row) => row.id === id && row.change === change).bestEstimate;
  expect(moved('lapses', 0.1)).toBeCloseTo(await gap({ lapse: 0.11 }), 9);
  expect(moved('persistency', -0.1)).toBeCloseTo(await gap({ persistency: 0.72 }), 9);
  expect(moved('persistency', -0.1)).toBeGreaterThan(0.5);
});

const share = (max: number) => fc.double({ min: 0, max, noNaN: true });
const law = (max: number) => fc.array(share(max), { maxLength: 12 });
const anySettings = fc.record({
  'guaranteed-rate': share(0.05),
  'profit-share': share(0.05),
  'premium-loading': share(0.2),
  'account-loading': share(0.05),
  penalty: share(1),
  'lapse-law': law(1),
  'persistency-law': law(1),
  'premium-law': law(9000),
  'retirement-age': fc.integer({ min: 40, max: 130 }),
  age: fc.constantFrom('exact', 'completed'),
});

test('accounts roll forward exactly, from the reserve to nothing', () =>
  fc.assert(
    fc.asyncProperty(fc.nat(), anySettings, async (seed, settings) => {
      const book = await sampleBook('savings', 15, seed, settings);
      const years = await rollForward(book, bySex, uninterrupted);
      const { reserve, cashFlows } = await valueBook(book, bySex, flatCurve(0.02), 10, uninterrupted);
      expect([years[0].opening, years.at(-1).closing]).toEqual([reserve, 0]);
      for (const [index, year] of years.entries()) {
        const { claims, surrenders, capital, premiums } = cashFlows[index];
        const closing =
          year.opening +
          premiums +
          year.interest -
          year.loadings -
          year.penalties -
          claims -
          surrenders -
          capital;
        expect(Math.abs(closing - year.closing)).toBeLessThanOrEqual(1e-13 * (year.opening + premiums + 1));
        expect(year).toMatchObject({
          claims,
          surrenders,
          capital,
          premiums,
          closing: years[index + 1]?.opening ?? 0,
        });
      }
    }),
    { seed: 8, numRuns: 60 },
  ));
