import { causes, type Cause, type Sex } from '../../engine/experience/dataset';
import { isMissing, normalise, wordsOf } from '../cells/text';

const anyOf = (words: string) => new RegExp(`\\b(?:${words.split(/,\s*/).join('|')})\\b`);

// Each is looked for among the words of a status, without accents.
const causeWords: Record<Cause, RegExp> = {
  'in-force':
    anyOf(`in ?force, active?s?, acti[fv]e?s?, alive, living, vivante?s?, en ?(?:cours|vie|vigueur|service|portefeuille), presente?s?, current,
    ^(?:autonome|autonomous|healthy|valide|cotisante?)$, ongoing, in payment, paid up, reduite?, survivant, survivor, survived, ^(?:v|a|if|live|open|ouvert|vif)$`),
  death: anyOf(
    'deaths?, dead, deceased, died, deces, decedee?s?, morte?s?, defunte?, ^(?:d|dc|dcd|dth|dec|event)$',
  ),
  lapse: anyOf('lapsed?, lapses, lapsation, chutee?s?, decheance, dechue?, impayes?, non paiement'),
  surrender: anyOf(
    'surrender(?:ed|s)?, rachats?, rachetee?s?, remboursement anticipe, rembourse par anticipation, early repayment, prepaid, prepayment, withdrawal, withdrawn',
  ),
  cancellation: anyOf(
    'cancell?(?:ed|ation)?, resiliations?, resiliee?s?, annulations?, annulee?s?, renonciation, sans effet, radiations?, radiee?s?',
  ),
  maturity: anyOf(
    'maturity, matured, maturite, expiry, expiration, expiree, expire, echeance, echue?s?, terme, fin (?:de |du )?(?:contrat|pret|garantie), end of term, ^expired$',
  ),
  dependency: anyOf(
    'dependency, dependent, dependance, dependante?s?, perte d autonomie, in claim, on claim, in care, long term care, ltc, gir ?[1-4]',
  ),
  recovery: anyOf('recovery, recovered, guerison, guerie?, retablissement, retablie?'),
  other: anyOf(
    'others?, autres?, censored, censuree?s?, transfer(?:red|t|e)?, demission, lost to follow up, perdue? de vue',
  ),
};

const anyExit =
  /^(sortie?s?|exit|exited|terminated|termination|terminee?|clos|closed|cloturee?|left|inactive|inactif)$/;
const yes = /^(1|1 0+|true|vrai|t|yes|y|oui|o)$/;
const no = /^(0|0 0+|false|faux|f|no|n|non)$/;

function causeInWords(words: string): Cause | null {
  if (/^(non|not|pas|no) (decedee?|deces|dead|deceased|death)$/.test(words)) return 'in-force';
  if (/^(?:dependance partielle|partial dependency)$/.test(words)) return 'dependency';
  if (/\b(non(?! paiement)|not|pas|hors|sauf|than|que|conjoint|spouse|partiel|partial)\b/.test(words))
    return null;
  const named = causes.filter((cause) => causeWords[cause].test(words));
  // "Résilié pour impayé" is surely no death; "other death" might be one.
  return named.length === 1 || (named.length > 1 && !named.includes('death')) ? named[0] : null;
}

/** What each status means, where there is no doubt. The header says what a column of 0 and 1 flags. */
export function causesOf(levels: string[], header: string): (Cause | null)[] {
  const words = levels.map(wordsOf);
  const flagged = causeInWords(wordsOf(header).replace(/^is /, ''));
  const reversed = flagged === 'in-force' || /\bcens(or|ur)/.test(wordsOf(header));
  // Among the codes 1, 2, 3, nothing says that 1 is a death.
  const isCode = words.some((word) => /^([2-9]|\d\d+)$/.test(word)) && !words.some((word) => no.test(word));
  // A plain "exited" may cover deaths, unless deaths have a status of their own.
  const namesDeath = words.some((word) => causeInWords(word) === 'death');
  return levels.map((level, index) => {
    const word = words[index];
    if (namesDeath && anyExit.test(word)) return 'other';
    if (level !== '?' && isMissing(level)) return 'in-force';
    if (/^[-−]\d/.test(level)) return null;
    if (!yes.test(word) && !no.test(word)) return causeInWords(word) ?? causeInWords(normalise(level));
    const isLoneLetter =
      /^[a-z]$/.test(word) && words.some((other) => other !== '' && !yes.test(other) && !no.test(other));
    if (reversed || isCode || isLoneLetter) return null;
    return no.test(word) ? 'in-force' : flagged && flagged !== 'other' ? flagged : 'death';
  });
}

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

export const holdings = ['deaths', 'exposure'] as const;
export type Holding = (typeof holdings)[number];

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
