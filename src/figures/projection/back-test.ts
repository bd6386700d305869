import { backTestLevel, type BackTest, type BackTestCell } from '../../engine/projection/back-test';
import type { Words } from '../../i18n/words';
import type { ByModel } from '../../study/projection/stages';
import { axis, bandTraces, figure, guideLine, perMille, rateAxis, type Figure } from '../figure';
import { translucent } from '../theme';
import { line, points } from './lines';
import { modelColour, modelName } from './names';

const yearAxis = (words: Words, { years }: BackTest) =>
  axis(words.t('axis.year'), { tickformat: 'd', ...(years.length <= 6 && { dtick: 1 }) });

/** What one model foresaw at the xth age, and what happened. */
export function backTestAtAge(words: Words, model: string, test: BackTest, x: number): Figure {
  const rates = (key: keyof BackTestCell) => perMille(test.cells.map((row) => row[x]?.[key] ?? null));
  const colour = modelColour(model);
  const interval = words.t('projection.interval', { level: backTestLevel });
  const data = [
    ...bandTraces(interval, test.years, rates('lower'), rates('upper'), translucent(colour, 0.16)),
    line(modelName(words, model), test.years, rates('projected'), colour),
    points(words.t('projection.observed'), test.years, rates('observed')),
  ];
  const yaxis = rateAxis(words, 'linear', {
    rangemode: 'normal',
    title: { text: words.t('projection.rate'), standoff: 8 },
  });
  return figure(words, data, { xaxis: yearAxis(words, test), yaxis });
}

export function backTestByYear(
  words: Words,
  tests: ByModel<BackTest>[],
  chosen: string,
  score: 'error' | 'coverage',
): Figure {
  const done = tests.flatMap(({ model, outcome }) => (outcome.ok ? [{ model, test: outcome.value }] : []));
  const data = done.map(({ model, test }) => {
    const y = test.byYear.map((year) => year && 100 * year[score]);
    return line(modelName(words, model), test.years, y, modelColour(model), {
      width: model === chosen ? 3 : 1.5,
    });
  });
  return figure(words, data, {
    ...(done.length > 0 && { xaxis: yearAxis(words, done[0].test) }),
    yaxis: axis('%', { rangemode: 'tozero', hoverformat: '.1f' }),
    shapes: score === 'coverage' ? [guideLine(100 * backTestLevel)] : [],
    // The table of scores beside these figures is their legend.
    showlegend: false,
  });
}
