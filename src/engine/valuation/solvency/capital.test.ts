import { describe, expect, it } from 'vitest';
import { dayOf } from '../../calendar';
import { uninterrupted } from '../../checkpoint';
import { sum } from '../../numerics/statistics';
import { sequence } from '../../numerics/vectors';
import { resolveSettings, type Settings } from '../../settings';
import { flatCurve } from '../curve';
import { unisex } from '../mortality';
import { sensitivities, sensitivitySettings } from '../sensitivities';
import { bookOf, date, tableOfRates } from '../testing/books';
import { valueBook } from '../value';
import { solvencyCapital } from './capital';
import { solvencySettings } from './settings';
import { shockLosses } from './shocks';

// Under a level q every value has a closed form.
const basis = unisex(tableOfRates([...sequence(0, 129).map(() => 0.25), 1]));
const curve = flatCurve(0.03);
const annuityAt = (q: number, rate = 0.03) => (1e6 * (1 - q)) / (rate + q);
const pension = { age: [0], amount: [1e6] };

async function capitalOf(
  product: string,
  cells: Record<string, number[]>,
  given: Settings,
  typed: Settings = {},
  day = date,
) {
  const settings = resolveSettings(solvencySettings, typed);
  const book = await bookOf(product, cells, given, basis);
  const valuation = await valueBook(book, basis, curve, 10, uninterrupted);
  const losses = await shockLosses(book, basis, curve, settings, uninterrupted);
  return solvencyCapital({ valuation, losses, date: day, curve, basicCurve: flatCurve(0.02), settings });
}

describe('an annuity', () => {
  const longevity = annuityAt(0.2) - annuityAt(0.25);

  it('has its risk margin under the regime of the date, discounted on the basic curve', async () => {
    const terms = sequence(0, 129).map((year) => (longevity * 0.75 ** year) / 1.02 ** (year + 1));
    const before = await capitalOf('annuity', pension, {}, {}, dayOf(2027, 1, 29));
    const after = await capitalOf('annuity', pension, {}, {}, dayOf(2027, 1, 30));
    expect(before.runOff.driver).toBe('best-estimate');
    expect(before.riskMargin).toBeCloseTo(0.06 * sum(terms), 4);
    expect(after.riskMargin).toBeCloseTo(
      0.0475 * sum(terms.map((term, t) => term * Math.max(0.96 ** t, 0.5))),
      4,
    );
  });

  it('goes from the life charge to the coverage ratios', async () => {
    const typed = { market: 500_000, adjustment: 100_000, 'own-funds': 2e6, 'mcr-floor': 0, revisable: true };
    const capital = await capitalOf('annuity', pension, { ceded: 0.5 }, typed);
    const revision = 0.03 * annuityAt(0.25);
    const life = 0.5 * Math.sqrt(longevity ** 2 + revision ** 2 + 0.5 * longevity * revision);
    const scr =
      Math.sqrt(life ** 2 + 500_000 ** 2 + 0.5 * life * 500_000) + 0.0045 * annuityAt(0.25) - 100_000;
    expect(capital.scr).toBeCloseTo(scr, 4);
    expect(capital.linearMcr).toBeCloseTo(0.021 * 0.5 * annuityAt(0.25), 4);
    expect(capital.mcrCoverage).toBeCloseTo(2e6 / (0.25 * scr), 9);
    expect((await capitalOf('annuity', pension, {})).mcr).toBe(4e6);
  });

  it('moves with mortality and rates as the closed form does', async () => {
    const book = await bookOf('annuity', pension, { 'technical-rate': 0.01 }, basis);
    const found = await sensitivities(
      { book, basis, curve },
      resolveSettings(sensitivitySettings()),
      uninterrupted,
    );
    expect(found.map(({ id }) => id)).toEqual(['mortality', 'mortality', 'rates', 'rates']);
    expect(found[1].bestEstimate).toBeCloseTo(annuityAt(0.275) - annuityAt(0.25), 4);
    expect(found[2].reserve).toBeCloseTo(annuityAt(0.25, 0) - annuityAt(0.25, 0.01), 4);
  });
});

describe('a profitable death cover', () => {
  const cover = { age: [0], sum_assured: [1000], premium: [400] };
  const valueAt = (lapse: number) => (250 / Math.sqrt(1.03) - 400) / (1 - (0.75 * (1 - lapse)) / 1.03);

  it('loses from lapses, and runs its capital off with the sums at risk', async () => {
    const { losses, runOff, warnings, operational, basic } = await capitalOf('death', cover, { lapse: 0.1 });
    expect(losses.lapseUp).toBeCloseTo(valueAt(0.15) - valueAt(0.1), 8);
    expect(losses.lapseDown).toBe(0);
    expect(losses.lapseMass).toBeCloseTo(-0.4 * valueAt(0.1), 8);
    expect(runOff.shares[2]).toBeCloseTo((0.75 * 0.9) ** 2, 12);
    expect(warnings).toEqual([{ code: 'risk-margin-on-sums-at-risk' }]);
    expect(operational).toBe(Math.min(0.3 * basic, 16));
  });
});

it('caps the fall in lapses at 20 points', async () => {
  const valueAt = (lapse: number) => 250 / Math.sqrt(1.03) / (1 - (0.75 * (1 - lapse)) / 1.03);
  const { losses } = await capitalOf('death', { age: [0], sum_assured: [1000] }, { lapse: 0.6 });
  expect(losses.lapseDown).toBeCloseTo(valueAt(0.4) - valueAt(0.6), 8);
});
