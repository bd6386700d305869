import { failedTests } from '../../engine/validation/assessment';
import { seriesColour } from '../../figures/theme';
import { crossingSentences } from '../../figures/validation/crossing-text';
import { curvesFigure } from '../../figures/validation/curves-figure';
import { bandName, deathsText } from '../../figures/validation/residual-figures';
import type { DossierSegment } from '../../study/report/stages';
import { chart, paragraph, present, section, table, type Draft } from '../document';
import { chosenIn, failureOf, valueIn, type Context } from './context';
import { testNames } from './sentences';

function differenceSentences({ words, t, experience }: Context): string[] {
  const difference = valueIn(experience?.difference);
  if (!difference) return [];
  const onLives = difference.from === 'lives';
  const tests = present([
    onLives && (['log-rank', 'logRank'] as const),
    [onLives ? 'cox' : 'poisson', 'likelihoodRatio'] as const,
  ]);
  return tests.map(([id, key]) => {
    const verdict = difference.verdicts[key];
    const p = words.pValue(difference[key]?.pValue);
    return t(`dossier.difference.${verdict}`, { test: `test.${id}`, p });
  });
}

/** The chosen settings in each level of the split. */
export function segmentBlocks(context: Context): Draft {
  const { words, t, study, experience, levels, names, rateScale, segmentName } = context;
  if (!experience || !levels.some(chosenIn)) return null;
  const difference = valueIn(experience.difference);
  const crossed =
    experience.checks?.bySegment.crossings.filter(({ crossesAt }) => crossesAt.length > 0) ?? [];
  const fits = levels.flatMap((level, index) => {
    const fit = chosenIn(level)?.fit;
    const crude = valueIn(level.observed)?.crude.rows;
    return fit ? [{ name: segmentName(level.segment), colour: seriesColour(index), fit, crude }] : [];
  });
  const assessed = (level: DossierSegment) => chosenIn(level)?.assessment;
  function hazardRatio({ segment }: DossierSegment): string {
    if (segment === difference?.baseline) return t('segments.baseline');
    const ratio = difference?.rows.find((row) => row.segment === segment)?.hazardRatio;
    return ratio
      ? `${words.number(ratio.value, 2)} (${words.number(ratio.lower, 2)} – ${words.number(ratio.upper, 2)})`
      : '–';
  }
  function failures(level: DossierSegment): string {
    const assessment = assessed(level);
    if (!assessment) return t('graduation.no-fit');
    const failed = testNames(context, failedTests(assessment));
    return failed || t(assessment.tests['chi-square'].verdict === 'thin' ? 'verdict.thin' : 'common.none');
  }
  const marked = [...new Set(crossed.flatMap(({ crossesAt }) => crossesAt))];
  return section(t('dossier.segments'), [
    paragraph(t('dossier.segments.text')),
    chart(
      t('segments.chart'),
      curvesFigure(words, fits, { title: names.position, scale: rateScale, marked }),
      300,
      differenceSentences(context).join(' '),
    ),
    failureOf(words, experience.difference),
    table(
      t('segments.table'),
      [
        [t('validation.by.segment'), ({ segment }) => segmentName(segment), 'words'],
        [
          names.positions,
          (level) => {
            const range = assessed(level)?.range;
            return range ? bandName(range) : '–';
          },
        ],
        [names.events, (level) => deathsText(words, assessed(level)?.actualExpected.deaths ?? null)],
        [t('validation.ratio'), (level) => words.percent(assessed(level)?.actualExpected.ratio)],
        [t('dossier.hazard-ratio', { level: study.experience.crude.level }), hazardRatio],
        [t('dossier.failed-tests'), failures, 'words'],
      ],
      levels,
    ),
    paragraph(
      crossingSentences(words, [...crossed, ...(experience.checks?.finalCrossings ?? [])], segmentName),
      'warning',
    ),
  ]);
}
