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
 * The surface carried onto a larger lattice, as smoothly as the penalty allows while the fitted cells keep their
 * values: θₙ = −Pₙₙ⁻¹ Pₙₒ θₒ. The fit's first cell lies at `offsets`. By key, then by position.
 */
export function extendedSurface(fit: Smooth, lengths: number[], offsets: number[]): number[][] | null {
  const { axes } = fit.smoother.penalty;
  const { penalty, basis } = latticeOf(
    lengths,
    axes.map(({ order }) => order),
  );
  const indexOf = (position: number, key: number) => basis[key * lengths[0] + position].first;
  const matrix = penalty.matrix(fit.lambdas, penalty.bandwidth);
  const values = new Float64Array(penalty.size);
  fit.predictors.forEach((predictor, cell) => {
    const index = indexOf(
      offsets[0] + (cell % axes[0].length),
      offsets[1] + Math.floor(cell / axes[0].length),
    );
    values[index] = predictor;
    // A weight beside which the penalty counts for nothing holds the cell where it is.
    matrix.add(index, index, 1e60);
  });
  const factor = bandedCholesky(matrix);
  if (!factor) return null;
  for (let refinement = 0; refinement < 3; refinement++)
    factor.solve(penalty.apply(fit.lambdas, values).pull).forEach((step, i) => (values[i] -= step));
  return sequence(0, lengths[1] - 1).map((key) =>
    sequence(0, lengths[0] - 1).map((position) => values[indexOf(position, key)]),
  );
}
