import { describe, expect, it } from 'vitest';
import { uninterrupted } from '../../checkpoint';
import { sum } from '../../numerics/statistics';
import { sequence } from '../../numerics/vectors';
import type { Settings } from '../../settings';
import { flatCurve } from '../curve';
import { unisex, type Basis } from '../mortality';
import { policyDetail } from '../policy-detail';
import { bookOf, tableOfRates } from '../testing/books';
import { valueBook } from '../value';

const rates = [...sequence(0, 119).map((age) => Math.min(0.9, 0.00005 * 1.09 ** age)), 1];
const basis = unisex(tableOfRates(rates));
const level = unisex(tableOfRates([...sequence(0, 129).map(() => 0.2), 1]));

async function detail(
  product: string,
  row: Record<string, string | number>,
  given: Settings = {},
  under: Basis = basis,
) {
  const cells = Object.fromEntries(Object.entries(row).map(([key, cell]) => [key, [cell]]));
  return policyDetail(await bookOf(product, cells, given, under), 0, under, flatCurve(0.03));
}

describe('loan', () => {
  const terms = { birth_date: '1975-01-01', start_date: '2020-09-15', term_months: 186, principal: 200_000 };

  /** B_k from an amortisation table run month by month. */
  function balances(rate: number): number[] {
    const monthly = rate / 12;
    const instalment = rate === 0 ? 200_000 / 186 : (200_000 * monthly) / (1 - (1 + monthly) ** -186);
    const years = sequence(0, 15).map(() => 0);
    for (
      let month = 0, balance = 200_000;
      month < 186;
      month++, balance = balance * (1 + monthly) - instalment
    )
      years[Math.floor(month / 12)] += balance / 12;
    return years;
  }

  it.each([0, 0.036])(
    'reserves on pure premiums between anniversaries, at a loan rate of %d',
    async (loan_rate) => {
      const owed = balances(loan_rate);
      // Backward recursion from the end of the loan, for a life aged 45 at its start.
      const from = (year: number, flow: (year: number) => number): number =>
        year === 16
          ? 0
          : flow(year) / Math.sqrt(1.01) + ((1 - rates[45 + year]) * from(year + 1, flow)) / 1.01;
      const claims = (year: number) => rates[45 + year] * owed[year];
      const pure = from(0, claims) / from(0, (year) => owed[year]);
      const reserveAt = (year: number) => from(year, (k) => claims(k) - pure * owed[k]);
      const given = { age: 'completed', 'technical-rate': 0.01, lapse: 0.1, expense: 50, ceded: 0.25 };
      const found = await detail(
        'loan',
        { ...terms, loan_rate, premium_rate: 0.004, premium_basis: 'outstanding' },
        given,
      );
      // 63 months have run: 5 years and a quarter.
      expect(found.reserve).toBeCloseTo(0.75 * reserveAt(5) + 0.25 * reserveAt(6), 7);
      expect(found.netReserve).toBeCloseTo(0.75 * found.reserve, 9);
    },
  );

  it('floors the reserve at 0 where level premiums lag behind a falling risk', async () => {
    expect(
      (await detail('loan', { ...terms, loan_rate: 0.03, premium_rate: 0.003 }, {}, level)).reserve,
    ).toBe(0);
  });

  it('cedes claims and premiums, and keeps the expenses', async () => {
    const row = { ...terms, loan_rate: 0.03, premium_rate: 0.003 };
    const { bestEstimate, netBestEstimate } = await detail('loan', row, { expense: 40, ceded: 0.3 });
    const technical = (await detail('loan', row)).bestEstimate;
    expect(netBestEstimate).toBeCloseTo(bestEstimate - 0.3 * technical, 8);
  });

  it('reads a lapse law at the completed duration, and holds its last rate', async () => {
    const given = { age: 'completed', 'lapse-law': [0.9, 0.9, 0.9, 0.9, 0.9, 0.05, 0.06, 0.07] };
    const { years } = await detail('loan', { ...terms, loan_rate: 0.03, premium_rate: 0.003 }, given);
    expect(years.slice(0, 4).map((year) => year.lapseRate)).toEqual([0.05, 0.06, 0.07, 0.07]);
  });
});

describe('death', () => {
  it('mixes two ages for a life between birthdays', async () => {
    const { years } = await detail('death', { birth_date: '1985-10-19', sum_assured: 1 });
    for (const year of [0, 30, 60]) {
      const survival = (1 - rates[40 + year]) ** 0.8 * (1 - rates[41 + year]) ** 0.2;
      expect(years[year].q).toBeCloseTo(1 - survival, 15);
    }
  });

  it('takes premiums in advance until the term, counted from the start', async () => {
    const row = { age: 50, sum_assured: 1000, premium: 30, start_date: '2022-12-31', term_years: 8 };
    const annuityDue = sum(sequence(0, 4).map((year) => (0.8 / 1.03) ** year));
    const { bestEstimate } = await detail('death', row, {}, level);
    expect(bestEstimate).toBeCloseTo(annuityDue * (200 / Math.sqrt(1.03) - 30), 9);
  });

  it('reads a generational table by birth year, and a select one by duration', async () => {
    const shared = { name: '', basis: 'exact', firstAge: 60 } as const;
    const q = [
      [0.1, 0.2, 1],
      [0.3, 0.4, 1],
    ];
    const generational = unisex({ ...shared, kind: 'generational', firstGeneration: 1964, q });
    const select = unisex({ ...shared, kind: 'select', firstEntryAge: 59, select: [[0.01, 0.02]], q: q[0] });
    const row = { birth_date: '1965-12-31', start_date: '2024-12-31', sum_assured: 1 };
    expect((await detail('death', row, {}, generational)).years.map((year) => year.q)).toEqual([0.3, 0.4, 1]);
    expect((await detail('death', row, {}, select)).years.map((year) => year.q)).toEqual([0.02, 0.2, 1]);
  });
});

it('revalues an annuity from its second year', async () => {
  const { bestEstimate } = await detail('annuity', { age: 0, amount: 100 }, { revaluation: 0.02 }, level);
  expect(bestEstimate).toBeCloseTo((100 * 0.8) / (1.03 - 0.8 * 1.02), 9);
});

describe('retirement', () => {
  const row = { age: 7, retirement_age: 10, amount: 100, contributions: 900, capital: 1200 };
  const lifeAnnuity = 0.8 / (1.03 - 0.8);

  it('refunds early exits, then splits between the annuity and the capital', async () => {
    const given = { lapse: 0.1, 'take-up': 0.7, 'take-up-trend': -0.05, expense: 5, 'expense-in-payment': 8 };
    const stay = (0.8 * 0.9) / 1.03;
    const mid = 1 / Math.sqrt(1.03);
    const saving = (1 + stay + stay ** 2) * (900 * (0.2 * mid + 0.08 / 1.03) + 5 * mid);
    const retired = 0.55 * (100 * lifeAnnuity + 8 * mid * (1 + lifeAnnuity)) + 0.45 * 1200;
    expect((await detail('retirement', row, given, level)).bestEstimate).toBeCloseTo(
      saving + stay ** 3 * retired,
      8,
    );
  });

  it('reserves as if all took the annuity', async () => {
    const book = await bookOf(
      'retirement',
      { age: [10], retirement_age: [10], amount: [100], contributions: [1] },
      { 'take-up': 0, 'technical-rate': 0.03 },
      level,
    );
    const { reserve, bestEstimate } = await valueBook(book, level, flatCurve(0), 10, uninterrupted);
    expect(reserve).toBeCloseTo(100 * lifeAnnuity, 8);
    expect(bestEstimate).toBe(1);
  });
});
