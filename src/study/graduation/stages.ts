import type { Range } from '../../engine/experience/observations';
import type { Fit } from '../../engine/graduation/fit';
import type { FitRequest } from '../../engine/graduation/fit-data';
import { fitModel } from '../../engine/graduation/fit-model';
import { modelNamed } from '../../engine/graduation/registry';
import { attempt, attemptAsync, refuse, valueOf, type Outcome } from '../../engine/notice';
import { sequence } from '../../engine/numerics/vectors';
import { sum } from '../../engine/numerics/statistics';
import { resolveSettings } from '../../engine/settings';
import { muFromQ, periodTable, type Rate } from '../../engine/tables/rates';
import type { Reference } from '../../engine/tables/reference';
import { oldestAge, type AgeBasis, type LifeTable } from '../../engine/tables/table';
import type { Deaths } from '../../engine/validation/likelihood';
import type { Evaluation } from '../evaluation';
import { crudeRatesOf, observationsOf, segmentLevelsOf } from '../experience/stages';
import { remember } from '../remember';
import { referenceOf } from '../tables/stages';
import { chosenCandidate, type Specification } from './candidates';

/** The study's range: the user's, or else the one that the crude rates suggest. */
export async function fittingRangeOf(evaluation: Evaluation): Promise<Range> {
  return evaluation.study.graduation.range ?? (await crudeRatesOf(evaluation)).suggestedRange;
}

/** The segment whose table is the study's reference cannot lean on itself, and takes the default reference. */
function ownEvaluation(evaluation: Evaluation): Evaluation {
  const { study, segment } = evaluation;
  const { reference } = study.graduation;
  if (reference?.kind !== 'segment' || reference.segment !== segment) return evaluation;
  return { ...evaluation, study: { ...study, graduation: { ...study.graduation, reference: null } } };
}

const tabulated = remember((fit: Fit, name: string, basis: AgeBasis): LifeTable => {
  const rates: Rate[] = sequence(0, oldestAge).map(
    (age) => fit.q[age - fit.positions[0]] ?? fit.extrapolated?.[age] ?? null,
  );
  const gap = rates.lastIndexOf(null, fit.positions[0]);
  return periodTable(
    { name, basis },
    rates.map((rate, age) => (age > gap ? rate : null)),
  );
});

/** The chosen graduation of a segment, carried past its range by the model's formula where there is one. */
async function segmentTableOf(evaluation: Evaluation, segment: string | null): Promise<LifeTable> {
  const other = { ...evaluation, segment };
  const { basis } = await observationsOf(other);
  const fit = await attemptAsync(() => chosenFitOf(other));
  return fit.ok ? tabulated(fit.value, segment ?? '', basis) : refuse('fit-segment-reference-failed');
}

/** The study's reference, which may be another segment's table. */
export function fittingReferenceOf(given: Evaluation): Promise<Reference | null> {
  const evaluation = ownEvaluation(given);
  return referenceOf(evaluation, ({ segment }) => segmentTableOf(evaluation, segment));
}

async function peersOf(evaluation: Evaluation, [first, last]: Range): Promise<Deaths[]> {
  const peers: Deaths[] = [];
  for (const segment of await segmentLevelsOf(evaluation)) {
    const { series } = await observationsOf({ ...evaluation, segment });
    const reference = await fittingReferenceOf({ ...evaluation, segment });
    const cells = series.positions.flatMap((age, i) => {
      const q = age >= first && age <= last ? (reference?.q[age] ?? 1) : 1;
      return q < 1 ? [{ deaths: series.deaths[i], expected: series.centralExposure[i] * muFromQ(q) }] : [];
    });
    peers.push({
      deaths: sum(cells.map((cell) => cell.deaths)),
      expected: sum(cells.map((cell) => cell.expected)),
    });
  }
  return peers;
}

/** The candidate that one of the settings names, if any. */
export function baseOf({ study }: Evaluation, { model, settings }: Specification): Specification | null {
  const setting = modelNamed(model).settings.find(({ kind }) => kind === 'candidate');
  const id = setting && settings[setting.key];
  return id
    ? (study.graduation.candidates.find((other) => other.id === id) ?? refuse('fit-base-missing'))
    : null;
}

async function baseFitOf(evaluation: Evaluation, candidate: Specification): Promise<Fit | null> {
  const base = baseOf(evaluation, candidate);
  if (!base) return null;
  const seen = new Set<Specification>();
  for (let link: Specification | null = base; link; link = baseOf(evaluation, link)) {
    if (seen.has(link)) refuse('fit-base-circular');
    seen.add(link);
  }
  const fit = await attemptAsync(() => fitOf(evaluation, base));
  return fit.ok ? fit.value : refuse('fit-base-failed');
}

/** All that `fitModel` needs, as plain data: for the pool, or to fit the candidate again on other deaths. */
export async function fitRequestOf(evaluation: Evaluation, candidate: Specification): Promise<FitRequest> {
  const model = modelNamed(candidate.model);
  const settings = resolveSettings(model.settings, candidate.settings);
  const range = candidate.range ?? (await fittingRangeOf(evaluation));
  return {
    model: model.id,
    settings,
    observations: await observationsOf(evaluation),
    range,
    by: candidate.by,
    reference: model.needsReference ? await fittingReferenceOf(evaluation) : null,
    base: await baseFitOf(evaluation, candidate),
    peers: model.needsPeers?.(settings) ? await peersOf(evaluation, range) : [],
  };
}

// Failures are remembered too, since they can be the slowest fits. The second cache lets later stages know a fit by identity.
const attempted = remember((request: FitRequest) => attempt(() => fitModel(request)), 128);
const unwrapped = remember((outcome: Outcome<Fit>) => valueOf(outcome), 128);

export async function fitOf(evaluation: Evaluation, candidate: Specification): Promise<Fit> {
  return unwrapped(await attempted(await fitRequestOf(evaluation, candidate)));
}

export async function chosenFitOf(evaluation: Evaluation): Promise<Fit> {
  return fitOf(evaluation, chosenCandidate(evaluation.study) ?? refuse('fit-no-candidate'));
}

/** One outcome for each candidate, in their order. A fault in the data itself is refused once, for all of them. */
export async function fitsOf(evaluation: Evaluation): Promise<Outcome<Fit>[]> {
  const { candidates } = evaluation.study.graduation;
  await observationsOf(evaluation);
  const outcomes: Outcome<Fit>[] = [];
  for (const candidate of candidates) {
    await evaluation.job.checkpoint(outcomes.length / candidates.length);
    outcomes.push(await attemptAsync(() => fitOf(evaluation, candidate)));
  }
  return outcomes;
}
