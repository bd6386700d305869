import { valueOf } from '../../engine/notice';
import { tableArchive, tableFile, type TableFormat } from '../../report/table-files';
import { exportTitle } from '../../report/titles';
import { workbookOf } from '../../report/workbook';
import { studyWorkbook } from '../../report/workbook/study';
import { valuationSheets } from '../../report/workbook/valuation';
import { holdsOnlyATable } from '../../study/tables/section';
import type { Watch } from '../state/activity';
import { currentWords } from '../state/language';
import { currentStudy } from '../state/study';
import { useView } from '../state/view';
import { ask } from '../state/workspace';
import { downloadExport } from './download-export';

export async function exportTable(format: TableFormat, watch: Watch): Promise<void> {
  const [study, { segment }] = [currentStudy(), useView.getState()];
  const table = valueOf(await ask('finalLifeTable', undefined, watch));
  downloadExport(tableFile(currentWords(), study, segment, table, format));
}

export async function exportEveryTable(format: TableFormat, watch: Watch): Promise<void> {
  const study = currentStudy();
  downloadExport(
    tableArchive(currentWords(), study, valueOf(await ask('everyFinalTable', undefined, watch)), format),
  );
}

export async function exportWorkbook(watch: Watch): Promise<void> {
  const study = currentStudy();
  const lone = holdsOnlyATable(study);
  const loneTable = lone ? await ask('loneTable', undefined, watch) : null;
  const tables = lone ? null : await ask('tableResults', undefined, watch);
  const valuation = await ask('valuationSummary', undefined, watch);
  const premiums = await ask('premiums', undefined, watch);
  const projection = await ask('projectionSummary', undefined, { ...watch, segment: null });
  if (!watch.signal.aborted)
    downloadExport(
      studyWorkbook(currentWords(), { study, loneTable, premiums, projection, valuation }, tables),
    );
}

export async function exportValuation(watch: Watch): Promise<void> {
  const [words, study] = [currentWords(), currentStudy()];
  const sheets = valuationSheets(words, study, valueOf(await ask('valuationSummary', undefined, watch)));
  downloadExport(workbookOf(`${exportTitle(words, study)} – ${words.t('step.valuation')}`, sheets));
}
