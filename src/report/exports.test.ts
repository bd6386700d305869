import { read, utils } from '@e965/xlsx';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { valueOf } from '../engine/notice';
import type { LifeTable } from '../engine/tables/table';
import { readTable, type Selection } from '../formats/tables/read';
import { wordsFor } from '../i18n/words';
import { tableResultsOf } from '../study/finishing/results';
import { evaluationOf, portfolioCsv } from '../study/finishing/testing/portfolio';
import { tableArchive, tableFile, tableFormats, type ExportedFile } from './table-files';
import { workbookFile } from './workbook';

const csv = portfolioCsv([30, 62]);
const smr = { model: 'smr' };
const resultsOf = async (given: Parameters<typeof evaluationOf>[2], data = csv, candidate = smr) =>
  tableResultsOf(await evaluationOf(data, candidate, given));

async function expectToImportBack({ name, bytes }: ExportedFile, table: LifeTable, selection?: Selection) {
  const back = await readTable(new Blob([bytes]), name, selection);
  expect({ ...back.table, name: '' }, name).toEqual({ ...table, name: '' });
}

const byDuration = [
  'duration,deaths,exposure',
  ...[90, 70, 62, 55, 51].map((count, at) => [at, count, 1000].join()),
].join('\n');

const bySelection = [
  'age,duration,deaths,exposure',
  ...[0, 1, 2, 3].flatMap((duration) =>
    [40, 41, 42, 43, 44, 45].map((age) => [age, duration, age + 10 * duration, 20_000].join()),
  ),
].join('\n');

describe.each(['en', 'fr'] as const)('in %s', (language) => {
  const words = wordsFor(language);

  it.each([
    ['period', { name: '=1+1', simulated: true }],
    ['period', { name: 'Deaths 2019-2021, men ‰', experience: { basis: 'nearest' } }],
    ['period', { finishing: { closure: { method: 'none' } } }],
    ['period', { finishing: { margin: { method: 'multiplicative', settings: { rate: 0.5 } } } }],
    [
      'period',
      { experience: { measure: 'surrender', scale: 'duration' }, graduation: { reference: null } },
      byDuration,
      { model: 'weibull' },
    ],
    ['generational', { finishing: { trend: { method: 'improvement' } } }],
    ['select', {}, bySelection, { model: 'whittaker-henderson', by: 'duration' }],
  ])('every export of a %s table imports back to the same table: %j', async (kind, ...study) => {
    const results = await resultsOf(...study);
    const { table } = valueOf(results.segments[0].final);
    expect(table.kind).toBe(kind);
    for (const format of tableFormats)
      await expectToImportBack(tableFile(words, results.study, null, table, format), table);
    await expectToImportBack(workbookFile(words, results), table);
  });

  it('a split gives every segment’s table', async () => {
    const results = await resultsOf({ experience: { split: 'plan' } });
    const files = unzipSync(tableArchive(words, results.study, results.segments, 'csv-fr').bytes);
    expect(Object.keys(files)).toHaveLength(3);
    for (const [index, { segment, final }] of results.segments.entries()) {
      const { table } = valueOf(final);
      const [name, bytes] = Object.entries(files)[index];
      await expectToImportBack({ name, bytes, type: '' }, table);
      await expectToImportBack(workbookFile(words, results), table, {
        sheet: `Table ${segment ?? words.t('export.all-lives')}`,
      });
    }
  });
});

describe('the workbook', async () => {
  const words = wordsFor('en');
  const finishing = { closure: { reason: '<img src=x onerror=alert(1)>' } };
  const results = await resultsOf({
    name: '=1+1',
    simulated: true,
    experience: { split: 'plan' },
    finishing,
  });
  const { bytes } = workbookFile(words, results);
  const { Sheets, SheetNames } = read(bytes);
  const rowsOf = (name: string) => utils.sheet_to_json<unknown[]>(Sheets[name], { header: 1 });

  it('holds the data, the tests and the settings', () => {
    expect(SheetNames.slice(3)).toEqual([
      'Commutation',
      'Data',
      'Reconciliation',
      'Candidates',
      'Tests',
      'Settings',
    ]);
    expect(rowsOf('Data').find(([segment, age]) => segment === 'gold' && age === 40)?.[3]).toBe(15_000);
    expect(rowsOf('Tests').filter(([segment]) => segment === 'gold')).toHaveLength(13);
    expect(rowsOf('Settings')).toContainEqual(['Closure', 'Method', 'Coale–Kisker']);
  });

  it('words every setting, in French too', () => {
    const french = wordsFor('fr');
    const rows = utils.sheet_to_json<unknown[]>(
      read(workbookFile(french, results).bytes).Sheets['Paramètres'],
      { header: 1 },
    );
    expect(rows).toContainEqual(['Étude', french.t('segments.split'), 'plan']);
    expect(rows).toContainEqual(['Tests', 'Seuil des tests', expect.stringMatching(/^5(,0)?\s%$/)]);
    expect(rows.flat().filter((cell) => /^[a-z]+\.[a-z-]+$/i.test(String(cell)))).toEqual([]);
  });

  it('keeps the user’s words as text, and says on every sheet that the data is simulated', () => {
    for (const name of SheetNames)
      expect(Sheets[name].A1).toMatchObject({ t: 's', v: '=1+1 (simulated data)' });
    expect(rowsOf('Settings')).toContainEqual(['Closure', 'Reason', finishing.closure.reason]);
    for (const part of Object.values(unzipSync(bytes))) expect(strFromU8(part)).not.toMatch(/<f[ >]|<img/);
  });
});
