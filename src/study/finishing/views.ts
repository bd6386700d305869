import type { DurationUnit } from '../../engine/experience/cursor';
import type { Measure, Range, Scale } from '../../engine/experience/observations';
import {
  compareTables,
  tryEveryClosure,
  type ClosureTrial,
  type ComparedAge,
} from '../../engine/finishing/comparisons';
import type { FinalTable, FinishingStep } from '../../engine/finishing/finish';
import type { Margin } from '../../engine/finishing/margin';
import { ratesOfSlice, sliceNear, type Slice } from '../../engine/finishing/slices';
import { spreadByAge, type SpreadRow } from '../../engine/finishing/spread';
import { methodId } from '../../engine/finishing/steps';
import { notice, type Notice } from '../../engine/notice';
import type { Settings } from '../../engine/settings';
import {
  commutations,
  lifeFunctions,
  type CommutationRow,
  type LifeRow,
} from '../../engine/tables/life-functions';
import { lastAge } from '../../engine/tables/rates';
import type { PeriodTable } from '../../engine/tables/table';
import type { Evaluation } from '../evaluation';
import { observationsOf } from '../experience/stages';
import { chosenFitOf } from '../graduation/stages';
import type { TableChoice } from '../tables/section';
import { comparisonOf } from '../tables/stages';
import type { Finishing } from './section';
import { holdsOnlyATable } from '../tables/section';
import { finalCandidate, finalLifeTableOf, finalTableOf, redrawnTablesOf, studyTables } from './stages';

/** The birth year or the age at entry to show, where the table has several. */
export type WishedSlice = Partial<Record<Slice['by'], number | null>>;

interface View {
  measure: Measure;
  scale: Scale;
  unit: DurationUnit;
  /** The candidate's, as an index into the palette. */
  colour: number;
  slice: Slice | null;
  /** The final rates of the slice. */
  table: PeriodTable;
  /** The ages whose rates rest on the data: those fitted, less any that a later step replaces. */
  observed: Range;
  crude: { age: number; q: number }[];
}

async function viewOf(evaluation: Evaluation, final: FinalTable, wished: WishedSlice = {}): Promise<View> {
  const { measure, scale, series } = await observationsOf(evaluation);
  const slice = sliceNear(
    final.table,
    final.date,
    wished[final.table.kind === 'select' ? 'entry-age' : 'generation'] ?? null,
  );
  const [first, last] = final.fitted;
  const flatFrom = evaluation.study.finishing.extension.settings['flat-from'];
  return {
    measure,
    scale,
    unit: evaluation.study.experience.unit,
    colour: finalCandidate(evaluation).colour,
    slice,
    table: ratesOfSlice(final.table, slice),
    observed: [
      first,
      Math.min(last, final.closure?.pivot ?? last, typeof flatFrom === 'number' ? flatFrom : last),
    ],
    crude: series.positions.flatMap((age, index) => {
      const q = series.crude[index];
      return q !== null && age >= first && age <= last ? [{ age, q }] : [];
    }),
  };
}

export interface FinalTableView extends View, Pick<FinalTable, 'fitted' | 'date' | 'margin' | 'warnings'> {
  steps: { step: FinishingStep; table: PeriodTable }[];
  rows: (LifeRow & CommutationRow)[];
  /** The slice's age shift. */
  shift: number | null;
  /** For a two-dimensional fit, what its second variable is and the values it covers. */
  surface: { by: 'year' | 'duration'; range: Range; selectYears: number } | null;
  /** The values of settings left to the data, by key. */
  found: Settings;
}

function foundSettings({ table, steps, fitted, closure, date }: FinalTable): Settings {
  const extended = steps.find(({ step }) => step === 'extension')?.table ?? table;
  const generations = table.kind === 'generational' && {
    'first-generation': table.firstGeneration,
    'last-generation': table.firstGeneration + table.q.length - 1,
  };
  const year = date === null ? null : Math.floor(date);
  return {
    'first-age': table.firstAge,
    'last-age': lastAge(extended),
    'flat-from': fitted[1],
    'from-age': table.firstAge,
    'to-age': lastAge(table),
    ...generations,
    ...(year !== null && { 'base-year': year, 'base-generation': year - 80 }),
    ...(closure && { ...closure.parameters, pivot: closure.pivot }),
  };
}

