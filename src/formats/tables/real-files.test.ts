import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { describe, expect, test } from 'vitest';
import { lifeFunctions } from '../../engine/tables/life-functions';
import { cohortSlice, generationsOf, lastAge, rateAt } from '../../engine/tables/rates';
import { statutoryTable } from '../../engine/tables/statutory';
import type { LifeTable } from '../../engine/tables/table';
import { hasReference, referencePath } from '../../testing/reference';
import type { Answers } from './draft';
import { readTable, type Selection } from './read';

async function read(path: string, selection?: Selection, answers?: Answers) {
  const file = new Blob([readFileSync(referencePath(`real-files/${path}`))]);
  const { table, assumptions } = await readTable(file, basename(path), selection, answers);
  return { table, codes: assumptions.map(({ code }) => code) };
}

async function life(...given: Parameters<typeof read>): Promise<LifeTable> {
  const { table } = await read(...given);
  if (table.kind === 'improvement') throw new Error('Read as an improvement scale');
  return table;
}

const row = (table: LifeTable, age: number, born = 0) =>
  lifeFunctions(cohortSlice(table, born)).find((found) => found.age === age);

describe.skipIf(!hasReference)('real files', { timeout: 60_000 }, () => {
  test('SOA tables by age', async () => {
    const td = await life('soa/t32003.xml');
    expect([td.firstAge, lastAge(td), rateAt(td, 65)]).toEqual([0, 106, 0.0220155246]);
    const th = await life('soa/t1580.xml');
    expect([lastAge(th), rateAt(th, 65)]).toEqual([110, 0.01719]);
    const cso = await life('soa/t17.csv');
    expect([40, 65, 100].map((age) => rateAt(cso, age))).toEqual([0.00144, 0.01145, 1]);
    expect(cso).toMatchObject({ basis: 'nearest', name: '1980 CSO Basic Table – Female, ANB' });
  });

  test.each(['soa/t1152.xml', 'soa/t1152.csv'])('%s is select and ultimate', async (path) => {
    const table = await life(path);
    const cells = table.kind === 'select' ? table.select.flat() : [];
    expect([cells.length, cells.filter((q) => q === null).length]).toEqual([2525, 10]);
    expect([rateAt(table, 40, { duration: 0 }), rateAt(table, 64, { duration: 24 })]).toEqual([
      0.00026, 0.00888,
    ]);
    expect([table.firstAge, lastAge(table), rateAt(table, 65)]).toEqual([25, 120, 0.00966]);
  });

  test('SOA improvement scales', async () => {
    const { table: mp } = await read('soa/t3610.xml');
    const rates = mp.kind === 'improvement' ? mp.rates : [];
    expect(mp).toMatchObject({ firstAge: 20, firstYear: 1951 });
    expect([rates.flat().length, rates.flat().filter((rate) => rate < 0).length]).toEqual([8686, 2147]);
    expect([rates[2020 - 1951][45], rates[2025 - 1951][45]]).toEqual([-0.0025, 0.0087]);
    const { table: g2 } = await read('soa/t2583.xml');
    expect(g2.kind === 'improvement' && [g2.firstYear, g2.rates[0].length, g2.rates[0][65]]).toEqual([
      null,
      106,
      0.015,
    ]);
  });

  test.each([
    ['soa/t1578.xml', 96430, 94702],
    ['french-tables/TGH05.csv', 96430, 94702],
    ['french-tables/TGF05.csv', 97222, 95488],
  ])('%s holds survivors by birth year, and every generation closes', async (path, l60, l65) => {
    const table = await life(path);
    const generations = table.kind === 'generational' ? generationsOf(table) : [];
    expect([generations[0], generations.length, cohortSlice(table, 1950).firstAge]).toEqual([1900, 106, 46]);
    expect(row(table, 60, 1950)?.l).toBeCloseTo(l60, 6);
    expect(row(table, 65, 1960)?.l).toBeCloseTo(l65, 6);
    expect(generations.filter((born) => cohortSlice(table, born).q.at(-1) !== 1)).toEqual([]);
  });

  test.each([
    ['TH00_02.csv', 75.00752],
    ['TD88-90.csv', 72.01518],
    ['TH00-02_D.xls', 75.00752],
  ])('%s gives its life expectancy with no question and no assumption', async (name, e0) => {
    expect(row(await life(`french-tables/${name}`), 0)?.e).toBeCloseTo(e0, 8);
    expect((await read(`french-tables/${name}`)).codes).toEqual([]);
  });

  test('a workbook whose other sheets hold another table says which was read', async () => {
    expect(row(await life('french-tables/TF00-02_D.xls'), 0)?.e).toBeCloseTo(82.48837, 8);
    expect((await read('french-tables/TF00-02_D.xls')).codes).toEqual(['table-assumed-sheet']);
  });

  test('four tables side by side are a choice, and two hold the statutory age shifts', async () => {
    const path = 'french-tables/TH-TF-00-02.xls';
    await expect(read(path)).rejects.toThrow(/table-several.*"found":4/);
    expect(rateAt(await life(path, { sex: 'male', column: 'décès' }), 65)).toBeCloseTo(0.0171909, 7);
    for (const id of ['TH', 'TF']) {
      const table = await life(path, { column: `${id} vie` });
      const expected = statutoryTable(`${id}00-02`, true).q.slice(16, 110);
      expect([table.firstAge, table.q.slice(0, 94)]).toEqual([
        16,
        expected.map((q) => expect.closeTo(q, 12)),
      ]);
    }
  });

  test('HMD life tables and central rates give their latest year', async () => {
    expect(await read('hmd/fltper_1x1_UK.txt')).toMatchObject({
      codes: ['table-assumed-year'],
      table: { q: { 65: 0.00828, 110: 1 } },
    });
    const france = await life('hmd/mltper_1x1_France_edited.txt', {}, { year: 2018 });
    expect(rateAt(france, 65)).toBe(0.01316);
    expect(row(await life('hmd/mltper_1x1_France_edited.txt', { column: 'lx' }), 65)?.l).toBeCloseTo(
      85142,
      6,
    );
    expect(row(france, 0)?.completeE).toBeCloseTo(79.56, 2);
    const men = await life('hmd/Mx_1x1.txt', { sex: 'male' });
    expect([rateAt(men, 65), lastAge(men)]).toEqual([expect.closeTo(1 - Math.exp(-0.013128), 14), 109]);
    const whole = await life('hmd/Mx_1x1.txt', { sex: 'male' }, { year: 'all' });
    expect(rateAt(whole, 65, { birthYear: 1958 })).toBe(rateAt(men, 65));
  });

  test('INSEE quotients, with years down and ages across', async () => {
    const path = 'insee/3_Quotients_mortalite.xlsx';
    const men = await life(path, { sheet: 'FR-Hommes' });
    expect([men.basis, lastAge(men), rateAt(men, 65)]).toEqual(['calendar-year', 100, 0.0116]);
    expect(rateAt(await life(path, { sheet: 'FR-Femmes' }, { year: 2025 }), 65)).toBe(0.00619);
  });

  test('INSEE three-year tables, a sheet for each year', async () => {
    const path = 'insee/6_FR_Table_mortalite_triennale.xlsx';
    const men = await life(path, { sex: 'male' });
    expect([men.basis, lastAge(men), rateAt(men, 65)]).toEqual(['exact', 104, 0.01249]);
    expect(rateAt(await life(path, { sheet: '2025', sex: 'female' }), 65)).toBe(0.00632);
    expect(row(await life(path, { column: 'Hommes survivants' }), 65)?.l).toBeCloseTo(86300, 6);
  });

  test.each([
    'french-tables/decalageTF00_02.csv',
    'hmd/Deaths_1x1.txt',
    'hmd/Exposures_1x1.txt',
    'portfolios/canlifins.csv',
    'portfolios/census_dat.csv',
    'portfolios/MyPortfolio.csv',
    'eiopa/EIOPA_RFR_20251231_Term_Structures.xlsx',
  ])('%s is not a table', async (path) => {
    await expect(read(path)).rejects.toThrow('table-not-found');
  });
});
