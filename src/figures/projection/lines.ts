import type { Data } from 'plotly.js';
import { colours } from '../theme';

export type Values = (number | null)[];

interface LineStyle {
  width?: number;
  dash?: 'solid' | 'dash' | 'dot';
  /** Lines of one name share one entry in the legend, which the first of them gives. */
  unlisted?: boolean;
}

export function line(name: string, x: number[], y: Values, colour: string, style: LineStyle = {}): Data {
  const { width = 2, dash = 'solid', unlisted = false } = style;
  return {
    type: 'scatter',
    mode: 'lines',
    name,
    x,
    y,
    line: { color: colour, width, dash },
    showlegend: !unlisted,
  };
}

export function points(name: string, x: number[], y: Values): Data {
  return {
    type: 'scatter',
    mode: 'markers',
    name,
    x,
    y,
    marker: { color: colours.ink, size: 4 },
  };
}
