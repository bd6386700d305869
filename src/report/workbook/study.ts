import { refuse, valueOf, type Outcome } from '../../engine/notice';
import { tableLabels } from '../../figures/tables/labels';
import { tableSheet } from '../../formats/tables/write';
import type { Words } from '../../i18n/words';
import type { TableResults } from '../../study/finishing/results';
import type { DossierResults } from '../../study/report/stages';
import type { ExportedFile } from '../table-files';
import { exportTitle } from '../titles';
import { workbookFile, workbookOf } from '.';
import { refusedValuationSheet, valuationSheets } from './valuation';

/** The workbook of whatever the study has: experience tables, one table alone, a projected table, a valuation. */
export function studyWorkbook(
  words: Words,
  { study, loneTable, projection, valuation }: DossierResults,
  tables: Outcome<TableResults> | null,
): ExportedFile {
  const projected = projection && valueOf(projection).table;
  const others = [
    { name: 'workbook.table', table: loneTable && valueOf(loneTable).table },
    { name: 'dossier.projection', table: projected && valueOf(projected).table },
  ];
  const sheets = others.flatMap(({ name, table }) => (table ? [tableSheet(table, tableLabels(words, table), words.t(name))] : []));
  if (valuation)
    sheets.push(...(valuation.ok ? valuationSheets(words, study, valuation.value) : [refusedValuationSheet(words, valuation.failure)]));
  if (tables) return workbookFile(words, valueOf(tables), sheets);
  return sheets.length > 0 ? workbookOf(exportTitle(words, study), sheets) : refuse('workbook-empty');
}
