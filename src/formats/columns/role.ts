import { readDate } from '../cells/date';
import { parseNumber } from '../cells/number';
import { isMissing, normalise, wordsOf } from '../cells/text';
import { textOf, type Cell } from '../sheets/sheet';

export type ColumnKind = 'date' | 'number' | 'text' | 'identifier';

/** What a column can be to a reader, and how to recognise it. */
export interface Role<Id extends string = string> {
  id: Id;
  kind: ColumnKind;
  /**
   * Its headers, best first, separated by commas. Case, accents, spacing, word order and words such as
   * "of" and "de" do not matter. A longer header may contain a name, unless the name starts with `=`.
   */
  names: string;
  /** Words that rule a header out, unless it is one of the names. */
  unless?: string;
  /** Every real row has it, so a row without it may be a total or a footnote. */
  key?: boolean;
  /** No value can reach this, which tells `60,125` from sixty thousand, and a total from a row. */
  below?: number;
  /** Replaces the test of its kind on a sample of cells. */
  accepts?: (cell: Cell) => boolean;
}

const fillers = new Set('a at au aux d de des du en l la le of the to'.split(' '));
/** Each word, then the others that stand for it. */
const spellings =
  `date dt dte dat, nb nbr nbre nombre, num numero, montant mt mnt, naissance naiss nais nsc, souscription souscr sousc,
  adhesion adh, entree ent, sortie sort sor, debut deb, contrat ctr, observation obs, initial initiale initiales initiaux init ini`
    .split(/,\s*/)
    .map((words) => words.split(' '));
const spellingsOf = (word: string) => spellings.find((words) => words.includes(word)) ?? [word];

function termsOf(text: string): string[] {
  const words = wordsOf(text)
    .split(' ')
    .map((word) => spellingsOf(word)[0]);
  const meaningful = words.filter((word) => !fillers.has(word));
  return meaningful.length > 0 ? meaningful : words;
}

// For headers whose words run together, such as DATEDENAISSANCE or DTNAISS.
const gluedFillers = [...fillers, 'al', 'ala', 'dela'].join('|');
function glued(terms: string[]): (header: string) => boolean {
  const ways = terms.map(spellingsOf);
  const spelt = ways.map((words) => `(?:${words.join('|')})`);
  const orders = terms.length === 2 ? [spelt, spelt.toReversed()] : [spelt];
  const pattern = new RegExp(`^(?:${orders.map((order) => order.join(`(?:${gluedFillers})?`)).join('|')})$`);
  // A pattern is compiled at its first use, and compiling those of every name would take 100 ms.
  return (header) =>
    ways.every((words) => words.some((word) => header.includes(word))) && pattern.test(header);
}

const parsedNames = new WeakMap<
  Role,
  { terms: string[]; isWhole(header: string): boolean; exactOnly: boolean }[]
>();

function namesOf(role: Role) {
  const names =
    parsedNames.get(role) ??
    [...role.names.split(','), `=${role.id}`].map((name) => {
      const terms = termsOf(name);
      return { terms, isWhole: glued(terms), exactOnly: name.trim().startsWith('=') };
    });
  parsedNames.set(role, names);
  return names;
}

export interface HeaderMatch {
  /** From 100 for a whole name, 95 for one with a remark in brackets, from 50 for a name within a longer header. */
  score: number;
  /** The header's other words: `m` in `EntryAgeM`. */
  rest: string;
}

const longestHeader = 120;

/** A test of one header against any role. */
export function headerMatcher(header: string): (role: Role) => HeaderMatch | null {
  const terms = termsOf(header.slice(0, longestHeader));
  const whole = normalise(header.slice(0, longestHeader));
  const unbracketed = normalise(header.slice(0, longestHeader).replace(/[([].*[)\]]/, ''));
  const isRate = /[%‰]|\ba ?\/ ?e\b/i.test(header);
  return (role) => {
    const unless = role.unless?.split(' ') ?? [];
    if (isRate && unless.includes('rate')) return null;
    const names = namesOf(role);
    const restBeside = (name: string[]) =>
      name.every((term) => terms.includes(term)) ? terms.filter((term) => !name.includes(term)) : null;
    const exact = names.findIndex((name) => name.isWhole(whole) || restBeside(name.terms)?.length === 0);
    if (exact >= 0) return { score: 101 - exact / 1000, rest: '' };
    if (unless.some((word) => terms.includes(word))) return null;
    let best: HeaderMatch | null = null;
    for (const [rank, name] of names.entries()) {
      const rest = restBeside(name.terms);
      const within =
        rest && !name.exactOnly && rest.length <= 5 ? 50 + 10 * name.terms.length - rest.length : 0;
      const score = (unbracketed !== whole && name.isWhole(unbracketed) ? 95 : within) - rank / 1000;
      if (score > (best?.score ?? 0)) best = { score, rest: rest?.join(' ') ?? '' };
    }
    return best;
  };
}

/** Ages, years and flags are also valid serials, of days before 1906. */
export const smallestUsualSerial = 2200;

export function accepts(role: Role, cell: Cell): boolean {
  if (role.accepts) return role.accepts(cell);
  if (role.kind === 'number') return !Number.isNaN(parseNumber(cell));
  return role.kind !== 'date' || isDate(cell);
}

export function isDate(cell: Cell): boolean {
  const reading = readDate(cell, 1900);
  return (
    reading.kind === 'text' || (reading.kind === 'serial' && Math.abs(reading.serial) >= smallestUsualSerial)
  );
}

/** Whether the cells could be this role's; a column with nothing in it could be anything. */
export function suits(role: Role, sample: readonly Cell[]): boolean {
  const isBlank = (cell: Cell) =>
    role.kind === 'date' ? readDate(cell, 1900).kind === 'blank' : isMissing(cell);
  const filled: Cell[] = [];
  for (const cell of sample) if (filled.length < 40 && cell !== '' && !isBlank(cell)) filled.push(cell);
  if (filled.length === 0) return !sample.some((cell) => textOf(cell) === '0');
  return filled.filter((cell) => accepts(role, cell)).length >= filled.length / 2;
}
