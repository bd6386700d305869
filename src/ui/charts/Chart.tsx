import type { PlotDatum, PlotlyHTMLElement } from 'plotly.js';
import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { hasPositionAxis, type Figure } from '../../figures/figure';
import { Button } from '../controls/Button';
import { useWords } from '../state/language';
import { share } from '../state/share';
import { useView } from '../state/view';
import { hasSize, loadPlotly, plotArea, plotConfig, type PlotArea } from './drawing';
import { atOnce, movedLines } from './moved-lines';
import { queueDrawing } from './queue';
import { HoverMark, RangeHandles, type DraggableRange } from './overlays';

export interface ChartProps {
  label: string;
  /** May be built anew at each render: it is drawn again only when it differs. */
  figure: Figure;
  /** Pixels, or a CSS length. */
  height?: number | string;
  onPick?(point: PlotDatum): void;
  range?: DraggableRange;
}

export function Chart({ label, figure, height = 240, onPick, range }: ChartProps) {
  const { t } = useWords();
  const plot = useRef<HTMLDivElement>(null);
  const wanted = useRef<Figure | null>(null);
  const drawn = useRef<Figure | null>(null);
  const [area, setArea] = useState<PlotArea | null>(null);
  const [zoomed, setZoomed] = useState(false);
  const [zoomResets, setZoomResets] = useState(0);
  const linked = hasPositionAxis(figure.layout);

  const measure = (element: HTMLElement) => setArea((known) => share(known, plotArea(element)));
  const pick = useEffectEvent((point: PlotDatum) => onPick?.(point));
  const hover = useEffectEvent(
    (x: unknown) => linked && useView.setState({ hovered: typeof x === 'number' ? x : null }),
  );

  const listen = useEffectEvent((element: PlotlyHTMLElement) => {
    element.on('plotly_click', ({ points }) => pick(points[0]));
    element.on('plotly_hover', ({ points }) => hover(points[0].x));
    element.on('plotly_unhover', () => hover(null));
    element.on('plotly_afterplot', () => measure(element));
    element.on('plotly_doubleclick', () => setZoomResets((count) => count + 1));
    element.on('plotly_relayout', (change) => {
      if (Object.keys(change).some((key) => key.includes('.range['))) setZoomed(true);
      measure(element);
    });
  });

  const drawNow = useEffectEvent(async (Plotly: Awaited<ReturnType<typeof loadPlotly>>) => {
    const [element, next] = [plot.current, wanted.current];
    if (!element || !next || next === drawn.current || element.clientWidth === 0) return;
    const first = drawn.current === null;
    const size = { width: element.clientWidth, height: element.clientHeight };
    const moved = drawn.current && hasSize(element, size) && movedLines(drawn.current, next);
    drawn.current = next;
    if (moved) return void (await Plotly.animate(element, moved, atOnce));
    // Plotly changes what it is given.
    const { data, layout } = structuredClone(next);
    const drawing = Plotly.react(element, data, { ...layout, ...size }, plotConfig);
    if (first) listen(element as unknown as PlotlyHTMLElement);
    await drawing;
    measure(element);
  });

  const draw = useEffectEvent(() => {
    if (plot.current && wanted.current !== drawn.current)
      queueDrawing(plot.current, async () => drawNow(await loadPlotly()));
  });

  useEffect(() => {
    wanted.current = share(wanted.current, figure);
    draw();
  }, [figure]);

  useEffect(() => {
    const element = plot.current;
    if (!element) return;
    setZoomed(false);
    let size = `${element.clientWidth} ${element.clientHeight}`;
    const observer = new ResizeObserver(() => {
      const previous = size;
      size = `${element.clientWidth} ${element.clientHeight}`;
      if (size !== previous) wanted.current &&= { ...wanted.current };
      draw();
    });
    observer.observe(element);
    return () => {
      observer.disconnect();
      drawn.current = null;
      void loadPlotly().then((Plotly) => Plotly.purge(element));
    };
  }, [zoomResets]);

  return (
    <div className="chart" style={{ height }}>
      <div key={zoomResets} ref={plot} className="plot" role="img" aria-label={label} />
      {area && linked && <HoverMark area={area} />}
      {area && range && <RangeHandles area={area} {...range} />}
      {zoomed && <Button onClick={() => setZoomResets(zoomResets + 1)}>{t('chart.reset-zoom')}</Button>}
    </div>
  );
}
