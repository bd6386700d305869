import type { Data } from 'plotly.js';
import type { Triangle } from '../../engine/experience/triangle';
import { quantile } from '../../engine/numerics/statistics';
import type { Words } from '../../i18n/words';
import { axis, figure, type Figure, type Values } from '../figure';
import { sequentialScale } from '../theme';

type Frame = Pick<Triangle, 'issueYears' | 'durations'>;

const wholeTicks = (count: number) => ({ dtick: Math.ceil(count / 16), tickformat: 'd', showgrid: false });

/** The oldest issue year on top, as actuaries lay triangles out. The thin cells of the diagonal do not set the colours. */
export function triangleFigure(
  words: Words,
  { issueYears, durations }: Frame,
  z: Values[],
  position: string,
): Figure {
  const known = z.flat().filter((value) => value !== null);
  const trace: Data = {
    type: 'heatmap',
    x: durations,
    y: issueYears,
    z,
    zmin: 0,
    zmax: (known.length > 0 && quantile(known, 0.98)) || 1,
    xgap: durations.length > 40 ? 0 : 1,
    ygap: 1,
    colorscale: sequentialScale,
    colorbar: { thickness: 10, outlinewidth: 0 },
    hoverongaps: false,
    hovertemplate: `%{y}, ${position} %{x}<br><b>%{z:,.4~r}</b><extra></extra>`,
  };
  return figure(words, [trace], {
    xaxis: axis(position, wholeTicks(durations.length)),
    yaxis: axis(words.t('triangle.issue-year'), {
      ...wholeTicks(2 * issueYears.length),
      autorange: 'reversed',
    }),
  });
}
