import type { Observations, Range } from '../experience/observations';
import type { Fit } from '../graduation/fit';
import { notice, refuse, type Notice } from '../notice';
import type { ImprovementScale } from '../tables/improvement';
import type { Rate } from '../tables/rates';
import type { LifeTable } from '../tables/table';
import { closeTable, type Closed } from './close';
import { usualPivot } from './closures/closure';
import { closureNamed, defaultClosure } from './closures/registry';
import { extendTable } from './extension';
import { graduatedRates, withSelection, type SurfaceChoice } from './graduated';
import { applyMargin, type Margin } from './margin';
import { numberOr, type MethodChoice } from './method';
import { generationalTable } from './trend';

export const finishingSteps = ['graduation', 'extension', 'trend', 'closure', 'margin'] as const;
export type FinishingStep = (typeof finishingSteps)[number];

/** Each method may be `none`; extension and closure may be `auto`. */
export interface FinishingChoices {
  surface: SurfaceChoice;
  extension: MethodChoice;
  trend: MethodChoice;
  closure: MethodChoice;
  margin: Margin | null;
}

export interface FinishingInputs {
  fit: Fit;
  observations: Observations;
  /** q* by age from 0, on the observations' age basis. */
  reference: Rate[] | null;
  trendSource: LifeTable | ImprovementScale | null;
}

export interface FinalTable {
  table: LifeTable;
  /** The steps taken, in order, each with its method and the table after it. */
  steps: { step: FinishingStep; method: string; table: LifeTable }[];
  fitted: Range;
  /** The date at which the period rates apply, as a fractional year. */
  date: number | null;
  closure: Pick<Closed<LifeTable>, 'pivot' | 'omega' | 'parameters'> | null;
  margin: Margin | null;
  /** Under age shifts, that of each generation. */
  shifts: number[] | null;
  warnings: Notice[];
}

type Kind = Pick<Observations, 'measure' | 'scale'>;

export const isMortalityByAge = ({ measure, scale }: Kind) => measure === 'death' && scale === 'age';

/** The methods that `auto` stands for. */
export function usualMethods(kind: Kind) {
  return isMortalityByAge(kind)
    ? { extension: 'reference', closure: defaultClosure.id }
    : { extension: 'flat', closure: 'none' };
}

function taken({ method, settings }: MethodChoice, usual = 'none'): MethodChoice | null {
  const id = method === 'auto' ? usual : method;
  return id === 'none' ? null : { method: id, settings };
}

function usualEnds({ scale, series }: Observations): Range {
  if (scale === 'duration') return [0, 50];
  return [
    Math.min(18, series.positions[series.centralExposure.findIndex((exposure) => exposure > 0)] ?? 18),
    120,
  ];
}

function pivotOf({ method, settings = {} }: MethodChoice, lastFitted: number): number {
  return closureNamed(method).fixedPivot ?? numberOr(settings, 'pivot', Math.max(usualPivot, lastFitted));
}

/** From a fit to its table: extension, generations, closure, then margin. */
export function finishTable(inputs: FinishingInputs, choices: FinishingChoices): FinalTable {
  const { fit, observations } = inputs;
  const usual = usualMethods(observations);
  const extension = taken(choices.extension, usual.extension);
  const trend = taken(choices.trend);
  const closure = taken(choices.closure, usual.closure);
  const graduated = graduatedRates(fit, observations, choices.surface);
  const { fitted, date } = graduated;

  const steps: FinalTable['steps'] = [];
  const warnings = fit.converged ? [] : [notice('table-fit-unconverged')];
  const current = () => steps[steps.length - 1].table;
  function take(step: FinishingStep, method: string, result: { table: LifeTable; warnings: Notice[] }) {
    steps.push({ step, method, table: result.table });
    warnings.push(...result.warnings);
  }

  let period = graduated.table;
  take('graduation', '', { ...graduated, table: withSelection(period, graduated) });
  if (extension) {
    const extended = extendTable(period, extension, {
      guides: { reference: inputs.reference, model: fit.extrapolated },
      usual: usualEnds(observations),
      needed: closure && pivotOf(closure, fitted[1]),
    });
    period = extended.table;
    take('extension', extension.method, { ...extended, table: withSelection(period, graduated) });
  }
  if (trend && observations.scale !== 'age') refuse('trend-needs-ages');
  const trended =
    trend &&
    generationalTable(period, trend, {
      date,
      source: inputs.trendSource,
      closed: () => closure && closeTable(period, closure, fitted[1]).table,
    });
  if (trend && trended) {
    take('trend', trend.method, trended);
    if (graduated.selection) warnings.push(notice('trend-drops-selection'));
  }
  const closed = closure && closeTable(current(), closure, fitted[1]);
  if (closure && closed) take('closure', closure.method, closed);
  if (choices.margin) take('margin', choices.margin.form, applyMargin(current(), choices.margin));

  return {
    table: current(),
    steps,
    fitted,
    date,
    closure: closed && { pivot: closed.pivot, omega: closed.omega, parameters: closed.parameters },
    margin: choices.margin,
    shifts: trended?.shifts ?? null,
    warnings,
  };
}
