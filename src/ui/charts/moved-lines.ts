import type { AnimationOpts, Data } from 'plotly.js';
import type { Figure } from '../../figures/figure';

/** For `Plotly.animate`, the one call that redraws some traces alone. */
export const atOnce: Partial<AnimationOpts> = {
  mode: 'immediate',
  transition: { duration: 0 },
  frame: { duration: 0, redraw: false },
};

type Trace = Record<string, unknown>;

function isSameLine(before: Trace, after: Trace): boolean {
  const keys = new Set([...Object.keys(before), ...Object.keys(after)]);
  return (
    after.mode === 'lines' &&
    !after.fill &&
    [...keys].every((key) => key === 'y' || before[key] === after[key])
  );
}

/**
 * The traces that differ, if they are lines that moved up or down on a fixed axis and all else is the same: the axes
 * and the legend then need no drawing. The two figures must share their equal parts.
 */
export function movedLines(before: Figure, after: Figure): { traces: number[]; data: Data[] } | null {
  if (before.layout !== after.layout || before.data.length !== after.data.length) return null;
  const traces = [...after.data.keys()].filter((index) => before.data[index] !== after.data[index]);
  const lines = traces.map((index) => after.data[index] as Trace);
  const moved = lines.every((line, at) => !line.yaxis && isSameLine(before.data[traces[at]] as Trace, line));
  if (!moved || traces.length === 0 || !after.layout.yaxis?.range) return null;
  return { traces, data: lines.map(({ y }) => ({ y: structuredClone(y) }) as Data) };
}
