import type { FirstYearCriterion } from '../../engine/projection/first-year';
import type { ModelFit } from '../../engine/projection/model';
import { projectionModel } from '../../engine/projection/models/registry';
import type { Words } from '../../i18n/words';
import { axis, figure, type Figure } from '../figure';
import { colours } from '../theme';
import { line, points, type Values } from './lines';
import { modelColour } from './names';

/** One figure for each estimated term. */
export function parameterFigures(words: Words, fit: ModelFit): { title: string; figure: Figure }[] {
  const { ax, bx, kt, b0x, gc } = fit.parameters;
  const { period, cohort } = projectionModel(fit.model);
  const along = {
    age: [words.t('axis.age'), fit.ages],
    year: [words.t('axis.year'), fit.years],
    cohort: [words.t('projection.birth-year'), fit.cohorts],
  } as const;
  const terms: [term: string, symbol: string, by: keyof typeof along, values: Values | null][] = [
    ['level', 'a', 'age', ax],
    ['loading', 'b', 'age', period[0] === 'free' ? bx[0] : null],
    ...kt.map((k, i): (typeof terms)[number] => ['period', kt.length > 1 ? `k${i + 1}` : 'k', 'year', k]),
    ['cohort-loading', 'b⁰', 'age', cohort?.loading === 'free' ? b0x : null],
    ['cohort', 'g', 'cohort', gc],
  ];
  return terms.flatMap(([term, symbol, by, values]) => {
    if (!values) return [];
    const [across, x] = along[by];
    const layout = {
      xaxis: axis(across, { tickformat: 'd', nticks: by === 'age' ? 5 : 4 }),
      yaxis: axis(symbol, { hoverformat: '.4~r' }),
      showlegend: false,
    };
    const title = words.t(`projection.term.${term}`, { symbol });
    return [{ title, figure: figure(words, [line(symbol, x, values, modelColour(fit.model))], layout) }];
  });
}

export function firstYearFigure(words: Words, { years, ratios, best }: FirstYearCriterion): Figure {
  const name = words.t('projection.first-year.ratio');
  const lowest = points(words.t('projection.first-year.best'), [best], [ratios[years.indexOf(best)]]);
  return figure(
    words,
    [
      line(name, years, ratios, colours.accent),
      { ...lowest, marker: { color: colours.ink, size: 9 } } as typeof lowest,
    ],
    {
      xaxis: axis(words.t('projection.first-year.axis'), { tickformat: 'd' }),
      yaxis: axis(name, { hoverformat: '.3f' }),
      showlegend: false,
    },
  );
}
