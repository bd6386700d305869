import type { Words } from '../i18n/words';
import type { Difference, Leaf } from '../study/saved/differences';
import type { Verification } from '../study/saved/verify';

export function verdictSentence({ t }: Words, { reproduced, compared, differences }: Verification): string {
  return reproduced
    ? t('verify.reproduced', { compared })
    : t('verify.differs', { count: differences.length });
}

/** What was covered, what was not, and by which version. */
export function coverageSentences(
  words: Words,
  { coverage, notRecomputed, engineVersions, savedOn }: Verification,
): string[] {
  const { t } = words;
  const inputs = notRecomputed.map((name) =>
    t(words.has(`verify.input.${name}`) ? `verify.input.${name}` : `verify.input.${name.split('.')[0]}`),
  );
  return [
    t(`verify.coverage.${coverage}`),
    ...(inputs.length > 0
      ? [
          t('verify.not-recomputed', {
            inputs: [...new Set(inputs)].join(words.language === 'fr' ? '\u00a0; ' : '; '),
          }),
        ]
      : []),
    t('verify.versions', { ...engineVersions, savedOn }),
  ];
}

/** The place in words, where a key has some, and otherwise as the file names it. */
export function differencePlace(words: Words, { path }: Difference): string {
  const worded = (key: string) => (words.has(`verify.key.${key}`) ? words.t(`verify.key.${key}`) : key);
  const isSetting = path[0] === 'settings';
  return path
    .filter((key) => key !== 'segments')
    .map((key, index) => (isSetting && index > 0 ? key : worded(key)))
    .join(' › ');
}

export function differenceValue(words: Words, value: Leaf | undefined): string {
  if (value === undefined) return words.t('verify.absent');
  return typeof value === 'number' ? words.plain(Number(value.toPrecision(10))) : String(value);
}
