import { binomialAtLeast } from '../../engine/numerics/distributions';
import { failedTests, testIds, type Assessment } from '../../engine/validation/assessment';
import type { Breakdowns } from '../../engine/validation/diagnostics';
import { chartText } from '../../figures/figure';
import { levelName } from '../../figures/names';
import { seriesColour } from '../../figures/theme';
import { actualExpectedFigure } from '../../figures/validation/actual-expected-figure';
import { bandName, residualBars, residualHeatmap } from '../../figures/validation/residual-figures';
import { chart, paragraph, presented, section, table, type Draft } from '../document';
import type { Context, Writer } from './context';
import { departures, departuresSentence, ratioTable, type RatioGroup } from './ratios';
import { segmentBlocks } from './segments';
import { testsSentence } from './sentences';

/** The other variables are in the table alone. */
const charted = 3;

function tests(context: Context, assessment: Assessment): Draft {
  const { words, t, study, names } = context;
  const { shape, outsideBand } = assessment;
  const places: Record<string, number[]> = {
    rises: shape.fallsAt,
    bounds: shape.outOfBounds,
    band: outsideBand,
  };
  const rows = testIds
    .map((id) => ({ id, ...assessment.tests[id] }))
    .filter(({ verdict }) => verdict !== 'not-applicable');
  return [
    paragraph([testsSentence(context, assessment), study.validation.pooling && t('dossier.tests.pooled')]),
    presented(
      t('dossier.tests.table'),
      table(
        t('dossier.tests.table'),
        [
          [t('validation.test'), ({ id }) => t(`test.${id}`), 'words'],
          [t('validation.statistic'), ({ statistic }) => words.number(statistic)],
          [t('validation.degrees'), ({ degreesOfFreedom }) => words.significant(degreesOfFreedom, 3)],
          [t('workbook.p-value'), ({ verdict, pValue }) => words.pValue(verdict === 'thin' ? null : pValue)],
          [t('workbook.verdict'), ({ verdict }) => t(`verdict.${verdict}`), 'words'],
        ],
        rows,
        ({ verdict }) => verdict === 'fails',
      ),
    ),
    failedTests(assessment).map((id) =>
      paragraph(
        [
          // The finding, without the advice that follows it on screen.
          t(`test.${id}.fails`).split(/(?<=\.) /)[0],
          id in places && t('validation.where', { positions: names.positions, list: places[id].join(', ') }),
        ],
        'warning',
        t('dossier.test-fails', { test: `test.${id}` }),
      ),
    ),
    failedTests(assessment).length > 0 && paragraph(t('dossier.tests.many'), 'aside'),
  ];
}

function ratioGroups(
  { words, t, study, names }: Context,
  assessment: Assessment,
  breakdowns?: Breakdowns,
): RatioGroup[] {
  const others = (['year', 'duration', 'segment', 'amount'] as const).map((by) => ({
    name: t(`validation.by.${by}`),
    rows: (breakdowns?.[by] ?? []).map((row) => ({
      ...row,
      label: levelName(words, by === 'segment' ? study.experience.split : by, String(row.key)),
    })),
  }));
  const bands = assessment.actualExpectedByBand.map((row) => ({ ...row, label: bandName(row.band) }));
  return [{ name: names.position, rows: bands }, ...others.filter(({ rows }) => rows.length > 1)];
}

/** The variables along which more groups depart from the graduation than chance would make. */
export function departureSentence(context: Context): string {
  const { words, t, study, experience, chosen } = context;
  const { level } = study.experience.crude;
  const groups = chosen ? ratioGroups(context, chosen.assessment, experience?.checks?.breakdowns) : [];
  const named = groups
    .map((group) => ({
      name: group.name.toLowerCase(),
      part: departures(group).length,
      whole: group.rows.length,
    }))
    .filter(({ part, whole }) => binomialAtLeast(part, whole, 1 - level) < study.validation.significance)
    .map((counts) => t('dossier.departures.by', counts));
  return named.length > 0 ? t('dossier.concern.departures', { level, variables: words.list(named) }) : '';
}

export const validationChapter: Writer = (context) => {
  const { words, t, study, experience, chosen, names, subject, span, nameOf, segmentName } = context;
  if (!experience || !chosen) return segmentBlocks(context);
  const { assessment, candidate } = chosen;
  const { level } = study.experience.crude;
  const [name, colour] = [nameOf(candidate), seriesColour(candidate.colour)];
  const groups = ratioGroups(context, assessment, experience.checks?.breakdowns);
  const grid = experience.checks?.grid;
  const large = assessment.rows.filter(({ pearson }) => Math.abs(pearson ?? 0) > 2).length;
  return [
    paragraph(t('dossier.validation.text', { name, span: span(assessment.range) })),
    section(t('workbook.tests'), tests(context, assessment)),
    section(t('dossier.residuals'), [
      chart(
        t(`graduation.residuals.${subject.scale}`),
        residualBars(words, assessment.rows, { colour, title: names.position }),
        210,
        t('dossier.residuals.comment', { large, total: assessment.rows.length }),
      ),
      grid &&
        chart(
          `${t(`graduation.heatmap.${subject.scale}`)} ${t(`graduation.across.${grid.by}`)}`,
          residualHeatmap(words, grid, { title: names.position, segmentName }),
          240,
          t('dossier.heatmap.comment'),
        ),
    ]),
    section(t('validation.ratio'), [
      groups
        .slice(0, charted)
        .map((group) =>
          chart(
            t('validation.ratio-by', { by: group.name.toLowerCase() }),
            actualExpectedFigure(words, [{ name, colour, rows: group.rows }], chartText(group.name)),
            190,
            departuresSentence(words, group, level),
          ),
        ),
      paragraph(groups.slice(charted).map((group) => departuresSentence(words, group, level))),
      ratioTable(words, assessment.actualExpected, groups, level),
    ]),
    segmentBlocks(context),
  ];
};
