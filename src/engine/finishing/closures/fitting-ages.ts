import { refuse } from '../../notice';
import type { Settings } from '../../settings';
import { sequence } from '../../numerics/vectors';
import type { Trunk } from './closure';

/** The ages from `fit-from` to the pivot; left to us, the `usualSpan` years before the pivot. */
export function fittingAges(trunk: Trunk, settings: Settings, usualSpan: number, needed: number): number[] {
  const given = settings['fit-from'];
  const from = Math.max(trunk.firstAge, typeof given === 'number' ? given : trunk.pivot - usualSpan);
  if (trunk.pivot - from + 1 < needed) refuse('closure-too-few-ages', { from, pivot: trunk.pivot, needed });
  return sequence(from, trunk.pivot);
}
