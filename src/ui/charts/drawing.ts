import type { Config } from 'plotly.js';
import type { Figure } from '../../figures/figure';

export const loadPlotly = async () => (await import('./plotly')).default;

export const plotConfig: Partial<Config> = { displayModeBar: false, showTips: false, doubleClick: 'reset' };

/** A figure as a file's bytes, at the given size in pixels. */
export async function figureImage(
  figure: Figure,
  format: 'png' | 'svg',
  width: number,
  height: number,
): Promise<Uint8Array> {
  const Plotly = await loadPlotly();
  const address = await Plotly.toImage(structuredClone(figure), {
    format,
    width,
    height,
    scale: format === 'png' ? 2 : 1,
  });
  const encoded = address.slice(address.indexOf(',') + 1);
  if (format === 'svg') return new TextEncoder().encode(decodeURIComponent(encoded));
  return Uint8Array.from(atob(encoded), (character) => character.charCodeAt(0));
}

/** Where a drawn plot lies in its element, in pixels, and the x values at its two sides. */
export interface PlotArea {
  left: number;
  top: number;
  width: number;
  height: number;
  from: number;
  to: number;
}

interface Drawn {
  layout?: { width?: number; height?: number };
  _fullLayout?: {
    _size: { t: number; h: number };
    xaxis?: { _offset: number; _length: number; range: [number, number] };
  };
}

export function hasSize(element: HTMLElement, { width, height }: { width: number; height: number }): boolean {
  const { layout } = element as Drawn;
  return layout?.width === width && layout.height === height;
}

// Plotly publishes no way to ask this, and redrawing a shape for each move of the pointer is too slow.
export function plotArea(element: HTMLElement): PlotArea | null {
  const layout = (element as Drawn)._fullLayout;
  if (!layout?.xaxis) return null;
  const { _offset: left, _length: width, range } = layout.xaxis;
  return { left, width, top: layout._size.t, height: layout._size.h, from: range[0], to: range[1] };
}

export const pixelOf = (area: PlotArea, x: number): number =>
  area.left + (area.width * (x - area.from)) / (area.to - area.from);
