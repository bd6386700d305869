import { logGamma } from '../numerics/distributions';
import { sum } from '../numerics/statistics';

export interface Deaths {
  deaths: number;
  expected: number;
}

/** A negative rate has no likelihood, and neither has a death where the rate is zero. */
const isPossible = ({ deaths, expected }: Deaths) =>
  Number.isFinite(expected) && (expected > 0 || (expected === 0 && deaths === 0));

/** 2 (D ln(D/e) − D + e), with 0 ln 0 = 0. */
export function unitDeviance({ deaths, expected }: Deaths): number {
  return Math.max(0, 2 * ((deaths > 0 ? deaths * Math.log(deaths / expected) : 0) - deaths + expected));
}

export function standardised({ deaths, expected }: Deaths): number {
  return deaths === expected ? 0 : (deaths - expected) / Math.sqrt(expected);
}

export function pearsonResidual(cell: Deaths): number | null {
  return isPossible(cell) ? standardised(cell) : null;
}

export function devianceResidual(cell: Deaths): number | null {
  return isPossible(cell) ? Math.sign(cell.deaths - cell.expected) * Math.sqrt(unitDeviance(cell)) : null;
}

const total = (cells: Deaths[], term: (cell: Deaths) => number) =>
  cells.every(isPossible) ? sum(cells.map(term)) : null;

export function poissonDeviance(cells: Deaths[]): number | null {
  return total(cells, unitDeviance);
}

export function pearsonChiSquare(cells: Deaths[]): number | null {
  return total(cells, (cell) => standardised(cell) ** 2);
}

/** Σ D ln e − e − ln D!. */
export function poissonLogLikelihood(cells: Deaths[]): number | null {
  return total(
    cells,
    ({ deaths, expected }) =>
      (deaths > 0 ? deaths * Math.log(expected) : 0) - expected - logGamma(deaths + 1),
  );
}
