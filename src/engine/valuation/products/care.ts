import type { NumberSetting } from '../../settings';
import { commonSettings, rateSetting } from '../common-settings';
import { monthsUntil, yearsBetween } from '../periods';
import { dependentStatus, filled, lifeColumns, startColumn, type PolicyColumn } from '../policies';
import { instalments, once, type Product } from '../product';
import { ageBetween, between, drawSex, yearsBefore } from './sampling';

const months = (key: string): NumberSetting => ({
  kind: 'number',
  key,
  min: 0,
  max: 120,
  default: 0,
  integer: true,
  slider: false,
});

const columns: PolicyColumn[] = [
  ...lifeColumns.map((column) => (column.kind === 'status' ? { ...column, keepsDependent: true } : column)),
  {
    key: 'monthly_benefit',
    kind: 'number',
    required: true,
    unless: 'premium prime cotisation',
    headers: [
      ...['monthly benefit', 'monthly annuity', 'monthly amount', 'benefit per month'],
      ...['rente mensuelle', 'prestation mensuelle', 'montant mensuel', 'garantie mensuelle'],
    ],
  },
  {
    key: 'premium',
    kind: 'number',
    unless: 'rate taux single unique monthly month mensuelle mois paid total',
    headers: ['annual premium', 'yearly premium', 'premium', 'prime', 'prime annuelle', 'cotisation'],
  },
  {
    key: 'monthly_premium',
    kind: 'number',
    headers: ['monthly premium', 'prime mensuelle', 'cotisation mensuelle'],
  },
  { ...startColumn, unless: 'age dependency dependance claim sinistre' },
  { key: 'dependency_date', kind: 'date', headers: [] },
  {
    key: 'level',
    kind: 'choice',
    unless: 'premium prime date',
    headers: ['dependency level', '=level', 'niveau de dépendance', 'degré de dépendance', '=niveau', 'gir'],
    options: [
      ['total', 'totale', 'dépendance totale', 'lourde', 'severe', 'GIR 1-2', 'GIR 1', 'GIR 2', 'DT'],
      ['partial', 'partielle', 'dépendance partielle', 'moderate', 'GIR 3-4', 'GIR 3', 'GIR 4', 'DP'],
    ],
  },
];

export const care: Product = {
  id: 'care',
  formula: String.raw`\sum_k H_k\Bigl(\hat\imath_k\,R\sum_{m>f} v^{k+\frac12+\frac m{12}}\,C_{x+k}(m) - v^k P\Bigr)`,
  columns,
  amountColumn: 'monthly_benefit',
  settings: [
    ...commonSettings,
    months('waiting-months'),
    months('deferred-months'),
    rateSetting('premium-loading', 0, 0, 0.9),
    rateSetting('benefit-loading', 0, 0, 1),
    { ...rateSetting('partial-share', 0.5, 0, 1), rare: true },
    { kind: 'choice', key: 'premium-frequency', options: [1, 2, 4, 12], default: 1, rare: true },
    { ...rateSetting('revaluation', 0, -0.1, 0.25), rare: true },
    { ...rateSetting('incidence-factor', 1, 0, 20), rare: true },
  ],
  prudence: 'survival',
  hasDependency: true,
  statutory: { loaded: true },

  contract({ columns, lives, date }, settings) {
    const { monthly_benefit, premium, dependency_date: onset, birth_date, level, status } = columns;
    const number = (key: string) => Number(settings[key]);
    const [waiting, growth] = [number('waiting-months') / 12, 1 + number('revaluation')];
    // Loadings belong to the tariff and the statutory reserve. The best estimate has the real expenses instead.
    const benefitShare = settings.loaded ? 1 + number('benefit-loading') : 1;
    const premiumShare = settings.loaded ? 1 - number('premium-loading') : 1;
    const elapsedSince = monthsUntil(date);
    const inClaim = (policy: number) => onset[policy] <= date;
    const ageAtOnset = (policy: number) =>
      Number.isNaN(birth_date[policy])
        ? lives.age[policy] - yearsBetween(onset[policy], date)
        : yearsBetween(birth_date[policy], onset[policy]);
    return {
      legs: [
        { flow: 'annuities', trigger: 'dependent', payments: instalments(12, 'arrears') },
        {
          flow: 'premiums',
          trigger: 'in-force',
          payments: instalments(number('premium-frequency'), 'advance'),
        },
        { flow: 'expenses', trigger: 'in-force', payments: once(0.5) },
        { flow: 'expenses', trigger: 'dependent', payments: once(0.5) },
      ],
      care: {
        deferredMonths: number('deferred-months'),
        shares: [1, number('partial-share')],
        incidenceFactor: number('incidence-factor'),
        waitingYears: (policy) => waiting - filled(lives.duration[policy], 0),
        claim: (policy) =>
          inClaim(policy)
            ? {
                start: 0,
                elapsed: elapsedSince(onset[policy]),
                entryAge: ageAtOnset(policy),
                level: filled(level[policy], 0),
              }
            : null,
      },
      obstacle(policy) {
        if (inClaim(policy))
          return ageAtOnset(policy) < 0 ? { reason: 'invalid', column: 'dependency_date' } : null;
        const saidDependent = status[policy] === dependentStatus;
        if (saidDependent && Number.isNaN(onset[policy]))
          return { reason: 'missing', column: 'dependency_date' };
        return waiting > 0 && Number.isNaN(lives.duration[policy])
          ? { reason: 'missing', column: 'start_date' }
          : null;
      },
      describe(policy, schedule) {
        const [benefits, premiums, whileHealthy, whileDependent] = schedule.amounts;
        let benefit = 12 * monthly_benefit[policy] * benefitShare;
        for (let year = 0; year < schedule.years; year++, benefit *= growth) benefits[year] = benefit;
        premiums.fill(premiumShare * filled(premium[policy], 0));
        whileHealthy.fill(number('expense'));
        whileDependent.fill(number('expense'));
        if (inClaim(policy)) schedule.lapseYears = 0;
      },
    };
  },

  sample: {
    settings: {
      'technical-rate': 0.02,
      lapse: 0.01,
      expense: 70,
      inflation: 0.02,
      'waiting-months': 12,
      'deferred-months': 3,
      'premium-loading': 0.2,
      'benefit-loading': 0.03,
    },
    policy(random, date) {
      const entryAge = ageBetween(random, 48, 76);
      const elapsed = between(random, 0, 25);
      const inClaim = elapsed > 2 && random.uniform() < 0.004 * Math.exp(0.14 * (entryAge + elapsed - 65));
      return {
        birth_date: yearsBefore(date, entryAge + elapsed),
        sex: drawSex(random, 0.42),
        monthly_benefit: 100 * (4 + random.index(12)),
        start_date: yearsBefore(date, elapsed),
        dependency_date: inClaim ? yearsBefore(date, Math.min(elapsed - 1, 3 * random.exponential())) : NaN,
      };
    },
  },
};
