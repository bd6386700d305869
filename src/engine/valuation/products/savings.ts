import { amountSetting, commonSettings, rateSetting } from '../common-settings';
import { lawOver, lawsIn } from '../laws';
import type { Settings } from '../../settings';
import { filled, lifeColumns, startColumn } from '../policies';
import { longestProjection, once, type Account, type Product } from '../product';
import { premiumColumn } from './death';
import { retirementAgeColumn, retirementAgeSetting } from './retirement';
import { ageBetween, between, drawSex, logNormalAmount, yearsBefore } from './sampling';
import { termColumns, yearsLeft } from './term';

export const persistencyLawOf = (settings: Settings) =>
  lawsIn(settings).persistency ?? [Number(settings.persistency)];

const byYear = () => new Float64Array(longestProjection + 1);

export const savings: Product = {
  id: 'savings',
  formula: String.raw`A_{k+1} = \bigl(A_k + (1-\alpha)\,\pi_k P_k\bigr)(1+g+s)(1-\beta), \quad \sum_k S_k \Bigl(v^{k+1} A_{k+1}\bigl(q_k + (1-q_k)\,w_k(1-\rho)\bigr) - v^k \pi_k P_k\Bigr) + v^n S_n A_n`,
  columns: [
    ...lifeColumns,
    {
      key: 'account',
      kind: 'number',
      required: true,
      headers: [
        'account value',
        'account balance',
        'fund value',
        'balance',
        'savings',
        'reserve',
        'épargne acquise',
        'épargne',
        'encours',
        'valeur acquise',
        'provision mathématique',
        '=pm',
        '=amount',
        '=montant',
      ],
    },
    { ...startColumn, required: true },
    premiumColumn,
    ...termColumns,
    retirementAgeColumn,
    {
      key: 'guaranteed_rate',
      kind: 'rate',
      max: 0.25,
      usualMax: 0.08,
      headers: ['guaranteed rate', 'taux garanti', 'taux minimum garanti', 'tmg'],
    },
  ],
  amountColumn: 'account',
  settings: [
    rateSetting('guaranteed-rate', 0, 0, 0.25),
    rateSetting('profit-share', 0, 0, 0.25),
    rateSetting('premium-loading', 0, 0, 1),
    rateSetting('account-loading', 0, 0, 1),
    rateSetting('commission', 0, 0, 1),
    rateSetting('penalty', 0, 0, 1),
    {
      ...amountSetting('penalty-years', 10),
      max: 130,
      integer: true,
      when: (settings) => settings.penalty !== 0,
    },
    { ...rateSetting('persistency', 1, 0, 1), when: (settings) => !lawsIn(settings).persistency },
    { ...retirementAgeSetting, rare: true },
    // The reserve is the account, so a technical rate plays no part.
    ...commonSettings.map((setting) =>
      setting.key === 'technical-rate' ? { ...setting, when: () => false } : setting,
    ),
    { kind: 'numbers', key: 'persistency-law', min: 0, max: 1, default: [], rare: true },
    { kind: 'numbers', key: 'premium-law', min: 0, max: 1e15, default: [], rare: true },
  ],
  prudence: 'death',

  contract(portfolio, settings) {
    const { columns, lives } = portfolio;
    const [share, onPremiums, onAccount, commission, penalty, penaltyYears, expense] = [
      'profit-share',
      'premium-loading',
      'account-loading',
      'commission',
      'penalty',
      'penalty-years',
      'expense',
    ].map((key) => Number(settings[key]));
    const [persistency, averagePremium] = [persistencyLawOf(settings), lawsIn(settings).premium];
    const termLeft = yearsLeft(portfolio, { term: 'life' });
    const account: Account = { opening: byYear(), interest: byYear(), loadings: byYear() };
    const toRetirement = (policy: number) =>
      filled(columns.retirement_age[policy], Number(settings['retirement-age'])) - lives.age[policy];
    const kept = (duration: number) => (duration < penaltyYears ? 1 - penalty : 1);
    return {
      legs: [
        { flow: 'claims', trigger: 'death', payments: once(1) },
        { flow: 'surrenders', trigger: 'lapse', payments: once(1) },
        { flow: 'capital', trigger: 'in-force', payments: [{ observed: 1, paid: 1, share: 1 }] },
        { flow: 'premiums', trigger: 'in-force', payments: once(0) },
        { flow: 'commissions', trigger: 'in-force', payments: once(0) },
        { flow: 'expenses', trigger: 'in-force', payments: once(0.5) },
      ],
      account,
      obstacle: (policy) => (termLeft(policy) <= 0 ? { reason: 'expired' } : null),
      reserve: (policy) => columns.account[policy],
      describe(policy, schedule) {
        const [claims, surrenders, capital, premiums, commissions, expenses] = schedule.amounts;
        const left = Number.isFinite(termLeft(policy)) ? termLeft(policy) : toRetirement(policy);
        const years = Math.max(1, Math.round(left));
        const elapsed =
          settings.age === 'exact' ? lives.duration[policy] : Math.floor(lives.duration[policy]);
        const credited = filled(columns.guaranteed_rate[policy], Number(settings['guaranteed-rate'])) + share;
        let balance = columns.account[policy];
        schedule.years = Math.min(schedule.years, years);
        schedule.surrenderValue = balance * kept(elapsed);
        for (let year = 0; year < schedule.years; year++) {
          const due = averagePremium
            ? lawOver(averagePremium, elapsed + year)
            : filled(columns.premium[policy], 0);
          const premium = due * lawOver(persistency, elapsed + year);
          const invested = balance + premium * (1 - onPremiums);
          account.opening[year] = balance;
          account.interest[year] = invested * credited;
          account.loadings[year] = premium * onPremiums + invested * (1 + credited) * onAccount;
          balance = invested * (1 + credited) * (1 - onAccount);
          claims[year] = balance;
          surrenders[year] = balance * kept(elapsed + year);
          capital[year] = year === years - 1 ? balance : 0;
          premiums[year] = premium;
          commissions[year] = premium * commission;
          expenses[year] = expense;
        }
        account.opening[schedule.years] = balance;
      },
    };
  },

  sample: {
    settings: {
      'guaranteed-rate': 0.015,
      'profit-share': 0.008,
      'premium-loading': 0.025,
      'account-loading': 0.006,
      commission: 0.015,
      penalty: 0.03,
      persistency: 0.7,
      lapse: 0.05,
      expense: 25,
      inflation: 0.02,
    },
    policy(random, date) {
      const education = random.uniform() < 0.35;
      const age = education ? ageBetween(random, 32, 55) : ageBetween(random, 28, 63);
      const elapsed = between(random, 0.1, Math.min(14, age - 24));
      const premium = logNormalAmount(random, 1500, 0.5, 10);
      return {
        birth_date: yearsBefore(date, age),
        sex: drawSex(random, 0.5),
        start_date: yearsBefore(date, elapsed),
        account: Math.round(0.8 * premium * Math.ceil(elapsed) * 1.01 ** elapsed),
        premium,
        term_years: education ? 15 + random.index(4) : NaN,
      };
    },
  },
};
