import { testIds } from '../../engine/validation/assessment';
import { candidateName, namesOf } from '../../figures/names';
import type { Candidate } from '../../study/graduation/section';
import {
  formats,
  observedSegments,
  segmentColumn,
  sheetOf,
  type SheetColumn,
  type SheetGroup,
} from './sheet';

/** Every candidate's figures, then every test of each. */
export const testSheets: SheetGroup = (words, results) => {
  const { t } = words;
  const { study } = results;
  const entries = observedSegments(results).flatMap(({ segment, comparison }) =>
    comparison.candidates.map((entry) => ({ segment, ...entry })),
  );
  const named: SheetColumn<{ segment: string | null; candidate: Candidate }>[] = [
    ...segmentColumn(words, study),
    [
      t('validation.candidate'),
      ({ candidate }) => candidateName(words, study.graduation.candidates, candidate),
    ],
  ];
  const candidates = sheetOf(
    t('workbook.candidates'),
    [
      ...named,
      [t('validation.chosen'), ({ chosen }) => t(chosen ? 'common.yes' : 'common.no')],
      [namesOf(words, study.experience).positions, ({ assessment }) => assessment?.range.join('–')],
      [t('validation.parameters'), ({ fit }) => fit?.effectiveParameters, formats.amount],
      [t('test.deviance'), ({ assessment }) => assessment?.statistics.deviance, formats.amount],
      [t('validation.aic'), ({ assessment }) => assessment?.statistics.aic, formats.amount],
      [t('validation.bic'), ({ assessment }) => assessment?.statistics.bic, formats.amount],
      [t('validation.ratio'), ({ assessment }) => assessment?.actualExpected.ratio, formats.share],
      [t('workbook.reason'), ({ candidate }) => candidate.reason],
      [
        t('workbook.remarks'),
        ({ fit, failure }) =>
          (fit ? fit.warnings : [failure]).map((remark) => remark && words.notice(remark)).join(' '),
      ],
    ],
    entries,
  );
  const tests = sheetOf(
    t('workbook.tests'),
    [
      ...named,
      [t('validation.test'), ({ id }) => t(`test.${id}`)],
      [t('validation.statistic'), ({ statistic }) => statistic, formats.figure],
      [t('validation.degrees'), ({ degreesOfFreedom }) => degreesOfFreedom, formats.amount],
      [t('workbook.p-value'), ({ pValue }) => pValue, '0.0000'],
      [t('workbook.verdict'), ({ verdict }) => t(`verdict.${verdict}`)],
    ],
    entries.flatMap(({ segment, candidate, assessment }) =>
      assessment ? testIds.map((id) => ({ segment, candidate, id, ...assessment.tests[id] })) : [],
    ),
  );
  return [candidates, tests];
};
