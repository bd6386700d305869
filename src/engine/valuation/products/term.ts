import type { NumberSetting, Settings } from '../../settings';
import { yearsBetween } from '../periods';
import { filled, type PolicyColumn, type Portfolio } from '../policies';

export const termColumns: readonly PolicyColumn[] = [
  {
    key: 'term_years',
    kind: 'number',
    max: 130,
    unless: 'months mois deferral differe premium prime',
    headers: [
      'term',
      'policy term',
      'term in years',
      'durée',
      'durée années',
      'durée en années',
      'durée du contrat',
    ],
  },
  {
    key: 'end_date',
    kind: 'date',
    headers: ['maturity date', 'expiry date', 'date de fin', 'date de terme', 'date d’échéance', 'échéance'],
  },
];

export const termSetting: NumberSetting = {
  kind: 'number',
  key: 'term',
  min: 1,
  max: 130,
  default: 'life',
  keywords: ['life'],
  slider: false,
  rare: true,
};

/**
 * The years that a policy has left, Infinity for life: to its end date, or else its term counted from its start.
 * Without a start date the term runs from the valuation date, or from the end of a deferral.
 */
export function yearsLeft({ columns, lives, date }: Portfolio, settings: Settings) {
  const { end_date, term_years } = columns;
  const usual = settings.term === 'life' ? Infinity : Number(settings.term);
  return (policy: number, deferral = 0): number => {
    if (!Number.isNaN(end_date[policy])) return yearsBetween(date, end_date[policy]);
    const term = filled(term_years[policy], usual);
    return deferral > 0 ? deferral + term : term - filled(lives.duration[policy], 0);
  };
}
