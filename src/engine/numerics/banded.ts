import { smallestPivot } from './cholesky';
import type { Vector } from './vectors';

/** A symmetric matrix that is zero more than `bandwidth` places from its diagonal. The lower band is stored by rows. */
export class BandedMatrix {
  constructor(
    readonly size: number,
    readonly bandwidth: number,
    readonly values = new Float64Array(size * (bandwidth + 1)),
  ) {}

  /** Entry (row, column) of the lower band is `values[origin(row) + column]`. */
  origin(row: number): number {
    return (row + 1) * this.bandwidth;
  }

  get(row: number, column: number): number {
    if (column > row) return this.get(column, row);
    return row - column > this.bandwidth ? 0 : this.values[this.origin(row) + column];
  }

  /** Adds to an entry within the band, and so to its mirror image. */
  add(row: number, column: number, value: number): void {
    this.values[this.origin(Math.max(row, column)) + Math.min(row, column)] += value;
  }

  copy(): BandedMatrix {
    return new BandedMatrix(this.size, this.bandwidth, this.values.slice());
  }
}

export interface BandedCholesky {
  logDeterminant: number;
  solve(right: Vector): Float64Array;
  /** The entries of the inverse that lie within the band: enough for variances and for traces. */
  inverseBand(): BandedMatrix;
}

// Four running sums, so that each addition need not wait for the one before.
function product(a: Float64Array, aStart: number, b: Float64Array, bStart: number, length: number): number {
  let s0 = 0;
  let s1 = 0;
  let s2 = 0;
  let s3 = 0;
  let i = aStart;
  let j = bStart;
  const end = aStart + length;
  for (; i + 3 < end; i += 4, j += 4) {
    s0 += a[i] * b[j];
    s1 += a[i + 1] * b[j + 1];
    s2 += a[i + 2] * b[j + 2];
    s3 += a[i + 3] * b[j + 3];
  }
  for (; i < end; i++, j++) s0 += a[i] * b[j];
  return s0 + s1 + s2 + s3;
}

function solveWith(factor: BandedMatrix, right: Vector): Float64Array {
  const { size, bandwidth, values } = factor;
  const x = Float64Array.from(right);
  for (let i = 0; i < size; i++) {
    const first = Math.max(0, i - bandwidth);
    const row = factor.origin(i);
    x[i] = (x[i] - product(values, row + first, x, first, i - first)) / values[row + i];
  }
  for (let i = size - 1; i >= 0; i--) {
    const row = factor.origin(i);
    const value = (x[i] /= values[row + i]);
    for (let k = Math.max(0, i - bandwidth); k < i; k++) x[k] -= values[row + k] * value;
  }
  return x;
}

// Takahashi's recurrence, from the last column back. It reads only the latest rows of the inverse, which
// `recent` keeps with both their halves so that every product runs along contiguous memory.
function invertWithin(factor: BandedMatrix): BandedMatrix {
  const { size, bandwidth, values } = factor;
  const inverse = new BandedMatrix(size, bandwidth);
  const width = 2 * bandwidth + 1;
  const recent = new Float64Array((bandwidth + 1) * width);
  const centreOf = (row: number) => (row % (bandwidth + 1)) * width + bandwidth;
  const column = new Float64Array(bandwidth);
  for (let j = size - 1; j >= 0; j--) {
    const pivot = values[factor.origin(j) + j];
    const below = Math.min(bandwidth, size - 1 - j);
    const centre = centreOf(j);
    for (let k = 1; k <= below; k++) column[k - 1] = values[factor.origin(j + k) + j] / pivot;
    for (let k = 1; k <= below; k++) {
      const at = centreOf(j + k) - k;
      const entry = -product(column, 0, recent, at + 1, below);
      recent[at] = recent[centre + k] = inverse.values[inverse.origin(j + k) + j] = entry;
    }
    const diagonal = 1 / (pivot * pivot) - product(column, 0, recent, centre + 1, below);
    recent[centre] = inverse.values[inverse.origin(j) + j] = diagonal;
  }
  return inverse;
}

/** Factors in size × bandwidth² / 2 steps. Null unless the matrix is positive definite. */
export function bandedCholesky(matrix: BandedMatrix): BandedCholesky | null {
  const factor = matrix.copy();
  const { size, bandwidth, values } = factor;
  let logDeterminant = 0;
  for (let i = 0; i < size; i++) {
    const first = Math.max(0, i - bandwidth);
    const row = factor.origin(i);
    for (let j = first; j < i; j++) {
      const other = factor.origin(j);
      const known = product(values, row + first, values, other + first, j - first);
      values[row + j] = (values[row + j] - known) / values[other + j];
    }
    const pivot = values[row + i] - product(values, row + first, values, row + first, i - first);
    if (!(pivot > smallestPivot * Math.abs(values[row + i]))) return null;
    values[row + i] = Math.sqrt(pivot);
    logDeterminant += Math.log(pivot);
  }
  return {
    logDeterminant,
    solve: (right) => solveWith(factor, right),
    inverseBand: () => invertWithin(factor),
  };
}
