import type { Data } from 'plotly.js';
import type { Range } from '../../engine/experience/observations';
import type { RangeError } from '../../engine/graduation/explore';
import { quantile } from '../../engine/numerics/statistics';
import type { Words } from '../../i18n/words';
import type { RangeErrors } from '../../study/graduation/explorers';
import { axis, figure, type Axis, type Figure } from '../figure';
import { colours, sequentialScale } from '../theme';

export type RangeMeasure = keyof RangeError;

export const rangeErrorText = (words: Words, measure: RangeMeasure, value: number | null) =>
  words.number(value, measure === 'own' ? 2 : value !== null && value >= 1000 ? 0 : 1);

/** Chance alone gives a deviance of about 1 for each degree of freedom, so colour starts there. */
function colourRange(errors: number[], measure: RangeMeasure) {
  const high = quantile(errors, 0.9);
  return measure === 'own' ? { zmin: 1, zmax: Math.max(2, high) } : { zmin: Math.min(...errors), zmax: high };
}

/** The error for each first and last position, paler where it is smaller, with the current range framed. */
export function rangeFigure(
  words: Words,
  { firsts, lasts, errors }: RangeErrors,
  measure: RangeMeasure,
  current: Range,
): Figure {
  const z = firsts.map((first) =>
    lasts.map(
      (last) => errors.find(({ range }) => range[0] === first && range[1] === last)?.[measure] ?? null,
    ),
  );
  const known = z.flat().filter((value) => value !== null);
  const heatmap = {
    type: 'heatmap',
    x: lasts.map(String),
    y: firsts.map(String),
    z,
    text: z.map((row) => row.map((value) => (value === null ? '' : rangeErrorText(words, measure, value)))),
    texttemplate: '%{text}',
    textfont: { size: 11 },
    hovertemplate: '%{y}–%{x}<br><b>%{text}</b><extra></extra>',
    hoverongaps: false,
    colorscale: sequentialScale.slice(0, 2).map(([, colour], index) => [index, colour]),
    ...(known.length > 1 && colourRange(known, measure)),
    showscale: false,
    xgap: 2,
    ygap: 2,
  };
  const [row, column] = [firsts.indexOf(current[0]), lasts.indexOf(current[1])];
  const frame = {
    type: 'rect',
    x0: column - 0.5,
    x1: column + 0.5,
    y0: row - 0.5,
    y1: row + 0.5,
    line: { color: colours.ink, width: 2 },
  } as const;
  const bare: Axis = { type: 'category', showgrid: false, showline: false, fixedrange: true };
  return figure(words, [heatmap as unknown as Data], {
    xaxis: axis(words.t('explore.ranges.last'), bare),
    yaxis: axis(words.t('explore.ranges.first'), bare),
    shapes: row >= 0 && column >= 0 ? [frame] : [],
  });
}
