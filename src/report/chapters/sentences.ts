import type { Notice } from '../../engine/notice';
import { sum } from '../../engine/numerics/vectors';
import { lastAge } from '../../engine/tables/rates';
import { failedTests, testIds, type Assessment } from '../../engine/validation/assessment';
import { marginText } from '../../figures/finishing/describe';
import { ratioText } from '../../figures/monitoring/monitoring-figures';
import { describeTable } from '../../figures/tables/describe';
import type { Decision } from '../../study/report/decisions';
import { referenceChoice } from '../../study/tables/stages';
import type { Words } from '../../i18n/words';
import type { Study } from '../../study/document';
import { candidateName } from '../../figures/names';
import { present } from '../document';
import type { Context } from './context';

// What both the summary and a chapter say.

export function volumeSentence({ words, t, experience, subject, events }: Context): string {
  if (!experience) return '';
  const { period, reconciliation } = experience.facts;
  const { lives, exposure, used } = reconciliation;
  const parameters = {
    events: events(used.deaths),
    exposure: t(`dossier.exposure.${subject.unit}`, { exposure: words.number(exposure, 0) }),
  };
  return present([
    period && t('dossier.period', { from: period.from, to: period.to }),
    lives === null
      ? t('dossier.volume.counts', parameters)
      : t('dossier.volume.lives', { ...parameters, count: lives }),
  ]).join(' ');
}

/** The audit's own findings have their table. */
export const dataWarnings = ({ experience }: Context): Notice[] =>
  experience?.facts.warnings.filter(({ code }) => code !== 'audit-finding') ?? [];

export function auditSentence({ t, experience, events }: Context): string {
  if (!experience) return '';
  const { findings, reconciliation } = experience.facts;
  // Lives that were never in care are outside a study of continuance, not faults in its data.
  const lost = reconciliation.steps.filter(
    ({ step }) => step !== 'never-dependent' && findings.some(({ rule }) => rule === step),
  );
  const rows = sum(lost.map((step) => step.rows));
  const having = (...treatments: string[]) =>
    findings.filter(({ count, treatment }) => count > 0 && treatments.includes(treatment)).length;
  const [kept, changed] = [having('keep'), having('merge', 'impute')];
  return present([
    rows > 0 &&
      t('dossier.audit.set-aside', {
        rows,
        read: reconciliation.read.rows,
        lost: events(sum(lost.map((step) => step.deaths))),
      }),
    kept > 0 && t('dossier.audit.kept', { count: kept }),
    changed > 0 && t('dossier.audit.changed', { count: changed }),
  ]).join(' ');
}

export function referenceSentence({ words, t, study, experience }: Context): string {
  const [choice, portrait] = [referenceChoice(study), experience?.portrait];
  if (!choice || !portrait?.total.versusReference) return '';
  return t(`dossier.reference.${portrait.weight}`, {
    table: describeTable(words, choice, portrait.total.maleShare),
    ratio: ratioText(words, portrait.total.versusReference),
    level: portrait.level,
  });
}

export const testNames = ({ words, t }: Context, ids: string[]) =>
  words.list(ids.map((id) => t(`test.${id}`)));

/** A test that the data cannot support is never counted as passed. */
export function testsSentence(context: Context, assessment: Assessment): string {
  const { t, study } = context;
  const having = (verdict: string) => testIds.filter((id) => assessment.tests[id].verdict === verdict);
  const [failed, thin, passed] = [failedTests(assessment), having('thin'), having('passes')];
  const counts = { passed: passed.length, total: passed.length + failed.length + thin.length };
  const level = study.validation.significance;
  if (counts.passed === counts.total) return t('dossier.tests.all', { ...counts, level });
  return present([
    t('dossier.tests.passed', { ...counts, level }),
    failed.length > 0
      ? t('dossier.tests.failed', { count: failed.length, tests: testNames(context, failed) })
      : t('dossier.tests.none-failed'),
    thin.length > 0 && t('dossier.tests.thin', { count: thin.length, tests: testNames(context, thin) }),
  ]).join(' ');
}

export function extentSentence({ t, final, span }: Context): string {
  if (!final) return '';
  const { table, view } = final;
  const [whole, observed] = [span([table.firstAge, lastAge(table)]), span(view.observed)];
  return whole === observed
    ? t('dossier.extent.observed', { whole })
    : t('dossier.extent', { whole, observed });
}

export function marginSentence({ words, t, study, final, levels, span }: Context): string {
  if (!final) return '';
  const {
    table,
    view: { margin },
  } = final;
  if (!margin) return t('dossier.margin.none');
  const sentence = t('dossier.margin.applied', {
    margin: marginText(words, margin),
    span: span([Math.max(margin.ages[0], table.firstAge), Math.min(margin.ages[1], lastAge(table))]),
  });
  const differs = levels.some(
    (level) => level.final.ok && level.final.value.view.margin?.size !== margin.size,
  );
  return present([
    sentence,
    t(`dossier.prudent.${study.finishing.cover}`),
    differs && t('dossier.margin.by-segment'),
  ]).join(' ');
}

export function decisionName(words: Words, study: Study, decision: Decision): string {
  const name =
    'candidate' in decision ? candidateName(words, study.graduation.candidates, decision.candidate) : '';
  return words.t(`dossier.decision.${decision.kind}`, { name });
}
