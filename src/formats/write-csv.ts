export type WrittenCell = string | number | boolean | null | undefined;

/** `fr`: semicolons and decimal commas. `en`: commas and decimal points. */
export type Convention = 'en' | 'fr';

/** A spreadsheet would run text that starts like a formula; a leading apostrophe keeps it text. */
export function inertText(text: string): string {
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

/** Every digit is kept. The byte-order mark and CRLF are what Excel needs to open it as UTF-8. */
export function writeCsv(rows: Iterable<readonly WrittenCell[]>, convention: Convention): string {
  const separator = convention === 'fr' ? ';' : ',';
  let text = '\ufeff';
  for (const row of rows) text += `${row.map((cell) => field(cell, convention)).join(separator)}\r\n`;
  return text;
}
