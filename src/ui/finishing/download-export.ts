import type { ExportedFile } from '../../report/table-files';
import { download } from '../controls/download';
import { currentWords } from '../state/language';
import { currentStudy } from '../state/study';

/** A study is named after its source file, which an export of the same name could replace. */
export function downloadExport({ name, bytes, type }: ExportedFile): void {
  const dot = name.lastIndexOf('.');
  const title = name.slice(0, dot);
  const apart = title === currentStudy().name.trim() ? currentWords().t('export.table-of', { title }) : title;
  download(apart + name.slice(dot), bytes, type);
}
