import { utils, write } from '@e965/xlsx';

/** For the characters of French text. */
export const windows1252 = (text: string) =>
  Uint8Array.from(text, (letter) => ({ '’': 0x92, '€': 0x80 })[letter] ?? letter.charCodeAt(0));

export const delimited = (rows: unknown[][], delimiter = ',', lineEnd = '\n') =>
  rows.map((row) => row.join(delimiter)).join(lineEnd) + lineEnd;

export function workbook(
  sheets: Record<string, unknown[][]>,
  { bookType = 'xlsx', date1904 = false } = {},
): Uint8Array {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets))
    utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  book.Workbook = { WBProps: { date1904 } };
  return new Uint8Array(write(book, { type: 'array', bookType }));
}

export const serialOf = (iso: string) => (Date.parse(iso) - Date.parse('1899-12-30')) / 86_400_000;

const frenchWords = { Male: 'H', Female: 'F', deceased: 'Décédé', other: 'Autre' };

/** Rows of id, sex, three dates as y/m/d and a status, as French Excel saves them. */
export function asFrenchExcel(csv: string): Uint8Array {
  const rows = csv.trim().replaceAll('"', '').split(/\r?\n/).slice(1);
  const cells = rows.map((row) =>
    row.split(',').map((cell) => frenchWords[cell] ?? cell.split('/').reverse().join('/')),
  );
  const headers = ['N° d’assuré', 'Sexe', 'Date de naissance', 'Date d’entrée', 'Date de sortie', 'Statut'];
  return windows1252(
    delimited([['Portefeuille au 31/12/2007', '', '', '', '', ''], headers, ...cells], ';', '\r\n'),
  );
}
