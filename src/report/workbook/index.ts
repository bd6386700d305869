import { writeXlsx, xlsxType, type WrittenSheet } from '../../formats/write-xlsx';
import type { Words } from '../../i18n/words';
import type { TableResults } from '../../study/finishing/results';
import type { ExportedFile } from '../table-files';
import { exportTitle } from '../titles';
import { dataSheets } from './data';
import { settingsSheets } from './settings';
import { commutationSheets, tableSheets } from './tables';
import { testSheets } from './tests';

const groups = [tableSheets, commutationSheets, dataSheets, testSheets, settingsSheets];

export function workbookOf(title: string, sheets: WrittenSheet[]): ExportedFile {
  const titled = sheets.map((sheet) => ({ ...sheet, titles: [title, ...(sheet.titles ?? [])] }));
  return { name: `${title}.xlsx`, type: xlsxType, bytes: writeXlsx(titled) };
}

/** The study as a workbook. `more` takes the sheets of other areas. */
export function workbookFile(words: Words, results: TableResults, more: WrittenSheet[] = []): ExportedFile {
  const sheetsOf = (chosen: typeof groups) => chosen.flatMap((group) => group(words, results));
  return workbookOf(
    exportTitle(words, results.study),
    results.study.graduation.candidates.length > 0
      ? [...sheetsOf(groups), ...more]
      : [...more, ...sheetsOf([dataSheets, settingsSheets])],
  );
}
