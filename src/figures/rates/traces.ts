import type { Data } from 'plotly.js';
import type { CrudeRate, CrudeRates } from '../../engine/experience/observations';
import type { Fit } from '../../engine/graduation/fit';
import type { Words } from '../../i18n/words';
import { bandTraces, chartText } from '../figure';
import { colours } from '../theme';

/** A candidate as it is drawn. */
export interface Curve {
  name: string;
  colour: string;
  selected: boolean;
  fit: Fit;
  /** Its place in the legend. */
  rank?: number;
}

/** Turns a rate at a position into the height at which a view draws it. */
export type Height = (q: number | null, position: number) => number | null;

const positionsOf = (rows: CrudeRate[]) => rows.map((row) => row.position);

export function uncertaintyTraces(
  words: Words,
  { rows, level }: CrudeRates,
  height: Height,
  floor: number,
): Data[] {
  const limits = (key: 'lower' | 'upper' | 'bandLower' | 'bandUpper') =>
    rows.map((row) => height(row[key], row.position));
  const x = positionsOf(rows);
  return [
    ...bandTraces(words.t('rates.band'), x, limits('bandLower'), limits('bandUpper'), colours.band, floor),
    ...bandTraces(
      words.t('rates.interval', { level }),
      x,
      limits('lower'),
      limits('upper'),
      colours.interval,
      floor,
    ),
  ].map((trace, index) => ({ ...trace, legendrank: 2002 - index }));
}

/** Full points where there is enough data, hollow ones elsewhere. */
export function pointTraces(name: string, rows: CrudeRate[], y: (number | null)[]): Data[] {
  return [true, false].map((sufficient) => ({
    type: 'scatter',
    mode: 'markers',
    name,
    x: positionsOf(rows),
    y: y.map((value, index) => (rows[index].sufficient === sufficient ? value : null)),
    marker: { color: colours.ink, size: 5.5, symbol: sufficient ? 'circle' : 'circle-open' },
    showlegend: sufficient === rows.some((row) => row.sufficient),
    legendgroup: 'points',
    legendrank: 1,
  }));
}

/** A rate of zero has no place on a log axis, so it is marked at the foot. */
export function zeroTraces(name: string, rows: CrudeRate[], foot: number): Data[] {
  const x = positionsOf(rows.filter((row) => row.q === 0));
  const marker = { color: colours.muted, size: 6, symbol: 'triangle-down-open' };
  const trace = {
    type: 'scatter',
    mode: 'markers',
    name,
    x,
    y: x.map(() => foot),
    marker,
    hoverinfo: 'x+name',
    legendrank: 2,
    meta: { table: false },
  };
  return x.length > 0 ? [trace as Data] : [];
}

export function referenceTrace(words: Words, x: number[], y: (number | null)[]): Data {
  const line = { color: colours.reference, width: 1.3, dash: 'dot' } as const;
  return { type: 'scatter', mode: 'lines', name: words.t('rates.reference'), x, y, line, legendrank: 2000 };
}

export function curveTrace(
  { name, colour, selected, rank = 0 }: Curve,
  x: number[],
  y: (number | null)[],
): Data {
  const line = { color: colour, width: selected ? 3 : 1.4 };
  return {
    type: 'scatter',
    mode: 'lines',
    name: chartText(name),
    legendgroup: name,
    uid: `curve${rank}`,
    legendrank: 10 + rank,
    x,
    y,
    line,
  };
}

/** The model's own formula beyond its fitting range, dashed. */
export function extrapolationTrace(curve: Curve, rows: CrudeRate[], height: Height): Data {
  const { positions, extrapolated } = curve.fit;
  const inside = (position: number) => position > positions[0] && position < positions[positions.length - 1];
  const x = extrapolated ? positionsOf(rows) : [];
  const y = x.map((position) =>
    inside(position) ? null : height(extrapolated?.[position] ?? null, position),
  );
  const line = { color: curve.colour, width: 1.4, dash: 'dash' };
  return {
    ...curveTrace(curve, x, y),
    line,
    uid: 'extrapolation',
    showlegend: false,
    hoverinfo: 'skip',
    meta: { table: false },
  } as Data;
}

export function exposureTrace(words: Words, rows: CrudeRate[]): Data {
  return {
    type: 'bar',
    name: words.t('rates.exposure'),
    x: positionsOf(rows),
    y: rows.map((row) => row.centralExposure),
    yaxis: 'y2',
    marker: { color: colours.exposure },
    showlegend: false,
  };
}
