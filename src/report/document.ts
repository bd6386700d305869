import type { Figure } from '../figures/figure';
import type { Language } from '../i18n/wording';

// Every string of a document is plain text: each form escapes it for its own medium.

/** `quote` is for the actuary's own words. */
export type Tone = 'plain' | 'warning' | 'aside' | 'quote';

export interface Paragraph {
  kind: 'paragraph';
  text: string;
  tone: Tone;
  /** In bold, before the text. */
  lead?: string;
}

export interface Table {
  kind: 'table';
  caption: string;
  /** Words are set to the left, figures to the right. */
  columns: { header: string; words: boolean }[];
  rows: { cells: string[]; strong: boolean }[];
}

export interface Chart {
  kind: 'chart';
  caption: string;
  figure: Figure;
  /** In pixels, on a page whose text is `chartWidth` wide. */
  height: number;
  /** What the chart shows, in a sentence or two. */
  comment: string;
}

export type Block = (
  | { kind: 'heading'; text: string }
  | Paragraph
  | { kind: 'list'; items: string[] }
  | { kind: 'facts'; rows: [label: string, value: string][] }
  | Table
  | Chart
  | { kind: 'formula'; latex: string }
) & {
  /** The title of a slide that shows this block. Every chart has a slide without it. */
  slide?: string;
};

export interface Chapter {
  id: string;
  title: string;
  blocks: Block[];
}

export interface Report {
  language: Language;
  /** Such as “Technical dossier”. */
  kind: string;
  title: string;
  /** Under the title. */
  opening: Block[];
  chapters: Chapter[];
}

export const chartWidth = 660;

/** A table with more rows is set closer. */
export const longestRoomy = 20;

/** A table with more rows may run over a page. */
export const longestKeptWhole = 27;

type Absent = false | null | undefined | '';

/** Blocks as a chapter writes them: nested, and with gaps where a condition does not hold. */
export type Draft = Block | Absent | Draft[];

export const blocksOf = (draft: Draft): Block[] =>
  Array.isArray(draft) ? draft.flatMap(blocksOf) : draft ? [draft] : [];

export const present = <Item>(items: (Item | Absent)[]): Item[] =>
  items.filter((item): item is Item => Boolean(item));

export const heading = (text: string): Block => ({ kind: 'heading', text });

/** Nothing, if none of the sentences is there. */
export function paragraph(
  sentences: string | (string | Absent)[],
  tone: Tone = 'plain',
  lead?: string,
): Draft {
  const text = present([sentences].flat()).join(' ').trim();
  return text && { kind: 'paragraph', text, tone, lead };
}

export function list(given: (string | Absent)[]): Block | null {
  const items = [...new Set(present(given))];
  return items.length > 0 ? { kind: 'list', items } : null;
}

export type Fact = [label: string, value: string];

export function facts(given: (Fact | Absent)[]): Block | null {
  const rows = present(given);
  return rows.length > 0 ? { kind: 'facts', rows } : null;
}

export type Column<Row> = [header: string, cell: (row: Row) => string, words?: 'words'];

export function table<Row>(
  caption: string,
  given: (Column<Row> | Absent)[],
  rows: readonly Row[],
  isStrong: (row: Row) => boolean = () => false,
): Table | null {
  const columns = present(given);
  if (rows.length === 0) return null;
  return {
    kind: 'table',
    caption,
    columns: columns.map(([header, , words]) => ({ header, words: words !== undefined })),
    rows: rows.map((row) => ({ cells: columns.map(([, cell]) => cell(row)), strong: isStrong(row) })),
  };
}

export function chart(caption: string, figure: Figure, height = 260, comment = ''): Block {
  return { kind: 'chart', caption, figure, height, comment };
}

export const formula = (latex: string): Block => ({ kind: 'formula', latex });

/** Shows the block in the presentation too. */
export const presented = (slide: string, block: Block | null): Draft => block && { ...block, slide };

/** A heading with its blocks, or nothing if it would have none. */
export function section(title: string, draft: Draft): Draft {
  return blocksOf(draft).length > 0 && [heading(title), draft];
}
