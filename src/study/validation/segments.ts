import type { CrudeRate, Observations } from '../../engine/experience/observations';
import type { ObservedSpells } from '../../engine/experience/observed-spells';
import { tableCrossings, type TableCrossing } from '../../engine/finishing/crossings';
import type { Fit } from '../../engine/graduation/fit';
import { attemptAsync, refuse, type Outcome } from '../../engine/notice';
import type { Assessment } from '../../engine/validation/assessment';
import { keepGroups, riskSetsOf, riskSetsOfCounts } from '../../engine/validation/risk-sets';
import { segmentDifference, type SegmentDifference } from '../../engine/validation/segment-difference';
import { crossings, type Crossing } from '../../engine/validation/shape';
import type { Evaluation } from '../evaluation';
import { crudeRatesOf, observationsOf, segmentLevelsOf, spellsOf } from '../experience/stages';
import { finalCandidate, finalTableOf } from '../finishing/stages';
import { chosenCandidate } from '../graduation/candidates';
import type { Candidate } from '../graduation/section';
import { fitOf } from '../graduation/stages';
import { remember } from '../remember';
import { storable } from '../saved/inputs';
import { assessmentsOf } from './stages';

const livesCompared = remember((spells: ObservedSpells, segments: string[], level: number) => {
  const groups = segments.map((segment) => spells.groups.indexOf(segment));
  return segmentDifference(
    segments,
    keepGroups(riskSetsOf(spells, spells.groups.length), groups),
    'lives',
    level,
  );
}, 2);

const countsCompared = remember(
  ({ bySegment }: Observations, level: number) =>
    bySegment && segmentDifference(bySegment.keys, riskSetsOfCounts(bySegment.counts), 'counts', level),
);

const differenceTested = storable(
  'segment-difference',
  ({ study: { sources, experience } }) => ({ sources, ...experience, crude: experience.crude.level }),
  async (evaluation) => {
    const { level } = evaluation.study.experience.crude;
    const spells = await spellsOf(evaluation);
    if (spells) return livesCompared(spells, await segmentLevelsOf(evaluation), level);
    return countsCompared(await observationsOf({ ...evaluation, segment: null }), level);
  },
);

/**
 * Whether the segments of the split differ, over all ages; null with fewer than two.
 * This is the only stage of validation that reads individual lives, and its result is plain JSON.
 */
export async function segmentDifferenceOf(evaluation: Evaluation): Promise<SegmentDifference | null> {
  return (await segmentLevelsOf(evaluation)).length < 2 ? null : differenceTested(evaluation);
}

export interface SegmentTables {
  tables: { segment: string; outcome: Outcome<{ fit: Fit; assessment: Assessment; crude: CrudeRate[] }> }[];
  crossings: Crossing[];
}

/** One candidate's settings fitted to each segment. */
export async function segmentTablesOf(
  evaluation: Evaluation,
  candidate: Candidate | null = chosenCandidate(evaluation.study),
): Promise<SegmentTables> {
  const segments = await segmentLevelsOf(evaluation);
  const tables: SegmentTables['tables'] = [];
  for (const segment of segments) {
    await evaluation.job.checkpoint(tables.length / segments.length);
    const own = { ...evaluation, segment };
    const outcome = await attemptAsync(async () => {
      const fit = await fitOf(own, candidate ?? refuse('fit-no-candidate'));
      const [assessment] = (await assessmentsOf(own, [fit])).assessments;
      return { fit, assessment, crude: (await crudeRatesOf(own)).rows };
    });
    tables.push({ segment, outcome });
  }
  const curves = tables.flatMap(({ segment, outcome }) =>
    outcome.ok ? [{ segment, ...outcome.value.fit }] : [],
  );
  return { tables, crossings: crossings(curves) };
}

/** Whether the segments' final tables cross, margin included. A segment without a table is left out. */
export async function finalCrossingsOf(
  evaluation: Evaluation,
  candidate: Candidate = finalCandidate(evaluation),
): Promise<TableCrossing[]> {
  const tables = [];
  for (const segment of await segmentLevelsOf(evaluation)) {
    const final = await attemptAsync(() => finalTableOf({ ...evaluation, segment }, candidate));
    if (final.ok) tables.push({ segment, table: final.value.table });
  }
  return tableCrossings(tables, (await observationsOf({ ...evaluation, segment: null })).scale);
}
