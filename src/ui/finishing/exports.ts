import { valueOf } from '../../engine/notice';
import { tableArchive, tableFile, type ExportedFile, type TableFormat } from '../../report/table-files';
import { workbookFile } from '../../report/workbook';
import { download } from '../controls/download';
import type { Watch } from '../state/activity';
import { currentWords } from '../state/language';
import { currentStudy } from '../state/study';
import { useView } from '../state/view';
import { ask } from '../state/workspace';

const save = ({ name, bytes, type }: ExportedFile) => download(name, bytes, type);

export async function exportTable(format: TableFormat, watch: Watch): Promise<void> {
  const [study, { segment }] = [currentStudy(), useView.getState()];
  const table = valueOf(await ask('finalLifeTable', undefined, watch));
  save(tableFile(currentWords(), study, segment, table, format));
}

export async function exportEveryTable(format: TableFormat, watch: Watch): Promise<void> {
  const study = currentStudy();
  save(tableArchive(currentWords(), study, valueOf(await ask('everyFinalTable', undefined, watch)), format));
}

export async function exportWorkbook(watch: Watch): Promise<void> {
  save(workbookFile(currentWords(), valueOf(await ask('tableResults', undefined, watch))));
}
