import { determinant, inverse, Matrix } from 'ml-matrix';
import { expect, test } from 'vitest';
import { bandedCholesky, BandedMatrix } from './banded';
import { cholesky } from './cholesky';
import { leastSquares } from './least-squares';
import { sequence } from './vectors';

const close = (values: number[], digits = 10) => values.map((value) => expect.closeTo(value, digits));

test.each([
  [1, 0],
  [9, 1],
  [23, 6],
  [5, 8],
])('dense and banded factors of size %i, bandwidth %i, agree with LU', (size, bandwidth) => {
  const indices = sequence(0, size - 1);
  const banded = new BandedMatrix(size, bandwidth);
  for (const i of indices)
    for (let j = Math.max(0, i - bandwidth); j <= i; j++)
      banded.add(i, j, i === j ? 2 * bandwidth + 1 + i / 7 : Math.sin(3 * i + j));
  const dense = indices.map((i) => indices.map((j) => banded.get(i, j)));
  const expected = inverse(new Matrix(dense));
  const right = indices.map(Math.cos);

  for (const factor of [cholesky(dense), bandedCholesky(banded)]) {
    expect(factor?.logDeterminant).toBeCloseTo(Math.log(determinant(new Matrix(dense))), 10);
    expect([...(factor?.solve(right) ?? [])]).toEqual(
      close(expected.mmul(Matrix.columnVector(right)).to1DArray()),
    );
  }
  expect(cholesky(dense)?.inverse().flat()).toEqual(close(expected.to1DArray()));
  const band = bandedCholesky(banded)?.inverseBand();
  for (const i of indices)
    for (let j = Math.max(0, i - bandwidth); j <= i; j++)
      expect(band?.get(j, i)).toBeCloseTo(expected.get(i, j), 12);
});

test('a singular matrix has no factor', () => {
  expect(cholesky([[1], [2, 4]])).toBeNull();
  expect(bandedCholesky(new BandedMatrix(2, 1, Float64Array.of(0, 1, 2, 4)))).toBeNull();
});

test('weighted least squares matches the closed form of a line', () => {
  const line = leastSquares(
    [0, 1, 2, 3].map((x) => [1, x]),
    [1, 3, 2, NaN],
    [1, 2, 1, 0],
  );
  expect(line?.coefficients).toEqual(close([1.75, 0.5]));
  expect(line?.residualSumOfSquares).toBeCloseTo(2.25, 12);
  expect(line?.unscaledCovariance.flat()).toEqual(close([0.75, -0.5, -0.5, 0.5]));
});

test('least squares recovers a parabola in calendar years, and declines collinear columns', () => {
  const years = sequence(2000, 2020);
  const parabola = leastSquares(
    years.map((t) => [1, t, t * t]),
    years.map((t) => (t - 2005) ** 2),
  );
  expect(parabola?.coefficients).toEqual(close([2005 ** 2, -4010, 1], 3));
  expect(
    leastSquares(
      years.map((t) => [1, t, t - 1]),
      years,
    ),
  ).toBeNull();
});
