import { commonSettings } from '../common-settings';
import { filled, lifeColumns, startColumn, type PolicyColumn } from '../policies';
import { once, type Product } from '../product';
import { ageBetween, between, drawSex, logNormalAmount, yearsBefore } from './sampling';
import { termColumns, termSetting, yearsLeft } from './term';

export const premiumColumn: PolicyColumn = {
  key: 'premium',
  kind: 'number',
  unless: 'rate taux term duree single unique monthly mensuelle paid total',
  headers: [
    'annual premium',
    'premium',
    'yearly premium',
    'prime',
    'prime annuelle',
    'cotisation',
    'cotisation annuelle',
  ],
};

export const death: Product = {
  id: 'death',
  formula: String.raw`\sum_k S_k\,\bigl(v^{k+1/2}(q_k C + e_k) - v^k P\bigr)`,
  columns: [
    ...lifeColumns,
    {
      key: 'sum_assured',
      kind: 'number',
      required: true,
      headers: [
        ...['sum insured', 'face amount', 'death benefit', 'benefit', 'amount'],
        ...['capital assuré', 'capital décès', 'capital garanti', 'capital', 'montant'],
      ],
    },
    premiumColumn,
    startColumn,
    ...termColumns,
  ],
  amountColumn: 'sum_assured',
  settings: [
    ...commonSettings,
    { kind: 'choice', key: 'claims', options: ['mid-year', 'year-end'], default: 'mid-year', rare: true },
    termSetting,
  ],
  prudence: 'death',

  contract(portfolio, settings) {
    const { sum_assured, premium } = portfolio.columns;
    const left = yearsLeft(portfolio, settings);
    const expense = Number(settings.expense);
    return {
      legs: [
        { flow: 'claims', trigger: 'death', payments: once(settings.claims === 'year-end' ? 1 : 0.5) },
        { flow: 'premiums', trigger: 'in-force', payments: once(0) },
        { flow: 'expenses', trigger: 'in-force', payments: once(0.5) },
      ],
      obstacle: (policy) => (left(policy) > 0 ? null : { reason: 'expired' }),
      describe(policy, schedule) {
        const [claims, premiums, expenses] = schedule.amounts;
        const years = left(policy);
        schedule.years = Math.min(schedule.years, Math.ceil(years));
        for (let year = 0; year < schedule.years; year++) {
          const covered = Math.min(1, years - year);
          claims[year] = sum_assured[policy] * covered;
          premiums[year] = filled(premium[policy], 0) * covered;
          expenses[year] = expense * covered;
        }
      },
    };
  },

  sample: {
    settings: { 'technical-rate': 0.01, lapse: 0.02, expense: 12, inflation: 0.02 },
    policy(random, date) {
      const entryAge = ageBetween(random, 35, 75);
      const elapsed = between(random, 0, 18);
      const sum = logNormalAmount(random, 12_000, 0.6, 500);
      const forLife = random.uniform() < 0.7;
      const rate = forLife
        ? 0.019 * Math.exp(0.036 * (entryAge - 35))
        : 0.004 * Math.exp(0.08 * (entryAge - 35));
      return {
        birth_date: yearsBefore(date, entryAge + elapsed),
        sex: drawSex(random, 0.5),
        sum_assured: sum,
        premium: Math.round(sum * rate),
        start_date: yearsBefore(date, elapsed),
        term_years: forLife ? NaN : 20,
      };
    },
  },
};
