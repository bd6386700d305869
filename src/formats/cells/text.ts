import { textOf, type Cell } from '../sheets/sheet';

/** UTF-8 that was once opened as Latin-1 and saved again: `Ã©` for `é`. */
const repaired = (text: string) =>
  text.replace(/Ã([\u00a0-\u00bf])/g, (_, second: string) => String.fromCharCode(second.charCodeAt(0) + 64));

/** Lower-case words without accents or punctuation: `DateDe_Décès ` gives `date de deces`. */
export function wordsOf(cell: Cell | undefined): string {
  return repaired(textOf(cell))
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replace(/(\p{Lu})(\p{Lu}\p{Ll})/gu, '$1 $2')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
}

/** For comparing headers and labels whatever their case, accents and spacing: `datededeces`. */
export const normalise = (cell: Cell | undefined): string => wordsOf(cell).replaceAll(' ', '');

const missingMarks =
  /^(|[.?–—-]|-{2,}|#?n\/?a|n\.[acd]\.?|nd|nan|nat|null|none|nil|<na>|\\n|\(null\)|\(vide\)|\(blank\))$/i;

/** A blank, or what R, SAS, SQL and people write for one: `NA`, `.`, `NULL`, `-`. */
export const isMissing = (cell: Cell | undefined): boolean => missingMarks.test(textOf(cell));

/** Without the `="007"` or `'007` that keeps a spreadsheet from turning text into a number. */
export function bareText(cell: Cell | undefined): string {
  const text = textOf(cell);
  if (!/^["'=]/.test(text)) return text;
  return (/^=?"(.*)"$/.exec(text) ?? /^'([^']*)'?$/.exec(text))?.[1].trim() ?? text;
}
