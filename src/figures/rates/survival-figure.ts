import type { SurvivalPoint } from '../../engine/experience/observations';
import type { Words } from '../../i18n/words';
import { axis, bandTraces, figure, positionAxis, type Figure } from '../figure';
import type { Names } from '../names';
import { colours } from '../theme';

export function survivalFigure(words: Words, points: SurvivalPoint[], names: Names): Figure {
  const x = points.map((point) => point.position);
  const percent = (key: 'survival' | 'lower' | 'upper') => points.map((point) => 100 * point[key]);
  const name = words.t('rates.survival');
  return figure(
    words,
    [
      ...bandTraces(words.t('rates.nair-band'), x, percent('lower'), percent('upper'), colours.interval),
      {
        type: 'scatter',
        mode: 'lines',
        name,
        x,
        y: percent('survival'),
        line: { color: colours.ink, width: 1.5 },
      },
    ],
    { xaxis: positionAxis(names.position), yaxis: axis(`${name} (%)`, { hoverformat: '.2f' }) },
  );
}
