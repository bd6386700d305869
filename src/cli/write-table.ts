import { writeFile } from 'node:fs/promises';
import { extname } from 'node:path';
import type { LifeTable } from '../engine/tables/table';
import { tableLabels } from '../figures/tables/labels';
import { tableCsv, tableSheet } from '../formats/tables/write';
import { tableXtbml } from '../formats/tables/write-xtbml';
import { writeXlsx } from '../formats/write-xlsx';
import type { Words } from '../i18n/words';
import { misuse, refuseFile } from './command';

const writers: Record<string, (table: LifeTable, words: Words) => string | Uint8Array> = {
  '.csv': (table, words) => tableCsv(table, tableLabels(words, table), words.language),
  '.xlsx': (table, words) => writeXlsx([tableSheet(table, tableLabels(words, table))]),
  '.xml': tableXtbml,
};

/** `--out`, in the format of its extension. */
export async function writeTable(path: string, table: LifeTable, words: Words): Promise<void> {
  const writer =
    writers[extname(path).toLowerCase()] ??
    misuse('flag-invalid', { flag: 'out', value: path, accepted: Object.keys(writers).join(', ') });
  await writeFile(path, writer(table, words)).catch((error) => refuseFile('file-unwritable', path, error));
}
