import { expect, test } from 'vitest';
import { isoDate } from '../../engine/calendar';
import { parseBand } from './band';
import { parseDate, readDate } from './date';
import { decimalMarkOf, parseNumber } from './number';
import { normalise } from './text';

test.each([
  ['10,5', 10.5],
  [' 10.5 ', 10.5],
  ['96 430', 96430],
  ['1\u00a0234,5', 1234.5],
  ['1\u202f234\u202f567', 1234567],
  ["1'234.5", 1234.5],
  ['1’234', 1234],
  ['1,234.5', 1234.5],
  ['1.234,5', 1234.5],
  ['1,234,567', 1234567],
  ['0,125', 0.125],
  ['1,5E-03', 0.0015],
  ['−3', -3],
  ['(12)', -12],
  ['12,5 %', 0.125],
  ['2 ‰', 0.002],
  ['1 500,00 €', 1500],
  ['$1,500.00', 1500],
  ['="12"', 12],
  ['.5', 0.5],
])('%s is the number %d under either mark', (text, value) => {
  expect([parseNumber(text, '.'), parseNumber(text, ',')]).toEqual([value, value]);
});

test.each(['', ' ', '-', '.', '0x10', 'Infinity', '1e999', '12abc', '1,2,3', '1 2', '01.02.2020'])(
  '“%s” is not a number',
  (text) => {
    expect(parseNumber(text)).toBeNaN();
  },
);

test('only the mark settles 1,234', () => {
  expect([parseNumber('1,234', ','), parseNumber('1,234', '.'), parseNumber('1.234', ',')]).toEqual([
    1.234, 1234, 1234,
  ]);
  expect(decimalMarkOf([['1.234', '10,5']], ';')).toBe(',');
});

test.each([
  '2020-11-13',
  '2020/11/13',
  '2020.11.13',
  '13/11/2020',
  '13.11.2020',
  '13-11-20',
  '20201113',
  '13112020',
  '13NOV2020',
  '13NOV20:00:00:00',
  '13-Nov-20',
  '13 novembre 2020',
  '13 nov. 2020',
  'November 13th, 2020',
  'Fri, 13 Nov 2020',
  'vendredi 13 novembre 2020',
  '2020-11-13T23:30:00-05:00',
  '2020-11-13 00:00:00.000',
  '13/11/2020 14h30',
  '13/11/2020 2:30 PM',
  '44148',
  '44148,99',
  '44 148',
  44148,
  20201113,
  '20201113.0',
  '20201113093000',
])('%s is 13 November 2020', (cell) => {
  expect(isoDate(parseDate(cell))).toBe('2020-11-13');
});

test.each([
  ['1er août 1950', '1950-08-01'],
  ['3 févr. 1950', '1950-02-03'],
  ['3 juil. 1950', '1950-07-03'],
  ['3 Sept 1950', '1950-09-03'],
  [59, '1900-02-28'],
  [61, '1900-03-01'],
])('%s is %s', (cell, iso) => expect(isoDate(parseDate(cell))).toBe(iso));

test('a serial follows the epoch', () => {
  expect(isoDate(parseDate(44148, 'dmy', 1904))).toBe('2024-11-14');
});

test.each(['31/12/9999', '9999-12-31', '99991231', '2958465', '31/12/2999', '0000-00-00', 'NA', 'NULL', ''])(
  '“%s” is no date',
  (cell) => {
    expect(readDate(cell, 1900).kind).toBe('blank');
  },
);

test.each(['31/02/2020', '2020-13-01', '3 jui 1950', '202011', '2020-11', 'soon', '13/11/202'])(
  '“%s” is unreadable',
  (cell) => {
    expect(readDate(cell, 1900).kind).toBe('unreadable');
  },
);

test.each([
  ['60', 60, 1],
  ['2 ans', 2, 1],
  ['60-64', 60, 5],
  ['de 60 à 64 ans', 60, 5],
  ['60 to 64', 60, 5],
  ['[60;65[', 60, 5],
  ['(60,65]', 60, 5],
  ['[16 ; 32]', 16, 17],
  ['110+', 110, Infinity],
  ['100 ans et plus', 100, Infinity],
  ['85 and over', 85, Infinity],
  ['>=90', 90, Infinity],
  ['<1', 0, 1],
  ['moins de 20 ans', 0, 20],
  ['60,0', 60, 1],
])('%s is the band from %d of width %d', (text, first, width) => {
  expect(parseBand(text)).toEqual({ first, width });
});

test('headers compare whatever their case, accents and spacing', () => {
  expect([' Date de DÉCÈS', 'date_de_deces', 'DateDeDe\u0301ce\u0300s'].map(normalise)).toEqual(
    Array(3).fill('datededeces'),
  );
});
