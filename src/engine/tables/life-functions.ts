import { muFromQ } from './rates';
import type { PeriodTable } from './table';

export const radix = 100_000;

type Rates = Pick<PeriodTable, 'firstAge' | 'q'>;

export interface LifeRow {
  age: number;
  q: number;
  p: number;
  /** Null where q is 1. */
  mu: number | null;
  l: number;
  d: number;
  /** Curtate life expectancy. This and the next are null on a table left unclosed. */
  e: number | null;
  /** e + ½: deaths spread evenly over the year. */
  completeE: number | null;
}

/** v_x = step(q_x, v_(x+1)), from the age that closes the table; null at ages that no closure follows. */
function backwards(q: number[], step: (q: number, next: number) => number): (number | null)[] {
  const values = new Array<number | null>(q.length);
  for (let index = q.length - 1; index >= 0; index--) {
    const next = q[index] === 1 ? 0 : (values[index + 1] ?? null);
    values[index] = next === null ? null : step(q[index], next);
  }
  return values;
}

/** l is 100,000 at the table's first age. */
export function lifeFunctions({ firstAge, q: rates }: Rates): LifeRow[] {
  const expectancies = backwards(rates, (q, next) => (1 - q) * (1 + next));
  let survivors = radix;
  return rates.map((q, index) => {
    const [l, e] = [survivors, expectancies[index]];
    survivors *= 1 - q;
    const mu = q === 1 ? null : muFromQ(q);
    return { age: firstAge + index, q, p: 1 - q, mu, l, d: l * q, e, completeE: e === null ? null : e + 0.5 };
  });
}

/** Whatever sums to the end of life is null on a table left unclosed. */
export interface CommutationRow {
  age: number;
  D: number;
  N: number | null;
  S: number | null;
  /** Deaths are paid at the end of their year. */
  C: number;
  M: number | null;
  R: number | null;
  /** Whole-life values of 1 a year, or of 1 on death. */
  annuityDue: number | null;
  annuityImmediate: number | null;
  annuityDueMonthly: number | null;
  insurance: number | null;
}

/** Commutation numbers, annuities and insurances at a yearly rate of interest. */
export function commutations(table: Rates, interest: number): CommutationRow[] {
  const v = 1 / (1 + interest);
  const presentValue = (payment: (q: number) => number) =>
    backwards(table.q, (q, next) => payment(q) + v * (1 - q) * next);
  const twelfths = Array.from({ length: 12 }, (_, month) => month / 12);
  const annuities = presentValue(() => 1);
  const monthly = presentValue((q) => twelfths.reduce((sum, t) => sum + (v ** t * (1 - t * q)) / 12, 0));
  const insurances = presentValue((q) => v * q);
  const times = (value: number | null, factor: number) => (value === null ? null : value * factor);

  const rows: CommutationRow[] = lifeFunctions(table).map(({ age, l, d }, index) => {
    const [D, annuityDue, insurance] = [l * v ** age, annuities[index], insurances[index]];
    return {
      age,
      D,
      N: times(annuityDue, D),
      S: null,
      C: d * v ** (age + 1),
      M: times(insurance, D),
      R: null,
      annuityDue,
      annuityImmediate: annuityDue === null ? null : annuityDue - 1,
      annuityDueMonthly: monthly[index],
      insurance,
    };
  });
  let [S, R] = [0, 0];
  for (const row of rows.toReversed()) {
    if (row.N === null || row.M === null) continue;
    row.S = S += row.N;
    row.R = R += row.M;
  }
  return rows;
}
