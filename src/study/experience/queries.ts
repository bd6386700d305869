import { countsOf } from '../../engine/experience/audit/audit';
import { continuanceCurves } from '../../engine/experience/continuance';
import type { Dataset } from '../../engine/experience/dataset';
import { entryAgeColumn, sexAndEntryAgeColumn } from '../../engine/experience/entry-ages';
import { shortfallOf } from '../../engine/experience/late-reporting';
import { portraitOf } from '../../engine/experience/portrait';
import { columnsOf, compareLevels, mostLevels, sexColumn } from '../../engine/experience/selection';
import { triangleOf } from '../../engine/experience/triangle';
import { attemptAsync } from '../../engine/notice';
import type { Evaluation } from '../evaluation';
import { fittingReferenceOf } from '../graduation/stages';
import { remember } from '../remember';
import { datasetOf, readingOf } from '../sources/stages';
import { auditFileOf, auditRowsOf } from './audit-rows';
import { sampleFile, type SampleRequest } from './sample';
import { auditOf, crudeRatesOf, experienceOf, measuredData, segmentLevelsOf } from './stages';

const mostLevelsOffered = 300;

/** What the data allows the settings to be. It holds even while those settings are refused. */
const shapeOf = remember((dataset: Dataset) => {
  const records = dataset.layout === 'aggregates' ? null : dataset;
  const columns = columnsOf(dataset)
    .filter(({ values }) => values.levels.length <= mostLevelsOffered)
    .map(({ name, values: { codes, levels } }) => ({
      name,
      levels:
        name === sexColumn
          ? levels.filter((_, code) => codes.includes(code))
          : levels.toSorted(compareLevels),
      splits: levels.length <= mostLevels,
    }));
  return {
    layout: dataset.layout,
    columns,
    statuses:
      records?.status.levels.map((level, code) => ({ level, cause: records.status.causes[code] })) ?? [],
    hasAmounts: Boolean(records?.amount),
    hasYears: dataset.layout === 'aggregates' ? dataset.year !== null : dataset.layout === 'dates',
    /** The scale that aggregates impose. */
    scale: dataset.layout === 'aggregates' ? dataset.scale : null,
  };
}, 1);

async function subjectOf(evaluation: Evaluation) {
  const { layout, measure, scale, unit, basis, weight } = await experienceOf(evaluation);
  return { layout, measure, scale, unit, basis, weight };
}

export const experienceQueries = {
  auditFile: auditFileOf,
  auditFindings: async (evaluation: Evaluation) => countsOf(await auditOf(evaluation)),
  auditRows: auditRowsOf,
  /** Null unless the study measures exits from dependency by duration. */
  async continuance(evaluation: Evaluation) {
    const experience = await experienceOf(evaluation);
    const { measure, scale, split, unit } = experience;
    if (measure !== 'dependency-exit' || scale !== 'duration') return null;
    const { estimator, level } = evaluation.study.experience.crude;
    return { split, unit, curves: continuanceCurves(experience, estimator, level) };
  },
  crudeRates: async (evaluation: Evaluation) => ({
    ...(await crudeRatesOf(evaluation)),
    ...(await subjectOf(evaluation)),
  }),
  dataShape: async (evaluation: Evaluation) => ({
    ...(await shapeOf(await measuredData(await datasetOf(evaluation), evaluation.study.experience))),
    assumptions: (await readingOf(evaluation)).assumptions,
  }),

  async experience(evaluation: Evaluation) {
    const { period, reconciliation, findings, assumptions, warnings, recentMonths } =
      await experienceOf(evaluation);
    const shortfall = shortfallOf(recentMonths);
    return {
      ...(await subjectOf(evaluation)),
      period,
      reconciliation,
      findings,
      assumptions,
      warnings,
      shortfall,
    };
  },

  async portrait(evaluation: Evaluation) {
    const experience = await experienceOf(evaluation);
    const compared =
      experience.scale === 'age' && (experience.measure === 'death' || evaluation.study.graduation.reference);
    const outcome = await attemptAsync(async () => (compared ? fittingReferenceOf(evaluation) : null));
    const reference = outcome.ok ? outcome.value : null;
    const { level } = evaluation.study.experience.crude;
    return {
      ...(await subjectOf(evaluation)),
      ...portraitOf(experience, evaluation.segment, reference?.table ?? null, level),
      level,
      referenceNotices: outcome.ok ? (reference?.warnings ?? []) : [outcome.failure],
    };
  },

  sample: async (_: Evaluation, request: SampleRequest) => sampleFile(request),
  segmentLevels: segmentLevelsOf,

  /** Continuance goes by age at entry, where the records give it. Any other study keeps its split. */
  async usualSplit(evaluation: Evaluation) {
    const { experience } = evaluation.study;
    const { measure, split } = experience;
    if (measure !== 'dependency-exit' || (split !== null && split !== sexColumn)) return split;
    const wanted = split === null ? entryAgeColumn : sexAndEntryAgeColumn;
    const { segments } = await measuredData(await datasetOf(evaluation), experience);
    return segments.some(({ name }) => name === wanted) ? wanted : split;
  },
  triangle: async (evaluation: Evaluation) => triangleOf(await experienceOf(evaluation), evaluation.segment),
};
