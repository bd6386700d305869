import { describe, expect, it } from 'vitest';
import { hasReference } from '../../../testing/reference';
import { sequence } from '../../numerics/vectors';
import { fitProjectionModel } from '../../projection/fit-model';
import { centralPath, project, type Path } from '../../projection/forecast';
import { pathDrawer } from '../../projection/simulation/paths';
import { probabilityOn } from '../../projection/tables';
import { expectClose, modelIdOf, oracle, oracleGrid } from '../../projection/testing/oracles';
import { flatCurve } from '../curve';
import { unisex } from '../mortality';
import { bookOf, tableOfRates } from '../testing/books';
import { describeOutcomes } from './risk-measures';
import { chainBatches, simulateBatch } from './simulate';

describe.skipIf(!hasReference)('the risk adjustment on simulated paths', { timeout: 120_000 }, () => {
  it.each([
    ['ew-males-55-89', 'log', 'LC'],
    ['ew-males-55-89', 'logit', 'M7'],
    ['fr-males-26-90', 'log', 'LC'],
  ])('agrees with StMoMo: %s, %s, %s', async (name, link, key) => {
    const grid = oracleGrid(name);
    const projection = project(
      grid,
      fitProjectionModel({ grid, model: modelIdOf(key), settings: { link } }),
      50,
    );
    const draw = pathDrawer(
      { projections: [projection], driftRisk: false, jumps: null, paths: 10_000, seed: 1 },
      50,
    );
    const paths = sequence(0, 9999).map(draw);
    const firstYear = Math.max(...grid.years) + 1;

    for (const expected of oracle(name, 'expected-simulation').simulations[link][key].present_values) {
      const { age_in_first_projected_year: age, term_years: term } = expected;
      const cohortOf = (path: Path) =>
        unisex(
          tableOfRates(
            sequence(0, term - 1).map((k) => probabilityOn(path, age + k, firstYear + k, null)),
            age,
          ),
        );
      const central = cohortOf(centralPath(projection));
      const cells = { age: [age], amount: [1], sum_assured: [1], term_years: [term] };
      const book = await (expected.product === 'term_insurance'
        ? bookOf('death', cells, { claims: 'year-end' }, central)
        : bookOf('annuity', cells, {}, central));
      const batch = {
        book,
        curve: flatCurve(0.02),
        bandOf: Uint8Array.of(0),
        bands: 1,
        draws: 0,
        seed: 1,
        stream: 0,
      };
      const label = `${expected.product} at ${age}`;
      expectClose(simulateBatch(batch, [central])[0][0] / expected.value_on_central_path, 1, 1e-5, label);

      const batches = sequence(0, 19).map((part) =>
        simulateBatch(batch, paths.slice(500 * part, 500 * (part + 1)).map(cohortOf)),
      );
      const found = describeOutcomes(chainBatches(batches), [{ from: age, to: age }]);
      expectClose(found.mean, expected.mean, expected.mean_tolerance_absolute, label);
      expectClose(
        found.standardDeviation / expected.standard_deviation,
        1,
        expected.standard_deviation_tolerance_relative,
        label,
      );
      for (const { probability, value, tolerance_absolute } of expected.risk_adjustment) {
        const at = ({ level }: { level: number }) => level === probability;
        const adjustment =
          found.adjustments.find(at)?.diversified ?? (found.tails.find(at)?.valueAtRisk ?? NaN) - found.mean;
        expectClose(adjustment, value, tolerance_absolute, `${label}, ${probability}`);
      }
    }
  });
});

it('measures the tail, and sums adjustments over bands', () => {
  const rising = Float64Array.from(sequence(1, 1000));
  const bands = [30, 40].map((from) => ({ from, to: from + 9 }));
  // The two bands offset each other, so the whole is certain.
  const { adjustments } = describeOutcomes([rising, rising.toReversed()], bands);
  expect(adjustments.find(({ level }) => level === 0.75)).toEqual({
    level: 0.75,
    diversified: 0,
    summed: 2 * 249.75,
  });
  const { tails } = describeOutcomes([rising], bands.slice(1));
  expect(tails.find(({ level }) => level === 0.99)).toEqual({
    level: 0.99,
    valueAtRisk: expect.closeTo(990.01, 9),
    tailValueAtRisk: 995.5,
  });
});
