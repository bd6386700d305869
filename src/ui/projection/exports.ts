import { valueOf } from '../../engine/notice';
import { tableFile, type TableFormat } from '../../report/table-files';
import { exportTitle } from '../../report/titles';
import { workbookOf } from '../../report/workbook';
import { projectionSheets } from '../../report/workbook/projection';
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
  const sheets = async () => projectionSheets(words, study, await ask('projectionSummary', undefined, watch));
  const { name, bytes, type } =
    format === 'workbook'
      ? workbookOf(exportTitle(words, titled), await sheets())
      : tableFile(words, titled, null, table, format);
  if (!watch.signal.aborted) download(name, bytes, type);
}
