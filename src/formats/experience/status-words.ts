import { causes, type Cause } from '../../engine/experience/dataset';
import { isMissing, normalise, wordsOf } from '../cells/text';
import { anyOf } from './vocabulary';

/** In either gender, singular or plural. */
const inflected = (words: string) => anyOf(words.replace(/(?<=[a-z)?\]])(?=,|$)/g, 'e?s?'));

const dying = '(?:death|dead|deceased|died|deces|decede|mort|defunt|passed away)';

// Each is looked for among the words of a status, without accents.
const causeWords: Record<Cause, RegExp> = {
  'in-force':
    inflected(`in ?force, acti[fv], alive, living, vivant, en ?(?:cours|vie|vigueur|force|service|activite|portefeuille), present, current,
    ^(?:autonome|autonomous|healthy|valide|cotisante?)$, ongoing, continuing, in payment, premium paying, paid up, reduit,
    survi(?:e|vant|vor|ved|ving), ^(?:v|a|if|live|open|ouverte?|vif|aucune?|neant|sans objet)$`),
  death: inflected(`${dying}, ^(?:d|dc|dcd|dth|dec|event)$`),
  lapse: inflected(
    'lapsed?, lapsation, forfeited, chute, decheance, dechu, impaye, non paiement, non payment',
  ),
  surrender: inflected(
    'surrender(?:ed)?, rachat, rachete, remboursement anticipe, rembourse, early repayment, prepaid, prepayment, withdrawal, withdrawn',
  ),
  cancellation: inflected(
    'cancell?(?:ed|ation)?, resiliation, resil, resilie, annulation, annule, renonciation, sans effet, not taken up, radiation, radie',
  ),
  maturity: inflected(
    'maturity, maturities, matured?, maturite, expiry, expiration, expire, echeance, echu, terme, fin (?:de |du |d )?(?:contrat|pret|garantie|adhesion), end of (?:term|contract|cover), ^expired$',
  ),
  dependency: inflected(
    'dependency, dependent, dependance, dependant, perte d autonomie, in claim, on claim, in care, long term care, ltc, gir ?[1-4]',
  ),
  recovery: inflected('recovery, recovered, guerison, gueri, retablissement, retabli'),
  other: inflected(
    'other, autre, divers, censored, censure, transfer(?:red|t)?, demission, lost to follow up, perdue?s? de vue',
  ),
};

const anyExit =
  /^(sorti|exit|exited|terminated|termination|termine|ended|clos|closed|cloture|left|inacti[fv])e?s?$/;
const yes = /^(1|1 0+|true|vrai|t|yes|y|oui|o)$/;
const no = /^(0|0 0+|false|faux|f|no|n|non)$/;
const alive = new RegExp(`^(non|not|pas|pas de|no) (${dying}|sorti|exit)e?s?$`);
const notDeath = new RegExp(`\\b(non|hors|sans|sauf|que|than|without) ${dying}\\b`);
const becauseOfDeath = new RegExp(`^${dying}\\b|\\b(pour|par|suite|suite au?|cause|due to|by|on) ${dying}$`);
const doubtful =
  /\b(non(?! pa(?:ie|y)ment)|not(?! taken)|pas|hors|sauf|than|que|conjoint|spouse|partiel|partial)\b/;

export function causeInWords(words: string): Cause | null {
  if (alive.test(words)) return 'in-force';
  if (notDeath.test(words)) return 'other';
  if (/^(?:dependance partielle|partial dependency)$/.test(words)) return 'dependency';
  if (doubtful.test(words)) return null;
  const named = causes.filter((cause) => causeWords[cause].test(words));
  // "Résilié pour impayé" is surely no death; "other death" and "death or lapse" might be.
  if (named.length === 1 || !named.includes('death')) return named[0] ?? null;
  const isDeath =
    becauseOfDeath.test(words) && /\b(pour|par|suite|cause|due|by|on|en cours|avant|before)\b/.test(words);
  return isDeath && !/\b(or|ou)\b/.test(words) ? 'death' : null;
}

/** What the header itself says of each code, as in `Status (1 = alive, 2 = dead)`. */
function legendIn(header: string): Map<string, string> {
  return new Map(
    Array.from(header.matchAll(/(\d+) ?[=:] ?(\p{L}[\p{L} '’-]*)/gu), ([, code, text]) => [
      code,
      wordsOf(text),
    ]),
  );
}

/** The cause that a column of 0 and 1 flags, where its header names one. */
export const causeFlaggedBy = (header: string): Cause | null =>
  causeInWords(
    wordsOf(header.replace(/\(.*\)/, ''))
      .replace(/\b(is|top|flag|ind|indic\w*)\b/g, '')
      .trim(),
  );

export const isFlag = (level: string): boolean => yes.test(wordsOf(level)) || no.test(wordsOf(level));

/**
 * What each status means, where there is no doubt. The header says what a column of 0 and 1 flags.
 * `deathsApart` says that another column tells who died.
 */
export function causesOf(levels: string[], header: string, deathsApart = false): (Cause | null)[] {
  const words = levels.map(wordsOf);
  const legend = legendIn(header);
  const flagged = causeFlaggedBy(header);
  const reversed =
    flagged === 'in-force' ||
    causeInWords(legend.get('1') ?? '') === 'in-force' ||
    causeInWords(legend.get('0') ?? '') === 'death' ||
    /\bcens(or|ur)/.test(wordsOf(header.replace(/\(.*\)/, '')));
  // Among the codes 1, 2, 3, nothing says that 1 is a death.
  const isCode = words.some((word) => /^([2-9]|\d\d+)$/.test(word)) && !words.some((word) => no.test(word));
  // A plain "exited" may cover deaths, unless deaths have a status of their own.
  const namesDeath = deathsApart || words.some((word) => causeInWords(word) === 'death');
  return levels.map((level, index) => {
    const word = words[index];
    if (namesDeath && anyExit.test(word)) return 'other';
    if (level !== '?' && isMissing(level)) return 'in-force';
    if (/^[-−]\d/.test(level)) return null;
    const stated = legend.get(word);
    if (stated && !isFlag(stated)) return causeInWords(stated);
    if (!isFlag(level)) return causeInWords(word) ?? causeInWords(normalise(level));
    const isLoneLetter = /^[a-z]$/.test(word) && words.some((other) => other !== '' && !isFlag(other));
    if (reversed || isCode || isLoneLetter || (stated && no.test(stated) !== no.test(word))) return null;
    return no.test(word) ? 'in-force' : flagged && flagged !== 'other' ? flagged : 'death';
  });
}
