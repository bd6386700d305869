/** A pivot this small beside its diagonal entry means that the data does not determine the parameter. */
const smallestPivot = 1e-12;

/**
 * Overwrites the upper triangle of a symmetric matrix, stored by rows, with U such that U′U is the matrix.
 * Zeros are skipped, so a leading block-diagonal part costs little. False unless it is positive definite.
 */
export function factorise(matrix: Float64Array, size: number): boolean {
  const diagonal = new Float64Array(size).map((_, i) => matrix[i * size + i]);
  const columns = new Int32Array(size);
  const entries = new Float64Array(size);
  for (let i = 0; i < size; i++) {
    const row = i * size;
    if (!(matrix[row + i] > smallestPivot * Math.abs(diagonal[i]))) return false;
    const pivot = (matrix[row + i] = Math.sqrt(matrix[row + i]));
    let count = 0;
    for (let j = i + 1; j < size; j++) {
      if (matrix[row + j] === 0) continue;
      columns[count] = j;
      entries[count++] = matrix[row + j] /= pivot;
    }
    subtractOuterProduct(matrix, size, columns, entries, count);
  }
  return true;
}

// Two rows at a time, which halves the reading of `columns` and `entries`.
function subtractOuterProduct(
  matrix: Float64Array,
  size: number,
  columns: Int32Array,
  entries: Float64Array,
  count: number,
): void {
  for (let j = 0; j < count; j += 2) {
    const upper = columns[j] * size;
    const first = entries[j];
    matrix[upper + columns[j]] -= first * first;
    if (j + 1 === count) return;
    const lower = columns[j + 1] * size;
    const second = entries[j + 1];
    for (let k = j + 1; k < count; k++) {
      const column = columns[k];
      const entry = entries[k];
      matrix[upper + column] -= first * entry;
      matrix[lower + column] -= second * entry;
    }
  }
}

/** Solves U′U x = right. */
export function solveFactorised(factor: Float64Array, right: Float64Array): Float64Array {
  const size = right.length;
  const x = right.slice();
  for (let i = 0; i < size; i++) {
    const value = (x[i] /= factor[i * size + i]);
    for (let j = i + 1; j < size; j++) x[j] -= factor[i * size + j] * value;
  }
  for (let i = size - 1; i >= 0; i--) {
    let rest = x[i];
    for (let j = i + 1; j < size; j++) rest -= factor[i * size + j] * x[j];
    x[i] = rest / factor[i * size + i];
  }
  return x;
}
