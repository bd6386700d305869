import fc from 'fast-check';
import { expect, test } from 'vitest';
import { uninterrupted } from '../../engine/checkpoint';
import { noDay } from '../../engine/experience/dataset';
import { dateOrders, parseDate } from '../cells/date';
import { parseNumber } from '../cells/number';
import { bareText, isMissing } from '../cells/text';
import { roles } from '../experience/roles';
import { openDelimited } from '../sheets/delimited';
import { findBlocks } from './blocks';
import { ColumnPass } from './column-pass';

const padded = (most: number) => fc.nat(most).map((value) => String(value).padStart(2, '0'));
const year = fc.oneof(fc.integer({ min: 1895, max: 2025 }), fc.constantFrom(1799, 1800, 1900, 2199, 2200));
const odd = fc.oneof(
  fc.constantFrom('', ' ', 'NA', 'Total', '44148', '1 234,5', "'007", 'é1', 'è1', '€', '2020-1x-01', '😀'),
  fc.constantFrom('"a;b"', '"a""b"', '"a\nb"', '"', 'a"b', '"a" ', ';', '\n'),
);
const cell = (usual: fc.Arbitrary<string>) =>
  fc.oneof(
    { arbitrary: usual, weight: 30 },
    { arbitrary: usual.map((text) => `"${text}"`), weight: 5 },
    { arbitrary: odd, weight: 2 },
  );
const date = fc
  .tuple(year, padded(13), padded(32), fc.boolean(), fc.constantFrom('', '', ' 10:30'))
  .map(([y, m, d, iso, time]) => (iso ? `${y}-${m}-${d}` : `${d}/${m}/${y}`) + time);
const line = fc
  .tuple(
    cell(fc.stringMatching(/^[Aéè0]?\d{1,2}$/)),
    cell(date),
    cell(date),
    cell(fc.stringMatching(/^\d{1,4}([.,]\d{1,4})?$/)),
    cell(fc.stringMatching(/^[abéè ]{0,6}$/)),
  )
  .map((cells) => cells.join(';'));
const start = 'id;birth;entry;amount;sex\n' + '1;1950-01-01;2010-01-01;5;a\n'.repeat(40);
const mapped = [roles.id, roles.birth, roles.entry, roles.amount, roles.sex].map((role, column) => ({
  role,
  column,
}));

function outcomeOf(pass: ColumnPass<string>) {
  const { count, order, unreadable, aside, overlong } = pass;
  const ids = pass.identifiers.get('id')?.finish(count);
  const sex = pass.texts.get('sex')?.finish(count);
  const amount = pass.numbers.get('amount');
  return {
    lines: [...pass.lines.subarray(0, count)],
    ids: Array.from(ids?.codes ?? [], (code) => ids?.label(code)),
    births: [...(pass.dates.get('birth')?.finish(count).days ?? [])],
    amounts: [...(amount?.finish(count) ?? [])],
    sexes: Array.from(sex?.codes ?? [], (code) => sex?.levels[code]),
    evidence: [order, unreadable, aside, overlong, amount?.proofs, amount?.ambiguous, ids?.distinct],
  };
}

test('regular lines read as their rows do, and as each cell does alone', async () => {
  let taken = 0;
  const cases = [fc.array(line, { size: 'medium' }), fc.integer({ min: 30, max: 300 })] as const;
  await fc.assert(
    fc.asyncProperty(...cases, fc.constantFrom(...dateOrders), async (lines, pieceBytes, order) => {
      const sheet = await openDelimited(new Blob([start + lines.join('\n')]), 'a.csv', pieceBytes);
      const [block] = findBlocks(sheet, [], 1);
      const [quick, general] = [0, 1].map(
        () =>
          new ColumnPass(
            { name: 'a.csv', block, mapped, others: [] },
            { order, epoch: 1900, marks: new Map() },
          ),
      );
      await sheet.scan(quick.visit, uninterrupted, (batch, first) => {
        const took = quick.visitRegular(batch, first);
        if (took && first > 40) taken += batch.count;
        return took;
      });
      await sheet.scan(general.visit, uninterrupted);
      const outcome = outcomeOf(quick);
      expect(outcome).toEqual(outcomeOf(general));

      const rows = outcome.lines.map((number) => sheet.head[number - 1]);
      expect(outcome).toMatchObject({
        ids: rows.map((row) => (isMissing(row[0]) ? '' : bareText(row[0]))),
        births: rows.map((row) => parseDate(row[1], order) ?? noDay),
        amounts: rows.map((row) => parseNumber(row[3])),
        sexes: rows.map((row) => bareText(row[4])),
      });
    }),
    { seed: 1, numRuns: 200 },
  );
  expect(taken).toBeGreaterThan(2000);
});
