import type { Observations, Range } from '../experience/observations';
import type { Fit } from '../graduation/fit';
import { notice, type Notice } from '../notice';
import type { ImprovementScale } from '../tables/improvement';
import type { Rate } from '../tables/rates';
import type { LifeTable } from '../tables/table';
import { closeTable, type Closed } from './close';
import { usualPivot } from './closures/closure';
import { closureNamed } from './closures/registry';
import { extendTable } from './extension';
import { graduatedRates, withSelection, type SurfaceChoice } from './graduated';
import { applyMargin, type Margin } from './margin';
import { numberOr, type MethodChoice } from './method';
import { methodOfStep, type ChosenStep } from './steps';
import { generationalTable } from './trend';

export type FinishingStep = 'graduation' | ChosenStep;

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

/** The best estimate. */
export function beforeMargin({ steps, table }: FinalTable): LifeTable {
  return steps.findLast(({ step }) => step !== 'margin')?.table ?? table;
}

function usualEnds({ scale, series, monthly }: Observations): Range {
  if (scale === 'duration') return [0, monthly ? 120 : 50];
  return [
    Math.min(18, series.positions[series.centralExposure.findIndex((exposure) => exposure > 0)] ?? 18),
    120,
  ];
}

function pivotOf({ method, settings = {} }: MethodChoice, lastFitted: number): number {
  return closureNamed(method).fixedPivot ?? numberOr(settings, 'pivot', Math.max(usualPivot, lastFitted));
}

export function withMargin(final: FinalTable, margin: Margin | null): FinalTable {
  if (!margin) return final;
  const { table, warnings } = applyMargin(final.table, margin);
  const steps: FinalTable['steps'] = [...final.steps, { step: 'margin', method: margin.form, table }];
  return { ...final, table, steps, margin, warnings: [...final.warnings, ...warnings] };
}

/** From a fit to its table: extension, generations, closure, then margin. */
export function finishTable(inputs: FinishingInputs, choices: FinishingChoices): FinalTable {
  const { fit, observations } = inputs;
  const [extension, trend, closure] = (['extension', 'trend', 'closure'] as const).map((step) => {
    const method = methodOfStep(step, choices[step].method, observations);
    return method && { ...choices[step], method: method.id };
  });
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

  const bestEstimate = {
    table: current(),
    steps,
    fitted,
    date,
    closure: closed && { pivot: closed.pivot, omega: closed.omega, parameters: closed.parameters },
    margin: null,
    shifts: trended?.shifts ?? null,
    warnings,
  };
  return withMargin(bestEstimate, choices.margin);
}
