import { read, utils } from '@e965/xlsx';
import type { Page } from '@playwright/test';
import { unzipSync } from 'fflate';
import { execFileSync } from 'node:child_process';
import { hasReference, referencePath } from '../src/testing/reference';
import {
  accessible,
  csvFile,
  downloaded,
  expect,
  goToStep,
  openFiles,
  openSample,
  settled,
  test,
  tracesOf,
  typeInto,
} from './support/workbench';

function exported(page: Page, format: RegExp) {
  return downloaded(page, async () => {
    await page.getByRole('button', { name: 'Export table' }).click();
    await page.getByRole('menuitem', { name: format }).click();
  });
}

async function exportedRows(page: Page) {
  const { buffer } = await exported(page, /^CSV, English/);
  const [headers, ...rows] = buffer
    .toString()
    .trim()
    .split('\r\n')
    .map((line) => line.split(','));
  return rows.map((row) =>
    Object.fromEntries(headers.map((header, at) => [header.toLowerCase(), Number(row[at])])),
  );
}

async function chooseMethod(page: Page, step: string, method: string) {
  const select = page.getByLabel(step, { exact: true });
  if (!(await select.isVisible())) await page.locator('summary', { hasText: step }).click();
  await select.selectOption({ label: method });
  await settled(page);
}

async function openBorrowers(page: Page, tab?: string) {
  await openSample(page);
  await goToStep(page, 'table', tab);
}

async function ratioAt50(page: Page, generation: number) {
  await page.getByLabel('Birth year').selectOption({ label: `Born in ${generation}` });
  await settled(page);
  const [{ x, y }] = await tracesOf(page, 'Final table / current table');
  return y[x.indexOf(50)];
}

const status = (page: Page) => page.locator('.steps a[href="#/table"]');
const expectAccessible = async (page: Page) => await accessible(page);

test('a real portfolio goes from drop to downloaded table', async ({ page }) => {
  test.skip(!hasReference, 'needs the reference folder');
  await openFiles(page, referencePath('real-files/portfolios/MyPortfolio.csv'));
  await settled(page);
  await goToStep(page, 'table');
  const rows = await exportedRows(page);
  expect(rows[0].l).toBe(100_000);
  expect(rows.at(-1)).toMatchObject({ age: 120, q: 1 });
  expect(rows.filter(({ age, q }, at) => age > 40 && q < rows[at - 1].q)).toEqual([]);
  const at65 = rows.find(({ age }) => age === 65);
  expect(at65.e).toBeCloseTo(
    rows.filter(({ age }) => age > 65).reduce((total, { l }) => total + l, 0) / at65.l,
    9,
  );

  const { Sheets } = read((await exported(page, /^Excel/)).buffer);
  const flows = utils.sheet_to_json<unknown[]>(Sheets.Reconciliation, { header: 1 });
  expect(flows.find(([step]) => step === 'Read').slice(1, 3)).toEqual([87_090, 4335]);
});

test('a margin follows the cover, reaches the export and is undone', async ({ page }) => {
  await openBorrowers(page);
  const traces = await tracesOf(page, 'From the graduated rates to the final table');
  expect(traces.find(({ name }) => name === 'Extrapolated').line.dash).toBe('dash');
  const bare = await exportedRows(page);

  await chooseMethod(page, 'Margin', 'Multiplicative');
  await typeInto(page, 'Share of q', '20');
  await expect(status(page)).toContainText(/margin \+20\s%/);
  expect((await exportedRows(page))[30].q / bare[30].q).toBeCloseTo(1.2, 12);
  await page.getByRole('radio', { name: 'Annuities' }).check();
  expect((await exportedRows(page))[30].q / bare[30].q).toBeCloseTo(0.8, 12);
  await expectAccessible(page);

  await page.getByRole('button', { name: /^Undo/ }).click();
  await expect(status(page)).toContainText(/margin \+20\s%/);
  const french = await exported(page, /^CSV, French/);
  expect(french.name).toMatch(/\(simulated data\)\.csv$/);
  expect(french.buffer.toString().split('\r\n')[1]).toMatch(/^\d+;0,\d+;/);
});

