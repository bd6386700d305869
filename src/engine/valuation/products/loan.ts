import { commonSettings } from '../common-settings';
import { monthsUntil } from '../periods';
import { filled, lifeColumns, startColumn } from '../policies';
import { once, type Product, type Schedule } from '../product';
import { ageBetween, between, drawSex, logNormalAmount, yearsBefore } from './sampling';
import { remainingWords, termsInYears } from './term';

const bases = ['initial', 'outstanding'];

/**
 * Writes B_k, the opening balances of the months of each year summed and divided by 12.
 * After j months the share owed is (uⁿ − uʲ)/(uⁿ − 1), so each year's sum is geometric.
 */
function meanBalances(
  principal: number,
  term: number,
  elapsed: number,
  rate: number,
  balances: Float64Array,
): void {
  // Below this rate the geometric sum loses more digits than the straight line does.
  if (rate < 1e-9) {
    for (let year = 0, left = term - elapsed; left > 0; year++, left -= 12) {
      const months = Math.min(12, left);
      balances[year] = (principal * months * (left - (months - 1) / 2)) / (12 * term);
    }
    return;
  }
  const force = Math.log1p(rate);
  const total = Math.expm1(term * force);
  const yearly = Math.expm1(12 * force);
  const scale = principal / (12 * total);
  const perpetuity = 1 / rate;
  let grown = Math.expm1(elapsed * force);
  for (let year = 0, left = term - elapsed; left > 0; year++, left -= 12) {
    const gain = left >= 12 ? yearly * (1 + grown) : total - grown;
    balances[year] = scale * ((left >= 12 ? 12 : left) * (1 + total) - gain * perpetuity);
    grown += gain;
  }
}

export const loan: Product = {
  id: 'loan',
  formula: String.raw`\sum_k v^{k+1/2}\,S_k\,\bigl(q_k B_k + e_k - P_k\bigr)`,
  columns: [
    ...lifeColumns,
    { ...startColumn, required: true },
    {
      key: 'term_months',
      kind: 'number',
      required: true,
      max: 1200,
      unless: `elapsed ecoulee ${remainingWords}`,
      headers: [
        'months',
        'duration months',
        'term in months',
        'durée mois',
        'durée en mois',
        'loan term',
        'durée du prêt',
        '=term',
        '=durée',
        '=duration',
        ...termsInYears,
      ],
    },
    {
      key: 'principal',
      unless: 'outstanding restant remaining',
      kind: 'number',
      required: true,
      headers: [
        'loan amount',
        'amount',
        'capital initial',
        'capital emprunté',
        'montant du prêt',
        'capital',
        'montant',
      ],
    },
    {
      key: 'loan_rate',
      kind: 'rate',
      required: true,
      max: 0.5,
      usualMax: 0.2,
      headers: [
        'interest rate',
        'taux du prêt',
        'taux d’intérêt',
        'taux nominal',
        'taux du crédit',
        'taux d’emprunt',
        '=taux',
        '=rate',
      ],
    },
    {
      key: 'premium_rate',
      kind: 'rate',
      required: true,
      max: 0.05,
      usualMax: 0.02,
      headers: ['insurance rate', 'taux de prime', 'taux d’assurance', 'taux de cotisation'],
    },
    {
      key: 'premium_basis',
      kind: 'choice',
      options: [
        ['initial', 'principal', 'capital initial', 'ci'],
        ['outstanding', 'balance', 'outstanding balance', 'capital restant dû', 'restant dû', 'crd'],
      ],
      headers: ['basis', 'assiette', 'assiette de prime', 'base de prime', 'type de prime', 'tarification'],
    },
  ],
  amountColumn: 'principal',
  settings: [
    ...commonSettings,
    { kind: 'choice', key: 'premium-basis', options: bases, default: 'initial', rare: true },
  ],
  prudence: 'death',

  contract({ columns, date }, settings) {
    const { start_date, term_months, principal, loan_rate, premium_rate, premium_basis } = columns;
    const monthsSince = monthsUntil(date);
    const expense = Number(settings.expense);
    const usualBasis = bases.indexOf(String(settings['premium-basis']));

    function describe(policy: number, schedule: Schedule, elapsed: number): void {
      const { 0: claims, 1: premiums, 2: expenses } = schedule.amounts;
      const left = (term_months[policy] - elapsed) / 12;
      const onBalance = filled(premium_basis[policy], usualBasis) === 1;
      const [lent, rate] = [principal[policy], premium_rate[policy]];
      schedule.years = Math.ceil(left);
      meanBalances(lent, term_months[policy], elapsed, loan_rate[policy] / 12, claims);
      for (let year = 0; year < left; year++) {
        const covered = left - year < 1 ? left - year : 1;
        premiums[year] = rate * (onBalance ? claims[year] : lent * covered);
        expenses[year] = expense * covered;
      }
    }

    return {
      legs: [
        { flow: 'claims', trigger: 'death', payments: once(0.5) },
        { flow: 'premiums', trigger: 'in-force', payments: once(0.5) },
        { flow: 'expenses', trigger: 'in-force', payments: once(0.5) },
      ],
      obstacle(policy) {
        if (!Number.isInteger(term_months[policy])) return { reason: 'invalid', column: 'term_months' };
        return monthsSince(start_date[policy]) >= term_months[policy] ? { reason: 'expired' } : null;
      },
      describe: (policy, schedule) => describe(policy, schedule, monthsSince(start_date[policy])),
      describeFromStart(policy, schedule) {
        describe(policy, schedule, 0);
        const elapsed = monthsSince(start_date[policy]);
        const years = Math.floor(elapsed / 12);
        // A short last year ends with the loan, not at its anniversary.
        return years + (elapsed - 12 * years) / Math.min(12, term_months[policy] - 12 * years);
      },
    };
  },

  sample: {
    settings: { 'technical-rate': 0.005, lapse: 0.06, expense: 18, inflation: 0.02, ceded: 0.3 },
    policy(random, date) {
      const entryAge = ageBetween(random, 24, 62);
      const term = Math.min([10, 15, 20, 20, 25][random.index(5)], Math.floor(75 - entryAge));
      const elapsed = between(random, 0, Math.min(term - 0.2, 12));
      const basis = random.uniform() < 0.6 ? 0 : 1;
      const rate = 0.0011 * Math.exp(0.055 * (entryAge - 25)) * (basis === 1 ? 1.6 : 1);
      return {
        birth_date: yearsBefore(date, entryAge + elapsed),
        sex: drawSex(random, 0.56),
        start_date: yearsBefore(date, elapsed),
        term_months: 12 * term,
        principal: logNormalAmount(random, 150_000, 0.5, 1000),
        loan_rate: Math.round(between(random, 100, 420)) / 1e4,
        premium_rate: Math.round(rate * 1e4) / 1e4,
        premium_basis: basis,
      };
    },
  },
};
