import type { AnimationOpts, Data } from 'plotly.js';
import type { Figure } from '../../figures/figure';

/** For `Plotly.animate`, the one call that redraws some traces alone. */
export const atOnce: Partial<AnimationOpts> = {
  mode: 'immediate',
  transition: { duration: 0 },
  frame: { duration: 0, redraw: false },
};

type Trace = Record<string, unknown>;

const isOnMainAxes = (trace: Trace) => trace.type === 'scatter' && !trace.xaxis && !trace.yaxis;

function isSameLine(before: Trace, after: Trace): boolean {
  const keys = [...Object.keys(before), ...Object.keys(after)];
  const isLine = isOnMainAxes(after) && after.mode === 'lines' && !after.fill;
  return isLine && keys.every((key) => key === 'y' || before[key] === after[key]);
}

/**
 * What to redraw if lines moved up or down on a fixed axis and all else is the same: the axes and the legend then
 * need no drawing. The two figures must share their equal parts.
 */
export function movedLines(before: Figure, after: Figure): { traces: number[]; data: Data[] } | null {
  const [was, is] = [before.data, after.data] as Trace[][];
  if (before.layout !== after.layout || !after.layout.yaxis?.range || was.length !== is.length) return null;
  const moved = [...is.keys()].filter((index) => was[index] !== is[index]);
  if (moved.length === 0 || !moved.every((index) => isSameLine(was[index], is[index]))) return null;
  // Plotly erases the layers that a partial drawing does not name, and of those can redraw only bars.
  const apart = [...is.keys()].filter((index) => !isOnMainAxes(is[index]));
  if (apart.some((index) => is[index].type !== 'bar')) return null;
  const traces = [...moved, ...apart];
  return { traces, data: traces.map((index) => ({ y: structuredClone(is[index].y) }) as Data) };
}
