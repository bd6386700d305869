import type { Data } from 'plotly.js';
import type { CrudeRate } from '../../engine/experience/observations';
import type { Fit } from '../../engine/graduation/fit';
import type { Words } from '../../i18n/words';
import {
  bandTraces,
  chartText,
  figure,
  inRateUnit,
  positionAxis,
  rateAxis,
  type Figure,
  type RateScale,
} from '../figure';
import { zeroTraces } from '../rates/traces';
import { colours, translucent } from '../theme';

export interface DrawnFit {
  name: string;
  colour: string;
  fit: Pick<Fit, 'positions' | 'q' | 'band'>;
  crude?: CrudeRate[];
}

function tracesOf(
  words: Words,
  { name, colour, fit: { positions, q, band }, crude }: DrawnFit,
  points: string,
): Data[] {
  const shared = { type: 'scatter', name: chartText(name), legendgroup: name } as const;
  const shade = band
    ? bandTraces(
        shared.name,
        positions,
        inRateUnit(words, band.lower),
        inRateUnit(words, band.upper),
        translucent(colour, 0.13),
      )
    : [];
  const observed = (crude ?? []).filter(({ position }) => positions.includes(position));
  const dots: Data = {
    ...shared,
    name: `${shared.name}, ${points}`,
    mode: 'markers',
    x: observed.map(({ position }) => position),
    y: inRateUnit(
      words,
      observed.map((row) => row.q),
    ),
    marker: { color: translucent(colour, 0.55), size: 4.5 },
    showlegend: false,
    hoverinfo: 'skip',
  };
  return [
    ...shade.map((trace) => ({ ...trace, legendgroup: name, showlegend: false })),
    ...(crude ? [dots] : []),
    { ...shared, mode: 'lines', x: positions, y: inRateUnit(words, q), line: { color: colour, width: 2.2 } },
  ];
}

function drawnRates(fits: DrawnFit[]): number[] {
  return fits
    .flatMap(({ fit, crude = [] }) => [
      ...fit.q,
      ...crude.map(({ position, q }) => (fit.positions.includes(position) ? (q ?? 0) : 0)),
    ])
    .filter((q) => q > 0);
}

/** On a log axis, each curve's crude rates of zero get a row of marks under the lowest rate drawn. */
function zeroMarks(words: Words, fits: DrawnFit[]): Data[] {
  const lowest = words.rateFactor * Math.min(...drawnRates(fits));
  return fits.flatMap(({ name, colour, fit, crude = [] }, index) => {
    const rows = crude.filter(({ position }) => fit.positions.includes(position));
    const marker = { color: colour, size: 6, symbol: 'triangle-down-open' };
    return zeroTraces(`${chartText(name)}, q̂ = 0`, rows, lowest / (2 + 0.3 * index)).map(
      (trace) => ({ ...trace, marker, legendgroup: name, showlegend: false }) as Data,
    );
  });
}

/** Fitted curves with their limits. `marked` positions, where they cross or fall, get a red line. */
export function curvesFigure(
  words: Words,
  fits: DrawnFit[],
  { title, scale = 'log', marked }: { title: string; scale?: RateScale; marked: number[] },
): Figure {
  const line = { color: colours.alert, width: 1, dash: 'dot' } as const;
  return figure(
    words,
    [
      ...fits.flatMap((fit) => tracesOf(words, fit, words.t('validation.crude'))),
      ...(scale === 'log' ? zeroMarks(words, fits) : []),
    ],
    {
      xaxis: positionAxis(title),
      yaxis: rateAxis(words, scale),
      shapes: marked.map((x) => ({
        type: 'line',
        x0: x,
        x1: x,
        yref: 'paper',
        y0: 0,
        y1: 1,
        line,
        layer: 'below',
      })),
      showlegend: fits.length > 1,
    },
  );
}
