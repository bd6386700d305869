import { modelNamed } from '../../engine/graduation/registry';
import { resolveSettings } from '../../engine/settings';
import type { Study } from '../document';
import type { Candidate } from './section';

/** What a fit depends on: a candidate's name, colour and reason play no part. */
export type Specification = Pick<Candidate, 'model' | 'settings' | 'range' | 'by'>;

function firstUnused(used: number[], from: number): number {
  return used.includes(from) ? firstUnused(used, from + 1) : from;
}

/** A candidate with every setting written out, and an id and a colour that none of the others has. */
export function newCandidate(
  others: readonly Candidate[],
  { model, settings, range = null, by = null }: Partial<Specification> & { model: string },
): Candidate {
  // A setting may still name a removed candidate, whose id must not pass to a new one.
  const named = others.flatMap((other) => [
    other.id,
    ...Object.values(other.settings).filter((value) => typeof value === 'string'),
  ]);
  return {
    id: String(1 + Math.max(0, ...named.map(Number).filter(Number.isSafeInteger))),
    model,
    name: '',
    colour: firstUnused(
      others.map(({ colour }) => colour),
      0,
    ),
    settings: resolveSettings(modelNamed(model).settings, settings),
    range,
    by,
    reason: '',
  };
}

/** The one that the final table is built on: the first, until the user chooses. */
export function chosenCandidate({ graduation: { candidates, chosen } }: Study): Candidate | null {
  return candidates.find(({ id }) => id === chosen) ?? candidates[0] ?? null;
}
