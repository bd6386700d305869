import { clamp } from '../../numerics/vectors';
import type { NumberSetting } from '../../settings';
import { amountSetting, commonSettings, rateSetting } from '../common-settings';
import { filled, lifeColumns, startColumn, type PolicyColumn } from '../policies';
import { once, type Product } from '../product';
import { annuityColumn, pensionPayments, pensionSettings, revaluations, yearsToAge } from './pension';
import { ageBetween, between, drawSex, logNormalAmount, yearsBefore } from './sampling';

export const retirementAgeColumn: PolicyColumn = {
  key: 'retirement_age',
  kind: 'number',
  max: 130,
  headers: ['vesting age', 'âge de retraite', 'âge de départ', 'âge de liquidation'],
};

export const retirementAgeSetting: NumberSetting = {
  kind: 'number',
  key: 'retirement-age',
  min: 0,
  max: 130,
  default: 65,
  integer: true,
  slider: [55, 75],
};

export const retirement: Product = {
  id: 'retirement',
  formula: String.raw`\sum_{k<n} S_k \bigl(v^{k+1/2} q_k + v^{k+1}(1-q_k)\,w_k\bigr)\,C + v^n S_n \bigl(\tau R\,a_{x+n} + (1-\tau)\,K\bigr)`,
  columns: [
    ...lifeColumns,
    annuityColumn,
    {
      key: 'contributions',
      unless: 'annual annuelles monthly mensuelles',
      kind: 'number',
      required: true,
      headers: [
        'contributions paid',
        'premiums paid',
        'cotisations',
        'cotisations versées',
        'cumul des cotisations',
        'versements',
      ],
    },
    {
      key: 'capital',
      kind: 'number',
      headers: ['lump sum', 'capital at retirement', 'capital acquis', 'capital au terme'],
    },
    retirementAgeColumn,
    startColumn,
  ],
  amountColumn: 'amount',
  settings: [
    retirementAgeSetting,
    { ...rateSetting('take-up', 1, 0, 1), slider: [0, 1], step: 0.01 },
    { ...rateSetting('take-up-trend', 0, -1, 1), rare: true },
    ...pensionSettings,
    ...commonSettings,
    { ...amountSetting('expense-in-payment'), default: 'same', keywords: ['same'], rare: true },
  ],
  prudence: 'survival',
  statutory: { 'take-up': 1, 'take-up-trend': 0 },

  contract({ columns, lives }, settings) {
    const { amount, contributions, capital, retirement_age } = columns;
    const growth = revaluations(settings);
    const expense = Number(settings.expense);
    const laterExpense =
      settings['expense-in-payment'] === 'same' ? expense : Number(settings['expense-in-payment']);
    return {
      legs: [
        { flow: 'claims', trigger: 'death', payments: once(0.5) },
        { flow: 'surrenders', trigger: 'lapse', payments: once(1) },
        { flow: 'capital', trigger: 'option', payments: once(0) },
        { flow: 'annuities', trigger: 'in-force', payments: pensionPayments(settings) },
        { flow: 'expenses', trigger: 'in-force', payments: once(0.5) },
      ],
      describe(policy, schedule) {
        const [claims, surrenders, lumpSums, annuities, expenses] = schedule.amounts;
        const age = filled(retirement_age[policy], Number(settings['retirement-age']));
        // Past the age, the annuity is taken to be in payment.
        const due = yearsToAge(age, lives.age[policy], settings);
        schedule.lapseYears = due;
        schedule.surrenderValue = contributions[policy];
        schedule.optionYear = due;
        schedule.optionShare =
          1 - clamp(Number(settings['take-up']) + due * Number(settings['take-up-trend']), 0, 1);
        for (let year = 0; year < schedule.years; year++) {
          const saving = year < due;
          claims[year] = surrenders[year] = saving ? contributions[policy] : 0;
          lumpSums[year] = filled(capital[policy], contributions[policy]);
          annuities[year] = saving ? 0 : amount[policy] * growth[year];
          expenses[year] = saving ? expense : laterExpense;
        }
      },
    };
  },

  sample: {
    settings: {
      'technical-rate': 0.01,
      'take-up': 0.6,
      lapse: 0.015,
      expense: 20,
      'expense-in-payment': 35,
      inflation: 0.02,
    },
    policy(random, date) {
      const age = ageBetween(random, 30, 64);
      const elapsed = between(random, 1, Math.min(20, age - 24));
      const paid = logNormalAmount(random, 1800 * elapsed, 0.5, 10);
      const capital = Math.round(paid * 1.012 ** (65 - age + elapsed / 2));
      return {
        birth_date: yearsBefore(date, age),
        sex: drawSex(random, 0.55),
        amount: Math.round(capital / 19),
        contributions: paid,
        capital,
        start_date: yearsBefore(date, elapsed),
      };
    },
  },
};
