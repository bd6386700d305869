import { describe, expect, it } from 'vitest';
import { uninterrupted } from '../../checkpoint';
import { sum } from '../../numerics/statistics';
import { resolveSettings, type Settings } from '../../settings';
import { ageBands } from '../bands';
import { flatCurve } from '../curve';
import { unisex } from '../mortality';
import { care } from '../products/care';
import { bestEstimates, statutoryReserves } from '../reserves';
import { portfolioOf, screen } from '../screening';
import { describeOutcomes } from '../simulation/risk-measures';
import { simulateBatch } from '../simulation/simulate';
import { solvencySettings } from '../solvency/settings';
import { shockLosses } from '../solvency/shocks';
import { date, policiesOf, relativeGap, tableOfRates } from '../testing/books';
import { valueBook } from '../value';
import { constantLaw, type CareLaws } from './laws';
import { tariffPremiums } from './tariff';

const { exp, log } = Math;
const [mu, incidence, exit, delta] = [0.1, 0.06, 0.3, 0.03];
const rate = exp(delta) - 1;
const curve = flatCurve(rate);
const basis = unisex(tableOfRates([...Array(129).fill(1 - exp(-mu)), 1]));
const level = (entry: number, leaving: number) => ({
  incidence: constantLaw('incidence', entry),
  continuance: constantLaw('continuance', leaving),
});

async function screened(
  cells,
  given: Settings = {},
  laws: CareLaws = [level(incidence, exit)],
  table = basis,
) {
  const settings = resolveSettings(care.settings, { 'technical-rate': rate, ...given });
  const portfolio = portfolioOf(policiesOf(cells), care, date);
  return screen(
    { portfolio, duplicates: new Set(), product: care, settings, bases: [table], care: laws },
    uninterrupted,
  );
}

// Aged 5, so that the table's end, 125 years on, is out of sight.
const healthy = { age: [5], monthly_benefit: [1000], start_date: ['2025-12-31'] };
const claim = { age: [5], monthly_benefit: [1000], dependency_date: ['2025-10-15'] };

const annuity = (leaving = exit, deferred = 0) =>
  (1000 * exp((-(leaving + delta) * deferred) / 12)) / (exp((leaving + delta) / 12) - 1);
const premiumAnnuity = (total = mu + incidence) => 1 / (1 - exp(-total - delta));
const firstYear = (entry = incidence, total = mu + entry) =>
  (entry / total) * (1 - exp(-total)) * exp(-delta / 2);
const close = (actual: number, expected: number) => expect(relativeGap(actual, expected)).toBeLessThan(1e-8);

describe('with constant intensities', () => {
  it('reserves a claim as a geometric series, less what is left of the deferred period', async () => {
    const reserve = async (given) =>
      (await statutoryReserves((await screened(claim, given)).book, basis, uninterrupted))[0];
    close(await reserve({}), annuity());
    close(await reserve({ 'deferred-months': 6, 'benefit-loading': 0.03 }), 1.03 * annuity(exit, 4));
  });

  it('prices single and level premiums, close to those in continuous time', async () => {
    const { book } = await screened(healthy, {
      'deferred-months': 3,
      'premium-loading': 0.2,
      'benefit-loading': 0.03,
    });
    const { single, level } = await tariffPremiums(book, basis, uninterrupted);
    const loaded = (1.03 * annuity(exit, 3)) / 0.8;
    close(single[0], loaded * firstYear() * premiumAnnuity());
    close(level[0], loaded * firstYear());
    expect(relativeGap(single[0], (loaded * incidence) / (mu + incidence + delta))).toBeLessThan(1e-3);
    expect((await statutoryReserves(book, basis, uninterrupted))[0]).toBeCloseTo(0, 6);
  });

  it('covers no entry within the waiting period', async () => {
    const { book } = await screened({ ...healthy, premium: [0] }, { 'waiting-months': 18 });
    const carried = exp(-mu - incidence - delta);
    const years = 0.5 * carried + carried ** 2 * premiumAnnuity();
    close((await statutoryReserves(book, basis, uninterrupted))[0], annuity() * firstYear() * years);
  });

  it('floors the reserve for increasing risk at 0, but not the best estimate', async () => {
    const { book } = await screened({ age: [5, 5], monthly_benefit: [1000, 1000], premium: [500, 5000] });
    const owed = (premium: number) => (annuity() * firstYear() - premium) * premiumAnnuity();
    const reserves = await statutoryReserves(book, basis, uninterrupted);
    close(reserves[0], owed(500));
    expect(reserves[1]).toBe(0);
    close((await bestEstimates(book, basis, curve, uninterrupted))[1], owed(5000));
  });

  it('lets two levels compete, each with its continuance and its share of the benefit', async () => {
    const { book } = await screened({ ...healthy, premium: [0] }, {}, [
      level(incidence, exit),
      level(0.04, 0.15),
    ]);
    const total = mu + incidence + 0.04;
    const yearly = annuity() * firstYear(incidence, total) + 0.5 * annuity(0.15) * firstYear(0.04, total);
    close((await bestEstimates(book, basis, curve, uninterrupted))[0], yearly * premiumAnnuity(total));
  });

  it('shocks incidence by 35 % then 25 %, and the mortality of both states by −20 %', async () => {
    const { book } = await screened({ ...healthy, premium: [0] });
    const losses = await shockLosses(book, basis, curve, resolveSettings(solvencySettings), uninterrupted);
    const scaled = (force: number, factor: number) => -log(1 - factor * (1 - exp(-force)));
    const value = (entry: number, death = mu) =>
      firstYear(entry, death + entry) * premiumAnnuity(death + entry);
    const first = scaled(incidence, 1.35);
    const shocked = firstYear(first) + exp(-mu - first - delta) * value(scaled(incidence, 1.25));
    const best = annuity() * value(incidence);
    close(losses.disability + best, annuity() * shocked);
    close(losses.longevity + best, annuity(12 * scaled(exit / 12, 0.8)) * value(incidence, scaled(mu, 0.8)));
    expect(losses.mortality).toBe(0);
  });

  it('counts the dependent by year', async () => {
    const { cashFlows } = await valueBook((await screened(healthy)).book, basis, curve, 10, uninterrupted);
    const entries = firstYear() * exp(delta / 2);
    close(cashFlows[0].newClaims, entries);
    close(cashFlows[2].dependent, entries * exp(-exit / 2) * (exp(-exit) + exp(-mu - incidence)));
  });

  it('simulates the three states around the formulas', async () => {
    const settings = {
      'waiting-months': 7,
      'deferred-months': 3,
      'premium-frequency': 12,
      lapse: 0.05,
      expense: 300,
    };
    const laws = [level(incidence, exit), level(0.04, 0.15)];
    const simulated = async (cells, given) => {
      const { book } = await screened(cells, given, laws);
      const { bands, bandOf } = ageBands(book.portfolio, 10);
      const batch = { book, curve, bandOf, bands: 1, draws: 100_000, seed: 3, stream: 0 };
      const outcome = describeOutcomes(simulateBatch(batch, [basis]), bands);
      const expected = sum(await bestEstimates(book, basis, curve, uninterrupted));
      expect(Math.abs(outcome.mean - expected)).toBeLessThan(4.5 * outcome.standardError);
      return outcome;
    };
    await simulated({ ...healthy, premium: [1500] }, settings);
    await simulated({ ...claim, level: [1] }, settings);
    // The months survived are geometric, so the second moment has a closed form too.
    const { standardError } = await simulated(claim, {});
    const [p, v] = [exp(-exit / 12), exp(-delta / 12)];
    const moment = (power: number) => (1 - p) / (1 - p * v ** power);
    const deviation = ((1000 * v) / (1 - v)) * Math.sqrt(moment(2) - moment(1) ** 2);
    expect(relativeGap(standardError * Math.sqrt(100_000), deviation)).toBeLessThan(0.02);
  });
});

