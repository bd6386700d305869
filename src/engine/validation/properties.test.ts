import { assert, array, boolean, constantFrom, integer, property, record } from 'fast-check';
import { expect, test } from 'vitest';
import { assess } from './assessment';
import { breakdownsOf, diagnosticsOf } from './diagnostics';
import { residualGrid } from './residual-grid';
import { riskSetsOfCounts } from './risk-sets';
import { segmentDifference } from './segment-difference';
import { countsOf, fitted, observed, yardstickFor } from './testing/cases';

const counts = record({
  deaths: constantFrom(0, 0, 0.4, 1, 7, 900),
  exposure: constantFrom(0, 0.01, 50, 1e5),
});
const ages = array(
  record({ first: counts, second: counts, mu: constantFrom(-0.001, 0, 1e-9, 0.02, 0.02, 2) }),
  {
    minLength: 1,
    maxLength: 25,
    size: 'max',
  },
);

test('whatever the counts and the rates, no result holds a NaN or an infinity', () => {
  assert(
    property(ages, boolean(), integer({ min: 1, max: 6 }), (rows, pooling, parameters) => {
      const years = (['first', 'second'] as const).map((year) =>
        countsOf(
          rows.map((row) => row[year].deaths),
          rows.map((row) => row[year].exposure),
        ),
      );
      const yardstick = yardstickFor(observed(60, ...years), { pooling });
      const fit = fitted(
        60,
        rows.map(({ mu }) => mu),
        parameters,
      );
      const assessment = assess(fit, yardstick);
      const results = {
        assessment,
        diagnostics: diagnosticsOf(assessment, 0.95),
        breakdowns: breakdownsOf(fit, yardstick),
        grid: residualGrid(yardstick.observations, fit, yardstick.range, 'year'),
        difference: segmentDifference(['a', 'b'], riskSetsOfCounts(years), 'counts', 0.95),
      };
      const faulty: string[] = [];
      JSON.stringify(results, (key, value) => {
        if (typeof value === 'number' && !Number.isFinite(value)) faulty.push(key);
        return value;
      });
      expect(faulty).toEqual([]);
    }),
    { seed: 1, numRuns: 400 },
  );
});
