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

const four = new Float64Array(4);

/** Sets `four` to the products of one vector with four rows, `step` apart. It reads the vector once, and `| 0` spares the overflow checks. */
function fourProducts(
  vector: Float64Array,
  start: number,
  rows: Float64Array,
  rowStart: number,
  step: number,
  length: number,
): void {
  let s0 = 0;
  let s1 = 0;
  let s2 = 0;
  let s3 = 0;
  const second = step | 0;
  const third = (2 * step) | 0;
  const fourth = (3 * step) | 0;
  for (
    let i = start | 0, j = rowStart | 0, end = (start + length) | 0;
    i < end;
    i = (i + 1) | 0, j = (j + 1) | 0
  ) {
    const value = vector[i];
    s0 += value * rows[j];
    s1 += value * rows[(j + second) | 0];
    s2 += value * rows[(j + third) | 0];
    s3 += value * rows[(j + fourth) | 0];
  }
  four[0] = s0;
  four[1] = s1;
  four[2] = s2;
  four[3] = s3;
}

// Takahashi's recurrence, from the last column back. It reads only the latest rows and columns of the inverse, which
// `recent` keeps as a full square, so that every product runs along contiguous memory. Indices wrap round it.
function invertWithin(factor: BandedMatrix): BandedMatrix {
  const { size, bandwidth, values } = factor;
  const inverse = new BandedMatrix(size, bandwidth);
  const side = 4 * Math.ceil((bandwidth + 1) / 4);
  const recent = new Float64Array(side * side);
  const column = new Float64Array(side);
  const entries = new Float64Array(side);
  for (let j = size - 1; j >= 0; j--) {
    const pivot = values[factor.origin(j) + j];
    const last = Math.min(j + bandwidth, size - 1);
    column.fill(0);
    for (let i = j + 1; i <= last; i++) column[i % side] = values[factor.origin(i) + j] / pivot;
    for (let row = 0; row < side; row += 4) {
      fourProducts(column, 0, recent, row * side, side, side);
      for (let r = 0; r < 4; r++) entries[row + r] = -four[r];
    }
    entries[j % side] = 1 / (pivot * pivot) - product(column, 0, entries, 0, side);
    const own = j % side;
    for (let i = j; i <= last; i++) {
      const at = i % side;
      recent[at * side + own] = recent[own * side + at] = inverse.values[inverse.origin(i) + j] = entries[at];
    }
  }
  return inverse;
}

/** Works out the entries of four rows of the factor that lie left of the first one's diagonal. */
function eliminateFour(factor: BandedMatrix, top: number, rows: Float64Array): void {
  const { bandwidth, values } = factor;
  const first = Math.max(0, top - bandwidth);
  for (let j = first; j < top; j++) {
    const other = factor.origin(j);
    fourProducts(values, other + first, rows, 0, bandwidth, j - first);
    for (let r = 0; r < 4; r++) {
      const at = factor.origin(top + r) + j;
      const inBand = top + r - j <= bandwidth;
      rows[r * bandwidth + j - first] = inBand
        ? (values[at] = (values[at] - four[r]) / values[other + j])
        : 0;
    }
  }
}

/** Factors in size × bandwidth² / 2 steps. Null unless the matrix is positive definite. */
export function bandedCholesky(matrix: BandedMatrix): BandedCholesky | null {
  const factor = matrix.copy();
  const { size, bandwidth, values } = factor;
  const rows = new Float64Array(4 * bandwidth);
  let logDeterminant = 0;
  let eliminated = 0;
  for (let i = 0; i < size; i++) {
    if (i % 4 === 0 && i + 4 <= size) eliminateFour(factor, (eliminated = i), rows);
    else if (i % 4 === 0) eliminated = 0;
    const first = Math.max(0, i - bandwidth);
    const row = factor.origin(i);
    for (let j = Math.max(first, eliminated); j < i; j++) {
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
