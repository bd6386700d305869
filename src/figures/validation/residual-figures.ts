import type { Data } from 'plotly.js';
import type { Range } from '../../engine/experience/observations';
import type { Residuals } from '../../engine/validation/actual-expected';
import type { ResidualGrid } from '../../engine/validation/residual-grid';
import type { Words } from '../../i18n/words';
import { axis, chartText, figure, guideLine, positionAxis, type Axis, type Figure } from '../figure';
import { divergingScale } from '../theme';

export const residualKinds = ['pearson', 'deviance', 'response'] as const;
export type ResidualKind = (typeof residualKinds)[number];

export const bandName = ([from, to]: Range): string => (from === to ? `${from}` : `${from}–${to}`);

/** Deaths are fractional by amounts, or once corrected for late reporting. */
export function deathsText(words: Words, deaths: number | null): string {
  return words.number(deaths, Number.isInteger(deaths) ? 0 : 1);
}

export function countsText(words: Words, { deaths, expected }: { deaths: number; expected: number }): string {
  return words.t('validation.counts', {
    actual: deathsText(words, deaths),
    expected: words.number(expected, 1),
  });
}

/** Symmetric, and wide enough to show ±2 in its place. */
export function standardAxis(title: string, values: (number | null)[]): Axis {
  const reach = Math.max(3, ...values.map((value) => 1.08 * Math.abs(value ?? 0)));
  return axis(title, { range: [-reach, reach], zeroline: true, showgrid: false, hoverformat: '.2f' });
}

/** Ticks on whole numbers only, however few the values. */
export const wholeTicks = (count: number): Axis => ({ tickformat: 'd', ...(count <= 8 && { dtick: 1 }) });

interface BarOptions {
  colour: string;
  /** The title of the x axis. */
  title: string;
  kind?: ResidualKind;
  /** False where x is not the age or the duration. */
  linked?: boolean;
}

/** One bar for each row; a row with `to` spans its pool of ages. */
export function residualBars(
  words: Words,
  rows: (Residuals & { position: number; to?: number })[],
  { colour, title, kind = 'pearson', linked = true }: BarOptions,
): Figure {
  const y = rows.map((row) => row[kind]);
  const name = words.t(`validation.residual.${kind}`);
  const bars: Data = {
    type: 'bar',
    name,
    x: rows.map(({ position }) => position),
    y,
    offset: -0.4,
    width: rows.map(({ position, to = position }) => to - position + 0.8),
    marker: { color: colour },
    hovertext: rows.map(
      ({ position, to = position, ...row }) =>
        `${to > position || !linked ? `${bandName([position, to])}<br>` : ''}${countsText(words, row)}`,
    ),
    hovertemplate: '%{hovertext}<br><b>%{y:.2f}</b><extra></extra>',
  } as Data;
  const span = (rows.at(-1)?.to ?? rows.at(-1)?.position ?? 0) - (rows[0]?.position ?? 0) + 1;
  return figure(words, [bars], {
    xaxis: (linked ? positionAxis : axis)(title, wholeTicks(span)),
    yaxis: { ...standardAxis(name, y), uirevision: kind },
    shapes: kind === 'response' ? [] : [guideLine(-2), guideLine(2)],
    showlegend: false,
  });
}

interface HeatmapOptions {
  /** The title of the x axis. */
  title: string;
  segmentName?: (level: string) => string;
}

/** Pearson residuals, on one scale for every candidate. Red is more deaths than expected. */
export function residualHeatmap(
  words: Words,
  { by, keys, width, bands, cells }: ResidualGrid,
  { title, segmentName = String }: HeatmapOptions,
): Figure {
  const rows = keys.map((key) => (typeof key === 'string' ? chartText(segmentName(key)) : key));
  const gap = bands.length > 40 || keys.length > 30 ? 0 : 1;
  const heatmap = {
    type: 'heatmap',
    name: words.t('validation.residual.pearson'),
    // The edges of the bands, so that a short first or last band is drawn short.
    x:
      width === 1
        ? bands.map(([from]) => from)
        : [...bands.map(([from]) => from), bands[bands.length - 1][1] + 1],
    y: rows,
    z: cells.map((row) => row.map((cell) => cell?.pearson ?? null)),
    hovertext: cells.map((row, key) =>
      row.map((cell, band) =>
        cell ? `${bandName(bands[band])} · ${rows[key]}<br>${countsText(words, cell)}` : '',
      ),
    ),
    hovertemplate: '%{hovertext}<br><b>%{z:.2f}</b><extra></extra>',
    hoverongaps: false,
    colorscale: divergingScale,
    zmin: -3,
    zmax: 3,
    xgap: gap,
    ygap: gap,
    colorbar: { thickness: 10, outlinewidth: 0, tickvals: [-3, 0, 3], xpad: 4, len: 1, ypad: 4 },
  };
  const bare: Axis = { showgrid: false, showline: false, ticks: 'outside', ticklen: 3 };
  const named = typeof keys[0] === 'string';
  return figure(words, [heatmap as unknown as Data], {
    xaxis: axis(width === 1 ? title : words.t('validation.in-bands', { title, width }), {
      ...bare,
      ...wholeTicks(bands.length * width),
    }),
    yaxis: axis(named ? '' : words.t(`validation.by.${by}`), {
      ...bare,
      ...(named ? { type: 'category' } : { type: 'linear', ...wholeTicks(keys.length) }),
      uirevision: by,
    }),
  });
}
