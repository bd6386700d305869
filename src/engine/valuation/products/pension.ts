import type { Setting, Settings } from '../../settings';
import { rateSetting } from '../common-settings';
import type { PolicyColumn } from '../policies';
import { instalments, longestProjection, type Payment } from '../product';

export const annuityColumn: PolicyColumn = {
  key: 'amount',
  kind: 'number',
  required: true,
  unless: 'monthly mensuel mensuelle quarterly trimestriel trimestrielle',
  headers: [
    ...['annuity', 'annual amount', 'annuity amount', 'accrued annuity', 'pension'],
    ...[
      'rente',
      'rente annuelle',
      'rente acquise',
      'montant',
      'montant annuel',
      'montant de la rente',
      'arrérage annuel',
    ],
  ],
};

export const pensionSettings: readonly Setting[] = [
  { kind: 'choice', key: 'frequency', options: [1, 2, 4, 12], default: 1 },
  { kind: 'choice', key: 'timing', options: ['arrears', 'advance'], default: 'arrears' },
  rateSetting('revaluation', 0, -0.1, 0.25),
];

export function pensionPayments(settings: Settings): Payment[] {
  return instalments(Number(settings.frequency), settings.timing === 'advance' ? 'advance' : 'arrears');
}

/** The payments of year k are (1 + revaluation)^k times today's amount. */
export function revaluations(settings: Settings): Float64Array {
  return Float64Array.from(
    { length: longestProjection },
    (_, year) => (1 + Number(settings.revaluation)) ** year,
  );
}

/** Whole years until a life reaches an age, to the nearest step; negative once past it. */
export function yearsToAge(target: number, age: number, settings: Settings): number {
  return Math.round(target - (settings.age === 'exact' ? age : Math.floor(age)));
}
