import { strToU8, zipSync } from 'fflate';
import { refuse } from '../engine/notice';
import type { WrittenCell } from './write-csv';
import { xmlText } from './xml-text';

export interface WrittenColumn {
  header: string | number;
  /** An Excel number format, such as `0.000000` or `#,##0`. */
  format?: string;
  /** In characters; by default, from the contents. */
  width?: number;
}

export interface WrittenSheet {
  name: string;
  /** Lines above the headers, the first in bold. */
  titles?: string[];
  columns: WrittenColumn[];
  rows: readonly (readonly WrittenCell[])[];
}

export const xlsxType = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

const mostRows = 1_048_576;
const longestText = 32_767;
const schemas = 'http://schemas.openxmlformats.org';
const mainSpace = `xmlns="${schemas}/spreadsheetml/2006/main"`;
const relations = `${schemas}/officeDocument/2006/relationships`;
const style = { plain: 0, title: 1, header: 2, numberHeader: 3, text: 4, firstFormat: 5 };

function columnName(index: number): string {
  return (index < 26 ? '' : columnName(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));
}

// Text is always an inline string, which Excel never takes for a formula.
function cellXml(cell: WrittenCell, place: string, cellStyle: number): string {
  if (cell === null || cell === undefined) return '';
  const start = `<c r="${place}" s="${cellStyle}"`;
  if (typeof cell === 'number') return Number.isFinite(cell) ? `${start}><v>${cell}</v></c>` : '';
  if (typeof cell === 'boolean') return `${start} t="b"><v>${Number(cell)}</v></c>`;
  const text = xmlText(cell.slice(0, longestText)).replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
  return `${start} t="inlineStr"><is><t xml:space="preserve">${text}</t></is></c>`;
}

function widthOf({ columns, rows }: WrittenSheet, index: number): number {
  const { header, format, width } = columns[index];
  const shown = (cell: WrittenCell) =>
    typeof cell === 'number' && Number.isFinite(cell)
      ? Math.max(11, 1.34 * cell.toFixed(0).length + (format?.split('.')[1]?.length ?? 0))
      : String(cell ?? '').length;
  const widest = Math.max(String(header).length, ...rows.slice(0, 500).map((row) => shown(row[index])));
  return width ?? Math.min(80, Math.ceil(widest) + 2);
}

function sheetXml(sheet: WrittenSheet, formats: string[]): string {
  const { titles = [], columns, rows } = sheet;
  const headerRow = titles.length === 0 ? 1 : titles.length + 2;
  if (headerRow + rows.length > mostRows) refuse('sheet-too-long', { name: sheet.name, limit: mostRows });
  const line = (number: number, cells: readonly WrittenCell[], styleAt: (column: number) => number) =>
    `<row r="${number}">${cells.map((cell, at) => cellXml(cell, columnName(at) + number, styleAt(at))).join('')}</row>`;
  const numberStyles = columns.map(({ format }) =>
    format ? style.firstFormat + formats.indexOf(format) : style.plain,
  );
  const holdsNumbers = (at: number) => rows.some((row) => typeof row[at] === 'number');
  const lines = [
    ...titles.map((title, at) => line(at + 1, [title], () => (at === 0 ? style.title : style.plain))),
    line(
      headerRow,
      columns.map(({ header }) => header),
      (at) => (holdsNumbers(at) ? style.numberHeader : style.header),
    ),
    ...rows.map((row, number) =>
      line(headerRow + 1 + number, row, (at) =>
        typeof row[at] === 'string' ? style.text : (numberStyles[at] ?? style.plain),
      ),
    ),
  ];
  const pane = `<pane xSplit="1" ySplit="${headerRow}" topLeftCell="B${headerRow + 1}" activePane="bottomRight" state="frozen"/>`;
  const widths = columns.map(
    (_, at) => `<col min="${at + 1}" max="${at + 1}" width="${widthOf(sheet, at)}" customWidth="1"/>`,
  );
  return (
    `<worksheet ${mainSpace}><sheetViews><sheetView workbookViewId="0">${pane}</sheetView></sheetViews>` +
    `${widths.length > 0 ? `<cols>${widths.join('')}</cols>` : ''}<sheetData>${lines.join('')}</sheetData></worksheet>`
  );
}

