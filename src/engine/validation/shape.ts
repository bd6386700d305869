import type { Observations, Range } from '../experience/observations';
import type { Fit } from '../graduation/fit';

/** Mortality falls through childhood, and may dip after the accident hump. */
const risesFromAge = 30;

const roundingError = 1e-9;

export interface Shape {
  /** Null where rates need not rise: a surrender law, any law by duration, or only young ages. */
  rises: boolean | null;
  /** Positions with a lower rate than the one before, where rates should rise. */
  fallsAt: number[];
  /** Positions whose rate is not strictly between 0 and 1. */
  outOfBounds: number[];
}

/** Over all the fitted ages, since all go into the table; on a surface, in every row. */
export function shapeOf({ measure, scale }: Pick<Observations, 'measure' | 'scale'>, fit: Fit): Shape {
  const rows = fit.surface?.q ?? [fit.q];
  const where = (faulty: (q: number[], index: number) => boolean) =>
    fit.positions.filter((_, index) => rows.some((q) => faulty(q, index)));
  const ageing = scale === 'age' && (measure === 'death' || measure === 'dependency-entry');
  const shouldRise = (index: number) => ageing && index > 0 && fit.positions[index] > risesFromAge;
  const fallsAt = where((q, index) => shouldRise(index) && q[index] < q[index - 1] * (1 - roundingError));
  return {
    rises: shouldRise(fit.positions.length - 1) ? fallsAt.length === 0 : null,
    fallsAt,
    outOfBounds: where((q, index) => !(q[index] > 0 && q[index] < 1)),
  };
}

export interface Curve {
  segment: string;
  positions: number[];
  q: number[];
}

export interface Crossing {
  segments: [string, string];
  /** The positions that both tables cover; null if they share fewer than two. */
  shared: Range | null;
  /** The first position after each change of order. */
  crossesAt: number[];
}

export function crossingOf(first: Curve, second: Curve): Crossing {
  const shared = first.positions.filter((position) => second.positions.includes(position));
  const rate = ({ positions, q }: Curve, position: number) => q[positions.indexOf(position)];
  const apart = shared
    .map((position) => ({ position, gap: rate(first, position) - rate(second, position) }))
    .filter(({ position, gap }) => Math.abs(gap) > roundingError * Math.abs(rate(first, position)));
  return {
    segments: [first.segment, second.segment],
    shared: shared.length > 1 ? [shared[0], shared[shared.length - 1]] : null,
    crossesAt: apart
      .filter(({ gap }, index) => index > 0 && gap > 0 !== apart[index - 1].gap > 0)
      .map(({ position }) => position),
  };
}

export function pairsOf<Item>(items: Item[]): [Item, Item][] {
  return items.flatMap((first, index) =>
    items.slice(index + 1).map((second): [Item, Item] => [first, second]),
  );
}

/** Every pair of curves. */
export function crossings(curves: Curve[]): Crossing[] {
  return pairsOf(curves).map((pair) => crossingOf(...pair));
}
