import { element } from '../markup';
import { box, label, marker, paint, plainOf, point, segment, stroked, type Datum, type Trace } from './parts';
import type { Ruler } from './scales';

export const modeOf = ({ mode = 'lines' }: Trace) => mode.split('+');

/** A missing value breaks the line. */
function pathOf(points: number[][], closing = ''): string {
  const runs: string[][] = [[]];
  for (const [x, y] of points) {
    if (Number.isFinite(x + y)) runs[runs.length - 1].push(point(x, y));
    else runs.push([]);
  }
  return runs.map((run) => (run.length > 1 ? `M${run.join('L')}${closing}` : '')).join('');
}

const pointsOf = ({ x = [], y = [] }: Trace, across: Ruler, up: Ruler) =>
  x.map((datum, index) => [across.pixel(across.place(datum)), up.pixel(up.place(y[index]))]);

const drawable = (points: number[][]) => [...points.entries()].filter(([, [x, y]]) => Number.isFinite(x + y));

export function scatter(trace: Trace, across: Ruler, up: Ruler): string[] {
  const points = pointsOf(trace, across, up);
  const { error_y: errors, y = [] } = trace;
  const reach = (index: number, gap: number) => up.pixel(up.place(Number(y[index]) + gap));
  return [
    trace.fill === 'toself'
      ? element('path', { d: pathOf(points, 'Z'), ...paint('fill', trace.fillcolor) })
      : '',
    modeOf(trace).includes('lines') ? stroked(pathOf(points), { width: 2, ...trace.line }) : '',
    ...drawable(points).flatMap(([index, [x, y]]) => [
      errors
        ? segment(
            x,
            reach(index, errors.array[index]),
            x,
            reach(index, -(errors.arrayminus ?? errors.array)[index]),
            { color: errors.color },
          )
        : '',
      modeOf(trace).includes('markers') ? marker(x, y, trace, index) : '',
    ]),
  ];
}

/** To the right of their points. They may run past the plot. */
export function texts(trace: Trace, across: Ruler, up: Ruler): string[] {
  if (!modeOf(trace).includes('text')) return [];
  return drawable(pointsOf(trace, across, up)).map(([index, [x, y]]) =>
    label(plainOf(trace.text?.[index]), x, y, 'start'),
  );
}

export interface Bar {
  position: Datum;
  /** Its two sides, from the position. */
  sides: [number, number];
  ends: [number, number];
  colour?: string;
}

const positionsOf = (trace: Trace) => (trace.orientation === 'h' ? trace.y : trace.x) ?? [];

function spacingOf(trace: Trace): number {
  const [first, second] = positionsOf(trace);
  return typeof first === 'number' && typeof second === 'number' ? Math.abs(second - first) : 1;
}

/** The bars of traces that share their axes: side by side, stacked or overlaid, as `mode` says. */
export function barsOf(traces: Trace[], mode = 'group'): Bar[][] {
  const stacked = new Map<string, number>();
  return traces.map((trace, rank) => {
    const { base, width, offset, marker: { color } = {} } = trace;
    const [count, place] = mode === 'group' ? [traces.length, rank] : [1, 0];
    const values = (trace.orientation === 'h' ? trace.x : trace.y) ?? [];
    return positionsOf(trace).flatMap((position, index): Bar[] => {
      const value = values[index];
      if (typeof value !== 'number') return [];
      const pile = `${position} ${value < 0}`;
      const start = base?.[index] ?? stacked.get(pile) ?? 0;
      if (mode === 'relative' || mode === 'stack') stacked.set(pile, start + value);
      const size = (Array.isArray(width) ? width[index] : width) ?? (0.82 * spacingOf(trace)) / count;
      const side = offset ?? size * (place - count / 2);
      const colour = Array.isArray(color) ? color[index] : color;
      return [{ position, sides: [side, side + size], ends: [start, start + value], colour }];
    });
  });
}

export function bars(trace: Trace, drawn: Bar[], across: Ruler, up: Ruler): string[] {
  const lying = trace.orientation === 'h';
  const [along, tall] = lying ? [up, across] : [across, up];
  return drawn.map(({ position, sides, ends, colour }) => {
    const [first, second] = sides.map((side) => along.pixel(along.place(position) + side));
    const [foot, top] = ends.map((end) =>
      tall.pixel(Number.isNaN(tall.place(end)) ? tall.range[0] : tall.place(end)),
    );
    return lying ? box(foot, first, top, second, colour) : box(first, foot, second, top, colour);
  });
}
