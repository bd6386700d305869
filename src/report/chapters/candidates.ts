import { modelNamed } from '../../engine/graduation/registry';
import { attempt } from '../../engine/notice';
import { failedTests } from '../../engine/validation/assessment';
import { ratesFigure } from '../../figures/rates/rates-figure';
import { seriesColour } from '../../figures/theme';
import { fittedCandidates, type Comparison } from '../../study/validation/stages';
import { declaredLines } from '../declared';
import { chart, facts, heading, paragraph, presented, table, type Draft, type Fact } from '../document';
import { reasonOf, valueIn, warnings, type Context, type Writer } from './context';
import { testNames } from './sentences';

type Entry = Comparison['candidates'][number];

function settingFacts({ words, study, nameOf }: Context, { candidate, fit }: Entry): Fact[] {
  const { settings } = modelNamed(candidate.model);
  const named = settings.flatMap(({ kind, key }) => {
    const other =
      kind === 'candidate' && study.graduation.candidates.find(({ id }) => id === candidate.settings[key]);
    return other ? [[key, nameOf(other)] as const] : [];
  });
  const given = { ...candidate.settings, ...Object.fromEntries(named) };
  return declaredLines(words, `model.${candidate.model}`, settings, given, fit?.found);
}

function candidateBlocks(context: Context, entry: Entry): Draft {
  const { words, t, subject, nameOf } = context;
  const { candidate, chosen, fit, assessment, failure } = entry;
  const owner = `model.${candidate.model}`;
  const failed = assessment ? failedTests(assessment) : [];
  const parameters = (fit?.parameters ?? []).map(
    ({ name, value, standardError }) =>
      `${name} = ${words.significant(value, 6)}${standardError === null ? '' : ` ± ${words.significant(standardError, 2)}`}`,
  );
  return [
    heading(t(chosen ? 'dossier.candidate.kept' : 'dossier.candidate.rejected', { name: nameOf(candidate) })),
    words.has(owner) &&
      paragraph([candidate.name && t('dossier.lead', { text: t(owner) }), t(`${owner}.summary`)]),
    facts([
      fit && [t(`graduation.range.${subject.scale}`), `${fit.positions[0]}–${fit.positions.at(-1)}`],
      ...(valueIn(attempt(() => settingFacts(context, entry))) ?? []),
      parameters.length > 0 && [t('graduation.parameters'), parameters.join(t('dossier.separator'))],
      assessment && [
        t('dossier.failed-tests'),
        failed.length > 0 ? testNames(context, failed) : t('common.none'),
      ],
    ]),
    failure
      ? paragraph(words.notice(failure), 'warning', t('dossier.fit-failed'))
      : warnings(words, fit.warnings),
    reasonOf(words, candidate.reason),
  ];
}

export const candidatesChapter: Writer = (context) => {
  const { words, t, experience, observed, names, rateScale, levels, span, nameOf } = context;
  if (!experience || !observed || observed.comparison.candidates.length === 0) return null;
  const { crude, comparison } = observed;
  const fitted = fittedCandidates(comparison);
  const curves = fitted.map(({ candidate, chosen, fit }) => ({
    name: nameOf(candidate),
    colour: seriesColour(candidate.colour),
    selected: chosen,
    fit,
  }));
  const best = fitted.length > 1 && fitted.find(({ deltaAic }) => deltaAic === 0);
  const ranking = best ? t('dossier.candidates.best', { name: nameOf(best.candidate) }) : '';
  const picture = { crude, reference: experience.reference, curves, scale: rateScale, names };
  return [
    paragraph([
      t('dossier.candidates.tried', { count: comparison.candidates.length }),
      fitted.length > 1 &&
        comparison.range &&
        t('dossier.candidates.ground', { span: span(comparison.range) }),
      levels.length > 0 && t('dossier.all-lives'),
    ]),
    warnings(words, comparison.notices),
    curves.length > 0 &&
      chart(t('graduation.chart'), ratesFigure(words, { ...picture, view: 'rates' }), 360, ranking),
    presented(
      t('dossier.candidates.table'),
      table(
        t('dossier.candidates.table'),
        [
          [t('graduation.column.model'), ({ candidate }) => nameOf(candidate), 'words'],
          [
            t('graduation.column.parameters'),
            ({ assessment }) => words.number(assessment?.statistics.effectiveParameters, 1),
          ],
          [
            t('graduation.column.deviance'),
            ({ assessment }) => words.number(assessment?.statistics.deviance, 1),
          ],
          ['ΔAIC', ({ deltaAic }) => words.number(deltaAic, 1)],
          ['ΔBIC', ({ deltaBic }) => words.number(deltaBic, 1)],
          [t('validation.ratio'), ({ assessment }) => words.percent(assessment?.actualExpected.ratio)],
          [
            t('dossier.failed-tests'),
            ({ assessment }) =>
              assessment ? String(failedTests(assessment).length) : t('graduation.no-fit'),
          ],
          [t('dossier.outcome'), ({ chosen }) => t(chosen ? 'dossier.kept' : 'dossier.rejected'), 'words'],
        ],
        comparison.candidates,
        ({ chosen }) => chosen,
      ),
    ),
    comparison.candidates
      .toSorted((first, second) => Number(second.chosen) - Number(first.chosen))
      .map((entry) => candidateBlocks(context, entry)),
  ];
};
