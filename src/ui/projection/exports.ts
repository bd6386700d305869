import { valueOf } from '../../engine/notice';
import { tableLabels } from '../../figures/tables/labels';
import { tableSheet } from '../../formats/tables/write';
import { writeXlsx } from '../../formats/write-xlsx';
import { tableFile, type TableFormat } from '../../report/table-files';
import { exportTitle } from '../../report/titles';
import { download } from '../controls/download';
import type { Watch } from '../state/activity';
import { currentWords } from '../state/language';
import { currentStudy } from '../state/study';
import { ask } from '../state/workspace';

/** The file's name says which model, years and sex it holds, and whether they are simulated. */
export async function exportProjectedTable(format: TableFormat | 'workbook', watch: Watch): Promise<void> {
  const [words, study] = [currentWords(), currentStudy()];
  const { positioned, data } = study.projection;
  const { table } = valueOf(await ask('projectionTable', positioned, watch));
  const { sex, sexes } = valueOf(await ask('projectionExtent', undefined, watch));
  const titled = {
    ...study,
    name: sexes.length > 1 ? `${table.name} ${words.t(`projection.sex.${sex}`)}` : table.name,
    simulated: data === 'sample' || (study.simulated && (positioned || data === 'portfolio')),
    experience: { ...study.experience, scale: 'age' as const },
  };
  if (format === 'workbook')
    return download(
      `${exportTitle(words, titled)}.xlsx`,
      writeXlsx([tableSheet(table, tableLabels(words, table))]),
    );
  const { name, bytes, type } = tableFile(words, titled, null, table, format);
  download(name, bytes, type);
}
