import { strToU8, zipSync } from 'fflate';
import type { LifeTable } from '../engine/tables/table';
import { namesOf } from '../figures/names';
import { tableLabels } from '../figures/tables/labels';
import { safeFileName } from '../formats/file-name';
import { tableCsv, type TableLabels } from '../formats/tables/write';
import { tableXtbml } from '../formats/tables/write-xtbml';
import { wordsFor, type Words } from '../i18n/words';
import type { Study } from '../study/document';
import type { SegmentFinal } from '../study/finishing/results';
import { exportTitle } from './titles';

export const tableFormats = ['csv-fr', 'csv-en', 'xtbml'] as const;
export type TableFormat = (typeof tableFormats)[number];

export interface ExportedFile {
  name: string;
  type: string;
  bytes: Uint8Array;
}

/** The first column of a law by duration is not headed “age”. */
export function studyTableLabels(words: Words, { experience }: Study, table: LifeTable): TableLabels {
  const labels = tableLabels(words, table);
  return experience.scale === 'age' ? labels : { ...labels, age: namesOf(words, experience).position };
}

/** The headers of a CSV are in the language of its convention. */
export function tableFile(
  words: Words,
  study: Study,
  segment: string | null,
  table: LifeTable,
  format: TableFormat,
): ExportedFile {
  const name = exportTitle(words, study, segment);
  if (format === 'xtbml')
    return { name: `${name}.xml`, type: 'application/xml', bytes: strToU8(tableXtbml({ ...table, name })) };
  const convention = format === 'csv-fr' ? 'fr' : 'en';
  const text = tableCsv(
    table,
    studyTableLabels(wordsFor(convention, study.experience), study, table),
    convention,
  );
  return { name: `${name}.csv`, type: 'text/csv', bytes: strToU8(text) };
}

/** One file for each segment. A segment without a table gets a text file that says why. */
export function tableArchive(
  words: Words,
  study: Study,
  tables: SegmentFinal[],
  format: TableFormat,
): ExportedFile {
  const entries = tables.map(({ segment, final }, index) => {
    const { name, bytes } = final.ok
      ? tableFile(words, study, segment, final.value.table, format)
      : { name: `${exportTitle(words, study, segment)}.txt`, bytes: strToU8(words.notice(final.failure)) };
    // Numbered, since two levels may differ only by what a file name cannot hold.
    return [`${index + 1} ${safeFileName(name)}`, bytes];
  });
  return {
    name: `${exportTitle(words, study)}.zip`,
    type: 'application/zip',
    bytes: zipSync(Object.fromEntries(entries)),
  };
}
