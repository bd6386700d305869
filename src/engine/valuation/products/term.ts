import type { NumberSetting, Settings } from '../../settings';
import { yearsBetween } from '../periods';
import { filled, type PolicyColumn, type Portfolio } from '../policies';

export const remainingWords = 'remaining outstanding unexpired residual restante residuelle';
export const termsInYears = ['=term years', '=term in years', '=durée années', '=durée ans'];

export const termColumns: readonly PolicyColumn[] = [
  {
    key: 'term_years',
    kind: 'number',
    max: 130,
    unless: `deferral differe premium prime elapsed ecoulee ${remainingWords}`,
    // A longer header is seldom the term: an elapsed, guaranteed or waiting period.
    headers: [
      ...['=term', 'policy term', 'contract term', 'original term', '=durée', 'durée du contrat'],
      ...['durée initiale', 'durée totale', '=term months', '=term in months', '=durée mois'],
      ...termsInYears,
    ],
  },
  {
    key: 'remaining_years',
    kind: 'number',
    max: 130,
    unless: 'deferral differe premium prime',
    headers: [
      ...['remaining term', 'remaining duration', 'outstanding term', 'unexpired term', 'residual term'],
      ...['=remaining months', 'durée restante', 'durée résiduelle'],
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
 * The years that a policy has left, Infinity for life: to its end date, as stated, or else its term counted from its start.
 * Without a start date the term runs from the valuation date, or from the end of a deferral.
 */
export function yearsLeft({ columns, lives, date }: Portfolio, settings: Settings) {
  const { end_date, remaining_years, term_years } = columns;
  const usual = settings.term === 'life' ? Infinity : Number(settings.term);
  return (policy: number, deferral = 0): number => {
    if (!Number.isNaN(end_date[policy])) return yearsBetween(date, end_date[policy]);
    if (!Number.isNaN(remaining_years[policy])) return remaining_years[policy];
    const term = filled(term_years[policy], usual);
    return deferral > 0 ? deferral + term : term - filled(lives.duration[policy], 0);
  };
}
