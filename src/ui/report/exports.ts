import { refuse, valueOf } from '../../engine/notice';
import { today } from '../../i18n/numbers';
import type { Words } from '../../i18n/words';
import type { Report } from '../../report/document';
import { dossier, monitoringReport } from '../../report/dossier';
import { htmlFile } from '../../report/html/html';
import { pagesOf } from '../../report/pages';
import { download } from '../controls/download';
import { downloadExport } from '../finishing/download-export';
import type { Watch } from '../state/activity';
import { currentStudy } from '../state/study';
import { ask } from '../state/workspace';
import { pauser } from './pause';
import { wordBytes } from './word';

export type Form = 'html' | 'print' | 'word';

const wordType = 'application/vnd.openxmlformats-officedocument.wordprocessingml.document';

/** From a frame of its own, which stays until the next print: browsers do not all say when printing ends. */
function print(html: string, title: string): void {
  document.querySelector('.print-frame')?.remove();
  const frame = Object.assign(document.createElement('iframe'), {
    className: 'print-frame',
    title,
    srcdoc: html,
    inert: true,
  });
  frame.addEventListener('load', () => frame.contentWindow?.print());
  document.body.append(frame);
}

async function deliver(report: Report, form: Form, { signal }: Watch): Promise<void> {
  const pages = await pagesOf(report, pauser());
  const name = `${report.title} - ${report.kind}`;
  if (signal.aborted) return;
  if (form === 'print') return print(htmlFile(pages), name);
  if (form === 'html') return download(`${name}.html`, htmlFile(pages), 'text/html');
  const bytes = await wordBytes(pages, signal);
  if (bytes) download(`${name}.docx`, bytes, wordType);
}

export async function exportDossier(form: Form, words: Words, watch: Watch): Promise<void> {
  const results = valueOf(await ask('dossier', undefined, watch));
  await deliver(await dossier(words, results, today(), pauser()), form, watch);
}

export async function exportMonitoring(form: Form, words: Words, watch: Watch): Promise<void> {
  const study = currentStudy();
  const results = valueOf(await ask('monitoring', undefined, watch)) ?? refuse('report-without-monitoring');
  await deliver(monitoringReport(words, study, results, today()), form, watch);
}

export async function exportStudyWorkbook(words: Words, watch: Watch): Promise<void> {
  const results = valueOf(await ask('dossier', undefined, watch));
  const tables = valueOf(await ask('workbookTables', undefined, watch));
  const { studyWorkbook } = await import('../../report/workbook/study');
  downloadExport(studyWorkbook(words, results, tables));
}
