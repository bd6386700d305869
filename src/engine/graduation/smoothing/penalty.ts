import { EigenvalueDecomposition } from 'ml-matrix';
import { BandedMatrix } from '../../numerics/banded';
import { sequence, type Vector } from '../../numerics/vectors';

/** One direction of a lattice of coefficients, whose differences of this order are penalised. */
export interface Axis {
  length: number;
  order: number;
  /** The distance between neighbours in the vector of coefficients. */
  stride: number;
}

function differenceWeights(order: number): number[] {
  if (order === 0) return [1];
  const lower = differenceWeights(order - 1);
  return [...lower, 0].map((weight, i) => (lower[i - 1] ?? 0) - weight);
}

const spectra = new Map<string, number[]>();

/** The eigenvalues of K′K, rising; the first `order` are exactly zero. */
function spectrumOf({ length, order }: Axis): number[] {
  const key = `${length} ${order}`;
  const known = spectra.get(key);
  if (known) return known;
  const matrix = new Penalty([{ length, order, stride: 1 }]).matrix([1], order);
  const indices = sequence(0, length - 1);
  const dense = indices.map((i) => indices.map((j) => matrix.get(i, j)));
  const { realEigenvalues } = new EigenvalueDecomposition(dense, { assumeSymmetric: true });
  const spectrum = realEigenvalues.toSorted((a, b) => a - b).map((value, i) => (i < order ? 0 : value));
  spectra.set(key, spectrum);
  return spectrum;
}

/** P = Σ λ K′K over one or two axes, K taking differences along the axis. */
export class Penalty {
  readonly size: number;
  readonly bandwidth: number;
  /** How many dimensions go unpenalised. */
  readonly nullity: number;
  private readonly differences: { weights: number[]; stride: number; starts: number[] }[];

  constructor(readonly axes: Axis[]) {
    this.size = axes.reduce((product, { length }) => product * length, 1);
    this.bandwidth = Math.max(...axes.map(({ order, stride }) => order * stride));
    this.nullity = axes.reduce((product, { order, length }) => product * Math.min(order, length), 1);
    this.differences = axes.map(({ length, order, stride }) => ({
      weights: differenceWeights(order),
      stride,
      starts: sequence(0, this.size - 1).filter((i) => Math.floor(i / stride) % length < length - order),
    }));
  }

  matrix(lambdas: number[], bandwidth: number): BandedMatrix {
    const matrix = new BandedMatrix(this.size, bandwidth);
    this.differences.forEach(({ weights, stride, starts }, axis) => {
      for (const start of starts)
        for (let i = 0; i < weights.length; i++)
          for (let j = 0; j <= i; j++)
            matrix.add(start + i * stride, start + j * stride, lambdas[axis] * weights[i] * weights[j]);
    });
    return matrix;
  }

  /** θ′Pθ and Pθ, by way of the differences, which stay accurate however large λ is. */
  apply(lambdas: number[], coefficients: Vector): { value: number; pull: Float64Array } {
    const pull = new Float64Array(this.size);
    let value = 0;
    this.differences.forEach(({ weights, stride, starts }, axis) => {
      for (const start of starts) {
        let difference = 0;
        for (let i = 0; i < weights.length; i++) difference += weights[i] * coefficients[start + i * stride];
        value += lambdas[axis] * difference * difference;
        for (let i = 0; i < weights.length; i++)
          pull[start + i * stride] += lambdas[axis] * difference * weights[i];
      }
    });
    return { value, pull };
  }

  /** The trace of K′K × a symmetric matrix. */
  trace(axis: number, matrix: BandedMatrix): number {
    const { weights, stride, starts } = this.differences[axis];
    let total = 0;
    for (const start of starts)
      for (let i = 0; i < weights.length; i++)
        for (let j = 0; j < weights.length; j++)
          total += weights[i] * weights[j] * matrix.get(start + i * stride, start + j * stride);
    return total;
  }

  /** The logarithm of the product of the non-zero eigenvalues of P + ridge × I, and its derivative in each ln λ. */
  logPseudoDeterminant(lambdas: number[], ridge = 0): { value: number; slopes: number[] } {
    const [first, second = [0]] = this.axes.map((axis, k) =>
      spectrumOf(axis).map((value) => value * lambdas[k]),
    );
    const slopes = [0, 0];
    let value = 0;
    for (const a of first)
      for (const b of second) {
        const eigenvalue = a + b + ridge;
        if (eigenvalue === 0) continue;
        value += Math.log(eigenvalue);
        slopes[0] += a / eigenvalue;
        slopes[1] += b / eigenvalue;
      }
    return { value, slopes };
  }
}

/** Carries the values on to any whole index with zero differences of this order, as the penalty prefers. */
export function continued(values: Vector, order: number, index: number): number {
  if (index >= 0 && index < values.length) return values[index];
  const nodes = index < 0 ? sequence(0, order - 1) : sequence(values.length - order, values.length - 1);
  const lagrange = (node: number) =>
    nodes.reduce(
      (product, other) => (other === node ? product : (product * (index - other)) / (node - other)),
      1,
    );
  return nodes.reduce((total, node) => total + lagrange(node) * values[node], 0);
}
