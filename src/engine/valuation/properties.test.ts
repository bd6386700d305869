import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { uninterrupted } from '../checkpoint';
import { sum } from '../numerics/statistics';
import { sequence } from '../numerics/vectors';
import { ageBands } from './bands';
import { waterfall } from './comparison';
import { flatCurve } from './curve';
import { scaleBasis, unisex } from './mortality';
import { subset } from './policies';
import { products } from './products/registry';
import { bestEstimates, statutoryReserves } from './reserves';
import { describeOutcomes } from './simulation/risk-measures';
import { addBatches, simulateBatch, splitByPolicy } from './simulation/simulate';
import { bookOf, bySex, relativeGap, sampleBook, tableOfRates } from './testing/books';
import { valueBook } from './value';

const seeded = { seed: 7, numRuns: 25 };
const share = (min: number, max: number) => fc.double({ min, max, noNaN: true });
const ids = products.map(({ id }) => id);
const curve = flatCurve(0.025);

describe.each(ids)('%s', (id) => {
  it('accounts for every policy, and its flows, bands and policies add up to the same best estimate', () =>
    fc.assert(
      fc.asyncProperty(
        fc.nat(),
        share(0, 1),
        fc.constantFrom('exact', 'completed'),
        async (seed, lapse, age) => {
          const book = await sampleBook(id, 20, seed, { lapse, age });
          const { cashFlows, bestEstimate, netBestEstimate } = await valueBook(
            book,
            bySex,
            curve,
            5,
            uninterrupted,
          );
          expect(sum(cashFlows.map((flow) => flow.deaths + flow.lapses + flow.maturities))).toBeCloseTo(
            20,
            10,
          );
          expect(sum(cashFlows.map((flow) => flow.presentValue))).toBeCloseTo(bestEstimate, 5);
          expect(sum(cashFlows.map((flow) => flow.netPresentValue))).toBeCloseTo(netBestEstimate, 5);
          expect(sum(await bestEstimates(book, bySex, curve, uninterrupted))).toBeCloseTo(bestEstimate, 5);
        },
      ),
      seeded,
    ));

  it.each([{}, { 'lapse-law': [0], age: 'completed' }, { lapse: 0.2 }])(
    'simulates life by life around its best estimate, with %o',
    async (given) => {
      const book = await sampleBook(id, 300, 3, given);
      const { bands, bandOf } = ageBands(book.portfolio, 10);
      const batches = splitByPolicy({
        book,
        curve,
        bandOf,
        bands: bands.length,
        draws: 4000,
        seed: 1,
        stream: 0,
      });
      expect(batches.length).toBeGreaterThan(1);
      const outcome = describeOutcomes(
        addBatches(batches.map((batch) => simulateBatch(batch, [bySex]))),
        bands,
      );
      const expected = sum(await bestEstimates(book, bySex, curve, uninterrupted));
      expect(Math.abs(outcome.mean - expected)).toBeLessThan(4.5 * outcome.standardError);
      for (const { diversified, summed } of outcome.adjustments.slice(-3))
        expect(diversified).toBeLessThan(summed);
    },
  );
});

it('reserves a loan alike among thousands or alone, and again after a change of settings', async () => {
  const book = await sampleBook('loan', 4500, 1);
  for (const rate of [0, 0.03, 0]) {
    const changed = { ...book, settings: { ...book.settings, 'technical-rate': rate } };
    const policies = sequence(4080, 4110);
    const reserves = await statutoryReserves(changed, bySex, uninterrupted);
    const alone = await statutoryReserves(
      { ...changed, portfolio: subset(book.portfolio, policies) },
      bySex,
      uninterrupted,
    );
    expect(sum(alone)).toBeGreaterThan(0);
    expect(reserves.slice(4080, 4111)).toEqual(alone);
  }
});

it('has A = 1 − d ä on any closed table, at any age and rate', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(share(0, 0.6), { minLength: 6, maxLength: 60 }),
      share(60, 65),
      share(-0.02, 0.15),
      async (q, age, rate) => {
        const basis = unisex(tableOfRates([...q, 1], 60));
        const value = async (id: string, given: Record<string, string>) => {
          const book = await bookOf(id, { age: [age], amount: [1], sum_assured: [1] }, given, basis);
          return (await bestEstimates(book, basis, flatCurve(rate), uninterrupted))[0];
        };
        const due = await value('annuity', { timing: 'advance' });
        expect(await value('death', { claims: 'year-end' })).toBeCloseTo(1 - (rate / (1 + rate)) * due, 11);
      },
    ),
    seeded,
  ));

it('has a waterfall that runs from the first reserve to the last', () =>
  fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...ids),
      fc.array(share(0.3, 2), { minLength: 2, maxLength: 6 }),
      async (id, factors) => {
        const book = await sampleBook(id, 15, 1);
        const [first, ...stages] = await Promise.all(
          factors.map((factor) => statutoryReserves(book, scaleBasis(bySex, factor), uninterrupted)),
        );
        const { start, steps, end } = waterfall(
          first,
          stages.map((values, step) => ({ step, values })),
        );
        const final = await valueBook(
          book,
          scaleBasis(bySex, factors[stages.length]),
          curve,
          10,
          uninterrupted,
        );
        expect(relativeGap(start + sum(steps.map(({ change }) => change)), final.reserve)).toBeLessThan(
          1e-10,
        );
        expect(relativeGap(end, final.reserve)).toBeLessThan(1e-10);
      },
    ),
    seeded,
  ));
