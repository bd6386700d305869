import { refuse, valueOf, type Outcome } from '../../engine/notice';
import type { LifeTable } from '../../engine/tables/table';
import { tableLabels } from '../../figures/tables/labels';
import { tableSheet } from '../../formats/tables/write';
import type { Words } from '../../i18n/words';
import type { Study } from '../../study/document';
import type { TableResults } from '../../study/finishing/results';
import type { Premiums } from '../../study/premiums/stages';
import type { ProjectionSummary } from '../../study/projection/summary';
import type { ValuationSummary } from '../../study/valuation/summary';
import type { ExportedFile } from '../table-files';
import { exportTitle } from '../titles';
import { workbookFile, workbookOf } from '.';
import { projectionSheets } from './projection';
import { premiumSheets } from './savings';
import { refusedValuationSheet, valuationSheets } from './valuation';

/** A part that the study does not use is null, or has a null value. */
interface Parts {
  study: Study;
  loneTable: Outcome<{ table: LifeTable }> | null;
  premiums: Outcome<Premiums | null> | null;
  projection: Outcome<ProjectionSummary | null> | null;
  valuation: Outcome<ValuationSummary | null> | null;
}

/** The workbook of whatever the study has: experience tables, one table alone, a projection, a valuation. */
export function studyWorkbook(
  words: Words,
  { study, loneTable, premiums, projection, valuation }: Parts,
  tables: Outcome<TableResults> | null,
): ExportedFile {
  const lone = loneTable && valueOf(loneTable).table;
  const sheets = lone ? [tableSheet(lone, tableLabels(words, lone), words.t('workbook.table'))] : [];
  sheets.push(...premiumSheets(words, premiums));
  if (projection) sheets.push(...projectionSheets(words, study, projection));
  if (valuation)
    sheets.push(
      ...(valuation.ok
        ? valuationSheets(words, study, valuation.value)
        : [refusedValuationSheet(words, valuation.failure)]),
    );
  if (tables) return workbookFile(words.about(study.experience), valueOf(tables), sheets);
  return sheets.length > 0 ? workbookOf(exportTitle(words, study), sheets) : refuse('workbook-empty');
}
