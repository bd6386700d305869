import {
  Bookmark,
  Document,
  Footer,
  ImageRun,
  InternalHyperlink,
  Packer,
  PageNumber,
  Paragraph,
  Tab,
  TextRun,
  type Table,
} from 'docx';
import { chartWidth, type Tone } from '../document';
import { printable } from '../markup';
import type { DrawnChart, Pages, SetBlock } from '../pages';
import { equationRuns } from './equations';
import noBitmap from './no-bitmap.png?inline';
import { a4, inks, pageMargin, stylesOf, textWidth } from './styles';
import { dataTable, factsTable } from './tables';
import { runs } from './text';

const toneStyles: Record<Tone, string | undefined> = {
  plain: undefined,
  aside: 'Aside',
  warning: 'Warning',
  quote: 'Quote',
};

/** Stands for a chart that has no bitmap, in the programs that cannot show its vectors. */
const placeholder = Uint8Array.from(atob(noBitmap.split(',')[1]), (character) => character.charCodeAt(0));

const styled = (style: string, text: string) => new Paragraph({ style, children: runs(text) });

function picture({ caption, svg, png, height, comment }: DrawnChart): Paragraph[] {
  const name = printable(caption);
  const image = new ImageRun({
    type: 'svg',
    data: new TextEncoder().encode(svg),
    fallback: { type: 'png', data: png ?? placeholder },
    transformation: { width: chartWidth, height },
    altText: { name, title: name, description: printable(comment) || name },
  });
  return [
    styled('Caption', caption),
    new Paragraph({ children: [image], keepNext: comment !== '' }),
    ...(comment ? [styled('Aside', comment)] : []),
  ];
}

function written(block: SetBlock, index: number, all: SetBlock[]): (Paragraph | Table)[] {
  switch (block.kind) {
    case 'heading':
      return [new Paragraph({ heading: 'Heading2', children: runs(block.text) })];
    case 'paragraph': {
      const lead = block.lead ? runs(`${block.lead} `, true) : [];
      const keepNext = all[index - 1]?.kind === 'heading' || all[index + 1]?.kind === 'formula' || undefined;
      return [
        new Paragraph({ style: toneStyles[block.tone], keepNext, children: [...lead, ...runs(block.text)] }),
      ];
    }
    case 'list':
      return block.items.map((item) => new Paragraph({ bullet: { level: 0 }, children: runs(item) }));
    case 'facts':
      return [factsTable(block.rows), styled('Cell', '')];
    case 'table':
      return [styled('Caption', block.caption), dataTable(block), styled('Cell', '')];
    case 'chart':
      return picture(block);
    case 'formula':
      return [new Paragraph({ style: 'Formula', children: equationRuns(block.mathml) })];
  }
}

function contentsOf({ contents, chapters }: Pages): Paragraph[] {
  const links = chapters.map(
    ({ id, title }) =>
      new Paragraph({ children: [new InternalHyperlink({ anchor: id, children: runs(title) })] }),
  );
  return contents
    ? [new Paragraph({ style: 'Subtitle', spacing: { before: 600 }, children: runs(contents) }), ...links]
    : [];
}

export async function wordFile(pages: Pages): Promise<Uint8Array> {
  const { language, kind, title, opening, contents, chapters } = pages;
  const fullTitle = printable(`${title} – ${kind}`);
  const footer = new Paragraph({
    tabStops: [{ type: 'right', position: textWidth }],
    children: [
      new TextRun({ size: 16, color: inks.muted, text: fullTitle }),
      new TextRun({ size: 16, color: inks.muted, children: [new Tab(), PageNumber.CURRENT] }),
    ],
  });
  const children = [
    new Paragraph({ style: 'Subtitle', spacing: { before: contents ? 2400 : 0 }, children: runs(kind) }),
    new Paragraph({ heading: 'Title', children: runs(title) }),
    ...opening.flatMap(written),
    ...contentsOf(pages),
    ...chapters.flatMap((chapter, index) => [
      new Paragraph({
        heading: 'Heading1',
        pageBreakBefore: index === 0 && contents !== null,
        children: [new Bookmark({ id: chapter.id, children: runs(chapter.title) })],
      }),
      ...chapter.blocks.flatMap(written),
    ]),
  ];
  const margin = {
    top: pageMargin,
    bottom: pageMargin + 100,
    left: pageMargin,
    right: pageMargin,
    footer: 500,
  };
  const document = new Document({
    title: fullTitle,
    creator: 'qxlab',
    lastModifiedBy: 'qxlab',
    styles: stylesOf(language),
    sections: [
      {
        properties: { page: { size: a4, margin } },
        footers: { default: new Footer({ children: [footer] }) },
        children,
      },
    ],
  });
  return new Uint8Array(await Packer.toArrayBuffer(document));
}
