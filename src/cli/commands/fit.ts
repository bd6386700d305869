import type { Range, Scale } from '../../engine/experience/observations';
import type { Band, Fit } from '../../engine/graduation/fit';
import { modelNamed, models } from '../../engine/graduation/registry';
import { attemptAsync, notice, Refusal, type Notice } from '../../engine/notice';
import { fitStatistics } from '../../engine/validation/statistics';
import type { Evaluation } from '../../study/evaluation';
import { experienceOf, observationsOf, segmentLevelsOf } from '../../study/experience/stages';
import { newCandidate } from '../../study/graduation/candidates';
import type { Candidate } from '../../study/graduation/section';
import { fitOf, fittingReferenceOf } from '../../study/graduation/stages';
import { misuse, type Call, type Command, type Output } from '../command';
import { experienceEvaluation, experienceFlags } from '../experience-flags';
import { tableChoiceFrom, tableFlags } from '../table-flags';
import { textFacts, textTable } from '../text-table';
import { fitPayments } from './premiums';

const modelIds = models.map(({ id }) => id);

/** The model asked for, last. A setting that names another candidate takes the id of a model, fitted with its defaults. */
function candidatesFrom(call: Call): Candidate[] {
  const model = modelNamed(call.choice('model', modelIds) ?? misuse('flag-required', { flag: 'model' }));
  const settings = call.settings(model.settings);
  const candidates: Candidate[] = [];
  for (const { key } of model.settings.filter(({ kind, key }) => kind === 'candidate' && settings[key])) {
    const value = String(settings[key]);
    if (!modelIds.includes(value)) misuse('setting-invalid', { key, value, accepted: modelIds.join(', ') });
    candidates.push(newCandidate(candidates, { model: value }));
    settings[key] = candidates[candidates.length - 1].id;
  }
  const by = call.choice('by', ['year', 'duration']);
  return [...candidates, newCandidate(candidates, { model: model.id, settings, by })];
}

async function inSegment(call: Call, evaluation: Evaluation): Promise<Evaluation> {
  if (call.has('segment')) call.required('split');
  if (!call.has('split')) return evaluation;
  const segment = call.choice('segment', await segmentLevelsOf(evaluation));
  return { ...evaluation, segment: segment ?? misuse('flag-required', { flag: 'segment' }) };
}

/** Counts are fitted at every age that the file gives, as in R, unless the model cannot be: then on the suggested range. */
async function withWholeRange(evaluation: Evaluation, candidate: Candidate): Promise<Evaluation> {
  const { study } = evaluation;
  if (study.graduation.range || (await experienceOf(evaluation)).layout !== 'aggregates') return evaluation;
  const { positions, centralExposure } = (await observationsOf(evaluation)).series;
  const exposed = positions.filter((_, i) => centralExposure[i] > 0);
  const range: Range = [exposed[0], exposed[exposed.length - 1]];
  const whole = { ...evaluation, study: { ...study, graduation: { ...study.graduation, range } } };
  return exposed.length > 0 && (await attemptAsync(() => fitOf(whole, candidate))).ok ? whole : evaluation;
}

function rowsOf({ positions, surface, ...flat }: Fit, scale: Scale) {
  const line = (q: number[], mu: number[], band?: Band | null, key = {}) =>
    positions.map((position, i) => ({
      [scale]: position,
      ...key,
      q: q[i],
      mu: mu[i],
      lower: band?.lower[i] ?? null,
      upper: band?.upper[i] ?? null,
    }));
  if (!surface) return line(flat.q, flat.mu, flat.band);
  return surface.keys.flatMap((key, k) =>
    line(surface.q[k], surface.mu[k], surface.bands?.[k], { [surface.by]: key }),
  );
}

/** What was left to the defaults, which the page shows and a batch run would otherwise hide. */
async function assumptionsOf(
  call: Call,
  evaluation: Evaluation,
  candidate: Candidate,
  fit: Fit,
): Promise<Notice[]> {
  const { positions } = (await observationsOf(evaluation)).series;
  const narrower = !evaluation.study.graduation.range && fit.positions.length < positions.length;
  const reference = modelNamed(candidate.model).needsReference ? await fittingReferenceOf(evaluation) : null;
  return [
    ...(narrower
      ? [
          notice('fit-range-suggested', {
            first: fit.positions[0],
            last: fit.positions[fit.positions.length - 1],
          }),
        ]
      : []),
    ...(reference && !call.has('reference') ? [notice('fit-reference-assumed')] : []),
    ...(reference?.warnings ?? []),
  ];
}

async function fitExperience(call: Call): Promise<Output> {
  const candidates = candidatesFrom(call);
  const candidate = candidates[candidates.length - 1];
  const range = call.range('ages');
  const table = call.has('reference') ? await tableChoiceFrom(call, call.required('reference')) : null;
  const opened = await experienceEvaluation(call, {
    graduation: { candidates, chosen: candidate.id, range, reference: table?.choice },
  });
  const evaluation = await withWholeRange(await inSegment(call, opened.evaluation), candidate);
  const [observations, fitted] = [await observationsOf(evaluation), await fitOf(evaluation, candidate)];

  const { parameters, found, converged, criteria } = fitted;
  const rows = rowsOf(fitted, observations.scale);
  const statistics = fitStatistics(observations, fitted);
  const estimates = [
    ...parameters.map(({ name, value, standardError }) => ({ parameter: name, value, standardError })),
    ...Object.entries(found).flatMap(([name, value]) =>
      [value].flat().map((part) => ({ parameter: name, value: part, standardError: null })),
    ),
  ];
  return {
    json: {
      model: candidate.model,
      settings: candidate.settings,
      rows,
      parameters: { ...Object.fromEntries(parameters.map(({ name, value }) => [name, value])), ...found },
      standardErrors: Object.fromEntries(parameters.map(({ name, standardError }) => [name, standardError])),
      intervals: Object.fromEntries(
        parameters.flatMap(({ name, interval }) => (interval ? [[name, interval]] : [])),
      ),
      converged,
      statistics: { ...statistics, rSquared: criteria?.rSquared },
      criteria,
    },
    text: [textTable(rows), textTable(estimates), textFacts({ ...statistics, converged })]
      .filter(Boolean)
      .join('\n\n'),
    warnings: [
      ...opened.warnings,
      ...(table?.warnings ?? []),
      ...(await assumptionsOf(call, evaluation, candidate, fitted)),
      ...fitted.warnings,
    ],
    evaluation: { ...opened.evaluation, study: evaluation.study },
  };
}

export const fit: Command = {
  name: 'fit',
  operand: 'DATA...',
  flags: {
    model: 'ID',
    set: 'KEY=VALUE',
    ages: 'A-B',
    by: 'year|duration',
    reference: 'TABLE',
    ...experienceFlags,
    segment: 'LEVEL',
    ...tableFlags,
  },
  /** A trend curve also fits a file of premiums, which holds no events. */
  async run(call) {
    try {
      return await fitExperience(call);
    } catch (error) {
      const isOtherData =
        error instanceof Refusal && ['not-mortality-data', 'column-missing'].includes(error.notice.code);
      const selects = ['ages', 'where', 'by', 'split', 'from', 'to'].some((flag) => call.has(flag));
      if (
        !isOtherData ||
        selects ||
        call.operands.length > 1 ||
        modelNamed(call.required('model')).family !== 'trend'
      )
        throw error;
      return fitPayments(call).catch(() => Promise.reject(error));
    }
  },
};