describe('with laws by age, duration and age at entry', () => {
  const q = Array.from({ length: 30 }, (_, index) => 0.02 * 1.1 ** index);
  const entry = q.map((_, index) => 0.01 * 1.12 ** index);
  const table = unisex(tableOfRates([...q, 1], 70));
  const rows = [
    { sex: 'female' as const, age: 60, q: [0.3, 0.1, 0.2] },
    { sex: 'female' as const, age: 85, q: [0.5, 0.4, 1] },
  ];
  const laws = [
    {
      incidence: { monthly: false, rows: [{ sex: 'all' as const, age: 70, q: entry }] },
      continuance: { monthly: false, rows },
    },
  ];

  /** By plain loops, until the end of age 100. */
  function claimValue(entryAge: number, age: number, elapsed: number) {
    const rates = rows[entryAge < 85 ? 0 : 1].q;
    let [value, alive] = [0, 1];
    for (let month = 0; month < 12 * (101 - age); month++) {
      alive *= (1 - rates[Math.min(2, Math.floor((elapsed + month) / 12))]) ** (1 / 12);
      value += 1000 * alive * exp((-delta * (month + 1)) / 12);
    }
    return value;
  }
  function healthyValues(age: number) {
    let [benefits, premiums, share] = [0, 0, 1];
    for (let x = age; x <= 100; x++) {
      premiums += share;
      if (x === 100) break;
      const [dying, entering] = [-log(1 - q[x - 70]), -log(1 - entry[x - 70])];
      benefits += share * firstYear(entering, dying + entering) * claimValue(x, x + 0.5, 0);
      share *= exp(-dying - entering - delta);
    }
    return { benefits, premiums };
  }

  it('agrees with plain loops, and sets aside the lives that the laws cannot value', async () => {
    const cells = {
      birth_date: ['1945-12-31', '1939-12-31', '1930-12-31', '1945-12-31'],
      sex: ['female', 'female', 'female', 'male'],
      monthly_benefit: [1000, 1000, 1000, 1000],
      start_date: ['2017-12-31', '2010-12-31', '2005-12-31', '2017-12-31'],
      dependency_date: ['', '2024-06-30', '2020-01-01', ''],
    };
    const { book, exclusions, priced } = await screened(cells, {}, laws, table);
    const [atIssue, today] = [healthyValues(72), healthyValues(80)];
    const reserves = await statutoryReserves(book, table, uninterrupted);
    close(reserves[0], today.benefits - (atIssue.benefits / atIssue.premiums) * today.premiums);
    close(reserves[1], claimValue(84, 86, 18));
    expect(priced).toBe(1);
    expect(exclusions.map(({ reason }) => reason)).toEqual(['care-outlived', 'care-sex-unknown']);
  });
});
