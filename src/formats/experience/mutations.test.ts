import fc from 'fast-check';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { expect, test } from 'vitest';
import { delimited, workbook } from '../testing/files';
import { read, rowsFrom } from '../testing/read';

const records = [
  ['id', 'naissance', 'entrée', 'sortie', 'statut', 'sexe', 'capital'],
  ...Array.from({ length: 12 }, (_, row) => [
    `A${row}`,
    `${row + 13}/02/1950`,
    '01/03/2010',
    row % 3 ? '05/06/2015' : '',
    row % 3 ? 'Décès' : 'Actif',
    'HF'[row % 2],
    `1 000,${row}`,
  ]),
];
const matrices = [
  ['Deaths'],
  ['Age', 2019, 2020],
  [60, 1, 2],
  ['61+', 3, 4],
  [],
  ['Exposure'],
  ['Age', 2019, 2020],
  [60, 100, 200],
  ['61+', 300, 400],
];
const columnData = records[0].map((name, column) => ({
  name,
  data: records.slice(1).map((row) => row[column]),
}));

const originals = {
  records: Buffer.from(delimited(records, ';')),
  ages: Buffer.from('entry_age,"time observed",status\n60.5,2,1\n70,3.25,0\n71,1,0\n'),
  aggregates: Buffer.from(
    'Title\nyear\tage\tdeaths_m\texposure_m\tdeaths_f\texposure_f\n2020\t60-64\t1\t10,5\t2\t20\n2020\t65+\t1\t10\t2\t20\n',
  ),
  matrices: Buffer.from(delimited(matrices)),
  xlsx: workbook({ Data: records }),
  xls: workbook({ Data: records }, { bookType: 'biff8' }),
  parquet: new Uint8Array(parquetWriteBuffer({ columnData })),
};

const byte = fc.oneof(fc.integer({ min: 0, max: 255 }), fc.constantFrom(...Buffer.from('",;\t\n09-')));
const mutation = fc.record({
  place: fc.nat(),
  removed: fc.nat(6),
  added: fc.array(byte, { maxLength: 6 }),
  inPlace: fc.boolean(),
});

test.each(Object.entries(originals))('no mutation of %s crashes or hangs the reader', async (_, original) => {
  expect((await read(original)).obstacles).toEqual([]);
  const property = fc.asyncProperty(fc.array(mutation, { minLength: 1, maxLength: 4 }), async (mutations) => {
    const bytes = [...original];
    for (const { place, removed, added, inPlace } of mutations)
      bytes.splice(place % bytes.length, inPlace ? added.length : removed, ...added);
    const { dataset, obstacles } = await read(Uint8Array.from(bytes));
    expect(obstacles.length > 0 || dataset.lines.length === dataset.count).toBe(true);
  });
  await fc.assert(property, { seed: 2, numRuns: 150, endOnFailure: true });
});

test('the order of rows and of columns changes no record', async () => {
  const expected = (await rowsFrom(originals.records)).sort();
  const [rows, columns] = [records.slice(1), [...records[0].keys()]].map((items) =>
    fc.shuffledSubarray(items, { minLength: items.length }),
  );
  const property = fc.asyncProperty(rows, columns, async (shuffled, order) => {
    const file = delimited(
      [records[0], ...shuffled].map((row) => order.map((column) => row[column])),
      ';',
    );
    expect((await rowsFrom(file)).sort()).toEqual(expected);
  });
  await fc.assert(property, { seed: 3, numRuns: 40 });
});
