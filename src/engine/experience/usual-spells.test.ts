import fc from 'fast-check';
import { expect, test } from 'vitest';
import { experienceSection } from '../../study/experience/section';
import { dayOf } from '../calendar';
import { uninterrupted } from '../checkpoint';
import { auditRecords } from './audit/records';
import { Batch } from './batch';
import { planOf } from './plan';
import { recordsOf } from './testing/studies';
import { hasUsualSpells } from './usual-spells';

const day = (first: number, last: number) =>
  fc.oneof(
    fc.integer({ min: dayOf(first, 1, 1), max: dayOf(last, 12, 31) }),
    fc
      .tuple(fc.integer({ min: first, max: last }), fc.constantFrom(-1, 0, 58, 59, 60))
      .map(([year, days]) => dayOf(year, 1, 1) + days),
  );
const life = fc.record({
  birth: day(1956, 1961),
  entry: day(2014, 2019),
  exit: fc.option(day(2015, 2022)),
  status: fc.constantFrom('death', 'lapse', 'in-force'),
  plan: fc.constantFrom('A', 'B'),
});
const sound = { birth: '1960-02-29', entry: '2014-01-01', exit: '2020-02-29', status: 'death', plan: 'A' };
const choices = fc.record({
  basis: fc.constantFrom('exact', 'calendar-year'),
  exitDay: fc.constantFrom('counted', 'not-counted'),
  from: fc.constantFrom(null, '2016-02-29', '2017-01-01'),
  to: fc.constantFrom(null, '2018-12-31', '2030-12-31'),
  enteredFrom: fc.constantFrom(null, '2016-01-01'),
  filters: fc.constantFrom([], [{ column: 'plan', values: ['A'] }]),
});
const scales = fc.constantFrom({}, { ages: [56, 59] }, { scale: 'duration' });

test('usual spells, and what is cut from them, are exactly the cursor’s', () =>
  fc.assert(
    fc.asyncProperty(fc.array(life, { size: 'medium' }), choices, scales, async (lives, chosen, scale) => {
      const settings = experienceSection.parse({ ...chosen, ...scale });
      const records = recordsOf([sound, ...lives]);
      const plan = planOf(await auditRecords(records, settings, uninterrupted), settings);
      const [batch, cursor] = [new Batch(plan), plan.cursor()];
      expect(hasUsualSpells(plan, cursor)).toBe(true);
      await batch.forEach(uninterrupted, () => {});
      const expected = [];
      for (let row = 0; row < records.count; row++)
        if (cursor.read(row)) {
          const { start, end, from, to, share, event, anniversaries } = cursor;
          expected.push([row, start, end, from, to, share, event, anniversaries?.origin]);
        }
      const { row, start, end, from, to, share, events, originYear, originDay } = batch;
      const found = Array.from({ length: batch.count }, (_, at) => [
        ...[row, start, end, from, to, share, events].map((column) => column[at]),
        1024 * originYear[at] + originDay[at],
      ]);
      expect(found).toEqual(expected);
      expect(batch.cursor.lost).toEqual(cursor.lost);
    }),
    { seed: 1, numRuns: 300 },
  ));
