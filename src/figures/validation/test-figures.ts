import type { Data } from 'plotly.js';
import type { Diagnostics } from '../../engine/validation/diagnostics';
import type { Words } from '../../i18n/words';
import { axis, bandTraces, figure, guideLine, positionAxis, type Figure } from '../figure';
import { colours } from '../theme';
import { standardAxis } from './residual-figures';

export function quantileFigure(words: Words, { quantiles }: Diagnostics, colour: string): Figure {
  const [x, y] = [quantiles.map(({ normal }) => normal), quantiles.map(({ residual }) => residual)];
  const name = words.t('validation.residual.pearson');
  const line = { color: colours.reference, width: 1, dash: 'dash' } as const;
  return figure(
    words,
    [{ type: 'scatter', mode: 'markers', name, x, y, marker: { color: colour, size: 6 } }],
    {
      xaxis: standardAxis(words.t('validation.normal-quantile'), x),
      yaxis: standardAxis(name, y),
      shapes: [{ type: 'line', x0: -3, y0: -3, x1: 3, y1: 3, line, layer: 'below' }],
      showlegend: false,
    },
  );
}

export function correlationFigure(words: Words, diagnostics: Diagnostics, colour: string): Figure {
  const { correlations: y, correlationLimit } = diagnostics;
  const name = words.t('validation.autocorrelation');
  const x = y.map((_, index) => index + 1);
  return figure(words, [{ type: 'bar', name, x, y, width: 0.4, marker: { color: colour } }], {
    xaxis: axis(words.t('validation.lag'), { dtick: 1, range: [0.5, Math.max(5, y.length) + 0.5] }),
    yaxis: axis(name, { range: [-1, 1], zeroline: true, showgrid: false, hoverformat: '.2f' }),
    shapes: [guideLine(-correlationLimit), guideLine(correlationLimit)],
    showlegend: false,
  });
}

export function cumulativeFigure(
  words: Words,
  { cumulative }: Diagnostics,
  colour: string,
  title: string,
): Figure {
  const [x, y] = [cumulative.map(({ position }) => position), cumulative.map(({ z }) => z)];
  const name = words.t('validation.cumulative');
  return figure(words, [{ type: 'scatter', mode: 'lines', name, x, y, line: { color: colour, width: 2 } }], {
    xaxis: positionAxis(title),
    yaxis: standardAxis(name, y),
    shapes: [guideLine(-2), guideLine(2)],
    showlegend: false,
  });
}

/** Deaths against the interval in which the fit expects them. */
export function deathsFigure(
  words: Words,
  { deaths: rows }: Diagnostics,
  { colour, level, names }: { colour: string; level: number; names: { position: string; events: string } },
): Figure {
  const column = <Key extends keyof (typeof rows)[number]>(key: Key) => rows.map((row) => row[key]);
  const x = column('position');
  const traces: Data[] = [
    ...bandTraces(
      words.t('validation.interval', { level }),
      x,
      column('lower'),
      column('upper'),
      colours.interval,
    ),
    {
      type: 'scatter',
      mode: 'lines',
      name: words.t('validation.expected'),
      x,
      y: column('expected'),
      line: { color: colour, width: 2 },
    },
    {
      type: 'scatter',
      mode: 'markers',
      name: words.t('validation.actual'),
      x,
      y: column('deaths'),
      marker: { color: colours.ink, size: 5 },
    },
  ];
  return figure(words, traces, {
    xaxis: positionAxis(names.position),
    yaxis: axis(names.events, { rangemode: 'tozero', hoverformat: ',.1~f' }),
  });
}
