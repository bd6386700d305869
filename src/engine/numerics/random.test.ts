import { expect, test } from 'vitest';
import { poissonAtMost } from './distributions';
import { randomStream, type Random } from './random';
import { mean, variance } from './statistics';

const count = 20_000;
const draws = (draw: (index: number) => number) => Array.from({ length: count }, (_, index) => draw(index));

test('a stream repeats, and differs from every other', () => {
  expect(randomStream(1, 5).uniform()).toBe(randomStream(1, 5).uniform());
  const starts = [[1], [1, 0], [0, 1], [1, 0, 0], [2 ** 32 + 1], [-1]].map(([seed, ...stream]) =>
    randomStream(seed, ...stream).uniform(),
  );
  expect(new Set(starts).size).toBe(starts.length);
});

test('neighbouring streams and seeds start independently', () => {
  for (const first of [draws((n) => randomStream(1, n).normal()), draws((n) => randomStream(n).normal())]) {
    const products = first.slice(1).map((value, index) => value * first[index]);
    expect(Math.abs(mean(first))).toBeLessThan(4 / Math.sqrt(count));
    expect(Math.abs(mean(products))).toBeLessThan(4 / Math.sqrt(count));
  }
});

test.each<[string, (random: Random) => number, number, number]>([
  ['uniform', (random) => random.uniform(), 1 / 2, 1 / 12],
  ['index', (random) => random.index(6), 2.5, 35 / 12],
  ['normal', (random) => random.normal(), 0, 1],
  ['exponential', (random) => random.exponential(), 1, 1],
  ['small Poisson', (random) => random.poisson(0.7), 0.7, 0.7],
  ['large Poisson', (random) => random.poisson(25_000), 25_000, 25_000],
  ['binomial', (random) => random.binomial(4000, 0.02), 80, 78.4],
])('%s draws have their mean and variance', (_, draw, expectedMean, expectedVariance) => {
  const random = randomStream(3);
  const values = draws(() => draw(random));
  expect(Math.abs(mean(values) - expectedMean)).toBeLessThan(4 * Math.sqrt(expectedVariance / count));
  expect(variance(values) / expectedVariance).toBeCloseTo(1, 1);
});

test('Poisson draws of a large mean follow its distribution, into the tails', () => {
  const random = randomStream(3);
  const values = Array.from({ length: 10 * count }, () => random.poisson(600.5));
  for (const limit of [530, 560, 590, 600, 615, 650, 675]) {
    const exact = poissonAtMost(limit, 600.5);
    const share = values.filter((value) => value <= limit).length / values.length;
    expect(Math.abs(share - exact)).toBeLessThan(4 * Math.sqrt((exact * (1 - exact)) / values.length));
  }
});
