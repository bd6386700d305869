import type { Checkpoint } from '../checkpoint';
import { sum } from '../numerics/statistics';
import { clamp } from '../numerics/vectors';
import type { Setting, Settings } from '../settings';
import { lapseLawOf, rateSetting } from './common-settings';
import { shiftCurve, type Curve } from './curve';
import { scaleBasis, type Basis } from './mortality';
import { persistencyLawOf } from './products/savings';
import type { Book } from './projector';
import { bestEstimates, statutoryReserves } from './reserves';

interface Assumptions {
  book: Book;
  basis: Basis;
  curve: Curve;
}

interface Variation {
  id: string;
  size: number;
  /** Whether the statutory reserve depends on it too. */
  movesReserve: boolean;
  applies?(settings: Settings): boolean;
  vary(given: Assumptions, change: number): Assumptions;
}

const withSettings = (given: Assumptions, changes: Settings): Assumptions => ({
  ...given,
  book: { ...given.book, settings: { ...given.book.settings, ...changes } },
});

/** A product with the setting is moved by this many points. */
const shareVariation = (id: string, size: number): Variation => ({
  id,
  size,
  movesReserve: false,
  applies: (settings) => id in settings,
  vary: (given, change) =>
    withSettings(given, { [id]: clamp(Number(given.book.settings[id]) + change, 0, 1) }),
});

const variations: readonly Variation[] = [
  {
    id: 'mortality',
    size: 0.1,
    movesReserve: true,
    vary: (given, change) => ({ ...given, basis: scaleBasis(given.basis, 1 + change) }),
  },
  {
    id: 'incidence',
    size: 0.1,
    movesReserve: true,
    applies: (settings) => 'incidence-factor' in settings,
    vary: (given, change) =>
      withSettings(given, {
        'incidence-factor': Number(given.book.settings['incidence-factor']) * (1 + change),
      }),
  },
  {
    id: 'rates',
    size: 0.01,
    movesReserve: true,
    vary: (given, change) => ({
      ...withSettings(given, { 'technical-rate': Number(given.book.settings['technical-rate']) + change }),
      curve: shiftCurve(given.curve, change),
    }),
  },
  {
    id: 'lapses',
    size: 0.1,
    movesReserve: false,
    applies: (settings) => lapseLawOf(settings).some((rate) => rate > 0),
    vary: (given, change) =>
      withSettings(given, {
        'lapse-law': lapseLawOf(given.book.settings).map((rate) => Math.min(1, rate * (1 + change))),
      }),
  },
  {
    id: 'persistency',
    size: 0.1,
    movesReserve: false,
    applies: (settings) => 'persistency' in settings,
    vary: (given, change) =>
      withSettings(given, {
        'persistency-law': persistencyLawOf(given.book.settings).map((rate) =>
          Math.min(1, rate * (1 + change)),
        ),
      }),
  },
  shareVariation('take-up', 0.1),
];

/** The size of each sensitivity that bears on a product with these settings. */
export function sensitivitySettings(productSettings?: Settings): Setting[] {
  return variations
    .filter(({ applies }) => !productSettings || (applies?.(productSettings) ?? true))
    .map(({ id, size }) => rateSetting(`vary-${id}`, size, 0, id === 'rates' ? 0.1 : 1));
}

export interface Sensitivity {
  id: string;
  /** Relative for mortality, lapses and persistency, in points for the others. */
  change: number;
  /** Gross, as differences from the central values. */
  bestEstimate: number;
  reserve: number;
}

/** Moves each assumption down, then up, for every policy. */
export async function sensitivities(
  central: Assumptions,
  sizes: Settings,
  checkpoint: Checkpoint,
): Promise<Sensitivity[]> {
  const relevant = variations.filter(({ applies }) => applies?.(central.book.settings) ?? true);
  const results: Sensitivity[] = [];
  const progress = () => checkpoint(results.length / (2 * relevant.length));
  const bestEstimate = async ({ book, basis, curve }: Assumptions) =>
    sum(await bestEstimates(book, basis, curve, progress));
  const reserve = async ({ book, basis }: Assumptions) => sum(await statutoryReserves(book, basis, progress));
  const base = { bestEstimate: await bestEstimate(central), reserve: await reserve(central) };
  for (const { id, movesReserve, vary } of relevant)
    for (const sign of [-1, 1]) {
      const change = sign * Number(sizes[`vary-${id}`]);
      const varied = vary(central, change);
      results.push({
        id,
        change,
        bestEstimate: (await bestEstimate(varied)) - base.bestEstimate,
        reserve: movesReserve ? (await reserve(varied)) - base.reserve : 0,
      });
    }
  return results;
}
