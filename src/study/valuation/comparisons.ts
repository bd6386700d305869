import { beforeMargin, type FinalTable } from '../../engine/finishing/finish';
import { spreadOf, type Spread } from '../../engine/finishing/spread';
import { attemptAsync, notice, refuse, type Notice, type Outcome } from '../../engine/notice';
import { sum } from '../../engine/numerics/statistics';
import { sequence } from '../../engine/numerics/vectors';
import type { LifeTable } from '../../engine/tables/table';
import {
  annuityFloor,
  commonTotals,
  waterfall,
  type AnnuityFloor,
  type Waterfall,
} from '../../engine/valuation/comparison';
import type { Basis } from '../../engine/valuation/mortality';

import type { Book } from '../../engine/valuation/projector';
import { liabilities, type Yardstick } from '../../engine/valuation/reserves';
import { splicedBasis } from '../../engine/valuation/splice';
import type { Evaluation } from '../evaluation';
import { redrawnTablesOf } from '../finishing/stages';
import type { Job } from '../job';
import { remember } from '../remember';
import { basisOf, ownBasisOf, ownPartsOf } from './bases';
import { currentChoice, floorChoice, ownTableName, valuedChoice } from './choices';
import { screeningUnder } from './policies';
import { curvesOf } from './curve';
import { bookOf } from './stages';
import { totalsTask } from './tasks';
import { fromPolicies } from './stored';

const measured = remember(
  (yardstick: Yardstick, basis: Basis, job: Job) => liabilities(yardstick, basis, job.checkpoint),
  40,
);

const totalsOf = remember((current: Float64Array, own: Float64Array) => commonTotals([current, own]), 40);

const measureOf = ({ study }: Evaluation) => ({ measure: study.valuation.measure });

function yardstickOn({ study }: Evaluation, book: Book): Yardstick {
  return { measure: study.valuation.measure, book, curve: curvesOf(study).curve };
}

export interface CandidateReserve {
  amount: number;
  /** The same policies under the table in force. */
  current: number;
  /** Relative to the size of `current`; null if that is 0. */
  change: number | null;
  /** The policies that this candidate's table cannot value, and that neither figure includes. */
  leftOut: number;
}

/** By candidate id, each taken through the steps of the final table. */
export const candidateReservesOf = fromPolicies(
  'candidates',
  measureOf,
  async (evaluation): Promise<{ id: string; outcome: Outcome<CandidateReserve> }[]> => {
    const { study, job } = evaluation;
    const current = await basisOf(evaluation, currentChoice(study));
    // Screened against the table in force alone, so that moving one candidate leaves the others' results standing.
    const { book } = await screeningUnder(evaluation, [current]);
    const yardstick = yardstickOn(evaluation, book);
    const before = await measured(yardstick, current, job);
    const valued = valuedChoice(study);
    const results = [];
    for (const candidate of study.graduation.candidates) {
      await job.checkpoint(results.length / study.graduation.candidates.length);
      const outcome = await attemptAsync(async () => {
        const basis = await ownBasisOf(
          evaluation,
          valued.kind === 'experience' ? valued.segment : null,
          undefined,
          candidate,
        );
        const { totals, policies } = await totalsOf(before, await measured(yardstick, basis, job));
        if (policies === 0) refuse('candidate-values-nothing');
        const change = totals[0] === 0 ? null : (totals[1] - totals[0]) / Math.abs(totals[0]);
        return { amount: totals[1], current: totals[0], change, leftOut: before.length - policies };
      });
      results.push({ id: candidate.id, outcome });
    }
    return results;
  },
);

const waterfallSteps = ['graduation', 'closure', 'trend', 'margin'] as const;
export type WaterfallStep = (typeof waterfallSteps)[number];

/**
 * From the table in force to the study's final table, or null if another table is valued.
 * Graduation keeps the shape of the table in force outside the fitted ages; `closure` is extension and closure together.
 */
