/** NaN or +∞ marks a point outside the function's domain. */
export type Objective = (point: number[]) => number;

export interface Minimum {
  point: number[];
  value: number;
  converged: boolean;
}
