import type { Data } from 'plotly.js';
import type { ActualExpected } from '../../engine/validation/actual-expected';
import type { Words } from '../../i18n/words';
import { axis, chartText, figure, guideLine, type Figure } from '../figure';
import { countsText } from './residual-figures';

export interface RatioSeries {
  name: string;
  colour: string;
  rows: (ActualExpected & { label: string })[];
}

const percent = (value: number | null) => (value === null ? null : 100 * value);
const tallestShown = 300;

function pointsOf(words: Words, { name, colour, rows }: RatioSeries, index: number): Data {
  const distance = (side: 'lower' | 'upper') =>
    rows.map((row) => 100 * Math.abs((row[side] ?? 0) - (row.ratio ?? 0)));
  const x = rows.map(({ label }) => chartText(label).replace(/(?<=.{6})–/, '–<br>'));
  const limits = (row: ActualExpected) => `${words.percent(row.lower)} – ${words.percent(row.upper)}`;
  return {
    type: 'scatter',
    mode: 'markers',
    name: chartText(name),
    x,
    y: rows.map(({ ratio }) => percent(ratio)),
    offsetgroup: String(index),
    marker: { color: colour, size: 7, symbol: index % 2 ? 'diamond' : 'circle' },
    error_y: {
      type: 'data',
      array: distance('upper'),
      arrayminus: distance('lower'),
      color: colour,
      thickness: 1.3,
      width: 0,
    },
    hovertext: rows.map(
      (row, at) =>
        `${x[at]}<br>${countsText(words, row)}<br><b>${words.percent(row.ratio)}</b> (${limits(row)})`,
    ),
    hovertemplate: '%{hovertext}',
  } as Data;
}

/** Ratios with their exact intervals. The axis holds every ratio, but not the vast interval of a tiny group. */
export function actualExpectedFigure(words: Words, series: RatioSeries[], title: string): Figure {
  const rows = series.flatMap((one) => one.rows);
  const highest = Math.max(
    105,
    ...rows.map(({ ratio, upper }) =>
      Math.max(percent(ratio) ?? 0, Math.min(tallestShown, percent(upper) ?? 0)),
    ),
  );
  const lowest = Math.min(95, ...rows.map(({ lower }) => percent(lower) ?? 100));
  const margin = (highest - lowest) / 20;
  const layout = {
    xaxis: axis(title, { type: 'category', showgrid: false, nticks: 9 }),
    yaxis: axis(words.t('validation.ratio-axis'), {
      showgrid: false,
      range: [lowest - margin, highest + margin],
    }),
    shapes: [guideLine(100)],
    scattermode: 'group',
    scattergap: 0.6,
    showlegend: series.length > 1,
  };
  return figure(
    words,
    series.map((one, index) => pointsOf(words, one, index)),
    layout,
  );
}
