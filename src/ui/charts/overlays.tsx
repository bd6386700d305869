import type { PointerEvent } from 'react';
import type { Range } from '../../engine/experience/observations';
import { useWords } from '../state/language';
import { useView } from '../state/view';
import { pixelOf, type PlotArea } from './drawing';

const inView = (area: PlotArea, x: number) => x >= area.from && x <= area.to;

export function HoverMark({ area }: { area: PlotArea }) {
  const hovered = useView((view) => view.hovered);
  if (hovered === null || !inView(area, hovered)) return null;
  return (
    <div
      className="hover-mark"
      style={{ left: pixelOf(area, hovered), top: area.top, height: area.height }}
    />
  );
}

export interface DraggableRange {
  value: Range;
  limits: Range;
  onChange(range: Range): void;
}

/** Two handles that move a range on the chart. The settings panel offers the same by keyboard. */
export function RangeHandles({
  area,
  value: [first, last],
  limits,
  onChange,
}: DraggableRange & { area: PlotArea }) {
  const { t } = useWords();
  const edges = [first - 0.5, last + 0.5];

  function drag(side: number, event: PointerEvent<HTMLElement>): void {
    const handle = event.currentTarget;
    if (!handle.hasPointerCapture(event.pointerId) || !handle.parentElement) return;
    const share =
      (event.clientX - handle.parentElement.getBoundingClientRect().left - area.left) / area.width;
    const x = area.from + Math.min(1, Math.max(0, share)) * (area.to - area.from);
    if (side === 0) onChange([Math.min(last - 1, Math.max(limits[0], Math.round(x + 0.5))), last]);
    else onChange([first, Math.max(first + 1, Math.min(limits[1], Math.round(x - 0.5)))]);
  }

  return edges.map(
    (edge, side) =>
      inView(area, edge) && (
        <div
          key={side}
          className="range-handle"
          title={t('chart.drag-range')}
          style={{ left: pixelOf(area, edge), top: area.top, height: area.height }}
          onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
          onPointerMove={(event) => drag(side, event)}
        />
      ),
  );
}
