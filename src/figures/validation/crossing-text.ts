import type { TableCrossing } from '../../engine/finishing/crossings';
import type { Crossing } from '../../engine/validation/shape';
import type { Words } from '../../i18n/words';

/** A sentence for each pair of curves or of final tables that cross. */
export function crossingSentences(
  { t }: Words,
  crossings: (Crossing | TableCrossing)[],
  nameOf: (segment: string) => string,
): string[] {
  return crossings
    .filter(({ crossesAt }) => crossesAt.length > 0)
    .map((crossing) => {
      const [first, second] = crossing.segments.map(nameOf);
      const facts = { first, second, positions: crossing.crossesAt.join(', ') };
      if (!('generation' in crossing)) return t('segments.cross-at', facts);
      const { generation } = crossing;
      return generation === null
        ? t('segments.final-cross-at', facts)
        : t('segments.generation-cross-at', { ...facts, generation });
    });
}
