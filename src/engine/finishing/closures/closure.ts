import type { Notice } from '../../notice';
import type { NumberSetting, Setting, Settings } from '../../settings';
import { oldestAge } from '../../tables/table';

export const usualPivot = 85;

/** The rates that a closure starts from. `q` and `mu` refuse an age whose rate is missing, 0 or 1. */
export interface Trunk {
  firstAge: number;
  pivot: number;
  omega: number;
  q(age: number): number;
  mu(age: number): number;
}

export interface Tail {
  /** The first age that is replaced. */
  from: number;
  q(age: number): number;
  parameters: Record<string, number>;
  warnings?: Notice[];
}

export interface Closure {
  id: string;
  /** LaTeX. */
  formula: string;
  settings: readonly Setting[];
  /** For a method whose pivot is part of its definition. */
  fixedPivot?: number;
  /** An age that the pivot must stay below, besides ω. */
  pivotLimit?(settings: Settings): number;
  tail(trunk: Trunk, settings: Settings): Tail;
}

export const pivotSetting: NumberSetting = {
  key: 'pivot',
  kind: 'number',
  min: 1,
  max: oldestAge - 1,
  slider: [66, 109],
  integer: true,
  keywords: ['auto'],
  default: 'auto',
};

export const omegaSetting: NumberSetting = {
  key: 'omega',
  kind: 'number',
  min: 2,
  max: oldestAge,
  slider: [100, oldestAge],
  integer: true,
  default: 120,
};

export const blendSetting = { key: 'blend', kind: 'switch', default: false, rare: true } as const;

export const fitFromSetting: NumberSetting = {
  key: 'fit-from',
  kind: 'number',
  min: 0,
  max: oldestAge,
  slider: [50, 100],
  integer: true,
  keywords: ['auto'],
  default: 'auto',
  rare: true,
};
