import type { Data } from 'plotly.js';
import type { CrudeRate, CrudeRates } from '../../engine/experience/observations';
import { muFromQ } from '../../engine/tables/rates';
import type { Words } from '../../i18n/words';
import {
  axis,
  figure,
  guideLine,
  positionAxis,
  rateAxis,
  type Axis,
  type Figure,
  type RateScale,
} from '../figure';
import type { Names } from '../names';
import {
  curveTrace,
  exposureTrace,
  extrapolationTrace,
  pointTraces,
  referenceTrace,
  uncertaintyTraces,
  zeroTraces,
  type Curve,
  type Height,
} from './traces';

export const ratesViews = ['rates', 'ratio', 'deaths'] as const;
export type RatesView = (typeof ratesViews)[number];

export interface RatesPicture {
  crude: CrudeRates;
  /** q* by position from 0. */
  reference: (number | null)[] | null;
  curves: Curve[];
  view: RatesView;
  scale: RateScale;
  names: Names;
}

interface Plot {
  traces: Data[];
  yaxis: Axis;
}

/**
 * Thin ages have limits that would flatten everything else, so the axis follows the points and the limits of
 * the ages with deaths. It ignores the candidates: moving a slider must not move the axis.
 */
function heightRange(
  rows: CrudeRate[],
  reference: (number | null)[],
  height: Height,
  log: boolean,
): [number, number] {
  const sufficient = rows.filter((row) => row.sufficient);
  // A law by month ends in a long run of thin cells, which a linear axis cannot take in.
  const hasLongTail = !log && sufficient.length >= 24 && rows[0].position === 0;
  const steady = hasLongTail ? sufficient : rows.filter((row) => row.deaths >= 2);
  const shown = steady.length >= 3 ? steady : rows;
  const heights = [
    ...(log ? rows : shown).map((row) => height(row.q, row.position)),
    ...shown.flatMap((row) => [
      height(row.upper, row.position),
      height(reference[row.position] ?? null, row.position),
    ]),
  ].filter((value): value is number => value !== null && value > 0);
  if (heights.length === 0) return [log ? 0.1 : 0, 1];
  return log ? [Math.min(...heights) / 2.5, Math.max(...heights) * 1.3] : [0, Math.max(...heights) * 1.06];
}

function ratesPlot(words: Words, { crude, reference, curves, view, scale }: RatesPicture): Plot {
  const { rows } = crude;
  const log = scale === 'log';
  const height: Height = (q, position) => {
    const divisor = view === 'ratio' ? reference?.[position] : 1;
    return q === null || !divisor ? null : (q / divisor) * (view === 'ratio' ? 100 : words.rateFactor);
  };
  const [low, high] = heightRange(rows, reference ?? [], height, log);
  const x = rows.map((row) => row.position);
  const range = log ? [Math.log10(low), Math.log10(high)] : [-high / 50, high];
  const title = words.t(view === 'ratio' ? 'rates.ratio-axis' : 'axis.rate');
  return {
    yaxis: rateAxis(words, scale, { range }, title),
    traces: [
      ...uncertaintyTraces(words, crude, height, log ? low / 10 : 0),
      ...(reference && view === 'rates'
        ? [
            referenceTrace(
              words,
              x,
              x.map((at) => height(reference[at] ?? null, at)),
            ),
          ]
        : []),
      ...curves.filter((curve) => curve.selected).map((curve) => extrapolationTrace(curve, rows, height)),
      ...curves.map((curve) =>
        curveTrace(
          curve,
          curve.fit.positions,
          curve.fit.q.map((q, index) => height(q, curve.fit.positions[index])),
        ),
      ),
      ...pointTraces(
        words.t('rates.crude'),
        rows,
        rows.map((row) => height(row.q, row.position)),
      ),
      ...(log ? zeroTraces(words.t('rates.zero'), rows, low * (high / low) ** 0.02) : []),
    ],
  };
}

function deathsPlot(words: Words, { crude: { rows }, reference, curves, names }: RatesPicture): Plot {
  const x = rows.map((row) => row.position);
  const expected = (mu: number, position: number) => mu * (rows[position - x[0]]?.centralExposure ?? 0);
  const underReference = x.map((position) => {
    const q = reference?.[position] ?? 1;
    return q < 1 ? expected(muFromQ(q), position) : null;
  });
  return {
    yaxis: axis(names.events, { type: 'linear', rangemode: 'tozero', hoverformat: ',.1~f' }),
    traces: [
      ...(reference ? [referenceTrace(words, x, underReference)] : []),
      ...curves.map((curve) =>
        curveTrace(
          curve,
          curve.fit.positions,
          curve.fit.mu.map((mu, index) => expected(mu, curve.fit.positions[index])),
        ),
      ),
      ...pointTraces(
        words.t('rates.observed'),
        rows,
        rows.map((row) => (row.q === null ? null : row.deaths)),
      ),
    ],
  };
}

/** Crude rates with their bands and any candidates, over the exposure. */
export function ratesFigure(words: Words, given: RatesPicture): Figure {
  // The selected curve is drawn last, over the others, and the legend keeps their order.
  const ranked = given.curves.map((curve, rank) => ({ ...curve, rank }));
  const picture = {
    ...given,
    curves: ranked.sort((first, second) => Number(first.selected) - Number(second.selected)),
  };
  const { crude, view, scale, names } = picture;
  const { traces, yaxis } = view === 'deaths' ? deathsPlot(words, picture) : ratesPlot(words, picture);
  const positions = crude.rows.map((row) => row.position);
  return figure(words, [...traces, exposureTrace(words, crude.rows)], {
    xaxis: positionAxis(names.position, {
      anchor: 'y2',
      range: [Math.min(...positions) - 1, Math.max(...positions) + 1],
    }),
    yaxis: { ...yaxis, domain: [0.21, 1], uirevision: `${view} ${scale}` },
    yaxis2: axis(words.t('rates.exposure'), {
      domain: [0, 0.15],
      nticks: 3,
      tickformat: '~s',
      hoverformat: ',.1f',
      fixedrange: true,
    }),
    legend: { font: { size: 11 } },
    shapes: view === 'ratio' ? [guideLine(100)] : [],
    bargap: 0.15,
  });
}
