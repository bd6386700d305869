import type { Data, Layout, LayoutAxis } from 'plotly.js';
import type { Subject } from '../engine/experience/subject';
import type { Words } from '../i18n/words';
import { colours, fontFamily } from './theme';

export type Axis = Partial<LayoutAxis>;
export type RateScale = 'log' | 'linear';
export type Values = (number | null)[];

export interface Figure {
  data: Data[];
  layout: Partial<Layout>;
}

/** Plotly reads some HTML in labels. Every name that comes from a file or from the user goes through this. */
export function chartText(text: string): string {
  return text
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replaceAll('%{', '%&#123;');
}

export function textOfChart(text: string): string {
  const plain = text.replaceAll('<br>', ' ').replace(/<\/?(sub|sup|b|i)>/g, '');
  return plain
    .replaceAll('%&#123;', '%{')
    .replaceAll('&gt;', '>')
    .replaceAll('&lt;', '<')
    .replaceAll('&amp;', '&');
}

export function axis(title: string, more: Axis = {}): Axis {
  return {
    title: { text: title, standoff: 6, font: { size: 12 } },
    automargin: true,
    gridcolor: colours.grid,
    linecolor: colours.axis,
    zerolinecolor: colours.axis,
    showline: true,
    zeroline: false,
    exponentformat: 'none',
    ...more,
  };
}

/** An axis of ages or durations. Charts whose x axis is one of these share the hovered position. */
export function positionAxis(title: string, more: Axis = {}): Axis {
  return axis(title, { uirevision: 'position', hoverformat: 'd', ...more });
}

export const hasPositionAxis = (layout: Partial<Layout>): boolean => layout.xaxis?.uirevision === 'position';

/** Rates by age span several powers of ten; those by duration do not. */
export const usualScale = ({ scale }: Pick<Subject, 'scale'>): RateScale =>
  scale === 'age' ? 'log' : 'linear';

/** For values from `inRateUnit`. Changing the scale resets the zoom. */
export function rateAxis(
  words: Words,
  scale: RateScale = 'log',
  more: Axis = {},
  title = words.t('axis.rate'),
): Axis {
  const ticks =
    scale === 'log' ? { minorloglabels: 'complete', nticks: 4 } : { rangemode: 'tozero' as const };
  return axis(title, {
    type: scale,
    uirevision: scale,
    hoverformat: '.4~r',
    ...ticks,
    ...more,
  });
}

const scaled = (rates: readonly (number | null)[], factor: number): Values =>
  rates.map((rate) => (rate === null ? null : rate * factor));

/** The study's own rates, in ‰ or in % as suits what it measures. */
export const inRateUnit = (words: Words, rates: readonly (number | null)[]) =>
  scaled(rates, words.rateFactor);

/** For mortality, whatever the study measures. It goes with `mortalityAxis`. */
export const perMille = (rates: readonly (number | null)[]) => scaled(rates, 1000);

export const mortalityAxis = (words: Words, more: Axis = {}) => rateAxis(words, 'log', more, 'q (‰)');

/** A shaded band, broken wherever a limit is missing. On a log axis, `floor` is where it is drawn down to. */
export function bandTraces(
  name: string,
  x: number[],
  lower: Values,
  upper: Values,
  fillcolor: string,
  floor = -Infinity,
): Data[] {
  const runs: number[][] = [[]];
  x.forEach((_, index) =>
    lower[index] === null || upper[index] === null ? runs.push([]) : runs[runs.length - 1].push(index),
  );
  const outline = (first: Values, second: Values) =>
    runs.flatMap((run) =>
      run.length === 0
        ? []
        : [...run.map((index) => first[index]), ...run.map((index) => second[index]).reverse(), null],
    );
  const trace = {
    type: 'scatter',
    name,
    x: outline(x, x),
    y: outline(upper, lower).map((value) => (value === null ? null : Math.max(value, floor))),
    mode: 'none',
    fill: 'toself',
    fillcolor,
    hoverinfo: 'skip',
    meta: { band: { x, lower, upper } },
  } as const;
  return [trace as Data];
}

/** A dashed horizontal line across the plot. */
export function guideLine(y: number): Partial<Layout['shapes'][number]> {
  const line = { color: colours.reference, width: 1, dash: 'dash' } as const;
  return { type: 'line', xref: 'paper', x0: 0, x1: 1, y0: y, y1: y, line, layer: 'below' };
}

/** Left alone, Plotly labels every digit of a short log axis, and the labels overlap. */
function withLogTicks(yaxis: Axis, data: Data[]): Axis {
  const heights = (data as { y?: Values; yaxis?: string }[])
    .flatMap((trace) => (trace.yaxis && trace.yaxis !== 'y' ? [] : (trace.y ?? [])))
    .flatMap((y) => (y !== null && y > 0 ? Math.log10(y) : []));
  const [low, high] = (yaxis.range as number[] | undefined) ?? [
    heights.reduce((least, y) => Math.min(least, y), Infinity),
    heights.reduce((most, y) => Math.max(most, y), -Infinity),
  ];
  return high - low < 0.7 ? yaxis : { dtick: high - low < 2.5 ? 'D2' : 1, ...yaxis };
}

/** Plotly gives every entry of a wrapped legend the width of the longest, unless each is a group of its own. */
const inLegendGroups = (data: Data[]) =>
  data.map((trace, index) => ({ legendgroup: `trace${index}`, ...trace }) as Data);

/** The house style around some traces. */
export function figure(words: Words, data: Data[], layout: Partial<Layout>): Figure {
  return {
    // Groups also space out the hover label, so a figure without a legend is spared them.
    data: layout.showlegend === false ? data : inLegendGroups(data),
    layout: {
      font: { family: fontFamily, size: 12, color: colours.muted },
      separators: words.language === 'fr' ? ',\u00a0' : '.,',
      margin: { l: 8, r: 12, t: 8, b: 8 },
      paper_bgcolor: '#ffffff',
      plot_bgcolor: '#ffffff',
      hovermode: hasPositionAxis(layout) ? 'x unified' : 'closest',
      hoverlabel: {
        bgcolor: '#ffffff',
        bordercolor: colours.axis,
        namelength: -1,
        font: { family: fontFamily, color: colours.ink },
      },
      // Keeps the zoom and the hidden traces when the figure is drawn again.
      uirevision: 'kept',
      ...layout,
      legend: {
        orientation: 'h',
        x: 0,
        y: 1.01,
        yanchor: 'bottom',
        traceorder: 'grouped',
        tracegroupgap: 0,
        ...layout.legend,
      },
      ...(layout.yaxis?.type === 'log' && { yaxis: withLogTicks(layout.yaxis, data) }),
    },
  };
}
