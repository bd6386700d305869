import { isMortalityByAge } from '../../engine/finishing/steps';
import type { CommutationRow, LifeRow } from '../../engine/tables/life-functions';
import type { Words } from '../../i18n/words';
import { namesOf } from '../names';

/** A column of the final table, on screen and in the exports. */
export interface TableColumn<Row> {
  header: string;
  hint?: string;
  decimals?: number;
  value(row: Row): number | null;
}

function columnsOf<Key extends string>(
  { t }: Words,
  decimals: Record<Key, number>,
  keys = Object.keys(decimals) as Key[],
) {
  return keys.map((key) => ({
    header: t(`finishing.column.${key}`),
    hint: t(`finishing.column.${key}.hint`),
    decimals: decimals[key],
    value: (row: Record<Key, number | null>) => row[key],
  }));
}

/** Life expectancy belongs to mortality by age alone. */
export function lifeColumns(words: Words, kind: Parameters<typeof namesOf>[1]): TableColumn<LifeRow>[] {
  const decimals = { q: 6, p: 6, mu: 6, l: 1, d: 1, e: 2, completeE: 2 };
  return [
    { header: namesOf(words, kind).position, value: (row) => row.age },
    ...columnsOf(words, decimals, isMortalityByAge(kind) ? undefined : ['q', 'p', 'mu', 'l', 'd']),
  ];
}

export function commutationColumns(words: Words): TableColumn<CommutationRow>[] {
  const values = { annuityDue: 3, annuityImmediate: 3, annuityDueMonthly: 3, insurance: 5 };
  return [
    { header: words.t('axis.age'), value: (row) => row.age },
    ...columnsOf(words, { ...values, D: 1, N: 0, S: 0, C: 2, M: 1, R: 0 }),
  ];
}
