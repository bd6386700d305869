import { fanProbabilities } from '../../engine/projection/simulation/watch';
import type { Words } from '../../i18n/words';
import type { annuitantsOf } from '../../study/projection/simulation';

export type AnnuitantRow = (string | number | null)[];

const shownProbabilities = [0.005, 0.995];

/** The distributions in figures, for the screen and the report: two columns of text, then numbers. */
export function annuitantRows({ t, percent }: Words, annuitants: Awaited<ReturnType<typeof annuitantsOf>>) {
  const { age, population, portfolio } = annuitants;
  const headers = [
    ...['measure', 'whose', 'central', 'mean', 'deviation'].map((key) => t(`projection.${key}`)),
    ...shownProbabilities.map((probability) => percent(probability)),
    ...(portfolio ? [t('projection.against-population')] : []),
  ];
  const rows = (['expectancy', 'annuity'] as const).flatMap((measure) =>
    (['population', 'portfolio'] as const).flatMap((whose): AnnuitantRow[] => {
      const distribution = annuitants[whose]?.[measure];
      if (!distribution) return [];
      const { central, mean, standardDeviation, quantiles } = distribution;
      const limits = shownProbabilities.map(
        (probability) => quantiles[fanProbabilities.indexOf(probability)],
      );
      const excess = whose === 'portfolio' ? 100 * (mean / population[measure].mean - 1) : null;
      const names = [t(`projection.${measure}`, { age }), t(`projection.${whose}`)];
      return [[...names, central, mean, standardDeviation, ...limits, ...(portfolio ? [excess] : [])]];
    }),
  );
  return { headers, rows };
}
