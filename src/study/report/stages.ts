import { beforeMargin } from '../../engine/finishing/finish';
import { attemptAsync, type Outcome } from '../../engine/notice';
import type { Evaluation } from '../evaluation';
import { experienceQueries } from '../experience/queries';
import { crudeRatesOf, segmentLevelsOf } from '../experience/stages';
import { tableResultsOf } from '../finishing/results';
import { finalTableOf } from '../finishing/stages';
import { closuresViewOf, comparisonViewOf, finalTableViewOf, riskViewOf } from '../finishing/views';
import { fittingReferenceOf } from '../graduation/stages';
import { monitoringOf } from '../monitoring/stages';
import { premiumsOf } from '../premiums/stages';
import { projectionSummaryOf } from '../projection/summary';
import { neededFiles } from '../saved/json';
import { loneTableOf } from '../tables/lone-table';
import { holdsOnlyATable } from '../tables/section';
import { validationQueries } from '../validation/queries';
import { valuationSummaryOf } from '../valuation/summary';
import { readingAssumptionsOf } from './reading';

/** For what the dossier can do without, or whose failure it reports elsewhere. */
async function orNull<Value>(compute: () => Promise<Value>): Promise<Value | null> {
  const outcome = await attemptAsync(compute);
  return outcome.ok ? outcome.value : null;
}

/** Null for a part of the workbench that the study does not use. */
async function whenUsed<Value>(compute: () => Promise<Value | null>): Promise<Outcome<Value> | null> {
  const outcome = await attemptAsync(compute);
  if (!outcome.ok) return outcome;
  return outcome.value === null ? null : { ok: true, value: outcome.value };
}

async function finalOf(evaluation: Evaluation) {
  const final = await finalTableOf(evaluation);
  const { table, closure, margin } = final;
  const bestEstimate = margin && table.kind === 'period' ? beforeMargin(final) : null;
  return { table, bestEstimate, closure, view: await finalTableViewOf(evaluation) };
}

async function segmentOf(evaluation: Evaluation) {
  return {
    segment: evaluation.segment,
    observed: await attemptAsync(async () => ({
      crude: await crudeRatesOf(evaluation),
      comparison: await validationQueries.comparison(evaluation),
    })),
    final: await attemptAsync(() => finalOf(evaluation)),
  };
}

export type DossierSegment = Awaited<ReturnType<typeof segmentOf>>;

async function chosenChecksOf(evaluation: Evaluation) {
  const { candidates, dimensions } = await validationQueries.comparison(evaluation);
  const candidate = candidates.find(({ chosen, fit }) => chosen && fit)?.candidate.id;
  if (candidate === undefined) return null;
  const [{ breakdowns }] = await validationQueries.breakdowns(evaluation, [candidate]);
  const [by] = dimensions;
  return {
    breakdowns,
    grid: by ? await validationQueries.residualGrid(evaluation, { candidate, by }) : null,
    bySegment: await validationQueries.segmentTables(evaluation, candidate),
    finalCrossings: await validationQueries.finalCrossings(evaluation, candidate),
  };
}

async function experienceResultsOf(evaluation: Evaluation) {
  const facts = await experienceQueries.experience(evaluation);
  const levels = [null, ...(await segmentLevelsOf(evaluation))];
  const segments: DossierSegment[] = [];
  for (const segment of levels) {
    await evaluation.job.checkpoint(segments.length / levels.length);
    segments.push(await segmentOf({ ...evaluation, segment }));
  }
  const [{ final }] = segments;
  const { estimationRisk } = evaluation.study.report;
  return {
    facts,
    /** Null for a file that was saved without them. */
    reading: await orNull(() => readingAssumptionsOf(evaluation)),
    portrait: await orNull(() => experienceQueries.portrait(evaluation)),
    triangle: await experienceQueries.triangle(evaluation),
    reference: await orNull(async () => (await fittingReferenceOf(evaluation))?.q ?? null),
    continuance: await orNull(() => experienceQueries.continuance(evaluation)),
    /** All lives, then each level of the split. */
    segments,
    checks: await orNull(() => chosenChecksOf(evaluation)),
    difference: await whenUsed(() => validationQueries.segmentDifference(evaluation)),
    closures: final.ok && final.value.closure ? await orNull(() => closuresViewOf(evaluation)) : null,
    inForce: final.ok ? await whenUsed(() => comparisonViewOf(evaluation)) : null,
    risk: final.ok && estimationRisk ? await whenUsed(() => riskViewOf(evaluation)) : null,
  };
}

export type ExperienceResults = Awaited<ReturnType<typeof experienceResultsOf>>;

/** All that the dossier says, as plain data. It needs no record, and a part that is refused leaves the others. */
export async function dossierOf(given: Evaluation) {
  const evaluation = { ...given, segment: null };
  const { study, files } = evaluation;
  return {
    study,
    withoutRecords: neededFiles(study).some(({ hash }) => !files.has(hash)),
    experience: study.sources.files.length > 0 ? await whenUsed(() => experienceResultsOf(evaluation)) : null,
    loneTable: holdsOnlyATable(study) ? await whenUsed(() => loneTableOf(evaluation)) : null,
    premiums: await whenUsed(() => premiumsOf(evaluation)),
    projection: await whenUsed(() => projectionSummaryOf(evaluation)),
    valuation: await whenUsed(() => valuationSummaryOf(evaluation)),
    monitoring: await whenUsed(() => monitoringOf(evaluation)),
  };
}

export type DossierResults = Awaited<ReturnType<typeof dossierOf>>;

/** The experience sheets of the workbook; null for a study with neither a candidate nor crude rates. */
export async function workbookTablesOf(evaluation: Evaluation) {
  const { graduation, sources } = evaluation.study;
  if (graduation.candidates.length === 0 && sources.files.length === 0) return null;
  const results = await whenUsed(() => tableResultsOf(evaluation));
  return graduation.candidates.length > 0 || results?.ok ? results : null;
}
