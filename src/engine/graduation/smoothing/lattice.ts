import { bandedCholesky } from '../../numerics/banded';
import { dot, sequence, sum } from '../../numerics/vectors';
import { Penalty } from './penalty';
import type { BasisRow, Smooth } from './smoother';

const alone = [1];

/** One coefficient for each cell, numbered along whichever axis makes the band narrower. */
export function latticeOf(lengths: number[], orders: number[]): { penalty: Penalty; basis: BasisRow[] } {
  const [positions, keys = 1] = lengths;
  const strides =
    lengths.length === 2 && orders[0] * keys < orders[1] * positions ? [keys, 1] : [1, positions];
  return {
    penalty: new Penalty(
      lengths.map((length, axis) => ({ length, order: orders[axis], stride: strides[axis] })),
    ),
    basis: sequence(0, positions * keys - 1).map((cell) => ({
      first: (cell % positions) * strides[0] + Math.floor(cell / positions) * strides[1],
      weights: alone,
    })),
  };
}

/** The variance of Σ weight × predictor over some cells. */
export function varianceOfSum(
  { smoother, factor, covariance }: Smooth,
  cells: number[],
  weights: number[],
): number {
  const indices = cells.map((cell) => smoother.basis[cell].first);
  if (Math.max(...indices) - Math.min(...indices) <= covariance.bandwidth)
    return sum(
      indices.map(
        (i, k) =>
          weights[k] *
          dot(
            weights,
            indices.map((j) => covariance.get(i, j)),
          ),
      ),
    );
  const spread = new Float64Array(covariance.size);
  indices.forEach((index, k) => (spread[index] = weights[k]));
  return dot(spread, factor.solve(spread));
}

/**
 * The surface carried `count` positions past its first or last, as smoothly as the penalty allows while the fitted
 * cells keep their values: θₙ = −Pₙₙ⁻¹ Pₙₒ θₒ. One row of keys for each new position, moving away from the fit.
 */
export function extendedSurface(fit: Smooth, side: 'first' | 'last', count: number): number[][] | null {
  const [along, across] = fit.smoother.penalty.axes;
  const keys = sequence(0, across.length - 1);
  const held = along.order * across.length;
  const penalty = new Penalty([
    { length: along.order + count, order: along.order, stride: across.length },
    { ...across, stride: 1 },
  ]);
  const edge = sequence(0, along.order - 1).flatMap((i) => {
    const position = side === 'last' ? along.length - along.order + i : along.order - 1 - i;
    return keys.map((k) => fit.predictors[k * along.length + position]);
  });
  const values = new Float64Array(penalty.size);
  values.set(edge);

  // Holding a coefficient is giving it a weight beside which the penalty counts for nothing.
  const matrix = penalty.matrix(fit.lambdas, Math.max(penalty.bandwidth, across.order));
  for (let i = 0; i < held; i++) matrix.add(i, i, 1e60);
  const factor = bandedCholesky(matrix);
  if (!factor) return null;
  for (let refinement = 0; refinement < 3; refinement++)
    factor.solve(penalty.apply(fit.lambdas, values).pull).forEach((step, i) => (values[i] -= step));
  return sequence(0, count - 1).map((i) => keys.map((k) => values[held + i * across.length + k]));
}
