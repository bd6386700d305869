import type { ActualExpected } from '../../engine/validation/actual-expected';
import { deathsText } from '../../figures/validation/residual-figures';
import type { Words } from '../../i18n/words';
import { table, type Draft } from '../document';

export interface RatioGroup {
  name: string;
  rows: (ActualExpected & { label: string })[];
}

/** Actual and expected numbers, overall and then along each variable. */
export function ratioTable(
  words: Words,
  overall: ActualExpected,
  groups: RatioGroup[],
  level: number,
): Draft {
  const { t } = words;
  const total = { ...overall, name: t('common.total'), label: '' };
  return table(
    t('monitoring.table'),
    [
      [t('dossier.variable'), ({ name }) => name, 'words'],
      [t('validation.group'), ({ label }) => label, 'words'],
      [t('validation.actual'), ({ deaths }) => deathsText(words, deaths)],
      [t('validation.expected'), ({ expected }) => words.number(expected, 1)],
      [t('validation.ratio'), ({ ratio }) => words.percent(ratio)],
      [
        t('validation.interval', { level }),
        ({ lower, upper }) => `${words.percent(lower)} – ${words.percent(upper)}`,
      ],
    ],
    [
      total,
      ...groups.flatMap(({ name, rows }) =>
        rows.map((row, index) => ({ ...row, name: index === 0 ? name : '' })),
      ),
    ],
    (row) => row === total,
  );
}

export const departures = ({ rows }: RatioGroup) =>
  rows.filter(({ lower, upper }) => (lower ?? 0) > 1 || (upper ?? 1) < 1);

/** Which groups have an interval that leaves out 100 %. */
export function departuresSentence(words: Words, group: RatioGroup, level: number): string {
  const apart = departures(group);
  const groups = words.list(apart.map(({ label, ratio }) => `${label} (${words.percent(ratio, 0)})`));
  return words.t(apart.length > 0 ? 'dossier.departures' : 'dossier.departures.none', {
    groups,
    level,
    name: group.name,
  });
}
