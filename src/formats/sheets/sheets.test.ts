import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { expect, test } from 'vitest';
import { attemptAsync } from '../../engine/notice';
import { limits } from '../limits';
import { windows1252, workbook } from '../testing/files';
import { openDelimited } from './delimited';
import { gridOf, openSheets, readGrids } from './open';

const rowsOf = async (content) => (await readGrids(new Blob([content]), 'file'))[0].rows;
const refusalOf = async (file) =>
  (await attemptAsync(() => readGrids(file instanceof Blob ? file : new Blob([file]), 'file'))).failure?.code;

test('60;10,5 over 61;9,5 has semicolons and decimal commas', async () => {
  const [grid] = await readGrids(new Blob(['60;10,5\n61;9,5']), 'file');
  expect(grid).toMatchObject({
    rows: [
      ['60', '10,5'],
      ['61', '9,5'],
    ],
    decimalMark: ',',
  });
});

test('a semicolon in every row of a comma file is not the delimiter', async () => {
  expect((await rowsOf('age,tags,deaths\n60,a;b,1\n61,c;d,2\n'))[1]).toEqual(['60', 'a;b', '1']);
});

test('every chunk boundary gives the same cells, in every encoding', async () => {
  const cell = fc
    .array(fc.constantFrom('décédé', '’', '"', ';', '\n', ' ', '7', '€'), { maxLength: 4 })
    .map((parts) => parts.join(''));
  const encodings = [
    strToU8,
    windows1252,
    (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    (text) => Buffer.from(text, 'utf16le').swap16(),
  ];
  const property = fc.asyncProperty(
    fc.array(fc.tuple(cell, cell), { minLength: 1, maxLength: 8 }),
    fc.integer({ min: 1, max: 40 }),
    fc.constantFrom(...encodings),
    fc.constantFrom('\n', '\r\n', '\r'),
    async (rows, pieceBytes, encode, lineEnd) => {
      const lines = rows.map((row) =>
        row.map((text) => (/[";\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text)).join(';'),
      );
      const sheet = await openDelimited(
        new Blob([encode(['sep=;', ...lines].join(lineEnd))]),
        'file',
        pieceBytes,
      );
      expect((await gridOf(sheet)).rows.slice(1)).toEqual(rows);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 400 });
});

test('a line in another encoding spoils no other', async () => {
  const lines = [Buffer.from('a,décédé\n'), Buffer.from('b,résilié\n', 'latin1'), Buffer.from('c,échu\n')];
  expect((await rowsOf(Buffer.concat(lines))).map((row) => row[1])).toEqual(['décédé', 'résilié', 'échu']);
});

test('a stray quote spoils no other row', async () => {
  expect(await rowsOf('a,b\n1,"x\n2,y\n3,"z"\n4,"w\n5,v\n')).toEqual([
    ['a', 'b'],
    ['1', 'x'],
    ['2', 'y'],
    ['3', 'z'],
    ['4', 'w'],
    ['5', 'v'],
  ]);
});

test.each(['xlsx', 'biff8', 'xlsb', 'ods', 'xlml'])(
  'a workbook in %s gives numbers, text and dates',
  async (bookType) => {
    const rows = [['007', 1.5, { t: 'n', v: 44148, z: 'dd/mm/yyyy' }]];
    expect(await rowsOf(workbook({ Sheet: rows }, { bookType }))).toEqual([['007', 1.5, '2020-11-13']]);
  },
);

test.each([false, true])(
  'ISO dates of a Strict workbook keep their day in any zone (1904: %s)',
  async (date1904) => {
    const parts = unzipSync(
      workbook(
        {
          Sheet: [
            [
              { t: 'n', v: 1, z: 'yyyy-mm-dd' },
              { t: 'n', v: 2, z: 'yyyy-mm-dd' },
              { t: 'n', v: 3, z: 'yyyy-mm-dd' },
              { t: 'n', v: 4, z: 'yyyy-mm-dd' },
            ],
          ],
        },
        { date1904 },
      ),
    );
    const sheet = strFromU8(parts['xl/worksheets/sheet1.xml'])
      .replace(/><v>1</, ' t="d"><v>2020-11-13<')
      .replace(/><v>2</, ' t="d"><v>1931-06-30T00:00:00<')
      .replace(/><v>3</, ' t="d"><v>1896-05-17<')
      .replace(/><v>4</, ' t="d"><v>1900-02-10<');
    const file = zipSync({ ...parts, 'xl/worksheets/sheet1.xml': strToU8(sheet) });
    const zone = process.env.TZ;
    try {
      for (process.env.TZ of ['America/Los_Angeles', 'Europe/Paris', 'Pacific/Auckland'])
        expect(await rowsOf(file)).toEqual([['2020-11-13', '1931-06-30', '1896-05-17', '1900-02-10']]);
    } finally {
      if (zone === undefined) delete process.env.TZ;
      else process.env.TZ = zone;
    }
  },
);

test('a web page saved as .xls keeps its text', async () => {
  expect(
    await rowsOf('<html><table><tr><td>007</td><td>01/02/2020</td><td>1,5</td></tr></table></html>'),
  ).toEqual([['007', '01/02/2020', '1,5']]);
});

test('Parquet gives its names, then every row group', async () => {
  const columnData = [
    { name: 'id', data: [1n, 2n, 3n], type: 'INT64' },
    { name: 'day', data: [new Date('1950-06-15'), null, new Date('2020-11-13T23:00Z')], type: 'TIMESTAMP' },
    { name: 'dead', data: [true, false, true], type: 'BOOLEAN' },
  ];
  expect(await rowsOf(parquetWriteBuffer({ columnData, rowGroupSize: 2 }))).toEqual([
    ['id', 'day', 'dead'],
    [1, '1950-06-15', 'true'],
    [2, '', 'false'],
    [3, '2020-11-13', 'true'],
  ]);
});

test('Parquet decimals are the numbers that their digits say, and dates keep their day', async () => {
  const schema = [
    { name: 'root', num_children: 2 },
    {
      name: 'age',
      type: 'INT64',
      converted_type: 'DECIMAL',
      scale: 5,
      precision: 9,
      repetition_type: 'REQUIRED',
    },
    { name: 'day', type: 'INT32', converted_type: 'DATE', repetition_type: 'REQUIRED' },
  ];
  const ages = [60, 61.1, 3, 0.57];
  const columnData = [
    { name: 'age', data: ages },
    { name: 'day', data: ages.map(() => new Date('1896-05-17')) },
  ];
  expect((await rowsOf(parquetWriteBuffer({ columnData, schema }))).slice(1)).toEqual(
    ages.map((age) => [age, '1896-05-17']),
  );
});

test('what is not a table of cells is refused by its kind', async () => {
  const files = [
    '',
    '%PDF-1.7',
    '\x89PNG\r\n\x1a\n\0\0\0\rIHDR',
    zipSync({ 'a.csv': strToU8('a') }),
    workbook({ a: [[1]] }).slice(0, 900),
    'PAR1 and no more',
  ];
  expect(await Promise.all(files.map(refusalOf))).toEqual([
    'file-empty',
    'file-format',
    'file-format',
    'file-archive',
    'file-damaged',
    'file-damaged',
  ]);
});

test('each limit is refused by name', async () => {
  const claiming = (size, content) => Object.defineProperty(new Blob([content]), 'size', { value: size });
  const bomb = Buffer.from(zipSync({ 'xl/a.xml': new Uint8Array(2 ** 21) }, { level: 0 }));
  bomb.writeUInt32LE(limits.unpackedBytes + 1, bomb.indexOf('PK\x01\x02') + 24);
  expect(await refusalOf(bomb)).toBe('limit-unpacked');
  const nested = (depth: number) =>
    zipSync({
      ...unzipSync(workbook({ a: [[1]] })),
      'xl/a.xml': strToU8('<a><b/>'.repeat(depth) + '</a>'.repeat(depth)),
    });
  expect([await rowsOf(nested(64)), await refusalOf(nested(65))]).toEqual([[[1]], 'limit-nesting']);
  expect(await refusalOf('a,'.repeat(501))).toBe('limit-columns');
  expect(await refusalOf(`a,b\n1,${'x'.repeat(limits.lineBytes)}\n`)).toBe('limit-line');
  await expect(openSheets(claiming(limits.fileBytes + 1, 'a'), 'file')).rejects.toThrow('limit-file-size');
  await expect(openSheets(claiming(limits.documentBytes + 1, bomb), 'file')).rejects.toThrow(
    'limit-document-size',
  );
  await expect(openSheets(new Blob(['a,b\n', '1,2\n'.repeat(limits.rows + 2000)]), 'file')).rejects.toThrow(
    'limit-rows',
  );
});
