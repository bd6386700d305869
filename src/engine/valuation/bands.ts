import type { Portfolio } from './policies';

export interface AgeBand {
  from: number;
  /** Included. */
  to: number;
}

/** The bands of completed age that hold a policy, youngest first, and each policy's band. */
export function ageBands({ lives }: Portfolio, width: number): { bands: AgeBand[]; bandOf: Uint8Array } {
  const bandOf = new Uint8Array(lives.age.length);
  lives.age.forEach((age, policy) => (bandOf[policy] = Math.floor(age / width)));
  const used = [...new Set(bandOf)].sort((a, b) => a - b);
  const position = new Uint8Array(256);
  used.forEach((band, index) => (position[band] = index));
  return {
    bands: used.map((band) => ({ from: band * width, to: band * width + width - 1 })),
    bandOf: bandOf.map((band) => position[band]),
  };
}
