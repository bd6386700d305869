import { expect, test } from 'vitest';
import { recordsOf, refusalOf, studied } from '../testing/studies';
import { listRows } from './listing';

const sound = { sex: 'male', birth: '1960-01-01', entry: '2020-01-01', exit: '2020-12-31', status: 'lapse' };
const period = { to: '2022-12-31' };
const withFault = (fault, settings = {}) =>
  studied(
    recordsOf([
      { id: 1, ...sound },
      { id: 2, ...sound, ...fault },
    ]),
    { ...period, ...settings },
  );
const used = ({ experience }) => experience.reconciliation.used;

test.each([
  ['missing-entry', { entry: null }, 1],
  ['missing-birth', { birth: null }, 1],
  ['birth-after-entry', { birth: '2020-01-02' }, 1],
  ['entry-after-exit', { exit: '2019-12-31' }, 1],
  ['death-without-date', { exit: null, status: 'death' }, 1],
  ['age-out-of-range', { birth: '1880-01-01' }, 1],
  ['duplicate', { id: 1 }, 1],
  ['exit-without-date', { exit: null }, 2],
  ['death-after-exit', { death: '2021-06-01' }, 2],
  ['status-conflict', { death: '2020-06-01' }, 2],
  ['missing-sex', { sex: null }, 2],
  ['lookalike', {}, 2],
  ['several-policies', { id: 1, entry: '2021-01-01', exit: '2021-06-30' }, 2],
])('%s is found, and by default leaves the right rows', async (rule, fault, rows) => {
  const study = await withFault(fault);
  expect(study.found).toEqual({ [rule]: [1] });
  expect(used(study).rows).toBe(rows);
});

test('an exit that cannot be read is not taken for a life in force, and is listed as written', async () => {
  const records = recordsOf([sound, { ...sound, exit: null, status: 'in-force' }]);
  records.unreadable.push({ row: 1, field: 'exit', text: '31/02/2021' });
  expect((await studied(records, period)).found).toEqual({ 'unreadable-exit': [1] });
  expect(listRows(records, [1]).rows).toEqual([
    [3, 'male', '1960-01-01', '2020-01-01', '31/02/2021', 'in-force'],
  ]);
});

test('a death after the exit is a survivor', async () => {
  expect(used(await withFault({ death: '2021-06-01', status: 'death' }))).toEqual({
    rows: 2,
    deaths: 0,
    time: 732,
  });
});

test('a mistyped year is flagged, and does not make others too old', async () => {
  const lives = Array.from({ length: 200 }, (_, id) => ({ id, birth: -20_000 + id, entry: '2020-01-01' }));
  const { found } = await studied(
    recordsOf([...lives, { id: 200, birth: '1990-01-01', entry: '2091-01-01' }]),
  );
  expect(found).toEqual({ 'isolated-date': [200] });
});

test('imputing takes the mean age or duration of the same sex', async () => {
  const woman = { ...sound, sex: 'female', birth: '1990-01-01', exit: '2020-01-10' };
  const gaps = [
    { ...sound, birth: null },
    { ...woman, exit: null, status: 'death' },
  ];
  const treatments = { 'missing-birth': 'impute', 'death-without-date': 'impute' };
  const study = await studied(recordsOf([sound, woman, ...gaps]), { ...period, treatments });
  expect(study.at(60).centralExposure).toBeCloseTo(2, 12);
  expect(study.at(30).deaths).toBe(1);
});

test('an imputed death comes after the mean time observed', async () => {
  const lives = [
    sound,
    { ...sound, entry: '2022-01-01', exit: '2022-12-31' },
    { ...sound, exit: null, status: 'death' },
  ];
  const study = await studied(recordsOf(lives), {
    ...period,
    treatments: { 'death-without-date': 'impute' },
  });
  expect(used(study)).toEqual({ rows: 3, deaths: 1, time: 366 + 365 + 366 });
});

const policies = [
  { id: 7, ...sound, exit: '2021-06-30', status: 'death', amount: 100 },
  { id: 7, ...sound, entry: '2020-07-01', exit: '2021-06-30', status: 'death', amount: 50 },
  { id: 7, ...sound, entry: '2021-01-01', exit: null, status: 'in-force', amount: 10 },
  { id: 7, ...sound, entry: '2018-01-01', exit: '2018-12-31', amount: 1 },
];

test('merging makes one life: one death, no day twice, and no gap filled', async () => {
  expect((await studied(recordsOf(policies), period)).found).toEqual({
    'several-deaths': [1],
    overlap: [1, 2],
    'several-policies': [0, 1, 2],
  });
  const records = recordsOf(policies);
  const merged = await studied(records, { ...period, treatments: { overlap: 'merge' } });
  expect(used(merged)).toEqual({ rows: 2, deaths: 1, time: 365 + 366 + 181 });
  expect([
    merged.experience.reconciliation.lives,
    merged.checked.spells.amount[0],
    records.amount[0],
  ]).toEqual([1, 160, 100]);
});

test('a later extract replaces an earlier one’s row', async () => {
  const records = recordsOf([
    { id: 1, ...sound, exit: null, status: 'in-force' },
    { id: 1, ...sound },
  ]);
  records.files.push({ name: 'later.csv', firstRow: 1 });
  const study = await studied(records, period);
  expect([study.found, used(study).time]).toEqual([{ superseded: [0] }, 366]);
});

test('a treatment that the rule lacks is refused', async () => {
  expect(await refusalOf(() => withFault({}, { treatments: { 'entry-after-exit': 'keep' } }))).toBe(
    'setting-invalid',
  );
});
