import { extname, resolve } from 'node:path';
import { notice, refuse, type Notice } from '../../engine/notice';
import { today } from '../../i18n/numbers';
import type { Words } from '../../i18n/words';
import { paragraph, blocksOf, type Report } from '../../report/document';
import { dossier, monitoringReport } from '../../report/dossier';
import { studyWorkbook } from '../../report/workbook/study';
import type { Evaluation } from '../../study/evaluation';
import { monitoringOf } from '../../study/monitoring/stages';
import { unexplained } from '../../study/report/decisions';
import { dossierOf, workbookTablesOf } from '../../study/report/stages';
import { misuse, type Command } from '../command';
import { studyFrom, writeWhole } from '../study-files';

const extensions = ['.html', '.docx', '.xlsx'];

interface Written {
  content: string | Uint8Array;
  warnings: Notice[];
}

async function reportOf(words: Words, evaluation: Evaluation, monitoring: boolean): Promise<Report> {
  if (!monitoring) return dossier(words, await dossierOf(evaluation), today());
  const results = (await monitoringOf(evaluation)) ?? refuse('report-without-monitoring');
  return monitoringReport(words, evaluation.study, results, today());
}

// The writers are loaded here, so that the other commands start without them.
async function documentOf(words: Words, report: Report, extension: string): Promise<Written> {
  const hasCharts = report.chapters.some(({ blocks }) => blocks.some(({ kind }) => kind === 'chart'));
  const vectorOnly = extension === '.docx' && hasCharts ? [notice('charts-vector-only')] : [];
  const said = blocksOf(paragraph(vectorOnly.map(words.notice), 'aside'));
  const { pagesOf } = await import('../../report/pages');
  const pages = await pagesOf({ ...report, opening: [...report.opening, ...said] });
  const leftOut = pages.chartsLeftOut > 0 ? [notice('charts-left-out', { charts: pages.chartsLeftOut })] : [];
  const content =
    extension === '.docx'
      ? await (await import('../../report/word/word')).wordFile(pages)
      : (await import('../../report/html/html')).htmlFile(pages);
  return { content, warnings: [...leftOut, ...vectorOnly] };
}

async function workbookOf(words: Words, evaluation: Evaluation): Promise<Written> {
  const { bytes } = studyWorkbook(words, await dossierOf(evaluation), await workbookTablesOf(evaluation));
  return { content: bytes, warnings: [] };
}

export const report: Command = {
  name: 'report',
  operand: 'STUDY [SOURCE]...',
  flags: { out: 'FILE', monitoring: null },
  async run(call) {
    const { words } = call;
    const [out, monitoring] = [call.required('out'), call.has('monitoring')];
    const extension = extname(out).toLowerCase();
    const accepted = monitoring ? extensions.slice(0, 2) : extensions;
    if (!accepted.includes(extension))
      misuse('flag-invalid', { flag: 'out', value: out, accepted: accepted.join(', ') });
    if (call.operands.some((path) => resolve(path) === resolve(out)))
      misuse('report-over-input', { path: out });

    const { evaluation, warnings } = await studyFrom(call);
    const written =
      extension === '.xlsx'
        ? await workbookOf(words, evaluation)
        : await documentOf(words, await reportOf(words, evaluation, monitoring), extension);
    await writeWhole(out, written.content);
    const count = monitoring ? 0 : unexplained(evaluation.study).length;
    return {
      json: { file: out, language: words.language, decisionsWithoutReason: count },
      text: words.t('report.written', { path: out }),
      warnings: [
        ...warnings,
        ...written.warnings,
        ...(count > 0 ? [notice('reasons-missing', { count })] : []),
      ],
    };
  },
};
