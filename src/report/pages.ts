import katex from 'katex';
import type { Language } from '../i18n/wording';
import { wordsFor } from '../i18n/words';
import type { Block, Chart, Report } from './document';
import type { Pause } from './dossier';
import { figureSvg } from './svg/figure-svg';

export type DrawnChart = Omit<Chart, 'figure'> & { svg: string; png?: Uint8Array };

export type SetBlock =
  | Exclude<Block, { kind: 'chart' | 'formula' }>
  | DrawnChart
  /** Each part may go on a line of its own. */
  | { kind: 'formula'; mathml: string[] };

/** A report ready for a file: numbered, with its charts drawn and its formulas set. Plain data. */
export interface Pages {
  language: Language;
  kind: string;
  title: string;
  opening: SetBlock[];
  /** The title of the list of chapters; null for a report of one chapter. */
  contents: string | null;
  chapters: { id: string; title: string; blocks: SetBlock[] }[];
  chartsLeftOut: number;
}

/** MathML does not break lines, so a formula is cut at its wide spaces. The LaTeX is ours, never the user's. */
export function mathmlOf(latex: string): string[] {
  const set = (part: string) =>
    katex.renderToString(part, { output: 'mathml', displayMode: true, strict: false });
  const bare = (markup: string) =>
    markup.replace(/<\/?(span|semantics)\b[^>]*>|<annotation[^]*<\/annotation>/g, '');
  try {
    return latex
      .replace(/\\q?quad\s*;/g, ';')
      .split(/\\q?quad\b/)
      .map(set)
      .map(bare);
  } catch {
    // A space inside a group is no place to cut.
    return [bare(set(latex))];
  }
}

export async function pagesOf(report: Report, pause?: Pause): Promise<Pages> {
  const { language, kind, title } = report;
  const { t } = wordsFor(language);
  const counts = { charts: 0, tables: 0, leftOut: 0 };

  function set(block: Block): SetBlock {
    if (block.kind === 'formula') return { kind: 'formula', mathml: mathmlOf(block.latex) };
    if (block.kind === 'table')
      return {
        ...block,
        caption: `${t('dossier.table-number', { number: ++counts.tables })} ${block.caption}`,
      };
    if (block.kind !== 'chart') return block;
    const { figure, ...chart } = block;
    const caption = `${t('dossier.figure', { number: ++counts.charts })} ${block.caption}`;
    const svg = figureSvg(block, language, `chart-${counts.charts}`);
    if (svg) return { ...chart, caption, svg };
    counts.leftOut++;
    return {
      kind: 'paragraph',
      tone: 'aside',
      lead: caption,
      text: `${t('dossier.chart-left-out')} ${block.comment}`,
    };
  }

  const several = report.chapters.length > 1;
  const chapters: Pages['chapters'] = [];
  for (const [index, chapter] of report.chapters.entries()) {
    const blocks: SetBlock[] = [];
    for (const block of chapter.blocks) {
      await pause?.();
      blocks.push(set(block));
    }
    chapters.push({
      id: chapter.id,
      title: several ? `${index + 1}. ${chapter.title}` : chapter.title,
      blocks,
    });
  }
  const contents = several ? t('dossier.contents') : null;
  return {
    language,
    kind,
    title,
    opening: report.opening.map(set),
    contents,
    chapters,
    chartsLeftOut: counts.leftOut,
  };
}
