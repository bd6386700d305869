import { trendFormulas, trendSettings } from '../../engine/graduation/trend-curves';
import type { FittedLaw } from '../../engine/premiums/law';
import { curveFacts, inLawUnit, premiumLawFigure, premiumTriangleFigure } from '../../figures/premiums';
import { declaredLines } from '../declared';
import { chart, facts, formula, list, paragraph, presented, section, table, type Draft } from '../document';
import { failureOf, warnings, type Context, type Writer } from './context';
import { fileFacts } from './files';

function lawBlocks({ words, t }: Context, fit: FittedLaw): Draft {
  const { law, curve, durations, counts } = fit;
  const [observed, fitted] = [fit.values, fit.fitted].map((values) => inLawUnit(fit, values));
  return [
    paragraph(t(`law.${law}.summary`)),
    presented(t(`law.${law}`), chart(t(`law.${law}`), premiumLawFigure(words, fit))),
    formula(trendFormulas[curve]),
    facts([
      [t('premiums.curve'), t(`model.${curve}`)],
      ...declaredLines(words, `model.${curve}`, trendSettings(curve), fit.settings),
      ...curveFacts(words, fit),
    ]),
    warnings(words, fit.warnings),
    fit.issueYears.length > 1 && chart(t('triangle.title'), premiumTriangleFigure(words, fit)),
    table<number>(
      t(`law.${law}.axis`),
      [
        [t('names.duration.year'), (index) => String(durations[index])],
        [t(`law.${law}.count`), (index) => words.number(counts[index], 0)],
        [t('premiums.observed'), (index) => words.number(observed[index], 2)],
        [t('premiums.fitted'), (index) => words.number(fitted[index], 2)],
      ],
      [...durations.keys()],
    ),
  ];
}

export const premiumsChapter: Writer = (context) => {
  const { words, t, study, results } = context;
  const { history, product } = study.premiums;
  if (!history || !results.premiums?.ok) return failureOf(words, results.premiums);
  const { laws, assumptions } = results.premiums.value;
  return [
    fileFacts(words, [history.file]),
    facts([[t('valuation.product'), product ?? t('premiums.all-products')]]),
    list(assumptions.map(words.notice)),
    paragraph(t('model.power.reference'), 'aside'),
    laws.map(({ law, fit }) =>
      section(t(`law.${law}`), fit.ok ? lawBlocks(context, fit.value) : failureOf(words, fit)),
    ),
  ];
};