function stylesXml(formats: string[]): string {
  const firstCustomFormat = 164;
  const list = (tag: string, items: string[]) =>
    items.length > 0 ? `<${tag} count="${items.length}">${items.join('')}</${tag}>` : '';
  const font = (weight: string) => `<font>${weight}<sz val="11"/><name val="Calibri"/></font>`;
  const fill = (pattern: string, colour = '') =>
    `<fill><patternFill patternType="${pattern}">${colour}</patternFill></fill>`;
  const header = (side: string) =>
    `<xf fontId="1" fillId="2" applyFont="1" applyFill="1" applyAlignment="1"><alignment horizontal="${side}"/></xf>`;
  return [
    `<styleSheet ${mainSpace}>`,
    list(
      'numFmts',
      formats.map(
        (code, at) => `<numFmt numFmtId="${firstCustomFormat + at}" formatCode="${xmlText(code)}"/>`,
      ),
    ),
    list('fonts', [font(''), font('<b/>')]),
    list('fills', [fill('none'), fill('gray125'), fill('solid', '<fgColor rgb="FFE6EFFA"/>')]),
    list('borders', ['<border/>']),
    list('cellStyleXfs', ['<xf/>']),
    list('cellXfs', [
      '<xf numFmtId="0"/>',
      '<xf fontId="1" applyFont="1"/>',
      header('left'),
      header('right'),
      '<xf quotePrefix="1" applyAlignment="1"><alignment wrapText="1"/></xf>',
      ...formats.map((_, at) => `<xf numFmtId="${firstCustomFormat + at}" applyNumberFormat="1"/>`),
    ]),
    list('cellStyles', ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
    '</styleSheet>',
  ].join('');
}

/** Excel takes up to 31 characters, none of \ / ? * [ ] :, and no two names that differ only by case. */
function sheetNames(sheets: WrittenSheet[]): string[] {
  const names: string[] = [];
  for (const sheet of sheets) {
    const wanted =
      sheet.name
        .replace(/[\\/?*[\]:\p{Cc}]/gu, ' ')
        .slice(0, 31)
        .replace(/^[\s']+|[\s']+$/g, '') || '1';
    let name = wanted;
    for (let copy = 2; names.some((taken) => taken.toLowerCase() === name.toLowerCase()); copy++)
      name = `${wanted.slice(0, 25)} (${copy})`;
    names.push(name);
  }
  return names;
}

function relationships(targets: [type: string, target: string][]): string {
  const links = targets.map(
    ([type, target], at) =>
      `<Relationship Id="rId${at + 1}" Type="${relations}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${schemas}/package/2006/relationships">${links.join('')}</Relationships>`;
}

/** Our own writer, since the library that reads workbooks writes neither bold type nor frozen panes. */
export function writeXlsx(sheets: WrittenSheet[]): Uint8Array<ArrayBuffer> {
  const formats = [
    ...new Set(sheets.flatMap(({ columns }) => columns.flatMap(({ format }) => format || []))),
  ];
  const paths = sheets.map((_, at) => `worksheets/sheet${at + 1}.xml`);
  const override = (path: string, type: string) =>
    `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`;
  const tabs = sheetNames(sheets).map(
    (name, at) => `<sheet name="${xmlText(name)}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`,
  );
  const parts = {
    '[Content_Types].xml':
      `<Types xmlns="${schemas}/package/2006/content-types">` +
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
      '<Default Extension="xml" ContentType="application/xml"/>' +
      `${override('workbook.xml', 'sheet.main')}${override('styles.xml', 'styles')}` +
      `${paths.map((path) => override(path, 'worksheet')).join('')}</Types>`,
    '_rels/.rels': relationships([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `<workbook ${mainSpace} xmlns:r="${relations}"><bookViews><workbookView/></bookViews><sheets>${tabs.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationships([
      ...paths.map((path): [string, string] => ['worksheet', path]),
      ['styles', 'styles.xml'],
    ]),
    'xl/styles.xml': stylesXml(formats),
    ...Object.fromEntries(sheets.map((sheet, at) => [`xl/${paths[at]}`, sheetXml(sheet, formats)])),
  };
  const declaration = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
  const files = Object.entries(parts).map(([path, xml]) => [path, strToU8(declaration + xml)]);
  // A fixed date, so that the same sheets give the same bytes.
  return new Uint8Array(zipSync(Object.fromEntries(files), { mtime: '2000-01-01T12:00:00' }));
}
