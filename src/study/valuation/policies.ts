import { isoDate, parseIsoDate, type Day } from '../../engine/calendar';
import { notice, refuse, Refusal } from '../../engine/notice';
import type { Settings } from '../../engine/settings';
import type { CareLaws } from '../../engine/valuation/care/laws';
import type { Basis } from '../../engine/valuation/mortality';
import { productOf } from '../../engine/valuation/products/registry';
import { samplePolicies } from '../../engine/valuation/sample';
import { duplicateRows, portfolioOf, screen, type Screening } from '../../engine/valuation/screening';
import { readPolicies, type PolicyReading } from '../../formats/valuation/policies';
import { fileOf, type Evaluation } from '../evaluation';
import { experienceOf, inForceOf, type InForce } from '../experience/stages';
import type { Job } from '../job';
import { remember } from '../remember';
import { checkUnchanged } from '../sources/entry';
import { careLawsOf } from './care-laws';
import { policiesInForce } from './in-force';
import { productSettingsOf } from './laws';
import type { PolicyFile } from './section';

export async function valuationDateOf(evaluation: Evaluation): Promise<Day> {
  const { valuation, sources } = evaluation.study;
  const date =
    valuation.date ?? (sources.files.length > 0 ? (await experienceOf(evaluation)).period?.to : null);
  return parseIsoDate(date ?? '') ?? refuse('valuation-date-missing');
}

const read = remember(
  async (blob: Blob, { file, ...choices }: PolicyFile, product: string, date: Day, job: Job) => {
    await checkUnchanged(blob, file, job.checkpoint);
    return readPolicies(
      { file: blob, name: file.name, product: productOf(product), date, choices },
      job.checkpoint,
    );
  },
  1,
);

const taken = remember(
  (lives: InForce, product: string, date: Day) => policiesInForce(lives, productOf(product), date),
  1,
);

const sampled = remember(
  (product: string, count: number, date: Day, seed: number): PolicyReading => ({
    policies: samplePolicies(productOf(product), count, date, seed),
    sheets: [],
    headers: [],
    mapping: {},
    assumptions: [notice('policies-simulated')],
    questions: [],
  }),
  1,
);

/** The policies as their source gives them, with what is still to be settled. Needs the file, or the records. */
export async function policyReadingOf(evaluation: Evaluation): Promise<PolicyReading> {
  const { study, job } = evaluation;
  const { policies: source, product } = study.valuation;
  if (!source) refuse('policies-missing');
  const date = await valuationDateOf(evaluation);
  if (source.kind === 'file') return read(fileOf(evaluation, source.file), source, product, date, job);
  if (source.kind === 'sample') return sampled(product, source.count, date, study.seed);
  return taken(await inForceOf({ ...evaluation, segment: null }, isoDate(date)), product, date);
}

const prepared = remember(
  ({ policies, questions }: PolicyReading, constants: Record<string, number>, id: string, date: Day) => {
    if (questions.length > 0) throw new Refusal(questions[0]);
    const added = Object.entries(constants).map(([key, value]) => [
      key,
      new Float64Array(policies.count).fill(value),
    ]);
    const columns = { ...Object.fromEntries(added), ...policies.columns };
    const duplicates = duplicateRows(policies);
    const ids = policies.ids?.filter((label, row) => label !== '' && !duplicates.has(row)) ?? [];
    return {
      portfolio: portfolioOf({ ...policies, columns }, productOf(id), date),
      duplicates,
      repeatedIds: ids.length - new Set(ids).size,
    };
  },
  1,
);

export async function preparedOf(evaluation: Evaluation) {
  const { constants, product } = evaluation.study.valuation;
  return prepared(await policyReadingOf(evaluation), constants, product, await valuationDateOf(evaluation));
}

const screened = remember(
  (
    policies: Awaited<ReturnType<typeof preparedOf>>,
    product: string,
    settings: Settings,
    bases: Basis[],
    care: CareLaws | undefined,
    job: Job,
  ) => screen({ ...policies, product: productOf(product), settings, bases, care }, job.checkpoint),
);

/** The policies that all these bases can value, and the others with their reasons. */
export async function screeningUnder(evaluation: Evaluation, bases: Basis[]): Promise<Screening> {
  const { product } = evaluation.study.valuation;
  const resolved = await productSettingsOf(evaluation);
  return screened(
    await preparedOf(evaluation),
    product,
    resolved,
    bases,
    await careLawsOf(evaluation),
    evaluation.job,
  );
}
