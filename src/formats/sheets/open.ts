import { uninterrupted } from '../../engine/checkpoint';
import { refuse } from '../../engine/notice';
import { decimalMarkOf } from '../cells/number';
import { limits } from '../limits';
import { bytesOf, readText, wideEncoding } from './decode';
import { openDelimited } from './delimited';
import type { DecimalMark, Epoch, Format, Row, Sheet } from './sheet';

const signatures = [
  ['PK\x03\x04', 'workbook'],
  ['\xd0\xcf\x11\xe0', 'workbook'],
  ['PAR1', 'parquet'],
  ['\x1f\x8b', 'archive'],
  ['7z\xbc\xaf', 'archive'],
  ['Rar!', 'archive'],
  ['%PDF', 'other'],
] as const;

/** From the bytes alone: people rename files, and systems export text as `.xls`. */
export async function formatOf(file: Blob): Promise<Format | 'markup' | 'xml' | 'archive' | 'other'> {
  const bytes = await bytesOf(file.slice(0, 4096));
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  const signed = signatures.find(([signature]) => start.startsWith(signature));
  if (signed) return signed[1];
  const controls = bytes.filter((byte) => byte < 9).length;
  if (!wideEncoding(bytes) && controls > bytes.length / 200) return 'other';
  const text = await readText(file.slice(0, 4096), '');
  if (!/^\s*<(\?xml|!|html|table|meta|xtbml)/i.test(text)) return 'text';
  return /<html|office:spreadsheet|^\s*<(table|meta)/i.test(text) ? 'markup' : 'xml';
}

// A workbook is slow to parse, and is opened again after each correction of its mapping.
const workbooks = new WeakMap<Blob, WeakRef<Sheet[]>>();

/** The sheets of any tabular file; one, with no name, outside a workbook. `name` is only for messages. */
export async function openSheets(file: Blob, name: string): Promise<Sheet[]> {
  if (file.size === 0) refuse('file-empty', { name });
  if (file.size > limits.fileBytes) refuse('limit-file-size', { name });
  const format = await formatOf(file);
  switch (format) {
    case 'text':
      return [await openDelimited(file, name)];
    case 'parquet':
      return [await (await import('./parquet')).openParquet(file, name)];
    case 'workbook':
    case 'markup': {
      const known = workbooks.get(file)?.deref();
      const sheets =
        known ?? (await (await import('./workbook')).openWorkbook(file, name, format === 'markup'));
      workbooks.set(file, new WeakRef(sheets));
      return sheets;
    }
    case 'archive':
      return refuse('file-archive', { name });
    case 'xml':
    case 'other':
      return refuse('file-format', { name });
  }
}

/** A sheet held whole. Row and column indices are those of the spreadsheet, from 0. */
export interface Grid {
  name: string;
  rows: Row[];
  /** To pass to `parseNumber`. */
  decimalMark: DecimalMark;
  epoch: Epoch;
}

export async function gridOf(sheet: Sheet): Promise<Grid> {
  const rows: Row[] = [];
  await sheet.scan((batch) => batch.forEach((row) => rows.push(row)), uninterrupted);
  return {
    name: sheet.name,
    rows,
    decimalMark: decimalMarkOf(rows, sheet.delimiter),
    epoch: sheet.epoch ?? 1900,
  };
}

/** Every sheet of a small file, such as a table or a curve. */
export async function readGrids(file: Blob, name: string): Promise<Grid[]> {
  if (file.size > limits.documentBytes) refuse('limit-document-size', { name });
  return Promise.all((await openSheets(file, name)).map(gridOf));
}
