import type { Notice } from '../notice';
import type { Settings } from '../settings';

export interface Parameter {
  name: string;
  value: number;
  standardError: number | null;
  /** Exact 95 % limits, where there are any. */
  interval?: [number, number];
}

/** Pointwise 95 % limits of q. */
export interface Band {
  lower: number[];
  upper: number[];
}

/** Rates by position and by a second variable: `q[k]` runs along the fit's positions, for `keys[k]`. */
export interface FittedSurface {
  by: 'year' | 'duration';
  keys: number[];
  q: number[][];
  mu: number[][];
  bands?: Band[];
}

/** A graduation over its fitting range, before extension and closure. Plain data, with no NaN. */
export interface Fit {
  positions: number[];
  /** For a surface, the rates that give its expected deaths at each position. */
  q: number[];
  mu: number[];
  band: Band | null;
  surface: FittedSurface | null;
  /** q at every position from 0 to 130 by the model's own formula, null where it has none or gives no rate. */
  extrapolated: (number | null)[] | null;
  parameters: Parameter[];
  /** The values found for settings left to the data, such as λ under `reml`. */
  found: Settings;
  /** What the model minimised or could have, by name: `reml`, `gcv`, `error`… */
  criteria?: Record<string, number>;
  effectiveParameters: number;
  converged: boolean;
  warnings: Notice[];
}
