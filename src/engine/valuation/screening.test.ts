import { expect, it } from 'vitest';
import { Refusal } from '../notice';
import { unisex } from './mortality';
import { unreadable } from './policies';
import { bySex, policiesOf, screened, tableOfRates } from './testing/books';

it('lists every policy that cannot be valued, with its reason', async () => {
  const rows = [
    ['a', '1960-01-01', 'male', 100, '', ''],
    ['a', '1960-01-01', 'male', 100, '', ''],
    ['a', '1960-01-01', 'male', 200, '', ''],
    ['b', '1960-01-01', 'male', '', '', ''],
    ['c', '1960-01-01', 'male', -5, '', ''],
    ['d', '', 'male', 100, '', ''],
    ['e', unreadable, 'male', 100, '', ''],
    ['f', '2030-01-01', 'male', 100, '', ''],
    ['g', '1900-01-01', 'male', 100, '', ''],
    ['h', '1960-01-01', 0, 100, '', ''],
    ['i', '1960-01-01', 'male', 100, '2026-01-01', ''],
    ['j', '1960-01-01', 'male', 100, '2000-01-01', 20],
  ];
  const keys = ['id', 'birth_date', 'sex', 'sum_assured', 'start_date', 'term_years'];
  const policies = policiesOf(
    Object.fromEntries(keys.map((key, column) => [key, rows.map((row) => row[column])])),
  );
  const { book, exclusions } = await screened('death', policies, {}, bySex);
  expect([...book.portfolio.rows]).toEqual([0, 2]);
  expect(exclusions).toEqual([
    { row: 1, reason: 'duplicate' },
    { row: 3, reason: 'missing', column: 'sum_assured' },
    { row: 4, reason: 'invalid', column: 'sum_assured' },
    { row: 5, reason: 'missing', column: 'birth_date' },
    { row: 6, reason: 'invalid', column: 'birth_date' },
    { row: 7, reason: 'born-later', column: 'birth_date' },
    { row: 8, reason: 'outside-table', table: 'TH/TF' },
    { row: 9, reason: 'sex-unknown', table: 'TH/TF' },
    { row: 10, reason: 'not-started' },
    { row: 11, reason: 'expired' },
  ]);
});

it('does not cut a cover short where a table stops without closing', async () => {
  const policies = policiesOf({ age: [60, 60, 59], sum_assured: [1, 1, 1], term_years: [3, '', 1] });
  const { exclusions } = await screened('death', policies, {}, unisex(tableOfRates([0.1, 0.1, 0.1], 60)));
  expect(exclusions.map(({ row, reason }) => [row, reason])).toEqual([
    [1, 'table-unclosed'],
    [2, 'outside-table'],
  ]);
});

it('needs a spouse for a reversion, and a start date for a lapse law', async () => {
  const policies = policiesOf({ age: [70], sex: ['male'], amount: [1], reversion: [0.6] });
  expect((await screened('annuity', policies, {}, bySex)).exclusions[0].column).toBe('spouse_birth_date');
  expect((await screened('annuity', policies, { 'lapse-law': [0, 0.1] }, bySex)).exclusions[0].column).toBe(
    'start_date',
  );
});

it('refuses a file without the columns of the product', () => {
  expect(() => screened('loan', policiesOf({ age: [40] }), {}, bySex)).toThrow(Refusal);
});
