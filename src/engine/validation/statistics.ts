import type { Observations, Range } from '../experience/observations';
import type { Fit } from '../graduation/fit';
import { cellsByPosition, gridCells, ownCells, rangeOfFit, type Cell } from './cells';
import { pearsonChiSquare, poissonDeviance, poissonLogLikelihood } from './likelihood';

/** Null where the fit has a negative rate, or a zero rate with deaths. */
export interface FitStatistics {
  logLikelihood: number | null;
  deviance: number | null;
  effectiveParameters: number;
  /** Deviance + 2 × effective parameters. */
  aic: number | null;
  /** Deviance + ln(cells with exposure) × effective parameters. */
  bic: number | null;
  /** Without pooling. */
  chiSquare: number | null;
}

export type Grid = 'year' | 'duration' | null;

/** A fit judged on part of its ages is charged that share of its parameters. */
function parametersWithin(observations: Observations, fit: Fit, range: Range): number {
  const fitted = cellsByPosition(observations, fit, rangeOfFit(fit)).length;
  const judged = cellsByPosition(observations, fit, range).length;
  return judged === fitted ? fit.effectiveParameters : (fit.effectiveParameters * judged) / fitted;
}

/**
 * The statistics on the cells of `grid`, or by position alone. A surface along another dimension counts there with its
 * rates by position, and is credited with what that dimension adds to the likelihood, which does not depend on the grid.
 */
export function statisticsOn(observations: Observations, fit: Fit, range: Range, grid: Grid): FitStatistics {
  const cells = grid ? gridCells(observations, fit, range, grid) : cellsByPosition(observations, fit, range);
  const measure = (statistic: (cells: Cell[]) => number | null) => {
    const onGrid = statistic(cells);
    if (!fit.surface || fit.surface.by === grid) return onGrid;
    const own = statistic(ownCells(observations, fit, range));
    const flat = statistic(gridCells(observations, { ...fit, surface: null }, range, fit.surface.by));
    return onGrid === null || own === null || flat === null ? null : onGrid + own - flat;
  };
  const deviance = measure(poissonDeviance);
  const effectiveParameters = parametersWithin(observations, fit, range);
  const penalised = (cost: number) =>
    deviance === null || cells.length === 0 ? null : deviance + cost * effectiveParameters;
  return {
    logLikelihood: measure(poissonLogLikelihood),
    deviance,
    effectiveParameters,
    aic: penalised(2),
    bic: penalised(Math.log(cells.length)),
    chiSquare: pearsonChiSquare(cells),
  };
}

/** One fit alone, on the cells it was made on. */
export function fitStatistics(observations: Observations, fit: Fit): FitStatistics {
  return statisticsOn(observations, fit, rangeOfFit(fit), fit.surface?.by ?? null);
}
