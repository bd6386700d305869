import { commonSettings, rateSetting } from '../common-settings';
import { filled, lifeColumns, startColumn } from '../policies';
import { once, type Product } from '../product';
import { annuityColumn, pensionPayments, pensionSettings, revaluations, yearsToAge } from './pension';
import { ageBetween, between, drawSex, logNormalAmount, yearsBefore } from './sampling';
import { termColumns, termSetting, yearsLeft } from './term';

export const annuity: Product = {
  id: 'annuity',
  formula: String.raw`R \sum_t v^t \bigl({}_tp_x + r\,{}_tp_y\,(1 - {}_tp_x)\bigr)`,
  columns: [
    ...lifeColumns,
    annuityColumn,
    {
      key: 'reversion',
      kind: 'rate',
      max: 2,
      headers: ['reversion rate', 'reversionary share', 'spouse share', 'taux de réversion'],
    },
    {
      key: 'spouse_birth_date',
      kind: 'date',
      headers: [
        'spouse date of birth',
        'spouse dob',
        'date de naissance du conjoint',
        'naissance conjoint',
        'date de naissance du réversataire',
      ],
    },
    {
      key: 'spouse_age',
      kind: 'number',
      max: 130,
      unless: 'difference ecart gap entry issue souscription',
      headers: ['spouse age', 'âge du conjoint', 'âge du réversataire'],
    },
    {
      key: 'spouse_sex',
      kind: 'sex',
      headers: ['spouse gender', 'sexe du conjoint', 'sexe du réversataire'],
    },
    {
      key: 'deferral_years',
      kind: 'number',
      max: 130,
      headers: ['deferral', 'deferment', 'deferred', 'deferred years', 'différé', 'durée du différé'],
    },
    {
      key: 'payment_age',
      kind: 'number',
      max: 130,
      headers: [
        'start age',
        'vesting age',
        'retirement age',
        'âge de liquidation',
        'âge de service',
        'âge de départ',
      ],
    },
    startColumn,
    ...termColumns,
  ],
  amountColumn: 'amount',
  settings: [
    ...pensionSettings,
    ...commonSettings.map((setting) => (setting.key === 'lapse' ? { ...setting, rare: true } : setting)),
    { ...rateSetting('reversion', 0, 0, 2), rare: true },
    {
      kind: 'number',
      key: 'deferral',
      min: 0,
      max: 130,
      default: 0,
      integer: true,
      slider: false,
      rare: true,
    },
    termSetting,
  ],
  prudence: 'survival',

  contract(portfolio, settings) {
    const { amount, reversion, deferral_years, payment_age } = portfolio.columns;
    const { age, spouseAge } = portfolio.lives;
    const payments = pensionPayments(settings);
    const growth = revaluations(settings);
    const left = yearsLeft(portfolio, settings);
    const expense = Number(settings.expense);
    const shareOf = (policy: number) =>
      filled(reversion[policy], Number.isNaN(spouseAge[policy]) ? 0 : Number(settings.reversion));
    // The setting is for those who have a spouse. With no spouse anywhere it would do nothing, unseen.
    const idleReversion = spouseAge.some(Number.isFinite) ? 0 : Number(settings.reversion);
    const deferralOf = (policy: number) =>
      Number.isNaN(payment_age[policy])
        ? Math.round(filled(deferral_years[policy], Number(settings.deferral)))
        : Math.max(0, yearsToAge(payment_age[policy], age[policy], settings));

    return {
      legs: [
        { flow: 'annuities', trigger: 'in-force', payments },
        { flow: 'expenses', trigger: 'in-force', payments: once(0.5) },
        { flow: 'annuities', trigger: 'widowed', payments },
        { flow: 'expenses', trigger: 'widowed', payments: once(0.5) },
      ],
      obstacle(policy) {
        if (filled(reversion[policy], idleReversion) > 0 && Number.isNaN(spouseAge[policy]))
          return { reason: 'missing', column: 'spouse_birth_date' };
        return left(policy, deferralOf(policy)) > 0 ? null : { reason: 'expired' };
      },
      describe(policy, schedule) {
        const [own, expenses, reverted, spouseExpenses] = schedule.amounts;
        const share = shareOf(policy);
        const deferral = deferralOf(policy);
        const years = left(policy, deferral);
        schedule.years = Math.min(schedule.years, Math.ceil(years));
        schedule.hasSpouse = share > 0;
        for (let year = 0; year < schedule.years; year++) {
          const covered = Math.min(1, years - year);
          own[year] = year < deferral ? 0 : amount[policy] * growth[year] * covered;
          reverted[year] = share * own[year];
          expenses[year] = spouseExpenses[year] = expense * covered;
        }
      },
    };
  },

  sample: {
    settings: { 'technical-rate': 0.01, frequency: 4, expense: 35, inflation: 0.02 },
    policy(random, date) {
      const age = ageBetween(random, 60, 92);
      const sex = drawSex(random, 0.58);
      const reverts = random.uniform() < 0.4;
      return {
        birth_date: yearsBefore(date, age),
        sex,
        amount: logNormalAmount(random, 4500, 0.7, 10),
        reversion: reverts ? [0.6, 0.6, 1][random.index(3)] : 0,
        spouse_birth_date: reverts
          ? yearsBefore(date, age + between(random, -5, 5) + (sex === 1 ? -2 : 2))
          : NaN,
      };
    },
  },
};
