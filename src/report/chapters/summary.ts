import { failedTests } from '../../engine/validation/assessment';
import { describeTable } from '../../figures/tables/describe';
import { unexplained } from '../../study/report/decisions';
import { list, paragraph, present, presented, section } from '../document';
import { chosenIn, valueIn, type Context, type Writer } from './context';
import { monitoringVerdict } from './monitoring';
import { projectionConcerns, projectionFindings } from './projection';
import {
  auditSentence,
  dataWarnings,
  decisionName,
  extentSentence,
  marginSentence,
  referenceSentence,
  testNames,
  testsSentence,
  volumeSentence,
} from './sentences';
import { departureSentence } from './validation';
import { valuationHeadline } from './valuation';

function findings(context: Context): string[] {
  const { words, t, study, results, chosen, levels, span, nameOf, segmentName } = context;
  const { candidates, reference } = study.graduation;
  const monitoring = valueIn(results.monitoring);
  return present([
    volumeSentence(context),
    referenceSentence(context),
    chosen &&
      t('dossier.summary.chosen', {
        name: nameOf(chosen.candidate),
        span: span([chosen.fit.positions[0], Math.max(...chosen.fit.positions)]),
        count: candidates.length,
      }),
    chosen && testsSentence(context, chosen.assessment),
    extentSentence(context),
    context.final?.table.kind === 'generational' && t('dossier.conditions.generational'),
    marginSentence(context),
    chosen &&
      levels.length > 0 &&
      t('dossier.summary.segments', {
        segments: words.list(levels.map(({ segment }) => segmentName(segment))),
      }),
    results.loneTable && reference && t('dossier.summary.lone', { table: describeTable(words, reference) }),
    results.valuation?.ok && valuationHeadline(context, results.valuation.value),
    ...projectionFindings(context),
    monitoring && monitoringVerdict(words, monitoring),
  ]);
}

function segmentConcerns(context: Context): string[] {
  const { words, t, experience, segmentName } = context;
  const segments = experience?.segments ?? [];
  return segments.flatMap((segment) => {
    const chosen = chosenIn(segment);
    const failed = chosen ? failedTests(chosen.assessment) : [];
    const final = valueIn(segment.final);
    const concerns = present([
      !segment.final.ok && t('dossier.no-table', { reason: words.notice(segment.final.failure) }),
      failed.length > 0 &&
        t('dossier.tests.failed', { count: failed.length, tests: testNames(context, failed) }),
      chosen?.assessment.tests['chi-square'].verdict === 'thin' && t('dossier.concern.thin'),
      ...[...(chosen?.fit.warnings ?? []), ...(final?.view.warnings ?? [])].map(words.notice),
    ]);
    const named = (remark: string) => t('finishing.remark', { name: segmentName(segment.segment), remark });
    return segments.length > 1 && concerns.length > 0 ? [named([...new Set(concerns)].join(' '))] : concerns;
  });
}

function concerns(context: Context): string[] {
  const { words, t, study, results, experience, observed } = context;
  const missing = unexplained(study).map((decision) => decisionName(words, study, decision));
  const refused = (['experience', 'loneTable', 'projection', 'valuation', 'monitoring'] as const).map(
    (part) => {
      const outcome = results[part];
      const name = `dossier.${part === 'experience' ? 'data' : part === 'loneTable' ? 'table' : part}`;
      return (
        outcome?.ok === false && t('dossier.concern.refused', { name, reason: words.notice(outcome.failure) })
      );
    },
  );
  return present([
    ...refused,
    ...(valueIn(results.valuation)?.warnings ?? [])
      .filter(({ code }) => ['policies-excluded', 'annuity-below-floor'].includes(code))
      .map(words.notice),
    ...projectionConcerns(context),
    auditSentence(context),
    ...[...dataWarnings(context), ...(observed?.crude.warnings ?? [])].map(words.notice),
    ...(study.graduation.candidates.length > 0 ? segmentConcerns(context) : []),
    experience && study.graduation.candidates.length === 0 && t('dossier.concern.no-candidate'),
    experience?.checks?.bySegment.crossings.some(({ crossesAt }) => crossesAt.length > 0) &&
      t('dossier.concern.crossing'),
    experience?.checks?.finalCrossings.some(({ crossesAt }) => crossesAt.length > 0) &&
      t('dossier.concern.final-crossing'),
    departureSentence(context),
    missing.length > 0 && t('dossier.concern.reasons', { decisions: words.list(missing) }),
  ]);
}

export const summaryChapter: Writer = (context) => {
  const { t, results, note } = context;
  const [found, attention] = [findings(context), concerns(context)];
  return [
    note('purpose'),
    presented(t('dossier.summary'), list(found)),
    found.length + attention.length === 0 && paragraph(t('dossier.summary.empty')),
    section(t('dossier.concerns'), presented(t('dossier.concerns'), list(attention))),
    note('conclusion'),
    paragraph([t('dossier.status'), results.withoutRecords && t('dossier.without-records')], 'aside'),
  ];
};
