import { isoDate } from '../../engine/calendar';
import { notice, refuse, type Notice } from '../../engine/notice';
import { resolveSettings, type Settings } from '../../engine/settings';
import { rollForward } from '../../engine/valuation/accounts';
import type { Curve } from '../../engine/valuation/curve';
import type { Basis } from '../../engine/valuation/mortality';
import { productOf } from '../../engine/valuation/products/registry';
import type { Book } from '../../engine/valuation/projector';
import { countExclusions, type ExclusionCount, type Screening } from '../../engine/valuation/screening';
import { sensitivities, sensitivitySettings, type Sensitivity } from '../../engine/valuation/sensitivities';
import { solvencyCapital, type Capital } from '../../engine/valuation/solvency/capital';
import { shockSettings, solvencySettings } from '../../engine/valuation/solvency/settings';
import { shockLosses, type ShockLosses } from '../../engine/valuation/solvency/shocks';
import { valueBook, type Valuation } from '../../engine/valuation/value';
import type { Study } from '../document';
import type { Evaluation } from '../evaluation';
import type { Job } from '../job';
import { remember } from '../remember';
import { comparedBasisOf } from './bases';
import { careWarnings } from './care-laws';
import { bestEstimateTable, comparedTables, type ComparedTable } from './choices';
import { curvesOf } from './curve';
import { policyReadingOf, preparedOf, screeningUnder, valuationDateOf } from './policies';
import { fromPolicies } from './stored';

export async function comparedBasesOf(evaluation: Evaluation): Promise<Basis[]> {
  const bases: Basis[] = [];
  for (const table of comparedTables(evaluation.study)) bases.push(await comparedBasisOf(evaluation, table));
  return bases;
}

export async function screeningOf(evaluation: Evaluation): Promise<Screening> {
  return screeningUnder(evaluation, await comparedBasesOf(evaluation));
}

/** The policies that every compared table can value; refused if there is none. */
export async function bookOf(evaluation: Evaluation): Promise<Book> {
  const { book, exclusions } = await screeningOf(evaluation);
  if (book.portfolio.count > 0) return book;
  if (exclusions.length === 0) refuse('policies-empty');
  const [{ reason, column = '' }] = countExclusions(exclusions);
  return refuse('policies-all-excluded', {
    count: exclusions.length,
    reason: `exclusion-cause.${reason}`,
    column: column && ` (${column})`,
  });
}

/** What the best estimate is computed from. */
export async function assumptionsOf(evaluation: Evaluation) {
  const basis = await comparedBasisOf(evaluation, bestEstimateTable(comparedTables(evaluation.study)));
  return { book: await bookOf(evaluation), basis, curve: curvesOf(evaluation.study).curve };
}

export interface TableValuation extends Valuation {
  role: ComparedTable['role'];
}

export interface Valuations {
  date: string;
  /** Policies read = valued + the exclusions' counts. */
  read: number;
  valued: number;
  exclusions: ExclusionCount[];
  /** In the order of `comparedTables`. */
  tables: TableValuation[];
  /** What the reading of the policies took for granted. */
  assumptions: Notice[];
  warnings: Notice[];
}

const valued = remember(
  (book: Book, basis: Basis, curve: Curve, bandWidth: number, job: Job) =>
    valueBook(book, basis, curve, bandWidth, job.checkpoint),
  12,
);

function curveWarnings({ valuation: { curve } }: Study, date: string, years: number): Notice[] {
  if (curve.kind === 'flat') return [];
  const warnings: Notice[] = [];
  if (curve.date !== null && curve.date !== date)
    warnings.push(notice('curve-other-date', { curve: curve.date, date }));
  if (curve.spot.length < years)
    warnings.push(notice('curve-held-flat', { maturity: curve.spot.length, years }));
  return warnings;
}

