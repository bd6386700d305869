import type { Figure } from '../../figures/figure';
import type { Block, Table } from '../../report/document';
import { Chart } from '../charts/Chart';
import { Formula } from '../controls/Formula';
import { Facts } from '../controls/panel';

/** Read from across a room. */
const fontSize = 16;

function SlideTable({ caption, columns, rows }: Table) {
  const look = (index: number) => (columns[index].words ? 'words' : undefined);
  return (
    <table aria-label={caption}>
      <thead>
        <tr>
          {columns.map(({ header }, index) => (
            <th key={index} scope="col" className={look(index)}>
              {header}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ cells, strong }, row) => (
          <tr key={row} className={strong ? 'strong' : undefined}>
            {cells.map((cell, index) => (
              <td key={index} className={look(index)}>
                {cell}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function enlarged({ data, layout }: Figure): Figure {
  const axes = (['xaxis', 'xaxis2', 'yaxis', 'yaxis2'] as const).flatMap((key) => {
    const axis = layout[key];
    return axis ? [[key, { ...axis, title: { ...axis.title, font: { size: fontSize } } }] as const] : [];
  });
  return {
    data,
    layout: {
      ...layout,
      ...Object.fromEntries(axes),
      legend: { ...layout.legend, font: { size: fontSize - 1 } },
      font: { ...layout.font, size: fontSize },
      // Labels may stand in the right margin.
      margin: { ...layout.margin, r: 1.4 * (layout.margin?.r ?? 0) },
    },
  };
}

export function SlideBlock({ block }: { block: Block }) {
  switch (block.kind) {
    case 'chart':
      return (
        <>
          <Chart label={block.caption} figure={enlarged(block.figure)} height="auto" />
          {block.comment && <p className="muted">{block.comment}</p>}
        </>
      );
    case 'table':
      return <SlideTable {...block} />;
    case 'list':
      return (
        <ul>
          {block.items.map((item) => (
            <li key={item}>{item}</li>
          ))}
        </ul>
      );
    case 'facts':
      return <Facts facts={block.rows} />;
    case 'paragraph':
      return (
        <p className={block.tone === 'warning' ? 'callout warning' : undefined}>
          <strong>{block.lead}</strong> {block.text}
        </p>
      );
    case 'heading':
      return <h3>{block.text}</h3>;
    case 'formula':
      return <Formula latex={block.latex} />;
  }
}
