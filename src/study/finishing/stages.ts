import {
  finishTable,
  withMargin,
  type FinalTable,
  type FinishingChoices,
  type FinishingInputs,
} from '../../engine/finishing/finish';
import { sizeMargin, type Limit } from '../../engine/finishing/margin';
import { methodId } from '../../engine/finishing/steps';
import type { Fit } from '../../engine/graduation/fit';
import { attempt, notice, refuse, type Notice } from '../../engine/notice';
import { quantile } from '../../engine/numerics/statistics';
import type { Settings } from '../../engine/settings';
import type { LifeTable } from '../../engine/tables/table';
import type { Evaluation } from '../evaluation';
import { crudeRatesOf, observationsOf } from '../experience/stages';
import { chosenCandidate, type Specification } from '../graduation/candidates';
import type { Candidate } from '../graduation/section';
import { baseOf, fitOf, fitRequestOf, fittingReferenceOf } from '../graduation/stages';
import type { Job } from '../job';
import { remember } from '../remember';
import { loneTableOf } from '../tables/lone-table';
import { holdsOnlyATable } from '../tables/section';
import { tableOf, type Derive } from '../tables/stages';
import { refitted } from './redraws';

export const finalCandidate = ({ study }: Evaluation): Candidate =>
  chosenCandidate(study) ?? refuse('fit-no-candidate');

/** The study's own tables, for comparison. A segment's is its final table. */
export function studyTables(evaluation: Evaluation): Derive {
  return async ({ segment }) => (await finalTableOf({ ...evaluation, segment })).table;
}

async function refitsOf(evaluation: Evaluation, candidate: Specification): Promise<Fit[]> {
  const { seed, finishing } = evaluation.study;
  const [request, fit] = [await fitRequestOf(evaluation, candidate), await fitOf(evaluation, candidate)];
  const base = baseOf(evaluation, candidate);
  return refitted(
    request,
    fit,
    base && (await fitRequestOf(evaluation, base)),
    seed,
    finishing.draws,
    evaluation.job,
  );
}

/** What a calibrated margin must clear at each fitted age, on the prudent side. */
async function limitsOf(
  evaluation: Evaluation,
  candidate: Specification,
  method: string,
  settings: Settings,
): Promise<Limit[]> {
  const fit = await fitOf(evaluation, candidate);
  const upwards = evaluation.study.finishing.cover === 'death';
  const limits = (limit: (index: number) => number | null) =>
    fit.positions.map((age, index) => ({ age, q: fit.q[index], limit: limit(index) }));
  if (method === 'quantile') {
    const refits = await refitsOf(evaluation, candidate);
    const level = upwards ? Number(settings.level) : 1 - Number(settings.level);
    return limits((index) =>
      quantile(
        refits.map(({ q }) => q[index]),
        level,
      ),
    );
  }
  if (settings.band === 'fitted')
    return limits((index) => fit.band?.[upwards ? 'upper' : 'lower'][index] ?? null);
  const { rows } = await crudeRatesOf(evaluation);
  const sides =
    settings.band === 'pointwise' ? (['lower', 'upper'] as const) : (['bandLower', 'bandUpper'] as const);
  return limits((index) => rows[fit.positions[index] - rows[0].position][sides[Number(upwards)]]);
}

/** Only what the chosen methods use is asked for, so that an unused table cannot make the step fail. */
async function inputsOf(evaluation: Evaluation, candidate: Specification): Promise<FinishingInputs> {
  const { extension, trend } = evaluation.study.finishing;
  const observations = await observationsOf(evaluation);
  const extendedBy = methodId('extension', extension.method, observations);
  const followed = async () =>
    trend.table ? tableOf(evaluation, trend.table) : (await fittingReferenceOf(evaluation))?.table;
  const trendSource =
    trend.method === 'table' ? await followed() : trend.method === 'scale' ? trend.scale : null;
  return {
    fit: await fitOf(evaluation, candidate),
    observations,
    reference: extendedBy === 'reference' ? ((await fittingReferenceOf(evaluation))?.q ?? null) : null,
    trendSource: trendSource ?? null,
  };
}

async function choicesOf(evaluation: Evaluation, candidate: Specification): Promise<FinishingChoices> {
  const { surface, extension, trend, closure, margin, cover } = evaluation.study.finishing;
  const limits = (method: string, settings: Settings) => limitsOf(evaluation, candidate, method, settings);
  return {
    surface,
    extension,
    trend: { method: trend.method, settings: trend.settings },
    closure: { method: closure.method, settings: closure.settings },
    margin: margin.method === 'none' ? null : await sizeMargin(margin, cover, limits),
  };
}

const finished = remember(finishTable, 32);
const loaded = remember(withMargin, 32);

/** A candidate's table, with the table after each step. */
export async function finalTableOf(
  evaluation: Evaluation,
  candidate: Specification = finalCandidate(evaluation),
): Promise<FinalTable> {
  const [inputs, choices] = [await inputsOf(evaluation, candidate), await choicesOf(evaluation, candidate)];
  return loaded(await finished(inputs, { ...choices, margin: null }), choices.margin);
}

/** The table that the study ends in, whether it was built on data or is all that the study holds. */
export async function finalLifeTableOf(evaluation: Evaluation): Promise<LifeTable> {
  return (await (holdsOnlyATable(evaluation.study) ? loneTableOf : finalTableOf)(evaluation)).table;
}

export interface RedrawnTables {
  tables: LifeTable[];
  warnings: Notice[];
}

const refinished = remember(
  async (
    fits: Fit[],
    inputs: FinishingInputs,
    choices: FinishingChoices,
    draws: number,
    job: Job,
  ): Promise<RedrawnTables> => {
    const tables: LifeTable[] = [];
    for (const [index, fit] of fits.entries()) {
      if (index % 10 === 0) await job.checkpoint(index / fits.length);
      const final = attempt(() => finishTable({ ...inputs, fit }, choices));
      if (final.ok) tables.push(final.value.table);
    }
    const failed = draws - tables.length;
    return { tables, warnings: failed > 0 ? [notice('redraws-failed', { failed, draws })] : [] };
  },
  2,
);

/** The final tables of studies whose deaths were redrawn from the fit. A calibrated margin keeps the study's size. */
export async function redrawnTablesOf(
  evaluation: Evaluation,
  candidate: Specification = finalCandidate(evaluation),
): Promise<RedrawnTables> {
  return refinished(
    await refitsOf(evaluation, candidate),
    await inputsOf(evaluation, candidate),
    await choicesOf(evaluation, candidate),
    evaluation.study.finishing.draws,
    evaluation.job,
  );
}
