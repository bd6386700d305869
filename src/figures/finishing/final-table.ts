import type { Data } from 'plotly.js';
import { rateAt } from '../../engine/tables/rates';
import type { Words } from '../../i18n/words';
import type { FinalTableView } from '../../study/finishing/views';
import { figure, positionAxis, rateAxis, type Figure, type RateScale } from '../figure';
import { namesOf } from '../names';
import { colours, seriesColour } from '../theme';
import { crudePoints, rateLine, solidAndDashed } from './curves';

const earlierColours = { trend: '#009e73', closure: colours.reference, margin: '#e69f00' };

/** The table before each step, at the ages that the step changes. Before the extension it is the solid line. */
function earlierTraces(words: Words, { steps }: FinalTableView): Data[] {
  return steps.flatMap(({ step, table }, index) => {
    if (step === 'graduation' || step === 'extension') return [];
    const before = steps[index - 1].table;
    const changes = (age: number) => rateAt(before, age) !== rateAt(table, age);
    const stroke = { color: earlierColours[step], width: 1.5 };
    return [
      rateLine(
        words,
        words.t(`finishing.before.${step}`),
        before,
        stroke,
        (age) => changes(age) || changes(age + 1),
      ),
    ];
  });
}

export function finalTableFigure(words: Words, view: FinalTableView, scale: RateScale = 'log'): Figure {
  const { t } = words;
  const crude = crudePoints(
    words,
    view.crude.filter(({ q }) => q > 0 || scale === 'linear'),
  );
  const stroke = { color: seriesColour(view.colour), width: 2.5 };
  const final = solidAndDashed(
    words,
    [t('finishing.final'), t('finishing.extrapolated')],
    view.table,
    view.observed,
    stroke,
  );
  return figure(words, [crude, ...earlierTraces(words, view), ...final], {
    xaxis: positionAxis(namesOf(words, view).position),
    yaxis: rateAxis(words, scale),
  });
}