test('closures are compared and chosen, and one that cannot work says why', async ({ page }) => {
  await openBorrowers(page, 'closures');
  await expect(page.getByRole('table').getByRole('row')).toHaveCount(8);
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Choose Denuit–Goderniaux' }).click();
  await expect(status(page)).toContainText('–130');

  await goToStep(page, 'table', 'rates');
  await typeInto(page, 'Last age ω', '80');
  await expect(page.getByRole('main').getByRole('alert')).toContainText('must come before age 80');
  await expect(status(page)).toContainText('Needs attention');
});

test('a generational table is shown by birth year, and compared with the current table', async ({ page }) => {
  await openBorrowers(page, 'comparison');
  await page.getByRole('combobox', { name: 'Current table' }).selectOption({ label: 'TH 00-02 (men)' });
  await chooseMethod(page, 'Generations', 'Steady improvement');
  const earlier = await ratioAt50(page, 1970);
  await expect.poll(async () => (await ratioAt50(page, 1980)) / earlier).toBeCloseTo(0.99 ** 10, 10);
  await expectAccessible(page);
});

test('estimation risk can be cancelled, and run again', async ({ page }) => {
  await openBorrowers(page, 'risk');
  await expect(page.getByRole('img', { name: 'Spread of life expectancy' })).toBeVisible();
  await expectAccessible(page);
  await typeInto(page, 'Draws', '10000');
  await page.getByRole('main').getByRole('button', { name: 'Cancel' }).click();
  await expect(page.getByRole('img', { name: 'Spread of the rates' })).toHaveCount(0);
  await typeInto(page, 'Draws', '50');
  await expect(page.getByRole('img', { name: 'Spread of the rates' })).toBeVisible();
});

test('a split exports every segment, and names stay text', async ({ page }) => {
  const counts = ['<b>A</b>', '=B'].flatMap((plan) =>
    Array.from({ length: 30 }, (_, at) => [50 + at, plan, Math.round(40 * 1.1 ** at), 10_000].join()),
  );
  await openFiles(page, csvFile('counts.csv', ['age,plan,deaths,exposure', ...counts].join('\n')));
  await settled(page);
  await page.locator('.study-name').fill('=1+1');
  await page.getByLabel('One table for each').selectOption({ label: 'plan' });
  const archive = await exported(page, /^ZIP of XTbML/);
  expect(Object.keys(unzipSync(archive.buffer))).toHaveLength(3);
  const { Sheets, SheetNames } = read((await exported(page, /^Excel/)).buffer);
  expect(SheetNames.filter((name) => name.startsWith('Table'))).toHaveLength(3);
  expect(Sheets[SheetNames[0]].A1).toMatchObject({ t: 's', v: '=1+1' });
});

test('an imported improvement scale makes the table generational', async ({ page }) => {
  await openBorrowers(page, 'comparison');
  await page.getByRole('combobox', { name: 'Current table' }).selectOption({ label: 'TH 00-02 (men)' });
  await chooseMethod(page, 'Generations', 'Improvement scale');
  await expect(page.getByRole('main').getByRole('alert')).toContainText('No improvement scale is loaded');
  const rows = Array.from({ length: 101 }, (_, age) => `${age},${age < 60 ? 0.02 : 0.01}`);
  await page
    .locator('details', { hasText: 'Import an improvement scale' })
    .locator('input[type=file]')
    .setInputFiles(csvFile('scale.csv', ['age,improvement', ...rows].join('\n')));
  await page.getByRole('dialog').getByRole('button', { name: 'Use this scale' }).click();
  const earlier = await ratioAt50(page, 1970);
  await expect.poll(async () => (await ratioAt50(page, 1980)) / earlier).toBeCloseTo(0.98 ** 10, 10);
});

test('a study that holds only a table shows its ages and exports it', async ({ page }) => {
  const path = test.info().outputPath('table.qxlab');
  execFileSync(process.execPath, [
    'dist/cli/qxlab.js',
    'table',
    'TH00-02',
    '--close',
    'exponential',
    '--save',
    path,
  ]);
  await openFiles(page, path);
  await expect(page.getByRole('dialog')).toContainText('Reproduced');
  await page.keyboard.press('Escape');
  await expect(status(page)).toContainText('Ages 0–120');
  expect((await exportedRows(page))[65].q).toBeCloseTo(1 - 78552 / 79926, 12);
  expect(read((await exported(page, /^Excel/)).buffer).SheetNames).toEqual(['Table']);
});
