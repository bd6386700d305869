export type WrittenCell = string | number | boolean | null | undefined;

/** `fr`: semicolons and decimal commas. `en`: commas and decimal points. */
export type Convention = 'en' | 'fr';

/** A spreadsheet would run text that starts like a formula; a leading apostrophe keeps it text. */
function inertText(text: string): string {
  return /^(\s*[=+\-@]|[\t\r])/.test(text) ? `'${text}` : text;
}

function field(cell: WrittenCell, convention: Convention): string {
  if (cell === null || cell === undefined) return '';
  if (typeof cell === 'number') {
    if (!Number.isFinite(cell)) return '';
    return convention === 'fr' ? String(cell).replace('.', ',') : String(cell);
  }
  const text = inertText(String(cell));
  // Either separator is quoted, since the file may be opened under the other convention.
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Every digit is kept. With tabs, this is what a spreadsheet takes from the clipboard. */
export function writeCells(
  rows: Iterable<readonly WrittenCell[]>,
  convention: Convention,
  separator: string,
): string {
  let text = '';
  for (const row of rows) text += `${row.map((cell) => field(cell, convention)).join(separator)}\r\n`;
  return text;
}

/** The byte-order mark is what Excel needs to open it as UTF-8. */
export function writeCsv(rows: Iterable<readonly WrittenCell[]>, convention: Convention): string {
  return `\ufeff${writeCells(rows, convention, convention === 'fr' ? ';' : ',')}`;
}
