import type { Block, Report } from './document';

export interface Slide {
  /** The chapter's title, or on the first slide the kind of report. */
  above: string;
  title: string;
  blocks: Block[];
}

const mostRows = 13;
const mostCharacters = 900;

/** A table or a list too long for the screen goes on over several slides. */
function pieces(block: Block): Block[] {
  if (block.kind === 'table' && block.rows.length > mostRows)
    return [block.rows.slice(0, mostRows), block.rows.slice(mostRows)].flatMap((rows) =>
      pieces({ ...block, rows }),
    );
  if (block.kind !== 'list' || block.items.length < 2 || block.items.join('').length <= mostCharacters)
    return [block];
  const half = Math.ceil(block.items.length / 2);
  return [block.items.slice(0, half), block.items.slice(half)].flatMap((items) =>
    pieces({ ...block, items }),
  );
}

/** The opening, then every chart and every block that its chapter marked for the presentation. */
export function slidesOf({ kind, title, opening, chapters }: Report): Slide[] {
  const shown = chapters.flatMap((chapter) =>
    chapter.blocks.flatMap((block) => {
      const heading = block.slide ?? (block.kind === 'chart' ? block.caption : null);
      return heading === null
        ? []
        : pieces(block).map((piece) => ({ above: chapter.title, title: heading, blocks: [piece] }));
    }),
  );
  return [{ above: kind, title, blocks: opening }, ...shown];
}