/** The pure premium of a contract that began below a table's first age has to borrow that age's rate. */
function earlyStartWarnings({ portfolio, product, settings }: Book, bases: Basis[]): Notice[] {
  if (!productOf(product).contract(portfolio, settings).describeFromStart) return [];
  const age = Math.max(
    ...bases.flatMap(({ all, male, female }) => [all, male, female].map((table) => table?.firstAge ?? 0)),
  );
  const count = portfolio.lives.entryAge.filter((entryAge) => entryAge < age).length;
  return count > 0 ? [notice('policies-start-below-table', { count, age })] : [];
}

/** Reserves, best estimates and cash flows under each compared table. */
export const valuationsOf = fromPolicies(
  'tables',
  () => ({}),
  async (evaluation): Promise<Valuations> => {
    const { study, job } = evaluation;
    const [book, bases] = [await bookOf(evaluation), await comparedBasesOf(evaluation)];
    const tables: TableValuation[] = [];
    for (const [index, { role }] of comparedTables(study).entries())
      tables.push({
        role,
        ...(await valued(book, bases[index], curvesOf(study).curve, study.valuation.bandWidth, job)),
      });

    const { policies, assumptions } = await policyReadingOf(evaluation);
    const { exclusions, priced } = await screeningOf(evaluation);
    const { repeatedIds } = await preparedOf(evaluation);
    const date = isoDate(book.portfolio.date);
    const warnings = [
      ...(exclusions.length > 0
        ? [notice('policies-excluded', { count: exclusions.length, read: policies.count })]
        : []),
      ...(repeatedIds > 0 ? [notice('policies-share-ids', { count: repeatedIds })] : []),
      ...curveWarnings(study, date, tables[0].cashFlows.length),
      ...earlyStartWarnings(book, bases),
      ...careWarnings(study, book, priced),
    ];
    return {
      date,
      read: policies.count,
      valued: book.portfolio.count,
      exclusions: countExclusions(exclusions),
      tables,
      assumptions,
      warnings,
    };
  },
);

export type Assumptions = Awaited<ReturnType<typeof assumptionsOf>>;

function shockSizesOf({ study }: Evaluation): Settings {
  const settings = resolveSettings(solvencySettings, study.valuation.solvency);
  return Object.fromEntries(shockSettings.map(({ key }) => [key, settings[key]]));
}

const shocked = remember(({ book, basis, curve }: Assumptions, sizes: Settings, job: Job) =>
  shockLosses(book, basis, curve, sizes, job.checkpoint),
);

const shockLossesOf = fromPolicies('shocks', shockSizesOf, async (evaluation): Promise<ShockLosses> => {
  return shocked(await assumptionsOf(evaluation), shockSizesOf(evaluation), evaluation.job);
});

export async function capitalOf(evaluation: Evaluation): Promise<Capital> {
  const { study } = evaluation;
  return solvencyCapital({
    valuation: bestEstimateTable((await valuationsOf(evaluation)).tables),
    losses: await shockLossesOf(evaluation),
    date: await valuationDateOf(evaluation),
    ...curvesOf(study),
    settings: resolveSettings(solvencySettings, study.valuation.solvency),
  });
}

const variationSizesOf = ({ study }: Evaluation) =>
  resolveSettings(sensitivitySettings(), study.valuation.sensitivities);

const varied = remember((central: Assumptions, sizes: Settings, job: Job) =>
  sensitivities(central, sizes, job.checkpoint),
);

export const sensitivitiesOf = fromPolicies(
  'sensitivities',
  variationSizesOf,
  async (evaluation): Promise<Sensitivity[]> => {
    return varied(await assumptionsOf(evaluation), variationSizesOf(evaluation), evaluation.job);
  },
);

const rolled = remember(({ book, basis }: Assumptions, job: Job) => rollForward(book, basis, job.checkpoint));

/** Null for a product without accounts. */
export const accountsOf = fromPolicies(
  'accounts',
  () => ({}),
  async (evaluation) => rolled(await assumptionsOf(evaluation), evaluation.job),
);
