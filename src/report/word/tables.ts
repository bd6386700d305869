import { Paragraph, Table, TableCell, TableRow } from 'docx';
import { clamp, sum } from '../../engine/numerics/vectors';
import { longestKeptWhole, longestRoomy, type Fact, type Table as TableBlock } from '../document';
import { inks, textWidth } from './styles';
import { runs } from './text';

interface Line {
  cells: string[];
  look?: 'header' | 'marked';
}

function grid(lines: Line[], shares: number[], words: boolean[]): Table {
  const columnWidths = shares.map((share) => Math.floor((textWidth * share) / sum(shares)));
  const short = lines.length <= longestKeptWhole + 1;
  const [none, rule] = [{ style: 'nil' }, { style: 'single', size: 4, color: inks.line }] as const;
  const rows = lines.map(({ cells, look }, row) => {
    const keepNext = look === 'header' || (short && row < lines.length - 1);
    const children = cells.map(
      (cell, index) =>
        new TableCell({
          width: { size: columnWidths[index], type: 'dxa' },
          shading: look && { type: 'clear', fill: inks[look] },
          verticalAlign: look === 'header' ? 'bottom' : undefined,
          children: [
            new Paragraph({
              style: 'Cell',
              alignment: words[index] ? undefined : 'right',
              keepNext: keepNext || undefined,
              children: runs(cell, look && true),
            }),
          ],
        }),
    );
    return new TableRow({ children, cantSplit: true, tableHeader: look === 'header' || undefined });
  });
  const padding = lines.length <= longestRoomy + 1 ? 45 : 10;
  return new Table({
    rows,
    columnWidths,
    width: { size: textWidth, type: 'dxa' },
    layout: 'fixed',
    margins: { top: padding, bottom: padding, left: 70, right: 70 },
    borders: {
      top: none,
      left: none,
      right: none,
      insideVertical: none,
      bottom: rule,
      insideHorizontal: rule,
    },
  });
}

export function dataTable({ columns, rows }: TableBlock): Table {
  // A column is as wide as its longest figure or header word; sentences wrap.
  const shares = columns.map(({ header }, index) => {
    const lengths = [...header.split(' '), ...rows.map(({ cells }) => cells[index])].map(
      ({ length }) => length,
    );
    return clamp(Math.max(...lengths), 4, 34) + 3;
  });
  const lines = rows.map(({ cells, strong }): Line => ({ cells, look: strong ? 'marked' : undefined }));
  return grid(
    [{ cells: columns.map(({ header }) => header), look: 'header' }, ...lines],
    shares,
    columns.map(({ words }) => words),
  );
}

export const factsTable = (rows: Fact[]): Table =>
  grid(
    rows.map((cells) => ({ cells })),
    [1, 2],
    [true, true],
  );
