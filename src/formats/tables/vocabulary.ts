import { oldestAge, type AgeBasis } from '../../engine/tables/table';
import { wordsOf } from '../cells/text';
import { textOf, type Cell } from '../sheets/sheet';
import type { Quantity, TableSex, YearAxis } from './draft';

type Meanings<Meaning> = readonly (readonly [Meaning, RegExp])[];

const longestLabel = 300;

/** The first meaning found in the first text that has one: texts go from the most specific. */
function meaningOf<Meaning>(meanings: Meanings<Meaning>, texts: readonly string[]): Meaning | null {
  for (const text of texts) {
    const words = wordsOf(text.slice(0, longestLabel));
    const found = meanings.find(([, pattern]) => pattern.test(words));
    if (found) return found[0];
  }
  return null;
}

const agePattern =
  /^(\d{1,3})(?:[.,]0+)?\s*(?:ans?|years?|yrs?)?\s*(\+|(?:et|ou) (?:plus|\+)|(?:and|or) (?:over|more))?$/i;

/** `65`, `65 ans` or `110+`. Ages past the limit are read too, so that they can be refused by name. */
export function readAge(cell: Cell | undefined): { age: number; open: boolean } | null {
  const match = agePattern.exec(textOf(cell));
  return match && { age: Number(match[1]), open: match[2] !== undefined };
}

export const isAge = (cell: Cell | undefined) => (readAge(cell)?.age ?? Infinity) <= oldestAge;

/** A year, and the text around it: `2025 (p)`, `lx1950`. A span such as `2000-2002` is not one. */
export function readYear(cell: Cell | undefined): { year: number; rest: string } | null {
  const match = /^(\D{0,30})((?:1[6-9]|2[0-2])\d\d)(?:[.,]0+)?(\D{0,30})$/.exec(textOf(cell));
  return match && { year: Number(match[2]), rest: (match[1] + match[3].replace(/\(\w\)|\*/, '')).trim() };
}

