import { read, utils } from '@e965/xlsx';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { writeCsv } from './write-csv';
import { writeXlsx } from './write-xlsx';

test('CSV follows the French or the English convention', () => {
  const rows = [
    ['Âge', 'a;"b"'],
    [60, -0.25, null, NaN],
  ];
  expect(writeCsv(rows, 'fr')).toBe('\ufeffÂge;"a;""b"""\r\n60;-0,25;;\r\n');
  expect(writeCsv(rows, 'en')).toBe('\ufeffÂge,"a;""b"""\r\n60,-0.25,,\r\n');
});

test('text that looks like a formula stays text in CSV', () => {
  expect(writeCsv([['=1+1', '+1', '-1', '@A', ' =1', 'a=1']], 'en')).toBe(
    "\ufeff'=1+1,'+1,'-1,'@A,' =1,a=1\r\n",
  );
});

test('another library reads back a workbook’s values, formats and text', () => {
  const rows = [
    ['=1+1', 0.1 + 0.2],
    ['<b>&_x0041_', 1e-9],
  ];
  const sheet = {
    name: 'a/b',
    titles: ['Title'],
    columns: [{ header: 'Name' }, { header: 'q', format: '0.000' }],
    rows,
  };
  const bytes = writeXlsx([sheet, { ...sheet, name: 'A:B' }]);
  const workbook = read(bytes);
  const first = workbook.Sheets['a b'];
  expect(workbook.SheetNames).toEqual(['a b', 'A B (2)']);
  expect(utils.sheet_to_json(first, { header: 1 })).toEqual([['Title'], [], ['Name', 'q'], ...rows]);
  expect([first.A4.t, first.A4.f, first.B4.w]).toEqual(['s', undefined, '0.300']);
  expect(strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml'])).toMatch(/ySplit="3".*state="frozen"/);
});
