import type { Sex } from '../../engine/experience/dataset';
import { isMissing, wordsOf } from '../cells/text';

export const anyOf = (words: string) => new RegExp(`\\b(?:${words.split(/,\s*/).join('|')})\\b`);

const maleWords = 'males?|man|men|hommes?|masculins?';
const femaleWords = 'females?|woman|women|femmes?|feminins?';
const male = new RegExp(`^(${maleWords}|m|h|1|1 0+|mr|monsieur|masc)$`);
const female = new RegExp(`^(${femaleWords}|f|w|2|2 0+|mme|mlle|madame|mademoiselle|mrs|ms|miss|fem)$`);

/** Null where unknown. With the codes 0 and 1, nothing says which is which. */
export function sexesOf(levels: string[]): (Sex | null)[] {
  const words = levels.map((level) => wordsOf(level.toLowerCase()));
  const zeroAndOne = words.includes('0') && !words.includes('2');
  return words.map((word, index) => {
    if (isMissing(levels[index]) || /^(u|unknown|inconnue?|non renseigne)$/.test(word)) return 'unknown';
    if (zeroAndOne && word === '1') return null;
    return male.test(word) ? 'male' : female.test(word) ? 'female' : null;
  });
}

export type SexColumn = 'male' | 'female' | 'total';

const sexWords: [SexColumn, RegExp][] = [
  ['male', anyOf(maleWords)],
  ['female', anyOf(femaleWords)],
  ['total', anyOf('total, ensemble, both sexes, both, all')],
];

/** `Décès hommes` gives male and `deces`. In a header, a final H, M or F counts too. */
export function splitSex(header: string): { sex: SexColumn; rest: string } | null {
  const words = wordsOf(header)
    .replace(/(^| )[hm]$/, ' male')
    .replace(/(^| )f$/, ' female');
  const found = sexWords.find(([, pattern]) => pattern.test(words));
  return found ? { sex: found[0], rest: words.replace(found[1], '').trim() } : null;
}

/** The one sex that a title or a sheet's name speaks of. */
export function sexNamedIn(text: string): 'male' | 'female' | null {
  const [men, women] = sexWords.map(([, pattern]) => pattern.test(wordsOf(text)));
  return men === women ? null : men ? 'male' : 'female';
}

export type Holding = 'deaths' | 'exposure';

/** What a title or a name says that the figures are. */
export function holdingNamedIn(text: string): Holding | 'rates' | null {
  const words = wordsOf(text);
  if (
    /\b((death|lapse|surrender) rates?|taux de (deces|rachats?|chutes?)|life tables?|quotients?|probabilit\w+)\b/.test(
      words,
    )
  )
    return 'rates';
  const deaths = /\b(deaths?|deces|morts|dx|dxt|lapses|surrenders|rachats|chutes)\b/.test(words);
  const exposure = /\b(exposures?|expositions?|expo|exposed|ex|ext)\b/.test(words);
  if (deaths !== exposure) return deaths ? 'deaths' : 'exposure';
  return !deaths && /\b(qx|lx|mx|rates|taux|tg[hf] ?\d*)\b/.test(words) ? 'rates' : null;
}

/** How many of the header's unit make a year. */
export function unitsPerYear(header: string): number {
  const words = wordsOf(header);
  return /\b(months?|mois)\b/.test(words) ? 12 : /\b(days|jours)\b/.test(words) ? 365.25 : 1;
}
