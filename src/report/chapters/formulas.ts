import { estimatorFormulas } from '../../engine/experience/estimators';
import { chosenSteps, methodOfStep } from '../../engine/finishing/steps';
import { models } from '../../engine/graduation/registry';
import { testIds } from '../../engine/validation/assessment';
import { testFormulas } from '../../engine/validation/formulas';
import { formula, paragraph, present, section, type Draft } from '../document';
import { valueIn, type Context, type Writer } from './context';

/** A method's name, its formula and where it was published. */
function entry({ words, t }: Context, owner: string, latex: string | undefined, explained = false): Draft {
  if (!latex) return null;
  const reference = `${owner}.reference`;
  const text = present([(explained || !words.has(reference)) && `${owner}.summary`, reference])
    .filter(words.has)
    .map((key) => t(key));
  return [
    { kind: 'paragraph', tone: 'plain', lead: t('dossier.lead', { text: t(owner) }), text: text.join(' ') },
    formula(latex),
  ];
}

function testEntries(context: Context): Draft {
  const { chosen, experience } = context;
  if (!chosen) return null;
  const from = valueIn(experience?.difference)?.from;
  const used = [
    ...testIds.filter((id) => chosen.assessment.tests[id].verdict !== 'not-applicable'),
    ...(from === 'lives' ? (['log-rank', 'cox'] as const) : from ? (['poisson'] as const) : []),
  ];
  return used.map((id) => entry(context, `test.${id}`, testFormulas[id], true));
}

export const formulasChapter: Writer = (context) => {
  const { t, study, observed, final, subject } = context;
  const { experience, loneTable, projection, valuation } = context.results;
  const estimator = observed?.crude.estimator;
  const tried = models.filter(({ id }) => study.graduation.candidates.some(({ model }) => model === id));
  return [
    estimator && [
      paragraph(t(`dossier.notation.${subject.scale}`)),
      section(t('dossier.rates'), entry(context, `estimator.${estimator}`, estimatorFormulas[estimator])),
      section(
        t('step.graduation'),
        tried.map((model) => entry(context, `model.${model.id}`, model.formula)),
      ),
    ],
    section(t('workbook.tests'), testEntries(context)),
    final &&
      section(
        t('finishing.final'),
        chosenSteps.map((step) => {
          const method = methodOfStep(step, study.finishing[step].method, subject);
          return method && entry(context, `${step}.${method.id}`, method.formula);
        }),
      ),
    (experience ?? loneTable ?? projection ?? valuation) &&
      section(t('dossier.reproduce'), paragraph(t('dossier.reproduce.text'))),
  ];
};