export const waterfallOf = fromPolicies(
  'waterfall',
  measureOf,
  async (evaluation): Promise<Waterfall<WaterfallStep> | null> => {
    const { study, job } = evaluation;
    const valued = valuedChoice(study);
    if (valued.kind !== 'experience') return null;
    const current = await basisOf(evaluation, currentChoice(study));
    const trend = { ...study.finishing.trend, method: 'none' };
    const untrended = { ...evaluation, study: { ...study, finishing: { ...study.finishing, trend } } };
    const own = (from: Evaluation, pick?: (final: FinalTable) => LifeTable) =>
      ownBasisOf(from, valued.segment, pick);
    const bases: Record<WaterfallStep, Basis> = {
      graduation: splicedBasis(current, await own(evaluation, ({ steps }) => steps[0].table)),
      closure: await own(untrended, beforeMargin),
      trend: await own(evaluation, beforeMargin),
      margin: await own(evaluation),
    };
    const yardstick = yardstickOn(evaluation, await bookOf(evaluation));
    const stages = [];
    for (const step of waterfallSteps)
      stages.push({ step, values: await measured(yardstick, bases[step], job) });
    if (stages.some(({ values }) => values.includes(NaN))) refuse('waterfall-incomplete');
    return waterfall(await measured(yardstick, current, job), stages);
  },
);

/** Null unless annuities are valued and the study names a statutory table other than the valued one. */
export const annuityFloorOf = fromPolicies(
  'annuity-floor',
  ({ study }) => ({ floor: study.valuation.floor }),
  async (evaluation): Promise<AnnuityFloor | null> => {
    const { study, job } = evaluation;
    const [valued, statutory] = [valuedChoice(study), floorChoice(study)];
    if (!statutory || JSON.stringify(valued) === JSON.stringify(statutory)) return null;
    const yardstick = { ...yardstickOn(evaluation, await bookOf(evaluation)), measure: 'reserve' } as const;
    const basis = await basisOf(evaluation, statutory);
    const own = await measured(yardstick, await basisOf(evaluation, valued), job);
    const floor = annuityFloor(
      yardstick.book.portfolio,
      own,
      await measured(yardstick, basis, job),
      basis.name,
    );
    return floor.policies > 0 ? floor : refuse('floor-values-nothing', { table: basis.name });
  },
);

export interface ReserveRisk extends Spread {
  level: number;
  /** The figure under each redrawn table, in increasing order. */
  sorted: number[];
  warnings: Notice[];
}

const level = 0.95;
const valuationsInBatch = 1_000_000;

const totalled = remember(
  async (yardstick: Yardstick, parts: Record<string, { tables: LifeTable[] }>, job: Job) => {
    const draws = Math.min(...Object.values(parts).map(({ tables }) => tables.length));
    const bases = sequence(0, draws - 1).map((draw): Basis => {
      const [all, male, female] = ['all', 'male', 'female'].map((part) => parts[part]?.tables[draw] ?? null);
      return { name: ownTableName, all, male, female };
    });
    const size = Math.min(50, Math.ceil(valuationsInBatch / yardstick.book.portfolio.count));
    const batches = sequence(0, Math.ceil(draws / size) - 1).map((batch) => ({
      yardstick,
      bases: bases.slice(batch * size, (batch + 1) * size),
    }));
    return (await job.map(totalsTask, batches)).flat();
  },
  2,
);

const spreadOfRedraws = fromPolicies(
  'estimation-risk',
  measureOf,
  async (evaluation): Promise<ReserveRisk | null> => {
    const { study, job } = evaluation;
    const valued = valuedChoice(study);
    if (valued.kind !== 'experience') return null;
    const parts: Record<string, Awaited<ReturnType<typeof redrawnTablesOf>>> = {};
    for (const [index, { part, evaluation: own }] of (await ownPartsOf(evaluation, valued.segment)).entries())
      // Men's and women's deaths are independent, so each part has its own seed.
      parts[part] = await redrawnTablesOf({ ...own, study: { ...study, seed: study.seed + index } });
    const yardstick = yardstickOn(evaluation, await bookOf(evaluation));
    const all = await totalled(yardstick, parts, job);
    const sorted = all.filter(Number.isFinite).sort((a, b) => a - b);
    if (2 * sorted.length <= all.length) refuse('redraws-mostly-failed');
    const warnings = Object.values(parts).flatMap((part) => part.warnings);
    if (sorted.length < all.length)
      warnings.push(notice('redraws-failed', { failed: all.length - sorted.length, draws: all.length }));
    const own = sum(await measured(yardstick, await basisOf(evaluation, valued), job));
    return { ...spreadOf(own, sorted, level), level, sorted, warnings };
  },
);

/** Estimation risk in currency; null unless asked for and the study's own table is valued. */
export async function reserveRiskOf(evaluation: Evaluation): Promise<ReserveRisk | null> {
  return evaluation.study.valuation.estimationRisk ? spreadOfRedraws(evaluation) : null;
}