/** The header of a column of select rates: `3`, `Duration 3`, `q[x]+3`; `ultimate` for the one after them. */
export function readDuration(cell: Cell | undefined): number | 'ultimate' | null {
  const text = textOf(cell).slice(0, longestLabel);
  if (/^ult|\bultim|^\D*\d+\s*\+$|^q_?\(?x\s*\+\s*\d/i.test(text)) return 'ultimate';
  if (/^q_?\[x\]$/i.test(text)) return 0;
  const match = /^(?:q_?\[x\]\s*\+|dur\p{L}*\.?|anciennet[ée]|ann[ée]e|year|[dt])?[\s_=]*(\d{1,2})$/iu.exec(
    text,
  );
  return match && Number(match[1]);
}

const symbols: Meanings<Quantity | 'other'> = [
  ['improvement', /improvement|amelioration|projection scale/],
  [
    'mu',
    /(^| )(mx|m x|mux?|μx?)( |$)|force (of|de) mortal|central (death )?rate|taux (central|instantane)|hazard/,
  ],
  [
    'q',
    /(^| )(\d* ?|1)qx?\d*( |$)|quotient|probabilit\w+ (de deces|of d)|death probab|(deaths|deces) (per|pour) /,
  ],
  ['p', /^px?( |$)|probabilit\w+ (de survie|of surviv)|survival probab/],
  ['l', /^(lx?|s x)\d*( |$)| lx( |$)|survivant|survivor|vivants|living|number of lives/],
  ['q', /\b(taux|rates?)\b/],
  [
    'other',
    /^(ex?|dx?|ax?|tx|nx?|sx?|cx?|rx?)( |$)|esperance|expectan|expos|\bdeaths\b|decalage|shift$|^(n\w* )?(de )?deces$|effectif|population size|annuit[ey] (due|imm)/,
  ],
];

/** `other` is a figure that is not a table's rate, such as deaths or life expectancy. */
export const quantityIn = (texts: readonly string[]) => meaningOf(symbols, texts);

const titleQuantities: Meanings<Quantity | 'other'> = [
  ['mu', /death rates (period|cohort)/],
  [
    'other',
    /(deaths|exposure to risk) (period|cohort)|^(ex|dx|deces|deaths|exposures?|expositions?)$|^(esperances? de vie|life expectanc)/,
  ],
  [
    'improvement',
    /improvement (scale|rate|factor)|^(mortality )?improvements?$|(taux|echelle|facteurs?) d amelioration|projection scale/,
  ],
  ['q', /(^| )qx?( |$)|quotient/],
  ['l', /(^| )lx( |$)|survivant|survivor/],
];

export const quantityInTitles = (texts: readonly string[]) => meaningOf(titleQuantities, texts);

const per = (amount: string) => new RegExp(`\\b(per|pour|p|sur|x|en) ?(${amount})\\b(?! 000)`);
const unitWords: Meanings<number> = [
  [1_000_000, per('1 ?000 ?000|million')],
  [100_000, per('100 ?000|cent mille|100k')],
  [10_000, per('10 ?000|dix mille')],
  [1000, per('1 ?000|mille?|thousand')],
  [1000, /^1 ?000 ?qx?\b|\bpermille\b/],
  [100, per('100|cent')],
  [100, /\b(percent|percentage|pourcent|pourcentage|pct)\b/],
  [1, /\b(per|pour) 1$/],
];

export function unitIn(texts: readonly string[]): number | null {
  // “80 % TH” is a share of a table, not a unit.
  const spelt = (text: string) =>
    text
      .slice(0, longestLabel)
      .replace(/‰|%[o0]|°\/°°|\b[o0]\/[o0]{2}\b/g, ' per mille ')
      .replace(/(?<!\d\s?)%/g, ' percent ')
      .replace(/[×*/]\s*(?=1[\s,.]?0)/g, ' x ');
  return meaningOf(unitWords, texts.map(spelt));
}

const men = /\b(males?|men|hommes?|masculins?|t(h|gh|d) ?\d*)\b|^(\w+ )?[hm]$/;
const women = /\b(females?|women|femmes?|feminins?|t(f|gf|v) ?\d*)\b|^(\w+ )?f$/;

export function sexIn(texts: readonly string[]): TableSex | null {
  for (const text of texts) {
    const words = wordsOf(text.slice(0, longestLabel));
    if (men.test(words) && women.test(words)) return null;
    if (men.test(words) || women.test(words)) return men.test(words) ? 'male' : 'female';
    if (/\b(total|ensemble|unisexe?|both sexes|deux sexes)\b(?! population)/.test(words)) return 'total';
  }
  return null;
}

const bases: Meanings<AgeBasis> = [
  ['nearest', /\banb\b|nearest|plus proche/],
  ['calendar-year', /atteint dans l annee|millesime|difference of (calendar )?years|reached during the year/],
  ['days', /\b365 25\b/],
  ['exact', /\balb\b|last birthday|revolu/],
];

export const basisIn = (texts: readonly string[]) => meaningOf(bases, texts);

const axes: Meanings<YearAxis> = [
  [
    'generation',
    /generation|cohort|birth ?year|year of birth|\byob\b|\bborn\b|\bnee?s? en\b|(annees?|an|date) (de )?naiss|^naissance$|^gen?$|\b(tg[hf]|tpg|tprv) ?\d*\b/,
  ],
  ['year', /calend(ar|aire)|annees? civile|\bperiod\b|du moment|(^|\bage )(years?|annees?)$/],
];

export const yearAxisIn = (texts: readonly string[]) => meaningOf(axes, texts);

const roles: Meanings<'entry' | 'age' | 'duration' | 'sex' | YearAxis> = [
  [
    'entry',
    /^(issue|entry|select) age|^age (at|a l|a la|d|de) (issue|entry|selection|entree|adhesion|souscription)/,
  ],
  ['age', /^(ages?|x)( |$)(?!\d{4})|^(attained|exact) age/],
  ['duration', /^(duration|duree|anciennete)( \D*)?$/],
  ['sex', /^(sexe?|gender|genre)$/],
  [
    'generation',
    /^(generations?|gen|cohorte?|birth ?year|year of birth|yob|naissance|annee (de )?naissance)$/,
  ],
  ['year', /^(calendar )?(year|annee)( civile| calendaire)?$/],
];

/** What a column tells of each row, where it is not a figure. */
export const roleIn = (texts: readonly string[]) => meaningOf(roles, texts);
