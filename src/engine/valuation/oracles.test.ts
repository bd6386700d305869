import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { csvColumns, hasReference, referenceJson, referencePath } from '../../testing/reference';
import { uninterrupted } from '../checkpoint';
import { dot, sequence } from '../numerics/vectors';
import { resolveSettings, type Settings } from '../settings';
import { curveFromPoints, discountFactor, flatCurve } from './curve';
import { unisex, type Basis } from './mortality';
import { bestEstimates } from './reserves';
import { basicCapital, lifeCapital, solvencyCapital } from './solvency/capital';
import { solvencySettings } from './solvency/settings';
import { shockLosses } from './solvency/shocks';
import {
  bookOf,
  date,
  relativeGap,
  screened,
  tableOfRates,
  workedPath,
  workedPolicies,
} from './testing/books';
import { valueBook } from './value';

const standard = resolveSettings(solvencySettings);

describe('worked cases', () => {
  it.each(['loan', 'death', 'annuity'])('%s: best estimate by policy, and every charge', async (product) => {
    const worked = JSON.parse(readFileSync(workedPath('expected.json'), 'utf8'));
    const expected = worked[product];
    const basis = unisex(tableOfRates(csvColumns(workedPath('table.csv')).qx as number[]));
    const curve = { spot: csvColumns(workedPath('curve.csv')).spot as number[] };
    const given = { age: 'completed', ...(product === 'loan' ? worked.loan_basis : {}) };
    const { book } = await screened(product, workedPolicies(product), given, basis);

    const byPolicy = await bestEstimates(book, basis, curve, uninterrupted);
    expect(byPolicy).toHaveLength(60);
    byPolicy.forEach((value, policy) =>
      expect(relativeGap(value, expected.byPolicy[policy])).toBeLessThan(1e-9),
    );
    const valuation = await valueBook(book, basis, curve, 10, uninterrupted);
    expect(relativeGap(valuation.bestEstimate, expected.bestEstimate)).toBeLessThan(1e-9);
    const losses = await shockLosses(book, basis, curve, standard, uninterrupted);
    const capital = solvencyCapital({
      valuation,
      losses,
      date,
      curve,
      basicCurve: curve,
      settings: standard,
    });
    const charges: Record<string, number> = { ...capital.charges, life: capital.life };
    for (const [risk, charge] of Object.entries<number>(expected.scr))
      expect(relativeGap(charges[risk], charge), risk).toBeLessThan(1e-9);
  });
});

describe('published figures', () => {
  it('aggregates the life charges, then the modules', () => {
    const life = lifeCapital(
      { mortality: 258.95, lapse: 1086.43, expense: 118.15, catastrophe: 6.86 },
      standard,
    );
    expect(Math.abs(life - 1187.46)).toBeLessThan(0.02);
    const basic = basicCapital(life, { ...standard, market: 2616.21, default: 34 });
    expect(Math.abs(basic - 3142.26)).toBeLessThan(0.02);
  });

  it('counts the cross term twice', () => {
    expect(lifeCapital({ longevity: 8.19, expense: 2.3 }, standard)).toBeCloseTo(9.04, 2);
  });

  it('discounts at forward rates', () => {
    const flows = [-718.3, 271.74, 105.61, 219.1, -79.03, -40.92, 410.94, 919.75, 2.34, 3.44, 32.38];
    const forward = [3.44, 3.83, 3.85, 4, 4.15, 4.23, 4.32, 4.43, 4.54, 4.54, 4.6];
    const curve = curveFromPoints(
      forward.map((rate, year) => ({ maturity: year + 1, rate: rate / 100 })),
      'forward',
    );
    expect(
      dot(
        flows,
        sequence(1, 11).map((year) => discountFactor(curve, year)),
      ),
    ).toBeCloseTo(752.1, 1);
  });
});

