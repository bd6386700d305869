import { randomBinomial, randomNormal, randomPoisson } from 'd3-random';
import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plusFromState } from 'pure-rand/generator/xoroshiro128plus';
import { logGamma } from './special-functions';

export interface Random {
  /** In [0, 1), with 53 random bits. */
  uniform(): number;
  /** A whole number from 0 to `count` − 1. */
  index(count: number): number;
  /** Mean 0, variance 1. */
  normal(): number;
  /** Mean 1. */
  exponential(): number;
  poisson(mean: number): number;
  binomial(trials: number, probability: number): number;
}

/** MurmurHash3's finaliser: one to one on 32 bits, each input bit flipping about half the output. */
function scramble(word: number): number {
  const first = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return second ^ (second >>> 16);
}

// Hashing reaches any stream at once, where jumping would take as long as its number; and small seeds do not start alike.
function stateOf(numbers: number[]): number[] {
  const words = numbers.flatMap((value) => [value | 0, Math.floor(value / 2 ** 32) | 0]);
  return [1, 2, 3, 4].map((lane) =>
    words.reduce((hash, word) => scramble(scramble(hash + 0x9e3779b9) ^ word), scramble(lane)),
  );
}

/** From here on d3's method, which draws several gamma variates, would take a third of a national bootstrap. */
const largeMean = 500;

/** Transformed rejection with squeeze (Hörmann, 1993): exact, and mostly two uniforms with no logarithm. */
function largePoisson(mean: number, uniform: () => number): number {
  const b = 0.931 + 2.53 * Math.sqrt(mean);
  const a = -0.059 + 0.02483 * b;
  for (;;) {
    const u = uniform() - 0.5;
    const v = uniform();
    const edge = 0.5 - Math.abs(u);
    const count = Math.floor(((2 * a) / edge + b) * u + mean + 0.43);
    if (edge >= 0.07 && v <= 0.9277 - 3.6224 / (b - 2)) return count;
    if (count < 0 || (edge < 0.013 && v >= edge)) continue;
    const height = (v * (1.1239 + 1.1328 / (b - 3.4))) / (a / edge ** 2 + b);
    if (Math.log(height) <= count * Math.log(mean) - mean - logGamma(count + 1)) return count;
  }
}

/**
 * The stream with these whole numbers under a seed, such as `randomStream(seed, replicate)`.
 * Give each unit of work its own stream, and results will not depend on how workers share the units.
 */
export function randomStream(seed: number, ...stream: number[]): Random {
  const generator = xoroshiro128plusFromState(stateOf([seed, ...stream]));
  const uniform = () => uniformFloat64(generator);
  const poisson = randomPoisson.source(uniform);
  const binomial = randomBinomial.source(uniform);
  return {
    uniform,
    index: (count) => Math.floor(uniform() * count),
    normal: randomNormal.source(uniform)(),
    exponential: () => -Math.log(1 - uniform()),
    poisson: (mean) => (mean >= largeMean ? largePoisson(mean, uniform) : mean > 0 ? poisson(mean)() : 0),
    binomial: (trials, probability) => binomial(trials, probability)(),
  };
}
