import type { Vector } from './vectors';

/** A pivot this small beside its diagonal entry is rounding error: the matrix is singular. */
export const smallestPivot = 1e-14;

export interface Cholesky {
  /** The rows of L, with LL′ = A; row i has i + 1 entries. */
  lower: Float64Array[];
  logDeterminant: number;
  solve(right: Vector): number[];
  inverse(): number[][];
}

/** Factors a symmetric matrix, of which only the lower triangle is read. Null unless it is positive definite. */
export function cholesky(matrix: readonly Vector[]): Cholesky | null {
  const size = matrix.length;
  const lower: Float64Array[] = [];
  let logDeterminant = 0;
  for (let i = 0; i < size; i++) {
    const row = new Float64Array(i + 1);
    lower.push(row);
    for (let j = 0; j <= i; j++) {
      const other = lower[j];
      let rest = matrix[i][j];
      for (let k = 0; k < j; k++) rest -= row[k] * other[k];
      if (j < i) row[j] = rest / other[j];
      else if (rest > smallestPivot * Math.abs(matrix[i][i])) row[i] = Math.sqrt(rest);
      else return null;
    }
    logDeterminant += 2 * Math.log(row[i]);
  }

  function solve(right: Vector): number[] {
    const x = Array.from(right);
    for (let i = 0; i < size; i++) {
      const row = lower[i];
      let rest = x[i];
      for (let k = 0; k < i; k++) rest -= row[k] * x[k];
      x[i] = rest / row[i];
    }
    for (let i = size - 1; i >= 0; i--) {
      const row = lower[i];
      const value = (x[i] /= row[i]);
      for (let k = 0; k < i; k++) x[k] -= row[k] * value;
    }
    return x;
  }

  const inverse = () => lower.map((_, column) => solve(lower.map((_, row) => (row === column ? 1 : 0))));
  return { lower, logDeterminant, solve, inverse };
}
