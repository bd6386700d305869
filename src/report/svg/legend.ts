import { box, label, marker, plainOf, segment, shortened, widthOf, type Trace } from './parts';
import { modeOf } from './series';

const [keyWidth, gap, rowHeight, usualRank] = [22, 14, 16, 1000];

function key(trace: Trace, x: number, y: number): string {
  if (trace.type === 'bar' || trace.fill)
    return box(x + 4, y - 4, x + keyWidth - 4, y + 4, trace.fillcolor ?? [trace.marker?.color].flat()[0]);
  if (!modeOf(trace).includes('lines')) return marker(x + keyWidth / 2, y, trace);
  return segment(x, y, x + keyWidth - 3, y, { width: 2, ...trace.line });
}

/** Above the plot, on as many rows as it needs. */
export function legendOf(traces: Trace[], width: number): { markup: string[]; height: number } {
  const listed = traces
    .filter(({ name, showlegend, type }) => name && showlegend !== false && type !== 'heatmap')
    .toSorted((first, second) => (first.legendrank ?? usualRank) - (second.legendrank ?? usualRank));
  let [x, y] = [0, rowHeight / 2];
  const markup = listed.map((trace) => {
    const text = shortened(plainOf(trace.name), width - keyWidth);
    if (x > 0 && x + keyWidth + widthOf(text) > width) [x, y] = [0, y + rowHeight];
    const entry = key(trace, x, y) + label(text, x + keyWidth, y, 'start');
    x += keyWidth + widthOf(text) + gap;
    return entry;
  });
  return { markup, height: listed.length > 0 ? y + rowHeight / 2 : 0 };
}
