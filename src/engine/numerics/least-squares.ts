import { dot, type Vector } from './vectors';

export interface LeastSquares {
  coefficients: number[];
  fitted: number[];
  /** Σ w (y − fitted)² */
  residualSumOfSquares: number;
  /** (X′WX)⁻¹. Times the residual variance, it is the covariance of the coefficients. */
  unscaledCovariance: number[][];
}

const collinear = 1e-11;

function backSubstitute(upper: number[][], right: number[]): number[] {
  const x = [...right];
  for (let i = x.length - 1; i >= 0; i--) {
    for (let j = i + 1; j < x.length; j++) x[i] -= upper[i][j] * x[j];
    x[i] /= upper[i][i];
  }
  return x;
}

/**
 * Minimises Σ w (y − Xβ)², X given by rows. Null when the columns are collinear.
 * By modified Gram–Schmidt, which unlike the normal equations copes with powers of age or calendar years.
 */
export function leastSquares(rows: readonly Vector[], y: Vector, weights?: Vector): LeastSquares | null {
  if (rows.length === 0) return null;
  const count = rows[0].length;
  const roots = rows.map((_, i) => Math.sqrt(weights ? weights[i] : 1));
  const columns = Array.from({ length: count + 1 }, (_, j) =>
    roots.map((root, i) => (root === 0 ? 0 : root * (j < count ? rows[i][j] : y[i]))),
  );
  const lengths = columns.map((column) => Math.sqrt(dot(column, column)));
  const upper: number[][] = [];
  for (let j = 0; j < count; j++) {
    const column = columns[j];
    const length = Math.sqrt(dot(column, column));
    if (!(length > collinear * lengths[j])) return null;
    upper.push(columns.map((other, k) => (k < j ? 0 : dot(column, other) / length)));
    for (let k = j + 1; k <= count; k++) {
      const share = upper[j][k] / length;
      for (let i = 0; i < column.length; i++) columns[k][i] -= share * column[i];
    }
  }
  const coefficients = backSubstitute(
    upper,
    upper.map((row) => row[count]),
  );
  const inverseColumns = upper.map((_, j) =>
    backSubstitute(
      upper,
      upper.map((_, i) => (i === j ? 1 : 0)),
    ),
  );
  const inverseRows = upper.map((_, i) => inverseColumns.map((column) => column[i]));
  return {
    coefficients,
    fitted: rows.map((row) => dot(row, coefficients)),
    residualSumOfSquares: dot(columns[count], columns[count]),
    unscaledCovariance: inverseRows.map((row) => inverseRows.map((other) => dot(row, other))),
  };
}
