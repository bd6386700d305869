import type { Estimate } from '../model';
import { fitLaw, gompertzLine, type LawData } from './law';

type Extra = 'c' | 'k';

/** |b| above 1 would multiply mortality by e each year: the law is then fitting a single age. */
const steepest = 10;

/**
 * Fits a law built on g = a e^(bt), t = x + ½, with a constant c ≥ 0 or a levelling k ≥ 0 as `extras` says.
 * The working parameters are ln g at the mean age at death, 10 b, then c and k relative to the Gompertz rate there.
 */
export function fitExponentialLaw(
  data: LawData,
  extras: Extra[],
  hazard: (g: number, c: number, k: number) => number,
): Estimate {
  const { centre, decades, level, slope } = gompertzLine(data);
  const unit = { c: Math.exp(level), k: Math.exp(-level) };
  const extra = (working: number[], name: Extra) =>
    extras.includes(name) ? working[2 + extras.indexOf(name)] * unit[name] : 0;
  const start = (steeper: number, share: Record<Extra, number>) => [
    level + Math.log((1 - share.c) / (1 - share.k)),
    slope * steeper,
    ...extras.map((name) => share[name]),
  ];
  const others = [start(1.3, { c: 0.1, k: 0.1 }), start(2, { c: 0.5, k: 0.3 })];
  return fitLaw(
    {
      hazard: (working, position) =>
        hazard(
          Math.exp(working[0] + working[1] * decades(position)),
          extra(working, 'c'),
          extra(working, 'k'),
        ),
      starts: [start(1, { c: 0, k: 0 }), ...(extras.length > 0 ? others : [])],
      bounds: [
        [-Infinity, Infinity],
        extras.length > 0 ? [-steepest, steepest] : [-Infinity, Infinity],
        ...extras.map(() => [0, Infinity] as const),
      ],
      published: (working) => ({
        a: Math.exp(working[0] - (working[1] * (centre + 0.5)) / 10),
        b: working[1] / 10,
        ...Object.fromEntries(extras.map((name) => [name, extra(working, name)])),
      }),
    },
    data,
  );
}
