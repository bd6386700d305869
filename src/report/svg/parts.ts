import { textOfChart } from '../../figures/figure';
import { colours } from '../../figures/theme';
import { element, escaped, type Attributes } from '../markup';

export type Datum = number | string | null;

export interface Stroke {
  color?: string;
  width?: number;
  dash?: string;
}

/** As much of a Plotly trace as our figures use. */
export interface Trace {
  type?: string;
  name?: string;
  mode?: string;
  x?: Datum[];
  y?: Datum[];
  z?: (number | null)[][];
  xaxis?: string;
  yaxis?: string;
  line?: Stroke;
  marker?: { color?: string | string[]; size?: number; symbol?: string; opacity?: number };
  fill?: string;
  fillcolor?: string;
  error_y?: Stroke & { array: number[]; arrayminus?: number[] };
  text?: string[];
  orientation?: string;
  base?: number[];
  width?: number | number[];
  offset?: number;
  showlegend?: boolean;
  legendrank?: number;
  colorscale?: [number, string][];
  zmin?: number;
  zmax?: number;
}

export const fontSize = 11;
export const lineHeight = 13;

/** Generous, since the reader's font is not known. */
export const widthOf = (text: string) => 0.56 * fontSize * text.length;

export function shortened(text: string, width: number): string {
  const most = Math.max(3, Math.floor(width / widthOf('0')));
  return text.length > most ? `${text.slice(0, most - 1)}…` : text;
}

export const plainOf = (text: Datum | undefined) => textOfChart(String(text ?? ''));

/** Word does not read `rgba()`, so opacity is set apart. */
export function paint(property: 'fill' | 'stroke', colour: string = colours.ink): Attributes {
  const [, channels, opacity] = /^rgba\((.*), *([\d.]+)\)$/.exec(colour) ?? [];
  return channels
    ? { [property]: `rgb(${channels})`, [`${property}-opacity`]: opacity }
    : { [property]: colour };
}

const dashes: Record<string, string> = { dash: '6 4', dot: '2 3', dashdot: '6 3 2 3' };

export function stroked(path: string, { color, width = 1, dash = '' }: Stroke): string {
  const line = { 'stroke-width': width, 'stroke-dasharray': dashes[dash], 'stroke-linejoin': 'round' };
  return path && element('path', { d: path, fill: 'none', ...paint('stroke', color), ...line });
}

export const point = (x: number, y: number) => `${Number(x.toFixed(1))} ${Number(y.toFixed(1))}`;

export function segment(x0: number, y0: number, x1: number, y1: number, stroke: Stroke): string {
  return stroked(`M${point(x0, y0)}L${point(x1, y1)}`, stroke);
}

export function box(x0: number, y0: number, x1: number, y1: number, colour?: string): string {
  const [x, y, width, height] = [Math.min(x0, x1), Math.min(y0, y1), Math.abs(x1 - x0), Math.abs(y1 - y0)];
  return element('rect', { x, y, width, height, ...paint('fill', colour) });
}

/** `y` is the middle of the line of text. */
export function label(
  text: string,
  x: number,
  y: number,
  anchor: 'start' | 'middle' | 'end',
  turn = 0,
): string {
  const transform = turn ? `rotate(${turn} ${point(x, y)})` : undefined;
  return element('text', { x, y: y + 0.35 * fontSize, 'text-anchor': anchor, transform }, escaped(text));
}

export function marker(x: number, y: number, { marker: style = {} }: Trace, index = 0): string {
  const { color, size = 6, symbol = 'circle', opacity } = style;
  const colour = Array.isArray(color) ? color[index] : color;
  const look = symbol.endsWith('-open')
    ? { fill: 'none', ...paint('stroke', colour) }
    : paint('fill', colour);
  const r = size / 2;
  if (symbol.startsWith('circle')) return element('circle', { cx: x, cy: y, r, opacity, ...look });
  const corners = symbol.startsWith('triangle')
    ? [point(x - r, y - r), point(x + r, y - r), point(x, y + r)]
    : [point(x - r, y), point(x, y - r), point(x + r, y), point(x, y + r)];
  return element('path', { d: `M${corners.join('L')}Z`, opacity, ...look });
}
