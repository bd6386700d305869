import type { CrudeRate } from '../../engine/experience/observations';
import { attemptAsync } from '../../engine/notice';
import { generationsOf } from '../../engine/tables/rates';
import type { LifeTable } from '../../engine/tables/table';
import type { Evaluation, JournalEntry } from '../evaluation';
import { crudeRatesOf, experienceOf, segmentLevelsOf } from '../experience/stages';
import { finalLifeTableOf } from '../finishing/stages';
import { monitoringOf } from '../monitoring/stages';
import { premiumResultsOf } from '../premiums/stages';
import { projectionResultsOf } from '../projection/results';
import { readingAssumptionsOf } from '../report/reading';
import { segmentDifferenceOf } from '../validation/segments';
import { candidateComparisonOf, type Comparison } from '../validation/stages';
import { valuationResultsOf } from '../valuation/summary';
import { canonical, settingsIn, throughJson } from './json';

// These names are part of the file format. Figures are keyed by age or year, so that a difference names its place.

const keyed = <Value>(first: number, values: Value[]) =>
  Object.fromEntries(values.map((value, index) => [first + index, value]));

/** A refusal is a result too: it must be reproduced. */
async function orFailure(compute: () => Promise<unknown>): Promise<unknown> {
  const outcome = await attemptAsync(compute);
  return outcome.ok ? outcome.value : { failure: outcome.failure.code };
}

function crudeResults(rows: CrudeRate[]) {
  const keys = ['deaths', 'centralExposure', 'initialExposure', 'q', 'lower', 'upper'] as const;
  return Object.fromEntries(
    keys.map((key) => [
      key,
      keyed(
        rows[0].position,
        rows.map((row) => row[key]),
      ),
    ]),
  );
}

function candidateResults({
  candidate: { id, model },
  fit,
  assessment,
  failure,
}: Comparison['candidates'][number]) {
  if (failure) return { id, model, failure: failure.code };
  const tests = Object.entries(assessment.tests).map(([test, { verdict, pValue }]) => [
    test,
    { verdict, pValue },
  ]);
  const { surface, positions } = fit;
  return {
    id,
    model,
    q: keyed(positions[0], fit.q),
    surface: surface
      ? keyed(
          surface.keys[0],
          surface.q.map((q) => ({ q: keyed(positions[0], q) })),
        )
      : undefined,
    statistics: assessment.statistics,
    tests: Object.fromEntries(tests) as unknown,
  };
}

export function tableResults(table: LifeTable) {
  if (table.kind === 'generational')
    return {
      generation: keyed(
        generationsOf(table)[0],
        table.q.map((q) => ({ q: keyed(table.firstAge, q) })),
      ),
    };
  const entryAge =
    table.kind === 'select'
      ? keyed(
          table.firstEntryAge,
          table.select.map((q) => ({ q: keyed(0, q) })),
        )
      : undefined;
  return { q: keyed(table.firstAge, table.q), entryAge };
}

async function segmentResults(evaluation: Evaluation) {
  return {
    segment: evaluation.segment,
    crude: await orFailure(async () => crudeResults((await crudeRatesOf(evaluation)).rows)),
    candidates: await orFailure(async () =>
      (await candidateComparisonOf(evaluation)).candidates.map(candidateResults),
    ),
    table: await orFailure(async () => tableResults(await finalLifeTableOf(evaluation))),
  };
}

async function everySegmentResults(evaluation: Evaluation) {
  const levels = await attemptAsync(() => segmentLevelsOf(evaluation));
  const results = [];
  for (const segment of [null, ...(levels.ok ? levels.value : [])])
    results.push(await segmentResults({ ...evaluation, segment }));
  return results;
}

const parts: Record<string, (evaluation: Evaluation) => Promise<unknown>> = {
  settings: async ({ study }) => settingsIn(study),
  async reconciliation(evaluation) {
    if (evaluation.study.sources.files.length === 0) return null;
    const { read, used, lives, exposure } = (await experienceOf(evaluation)).reconciliation;
    // Asked for only so that the file keeps them for the dossier.
    await attemptAsync(() => readingAssumptionsOf(evaluation));
    return { read, used, lives, exposure };
  },
  segments: everySegmentResults,
  async monitoring(evaluation) {
    const found = await monitoringOf(evaluation);
    if (!found) return null;
    const { overall, beforeMargin, byAmounts, prudence, trend, groups } = found;
    return { overall, beforeMargin, byAmounts, prudence, trend, groups };
  },
  segmentDifference: segmentDifferenceOf,
  premiums: premiumResultsOf,
  valuation: valuationResultsOf,
  projection: projectionResultsOf,
};

/** The figures that a file stores and verification computes again, with the stored inputs met on the way. */
export async function resultsOf(
  given: Evaluation,
): Promise<{ results: Record<string, unknown>; inputs: JournalEntry[] }> {
  const inputs = new Map<string, JournalEntry>();
  const journal = (entry: JournalEntry) => void inputs.set(canonical([entry.name, entry.settings]), entry);
  const evaluation = { ...given, segment: null, journal };
  const results: Record<string, unknown> = {};
  for (const [index, [name, part]] of Object.entries(parts).entries()) {
    await given.job.checkpoint(index / Object.keys(parts).length);
    results[name] = throughJson(await orFailure(() => part(evaluation)));
  }
  return { results, inputs: [...inputs.values()] };
}
