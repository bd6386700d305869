import fc from 'fast-check';
import { expect, test } from 'vitest';
import { forEachRepeat } from './repeats';

const row = fc.tuple(fc.nat(60), fc.constantFrom(0.5, 1e-7, 2e-7, NaN), fc.nat(5));

test('the repeats are the rows in play whose values an earlier one had', () =>
  fc.assert(
    fc.property(fc.array(row, { size: 'large' }), (rows) => {
      const fate = Uint8Array.from(rows, (each) => (each[2] === 0 ? 1 : 0));
      const keys = rows.map(([day, amount], at) => (fate[at] === 0 ? `${day} ${amount}` : `aside ${at}`));
      const columns = [
        Int32Array.from(rows, ([day]) => day),
        Float64Array.from(rows, ([, amount]) => amount),
      ];
      const found: number[] = [];
      forEachRepeat(columns, fate, (at) => found.push(at));
      expect(found).toEqual([...keys.keys()].filter((at) => keys.indexOf(keys[at]) < at));
    }),
    { seed: 1 },
  ));
