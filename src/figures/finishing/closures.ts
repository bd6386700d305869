import type { Words } from '../../i18n/words';
import type { ClosuresView } from '../../study/finishing/views';
import { figure, inRateUnit, positionAxis, rateAxis, type Figure, type RateScale } from '../figure';
import { seriesColour } from '../theme';
import { agesOf, crudePoints, lineTrace } from './curves';

const firstAgeDrawn = 70;

export function closuresFigure(words: Words, view: ClosuresView, scale: RateScale = 'linear'): Figure {
  const { t } = words;
  const lines = view.trials.flatMap(({ method, outcome }, index) => {
    if (!outcome.ok) return [];
    const { table } = outcome.value;
    const start = Math.max(0, firstAgeDrawn - table.firstAge);
    const stroke = { color: seriesColour(index), width: method === view.chosen ? 3.5 : 1.5 };
    return [
      lineTrace(
        t(`closure.${method}`),
        agesOf(table).slice(start),
        inRateUnit(words, table.q.slice(start)),
        stroke,
      ),
    ];
  });
  const crude = view.crude.filter(({ age, q }) => age >= firstAgeDrawn && q > 0);
  return figure(words, crude.length > 0 ? [...lines, crudePoints(words, crude)] : lines, {
    xaxis: positionAxis(t('axis.age')),
    yaxis: rateAxis(words, scale),
  });
}
