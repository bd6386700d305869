import type { Spread } from '../../engine/finishing/spread';
import type { Words } from '../../i18n/words';
import type { RiskView } from '../../study/finishing/views';
import { axis, bandTraces, figure, positionAxis, type Figure } from '../figure';
import { namesOf } from '../names';
import { colours, seriesColour, translucent } from '../theme';
import { lineTrace } from './curves';

/** How far the redrawn tables stray from the study's own: in % of q, or in years of e. */
export function estimationRiskFigure(words: Words, view: RiskView, column: 'q' | 'e'): Figure {
  const { t } = words;
  const ages = view.rows.map(({ age }) => age);
  const gaps = (figureOf: keyof Spread) =>
    view.rows.map(({ [column]: spread }) => {
      if (!spread || (column === 'q' && spread.value === 0)) return null;
      return column === 'q' ? 100 * (spread[figureOf] / spread.value - 1) : spread[figureOf] - spread.value;
    });
  const colour = seriesColour(view.colour);
  const band = t('finishing.risk.band', { level: view.level });
  return figure(
    words,
    [
      ...bandTraces(band, ages, gaps('lower'), gaps('upper'), translucent(colour, 0.18)),
      lineTrace(t('finishing.risk.mean'), ages, gaps('mean'), { color: colour, width: 2 }),
    ],
    {
      xaxis: positionAxis(namesOf(words, view).position),
      yaxis: axis(t(`finishing.risk.gap.${column}`), {
        zeroline: true,
        zerolinecolor: colours.reference,
        hoverformat: '.2f',
      }),
    },
  );
}
