import type { CrudeResult } from '../../engine/experience/crude-rates';
import type { Experience } from '../../engine/experience/summary';
import type { FinalTable } from '../../engine/finishing/finish';
import { attemptAsync, valueOf, type Outcome } from '../../engine/notice';
import type { Study } from '../document';
import type { Evaluation } from '../evaluation';
import { crudeRatesOf, experienceOf, observationsOf, segmentLevelsOf } from '../experience/stages';
import { candidateComparisonOf, type Comparison } from '../validation/stages';
import { finalTableOf } from './stages';

export interface SegmentFinal {
  /** A level of the study's split; null for all lives. */
  segment: string | null;
  final: Outcome<FinalTable>;
}

async function finalOutcomesOf(evaluation: Evaluation): Promise<SegmentFinal[]> {
  const segments = [null, ...(await segmentLevelsOf(evaluation))];
  const tables: SegmentFinal[] = [];
  for (const segment of segments) {
    await evaluation.job.checkpoint(tables.length / segments.length);
    tables.push({ segment, final: await attemptAsync(() => finalTableOf({ ...evaluation, segment })) });
  }
  return tables;
}

/** The table of all lives, then that of each level of the split. Refused only if none of them has one. */
export async function everyFinalTableOf(evaluation: Evaluation): Promise<SegmentFinal[]> {
  const tables = await finalOutcomesOf(evaluation);
  if (tables.every(({ final }) => !final.ok)) valueOf(tables[0].final);
  return tables;
}

export interface SegmentResults extends SegmentFinal {
  /** Null for a level with nothing observed. */
  observed: { maleShare: number | null; crude: CrudeResult; comparison: Comparison } | null;
}

/** Everything from the data to the final tables, as plain data. */
export interface TableResults {
  study: Study;
  experience: Pick<
    Experience,
    | 'layout'
    | 'measure'
    | 'scale'
    | 'unit'
    | 'basis'
    | 'weight'
    | 'period'
    | 'reconciliation'
    | 'assumptions'
    | 'warnings'
  >;
  segments: SegmentResults[];
}

export async function tableResultsOf(evaluation: Evaluation): Promise<TableResults> {
  const { layout, measure, scale, unit, basis, weight, period, reconciliation, assumptions, warnings } =
    await experienceOf(evaluation);
  const experience = {
    layout,
    measure,
    scale,
    unit,
    basis,
    weight,
    period,
    reconciliation,
    assumptions,
    warnings,
  };
  const segments: SegmentResults[] = [];
  const graduates = evaluation.study.graduation.candidates.length > 0;
  for (const table of await (graduates ? everyFinalTableOf : finalOutcomesOf)(evaluation)) {
    const own = { ...evaluation, segment: table.segment };
    const observed = await attemptAsync(async () => ({
      maleShare: (await observationsOf(own)).maleShare,
      crude: await crudeRatesOf(own),
      comparison: await candidateComparisonOf(own),
    }));
    segments.push({ ...table, observed: observed.ok ? observed.value : null });
  }
  return { study: evaluation.study, experience, segments };
}