describe.skipIf(!hasReference)('lifecontingencies, France 2019', () => {
  const folder = 'oracles/stochastic/life-contingencies-fr-2019';

  async function value(
    product: string,
    cells: Record<string, (string | number)[]>,
    given: Settings,
    rate = 0.02,
  ) {
    const table = csvColumns(referencePath(`${folder}/table.csv`)) as Record<string, number[]>;
    const basis: Basis = {
      name: '',
      all: null,
      male: tableOfRates(table.qx_male),
      female: tableOfRates(table.qx_female),
    };
    const book = await bookOf(
      product,
      { sex: ['male'], amount: [1], sum_assured: [1], ...cells },
      given,
      basis,
    );
    return valueBook(book, basis, flatCurve(rate), 1, uninterrupted);
  }

  it('gives the single-life values', async () => {
    for (const expected of referenceJson(`${folder}/expected.json`).single_life) {
      const life = { age: [expected.age] };
      const term = expected.term_years;
      const annuity = async (given: Settings, rate?: number) =>
        (await value('annuity', life, given, rate)).bestEstimate;
      const cover = (given: Settings, rate?: number) =>
        value('death', life, { claims: 'year-end', ...given }, rate);
      const temporary = await cover({ term });
      const endowment = await annuity({ timing: 'advance', deferral: term, term: 1 });
      const found = {
        curtate_life_expectancy: await annuity({}, 0),
        survival_10_years: temporary.cashFlows[10].inForce,
        annuity_due: await annuity({ timing: 'advance' }),
        annuity_immediate: await annuity({}),
        annuity_due_monthly: await annuity({ timing: 'advance', frequency: 12 }),
        annuity_immediate_monthly: await annuity({ frequency: 12 }),
        annuity_due_temporary: await annuity({ timing: 'advance', term }),
        annuity_due_deferred_10: await annuity({ timing: 'advance', deferral: 10 }),
        annuity_due_monthly_deferred_10: await annuity({ timing: 'advance', deferral: 10, frequency: 12 }),
        pure_endowment: endowment,
        term_insurance: temporary.bestEstimate,
        increasing_term_insurance: dot(
          temporary.cashFlows.map((flow) => flow.presentValue),
          sequence(1, term),
        ),
        endowment_insurance: temporary.bestEstimate + endowment,
        whole_life_insurance: (await cover({})).bestEstimate,
        whole_life_insurance_second_moment: (await cover({}, 1.02 ** 2 - 1)).bestEstimate,
      };
      for (const [name, result] of Object.entries(found))
        expect(Math.abs(result - expected[name]), `${name} at ${expected.age}`).toBeLessThan(1e-9);
    }
  });

  it('gives the two-life values', async () => {
    for (const expected of referenceJson(`${folder}/expected.json`).two_lives) {
      const couple = { age: [expected.age_male], spouse_birth_date: [`${2025 - expected.age_female}-12-31`] };
      const due = async (cells: Record<string, (string | number)[]>, frequency = 1) =>
        (await value('annuity', cells, { timing: 'advance', frequency })).bestEstimate;
      const reverting = (reversion: number, frequency = 1) =>
        due({ ...couple, reversion: [reversion] }, frequency);
      const joint = async (frequency: number) =>
        (await due({ age: [expected.age_female], sex: ['female'] }, frequency)) +
        (await reverting(0, frequency)) -
        (await reverting(1, frequency));
      const found = {
        joint_life_annuity_due: await joint(1),
        joint_life_annuity_due_monthly: await joint(12),
        last_survivor_annuity_due: await reverting(1),
        reversionary_annuity_to_female: (await reverting(1)) - (await reverting(0)),
        male_annuity_due_with_60_percent_reversion: await reverting(0.6),
        first_death_insurance: 1 - (0.02 / 1.02) * (await joint(1)),
      };
      for (const [name, result] of Object.entries(found))
        expect(Math.abs(result - expected[name]), name).toBeLessThan(1e-9);
    }
  });
});
