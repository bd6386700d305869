import type { Axis, Figure } from '../../figures/figure';
import { colours } from '../../figures/theme';
import type { Language } from '../../i18n/wording';
import { chartWidth, type Chart } from '../document';
import { element } from '../markup';
import { footRoom, grid, horizontalAxis, sideRoom, verticalAxis } from './axes';
import { colourBar, colourBarWidth, edgesOf, heatmap } from './heatmap';
import { legendOf } from './legend';
import {
  box,
  fontSize,
  label,
  plainOf,
  segment,
  widthOf,
  type Datum,
  type Stroke,
  type Trace,
} from './parts';
import { rulerOf, scaleOf, type Ruler } from './scales';
import { bars, barsOf, scatter, texts, type Bar } from './series';

// Plotly needs a browser, and holds the page's thread while it draws. Our own figures use little enough of it to be drawn here.

type Side = 'x' | 'y';

const axisId = (trace: Trace, side: Side) => trace[`${side}axis`] ?? side;
const plotId = (trace: Trace) => `${axisId(trace, 'x')} ${axisId(trace, 'y')}`;
const distinct = <Item>(items: Item[]) => [...new Set(items)];

const axisNamed = ({ layout }: Figure, id: string): Axis =>
  (layout as Record<string, Axis | undefined>)[`${id[0]}axis${id.slice(1)}`] ?? {};

const isDrawable = ({ type = 'scatter', fill = 'toself' }: Trace) =>
  ['scatter', 'bar', 'heatmap'].includes(type) && fill === 'toself';

function barsByTrace(traces: Trace[], mode?: string): Map<Trace, Bar[]> {
  return new Map(
    distinct(traces.map(plotId)).flatMap((id) => {
      const together = traces.filter((trace) => trace.type === 'bar' && plotId(trace) === id);
      return barsOf(together, mode).map((drawn, index) => [together[index], drawn] as const);
    }),
  );
}

/** What a trace asks an axis to hold. */
function heldBy(trace: Trace, side: Side, drawn: Bar[] | undefined): Datum[] {
  const data = trace[side] ?? [];
  const named = data.some((datum) => typeof datum === 'string');
  if (trace.z) return named ? data : edgesOf(data, side === 'x' ? trace.z[0].length : trace.z.length);
  if (!drawn || named) return data;
  const measures = (side === 'x') === (trace.orientation === 'h');
  return drawn.flatMap(({ position, sides, ends }) =>
    measures ? ends : sides.map((gap) => Number(position) + gap),
  );
}

function shapes({ layout }: Figure, across: Ruler, up: Ruler): string[] {
  const pixel = (ruler: Ruler, reference: unknown, value: unknown) =>
    reference === 'paper'
      ? ruler.from + Number(value) * (ruler.to - ruler.from)
      : ruler.pixel(ruler.place(value as Datum));
  return (layout.shapes ?? []).map(({ type, xref, yref, line, fillcolor, ...at }) => {
    const [x0, x1] = [at.x0, at.x1].map((x) => pixel(across, xref, x));
    const [y0, y1] = [at.y0, at.y1].map((y) => pixel(up, yref, y));
    if (!Number.isFinite(x0 + x1 + y0 + y1)) return '';
    return type === 'rect' ? box(x0, y0, x1, y1, String(fillcolor)) : segment(x0, y0, x1, y1, line as Stroke);
  });
}

/** A chart as SVG, or null if it has a kind of trace that is not drawn here. `id` is unique in its document. */
export function figureSvg({ figure, height, caption }: Chart, language: Language, id: string): string | null {
  const { layout } = figure;
  const traces = figure.data as Trace[];
  if (traces.length === 0 || !traces.every(isDrawable)) return null;
  const drawnBars = barsByTrace(traces, layout.barmode);
  const shaded = traces.find(({ z }) => z);

  const axesOn = (side: Side, length: number) =>
    distinct(traces.map((trace) => axisId(trace, side))).map((name) => {
      const axis = axisNamed(figure, name);
      const [start, end] = axis.domain ?? [0, 1];
      const data = traces.flatMap((trace) =>
        axisId(trace, side) === name ? heldBy(trace, side, drawnBars.get(trace)) : [],
      );
      const held = {
        data,
        margin: shaded ? 0 : side === 'x' ? 0.01 : 0.05,
        room: Math.floor(length * (end - start)),
      };
      return { name, axis, scale: scaleOf(axis, held, language) };
    });
  const [horizontal, vertical] = [axesOn('x', chartWidth / 55), axesOn('y', height / 32)];

  const legend = legendOf((layout.showlegend ?? traces.length > 1) ? traces : [], chartWidth);
  const left = Math.max(...vertical.map(({ axis, scale }) => sideRoom(axis, scale)));
  const notes = (layout.annotations ?? []).map(({ text }) => widthOf(plainOf(text)) + 6);
  const right = chartWidth - Math.max(16, ...notes, layout.margin?.r ?? 0, shaded ? colourBarWidth : 0);
  const foot = height - Math.max(...horizontal.map(({ axis, scale }) => footRoom(axis, scale, right - left)));
  const rulers = Object.fromEntries([
    ...horizontal.map(({ name, axis, scale }) => [name, rulerOf(scale, left, right, axis.domain)] as const),
    ...vertical.map(
      ({ name, axis, scale }) => [name, rulerOf(scale, foot, legend.height + 8, axis.domain)] as const,
    ),
  ]);

  const plots = distinct(traces.map(plotId)).flatMap((plot, index) => {
    const [x, y] = plot.split(' ');
    const [across, up, clip] = [rulers[x], rulers[y], `${id}-${index}`];
    const own = traces.filter((trace) => plotId(trace) === plot);
    const marks = own.flatMap((trace) => {
      const drawn = drawnBars.get(trace);
      return drawn ? bars(trace, drawn, across, up) : (trace.z ? heatmap : scatter)(trace, across, up);
    });
    const main = plot === 'x y';
    return [
      ...grid([axisNamed(figure, x), axisNamed(figure, y)], across, up),
      element('clipPath', { id: clip }, box(across.from - 3, up.from + 3, across.to + 3, up.to - 3)),
      element('g', { 'clip-path': `url(#${clip})` }, main ? shapes(figure, across, up) : [], marks),
      ...own.flatMap((trace) => texts(trace, across, up)),
      // Plotly places these in the scale's own units.
      ...(main ? (layout.annotations ?? []) : []).map((note) =>
        label(plainOf(note.text), across.pixel(Number(note.x)) + 3, up.pixel(Number(note.y)), 'start'),
      ),
    ];
  });

  return element(
    'svg',
    {
      xmlns: 'http://www.w3.org/2000/svg',
      width: chartWidth,
      height,
      viewBox: `0 0 ${chartWidth} ${height}`,
      role: 'img',
      'aria-label': caption,
      'font-family': 'Arial, Helvetica, sans-serif',
      'font-size': fontSize,
      fill: colours.muted,
    },
    box(0, 0, chartWidth, height, '#ffffff'),
    legend.markup,
    plots,
    horizontal.flatMap(({ name, axis }) => horizontalAxis(axis, rulers[name], foot, height)),
    vertical.flatMap(({ name, axis }) => verticalAxis(axis, rulers[name], left)),
    shaded ? colourBar(shaded, right, rulers.y, language) : [],
  );
}
