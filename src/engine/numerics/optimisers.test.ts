import { expect, test } from 'vitest';
import { bfgs } from './bfgs';
import { brentMinimum, brentRoot, scannedMinimum } from './brent';
import { nelderMead } from './nelder-mead';

const rosenbrock = ([x, y]: number[]) => 100 * (y - x * x) ** 2 + (1 - x) ** 2;

test.each([bfgs, nelderMead])(
  '%o follows a curved valley, keeps to the domain and admits failure',
  (minimise) => {
    expect(minimise(rosenbrock, [-1.2, 1])).toMatchObject({
      point: [expect.closeTo(1, 4), expect.closeTo(1, 4)],
      converged: true,
    });
    expect(minimise(([x]) => x - 0.01 * Math.log(x), [5]).point[0]).toBeCloseTo(0.01, 5);
    expect(minimise(rosenbrock, [-1.2, 1], { maxIterations: 3 }).converged).toBe(false);
    expect(minimise(() => NaN, [0]).converged).toBe(false);
  },
);

test('Brent finds a minimum in few steps, and a scan finds the deepest', () => {
  let calls = 0;
  expect(brentMinimum((x) => (calls++, x * Math.log(x)), 0, 3).x).toBeCloseTo(1 / Math.E, 7);
  expect(calls).toBeLessThan(20);
  expect(scannedMinimum((x) => Math.min((x - 1) ** 2, (x - 8.2) ** 2 - 1), [0, 10], 10).x).toBeCloseTo(
    8.2,
    6,
  );
  expect(scannedMinimum((x) => -x, [0, 10], 10).x).toBe(10);
});

test('Brent finds a root, even at a bound or a jump, and only within a bracket', () => {
  expect(brentRoot((x) => x ** 3 - 2, 0, 50)).toBeCloseTo(Math.cbrt(2), 12);
  expect(brentRoot((x) => x, 0, 1)).toBe(0);
  expect(brentRoot((x) => (x < 0.3 ? -1 : 1), 0, 1)).toBeCloseTo(0.3, 12);
  expect(brentRoot((x) => x * x + 1, -1, 1)).toBeNull();
});
