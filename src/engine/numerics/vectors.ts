import { sum } from './statistics';

export type Vector = ArrayLike<number>;

export { sum };

export function dot(left: Vector, right: Vector): number {
  let total = 0;
  for (let i = 0; i < left.length; i++) total += left[i] * right[i];
  return total;
}

/** v′Mv */
export function quadraticForm(matrix: readonly Vector[], vector: Vector): number {
  return sum(matrix.map((row, i) => vector[i] * dot(row, vector)));
}

/** The whole numbers from `first` to `last`, both included. */
export function sequence(first: number, last: number): number[] {
  return Array.from({ length: Math.max(0, last - first + 1) }, (_, i) => first + i);
}

export function clamp(value: number, lowest: number, highest: number): number {
  return Math.min(highest, Math.max(lowest, value));
}
