import { version } from '../../package.json';
import { attempt } from '../engine/notice';
import type { Words } from '../i18n/words';
import type { Study } from '../study/document';
import type { MonitoringResults } from '../study/monitoring/stages';
import type { DossierResults } from '../study/report/stages';
import { candidatesChapter } from './chapters/candidates';
import { conditionsChapter } from './chapters/conditions';
import { contextOf, type Writer } from './chapters/context';
import { conventionsChapter } from './chapters/conventions';
import { crudeRatesChapter } from './chapters/crude-rates';
import { dataChapter } from './chapters/data';
import { finishingChapter } from './chapters/finishing';
import { formulasChapter } from './chapters/formulas';
import { monitoringBlocks, monitoringChapter } from './chapters/monitoring';
import { planChapter } from './chapters/plan';
import { premiumsChapter } from './chapters/premiums';
import { projectionChapter } from './chapters/projection';
import { summaryChapter } from './chapters/summary';
import { tableChapter } from './chapters/table';
import { validationChapter } from './chapters/validation';
import { valuationChapter } from './chapters/valuation';
import { blocksOf, facts, paragraph, type Block, type Chapter, type Report } from './document';

/** In their order. A chapter's title is the wording `dossier.<id>`, and one that writes nothing is left out. */
const writers: Record<string, Writer> = {
  summary: summaryChapter,
  data: dataChapter,
  conventions: conventionsChapter,
  rates: crudeRatesChapter,
  candidates: candidatesChapter,
  validation: validationChapter,
  finishing: finishingChapter,
  table: tableChapter,
  premiums: premiumsChapter,
  projection: projectionChapter,
  valuation: valuationChapter,
  monitoring: monitoringChapter,
  conditions: conditionsChapter,
  plan: planChapter,
  formulas: formulasChapter,
};

/** Awaited between pieces of work, so that a page can stay responsive. */
export type Pause = () => Promise<void>;

function openingOf(words: Words, study: Study, date: string): Block[] {
  const { t } = words;
  const author = study.report.notes.author?.trim();
  return blocksOf([
    facts([
      author && [t('dossier.note.author'), author],
      [t('dossier.written-on'), words.date(date)],
      [t('dossier.software'), `qxlab ${version}`],
    ]),
    study.simulated && paragraph(t('dossier.simulated.text'), 'warning', t('dossier.simulated')),
  ]);
}

function reportOf(words: Words, study: Study, kind: string, date: string, chapters: Chapter[]): Report {
  const name = study.name.trim() || words.t('dossier.untitled');
  const title = study.simulated ? words.t('export.simulated-title', { title: name }) : name;
  return { language: words.language, kind, title, opening: openingOf(words, study, date), chapters };
}

/** `date` is the day of writing, as an ISO date. */
export async function dossier(
  words: Words,
  results: DossierResults,
  date: string,
  pause?: Pause,
): Promise<Report> {
  const context = contextOf(words.about(results.study.experience), results);
  const chapters: Chapter[] = [];
  for (const [id, write] of Object.entries(writers)) {
    await pause?.();
    const written = attempt(() => write(context));
    const blocks = blocksOf(written.ok ? written.value : paragraph(words.notice(written.failure), 'warning'));
    const closed = id === 'finishing' && context.final?.closure;
    if (blocks.length > 0)
      chapters.push({ id, title: context.t(`dossier.${closed ? 'closure' : id}`), blocks });
  }
  return reportOf(words, results.study, words.t('dossier.kind'), date, chapters);
}

/** The dossier's monitoring chapter alone, with room to date and sign it. */
export function monitoringReport(
  words: Words,
  study: Study,
  results: MonitoringResults,
  date: string,
): Report {
  const { t } = words;
  const blocks = blocksOf([
    monitoringBlocks(words.about(results), study, results),
    facts([[t('dossier.monitoring.signature'), '\n\n']]),
  ]);
  return reportOf(words, study, t('dossier.monitoring.kind'), date, [
    { id: 'monitoring', title: t('dossier.monitoring'), blocks },
  ]);
}
