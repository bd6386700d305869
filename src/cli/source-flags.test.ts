import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { asFrenchExcel, workbook } from '../formats/testing/files';
import { hasReference, referencePath } from '../testing/reference';
import { run } from './run';

const folder = mkdtempSync(join(tmpdir(), 'qxlab-'));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(name: string, content: string | Uint8Array): string {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

async function rates(...given: string[]) {
  const { out, errors } = await run(['rates', ...given, '--json']);
  expect(errors).toBe('');
  return JSON.parse(out);
}

const total = (rows, key: string) => rows.reduce((sum, row) => sum + row[key], 0);
const refusal = (text: string, status = 1) => ({ status, out: '', errors: expect.stringContaining(text) });

test('an open order of dates is refused with its flag', async () => {
  const file = saved('dates.csv', 'birth,entry,exit,status\n01/02/1950,01/02/2010,01/03/2010,1\n');
  expect(await run(['rates', file])).toEqual(refusal('--date-order'));
  expect(total((await rates(file, '--date-order', 'dmy')).rows, 'exposure')).toBeCloseTo(29 / 365, 12);
  expect(total((await rates(file, '--date-order', 'mdy')).rows, 'exposure')).toBeCloseTo(2 / 365, 12);
});

test('unknown statuses are refused with their counts, until --status or --event classes them', async () => {
  const file = saved('statuses.csv', 'entry_age,exit_age,status\n60,61,S1\n60,61,S2\n60,61,S2\n');
  expect(await run(['rates', file])).toEqual(refusal('S2 (2), S1 (1). Say what each means. Use --status'));
  expect(total((await rates(file, '--status', 'S2=death', '--status', 'S1=lapse')).rows, 'deaths')).toBe(2);
  const { rows, warnings } = await rates(file, '--event', 'S1');
  expect([total(rows, 'deaths'), warnings[0].code]).toEqual([1, 'statuses-censor']);
});

test('a contract that later extracts omit is counted, and can be given an exit', async () => {
  const extract = (name: string, ...rows: string[]) =>
    saved(name, ['id,birth,entry,exit,status', ...rows].join('\n'));
  const files = [
    extract('2019.csv', 'a,1950-01-01,2018-01-01,,active', 'c,1950-01-01,2018-12-31,2019-12-31,death'),
    extract(
      '2018.csv',
      'a,1950-01-01,2018-01-01,,active',
      'b,1950-01-01,2018-01-01,,active',
      'c,1950-01-01,2018-12-31,,active',
    ),
  ];
  const found = async (...flags: string[]) => {
    const { audit, rows } = await rates(...files, ...flags);
    return [audit.find(({ rule }) => rule === 'vanished').count, Math.round(365 * total(rows, 'exposure'))];
  };
  expect(await found()).toEqual([1, 730 + 366 + 730]);
  expect(await found('--treat', 'vanished=impute')).toEqual([1, 730 + 366 + 365 + 182]);
  expect(await found('--treat', 'vanished=set-aside')).toEqual([1, 730 + 366]);
});

test('in aggregates, --event picks the column of counts and --scale the scale', async () => {
  const file = saved('causes.csv', 'age,duration,deaths,lapses,exposure\n60,0,1,10,100\n60,1,2,20,90\n');
  expect(total((await rates(file, '--event', 'lapse')).rows, 'deaths')).toBe(30);
  expect(await run(['rates', file, '--event', 'maturity'])).toEqual(refusal('--column deaths='));
  expect((await rates(file, '--scale', 'duration')).rows).toMatchObject([
    { duration: 0, deaths: 1 },
    { duration: 1, deaths: 2 },
  ]);
});

test('--column takes a role by its id or by a usual header', async () => {
  const file = saved('columns.csv', 'a,b,c\n60,100,2\n');
  const { rows } = await rates(
    file,
    '--column',
    'age=a',
    '--column',
    'central_exposure=b',
    '--column',
    'deaths=c',
  );
  expect(rows).toMatchObject([{ age: 60, deaths: 2, exposure: 100 }]);
  expect(await run(['rates', file, '--column', 'age=z'])).toEqual(refusal('Its columns are: a, b, c'));
  expect(await run(['rates', file, '--column', 'height=a'])).toEqual(refusal('entryAge', 2));
});

test('--column goes to the file that has the header', async () => {
  const lives = saved('lives.csv', 'id,birth,entry\n1,1950-01-01,2010-01-01\n2,1950-01-01,2010-01-01\n');
  const { rows } = await rates(lives, saved('dead.csv', 'id,when\n2,2010-06-30\n'), '--column', 'death=when');
  expect(rows).toMatchObject([{ age: 60, deaths: 1, exposure: expect.closeTo((2 * 181) / 365, 12) }]);
});

test('--exposure pairs two files, and --sheet chooses among tables', async () => {
  const [deaths, exposure] = [
    saved('a.csv', 'age,2019,2020\n60,1,2\n'),
    saved('b.csv', 'age,2019,2020\n60,10,20\n'),
  ];
  expect((await rates(deaths, '--exposure', exposure)).rows).toMatchObject([{ deaths: 3, exposure: 30 }]);
  const table = (dead: number) => [
    ['age', 'deaths', 'exposure'],
    [60, dead, 10],
  ];
  const book = saved('book.xlsx', workbook({ Old: table(1), New: table(2) }));
  expect(await run(['rates', book])).toEqual(refusal('--sheet'));
  expect((await rates(book, '--sheet', 'New')).rows).toMatchObject([{ deaths: 2 }]);
});

describe.skipIf(!hasReference)('real files', () => {
  const real = (path: string) => referencePath(`real-files/${path}`);

  test('MyPortfolio.csv, and the same saved by French Excel', async () => {
    const file = real('portfolios/MyPortfolio.csv');
    const clean = await rates(file);
    expect([clean.reconciliation.read, total(clean.rows, 'deaths')]).toEqual([87_090, 4335]);
    const french = await rates(saved('french.csv', asFrenchExcel(readFileSync(file, 'utf8'))));
    expect([french.rows, french.reconciliation]).toEqual([clean.rows, clean.reconciliation]);
    expect(total((await rates(file, '--sex', 'male')).rows, 'deaths')).toBe(2176);
    const days = await rates(file, '--exit-day', 'not-counted', '--age-basis', 'days', '--to', '2010-01-01');
    expect(total(days.rows, 'exposure') * 365.25).toBeCloseTo(241_611_523, 2);
  });

  test('census_dat.csv', async () => {
    const given = [real('portfolios/census_dat.csv'), '--to', '2020-12-31'];
    const [deaths, surrenders] = [
      await rates(...given),
      await rates(...given, '--event', 'Surrender', '--scale', 'duration'),
    ];
    expect([
      deaths.reconciliation.read,
      total(deaths.rows, 'deaths'),
      total(surrenders.rows, 'deaths'),
    ]).toEqual([20_000, 1816, 2972]);
  });

  test('canlifins.csv needs its time observed', async () => {
    const given = [real('portfolios/canlifins.csv'), '--column', 'entryAge=EntryAgeM'];
    expect(await run(['rates', ...given])).toEqual(refusal('--column timeObserved='));
    const { rows, reconciliation } = await rates(...given, '--column', 'timeObserved=AnnuityExpiredM');
    expect([reconciliation.read, total(rows, 'deaths')]).toEqual([14_889, 1554]);
    expect(total(rows, 'exposure')).toBeCloseTo(62_710.94, 2);
  });

  test('the Human Mortality Database pair', async () => {
    const given = [
      real('hmd/Deaths_1x1.txt'),
      '--exposure',
      real('hmd/Exposures_1x1.txt'),
      '--from',
      '2023-01-01',
    ];
    const [both, men] = [await rates(...given), await rates(...given, '--sex', 'male')];
    expect(total(both.rows, 'deaths')).toBeCloseTo(623_958.99, 4);
    expect(total(both.rows, 'exposure')).toBeCloseTo(66_101_626.05, 4);
    expect(men.rows.find(({ age }) => age === 65)).toMatchObject({ deaths: 4844, exposure: 368_973.31 });
  });

  test.each([
    'hmd/Mx_1x1.txt',
    'hmd/fltper_1x1_UK.txt',
    'soa/t17.csv',
    'soa/t1578.xml',
    'french-tables/TGH05.csv',
    'french-tables/TH00-02_D.xls',
    'insee/3_Quotients_mortalite.xlsx',
  ])('%s is said to be a table', async (path) =>
    expect(await run(['rates', real(path)])).toEqual(refusal('is a table')),
  );

  test('the EIOPA workbook is said to be a curve', async () => {
    expect(await run(['rates', real('eiopa/EIOPA_RFR_20251231_Term_Structures.xlsx')])).toEqual(
      refusal('is a curve'),
    );
  });
});