export async function finalTableViewOf(
  evaluation: Evaluation,
  wished?: WishedSlice,
): Promise<FinalTableView> {
  const final = await finalTableOf(evaluation);
  const view = await viewOf(evaluation, final, wished);
  const { surface } = await chosenFitOf(evaluation);
  const { slice, table } = view;
  const graduated = final.steps[0].table;
  const discounted = commutations(table, evaluation.study.finishing.interest);
  return {
    ...view,
    fitted: final.fitted,
    date: final.date,
    margin: final.margin,
    warnings: final.warnings,
    steps: final.steps.map(({ step, table }) => ({ step, table: ratesOfSlice(table, slice) })),
    rows: lifeFunctions(table).map((row, index) => ({ ...row, ...discounted[index] })),
    shift: slice?.value ? (final.shifts?.[slice.value - slice.range[0]] ?? null) : null,
    surface: surface && {
      by: surface.by,
      range: [surface.keys[0], Math.max(...surface.keys)],
      selectYears: graduated.kind === 'select' ? graduated.select[0].length : 0,
    },
    found: foundSettings(final),
  };
}

export interface TableStatus {
  scale: Scale;
  first: number;
  last: number;
  margin: Margin | 'calibrated' | null;
}

function withSteps(evaluation: Evaluation, steps: Partial<Finishing>): Evaluation {
  const { study } = evaluation;
  return { ...evaluation, study: { ...study, finishing: { ...study.finishing, ...steps } } };
}

const skipped = { method: 'none', settings: {}, reason: '' };

/** Null until there is a candidate. It is asked after every edit, so it does not wait for a quantile margin's refits. */
export async function tableStatusOf(evaluation: Evaluation): Promise<TableStatus | null> {
  const { graduation, finishing } = evaluation.study;
  if (holdsOnlyATable(evaluation.study)) {
    const table = await finalLifeTableOf(evaluation);
    return { scale: 'age', first: table.firstAge, last: lastAge(table), margin: null };
  }
  if (graduation.candidates.length === 0) return null;
  const slow = finishing.margin.method === 'quantile';
  const { table, margin } = await finalTableOf(
    slow ? withSteps(evaluation, { margin: skipped }) : evaluation,
  );
  const { scale } = await observationsOf(evaluation);
  return { scale, first: table.firstAge, last: lastAge(table), margin: slow ? 'calibrated' : margin };
}

export interface ClosuresView extends View {
  chosen: string;
  trials: ClosureTrial[];
}

/** Every closure of the study's open table, before any margin. It works even when the chosen closure fails. */
export async function closuresViewOf(evaluation: Evaluation, wished?: WishedSlice): Promise<ClosuresView> {
  const { study } = evaluation;
  const { closure, trend } = study.finishing;
  const chosen = methodId('closure', closure.method, study.experience);
  // Age shifts are read from a closed table, so they keep the chosen closure.
  const open = await finalTableOf(
    withSteps(evaluation, { closure: trend.method === 'age-shift' ? closure : skipped, margin: skipped }),
  );
  const view = await viewOf(evaluation, open, { generation: wished?.generation });
  const before = open.steps.findLast(({ step }) => step !== 'closure') ?? open;
  const trials = tryEveryClosure(
    ratesOfSlice(before.table, view.slice),
    { ...closure, method: chosen },
    open.fitted[1],
  );
  return { ...view, slice: view.slice?.by === 'generation' ? view.slice : null, chosen, trials };
}

export interface ComparisonView extends View {
  other: PeriodTable;
  choice: TableChoice;
  interest: number;
  maleShare: number | null;
  rows: ComparedAge[];
  warnings: Notice[];
}

/** Null without a table in force. Beside a period table, a generational one gives its rates in the study's year. */
export async function comparisonViewOf(
  evaluation: Evaluation,
  wished?: WishedSlice,
): Promise<ComparisonView | null> {
  const { inForce, interest } = evaluation.study.finishing;
  if (!inForce) return null;
  const final = await finalTableOf(evaluation);
  const view = await viewOf(evaluation, final, wished);
  const { table, warnings } = await comparisonOf(evaluation, inForce, studyTables(evaluation));
  const year = Math.floor(final.date ?? 0);
  const other = ratesOfSlice(table, view.slice, year);
  const crossed = table.kind === 'generational' && final.table.kind !== 'generational';
  const { maleShare } = await observationsOf(evaluation);
  return {
    ...view,
    other,
    choice: inForce,
    interest,
    maleShare,
    rows: compareTables(view.table, other, interest),
    warnings: crossed ? [...warnings, notice('in-force-read-in-year', { year })] : warnings,
  };
}

export interface RiskView extends View {
  level: number;
  rows: SpreadRow[];
  warnings: Notice[];
}

export async function riskViewOf(evaluation: Evaluation, wished?: WishedSlice): Promise<RiskView> {
  const view = await viewOf(evaluation, await finalTableOf(evaluation), wished);
  const { tables, warnings } = await redrawnTablesOf(evaluation);
  const { level } = evaluation.study.experience.crude;
  const redrawn = tables.map((table) => ratesOfSlice(table, view.slice));
  return { ...view, level, rows: spreadByAge(view.table, redrawn, level), warnings };
}
