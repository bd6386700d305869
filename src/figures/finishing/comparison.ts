import type { Words } from '../../i18n/words';
import type { ComparisonView } from '../../study/finishing/views';
import {
  axis,
  chartText,
  figure,
  guideLine,
  positionAxis,
  rateAxis,
  usualScale,
  type Figure,
  type RateScale,
} from '../figure';
import { namesOf } from '../names';
import { colours, seriesColour } from '../theme';
import { lineTrace, rateLine, solidAndDashed } from './curves';

export function comparisonFigure(
  words: Words,
  view: ComparisonView,
  otherName: string,
  scale: RateScale = usualScale(view),
): Figure {
  const { t } = words;
  const stroke = { color: seriesColour(view.colour), width: 2.5 };
  const own = solidAndDashed(
    words,
    [t('finishing.final'), t('finishing.extrapolated')],
    view.table,
    view.observed,
    stroke,
  );
  const firstAge = Math.max(view.table.firstAge, view.other.firstAge);
  const shown = { ...view.other, firstAge, q: view.other.q.slice(firstAge - view.other.firstAge) };
  const other = rateLine(words, chartText(otherName), shown, { color: colours.reference, width: 1.5 });
  return figure(words, [...own, other], {
    xaxis: positionAxis(namesOf(words, view).position),
    yaxis: rateAxis(words, scale),
  });
}

export function comparisonRatioFigure(words: Words, view: ComparisonView): Figure {
  const title = words.t('finishing.ratio');
  const ratios = view.rows.map(({ ratio }) => (ratio === null ? null : 100 * ratio));
  const stroke = { color: seriesColour(view.colour), width: 2 };
  return figure(
    words,
    [
      lineTrace(
        title,
        view.rows.map(({ age }) => age),
        ratios,
        stroke,
      ),
    ],
    {
      xaxis: positionAxis(namesOf(words, view).position),
      yaxis: axis(title, { rangemode: 'tozero', hoverformat: '.1f' }),
      shapes: [guideLine(100)],
      showlegend: false,
    },
  );
}
