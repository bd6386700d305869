import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { readFileSync, writeFileSync } from 'node:fs';
import { asFrenchExcel, workbook } from '../src/formats/testing/files';
import { hasReference, referencePath } from '../src/testing/reference';
import { csvFile, downloaded, expect, goToStep, openFiles, settled, test } from './support/workbench';

const cells = Array.from({ length: 20 }, (_, row) => [60 + row, 10 + row, 1000]);
const aggregates = (headers = ['age', 'deaths', 'exposure'], delimiter = ',') =>
  [headers, ...cells].map((row) => row.join(delimiter)).join('\n');
const binaryFile = (name: string, bytes) => ({
  name,
  mimeType: 'application/octet-stream',
  buffer: Buffer.from(bytes),
});

/** Playwright is slow to hand a large buffer to the page. */
function saved(name: string, content: string | Uint8Array): string {
  writeFileSync(test.info().outputPath(name), content);
  return test.info().outputPath(name);
}

const dataStatus = (page: Page) => page.locator('.steps a[href="#/data"]');
const choose = (page: Page, field: string, label: string) =>
  page.getByRole('combobox', { name: field, exact: true }).selectOption({ label });
const confirm = (page: Page) => page.getByRole('button', { name: 'Use this data' });
const toStart = (page: Page) => page.getByRole('link', { name: 'qxlab' }).click();

test('CSV, Parquet and pasted cells each reach a chart with no click', async ({ page }) => {
  const columnData = ['age', 'deaths', 'exposure'].map((name, column) => ({
    name,
    data: cells.map((row) => row[column]),
  }));
  for (const file of [
    csvFile('text.csv', aggregates()),
    binaryFile('columns.parquet', parquetWriteBuffer({ columnData })),
  ]) {
    await openFiles(page, file);
    await expect(dataStatus(page)).toContainText('390 deaths');
    await expect(page.locator('.plot .main-svg').first()).toBeVisible();
    await toStart(page);
  }
  await expect(page.locator('.start')).toBeVisible();
  await page.evaluate(
    (text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', text);
      document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
    },
    aggregates(['Âge', 'Décès', 'Exposition'], '\t'),
  );
  await expect(page.locator('.study-name')).toHaveValue('Pasted cells');
  await expect(dataStatus(page)).toContainText('390 deaths');
});

test('a file that is not experience data leaves the study as it was', async ({ page }) => {
  await openFiles(page, csvFile('mine.csv', aggregates()));
  await goToStep(page, 'data', 'files');
  const add = (file) => page.locator('main input[type=file]').setInputFiles(file);
  await add(csvFile('table.csv', 'age;qx\n60;0,01\n61;0,02\n'));
  await expect(page.getByRole('alert')).toContainText('is a table of rates');
  await add(csvFile('fruit.csv', 'product,price\napple,1.5\npear,2\n'));
  await expect(page.getByRole('dialog')).toContainText('does not look like mortality data');
  await page.getByRole('button', { name: 'Leave this file' }).click();
  await expect(page.locator('.file-list li')).toHaveText([/mine\.csv.*20 rows/]);
  await expect(dataStatus(page)).toContainText('390 deaths');
});

test('the order of dates and an unknown status are asked before the study opens', async ({ page }) => {
  const rows = ['Décès', '<b>S9</b>', '<b>S9</b>'].map(
    (status, id) => `${id};01/02/1950;01/03/2010;05/06/2015;${status}`,
  );
  await openFiles(page, csvFile('lives.csv', ['id;naissance;entrée;sortie;statut', ...rows].join('\n')));
  await page.getByRole('button', { name: 'Day first' }).click();
  await expect(page.getByRole('dialog')).toContainText('This status is not known: <b>S9</b> (2)');
  await expect(confirm(page)).toBeDisabled();
  expect((await new AxeBuilder({ page }).include('[role=dialog]').analyze()).violations).toEqual([]);
  await choose(page, 'Meaning of <b>S9</b>', 'Death');
  await confirm(page).click();
  await expect(dataStatus(page)).toContainText('3 deaths');
});

test('a corrected mapping can be undone, and is remembered for the same headers', async ({ page }) => {
  const text = aggregates(['c1', 'c2', 'c3']);
  await openFiles(page, csvFile('first.csv', text));
  await page.getByRole('button', { name: 'Map its columns myself' }).click();
  await choose(page, 'Layout', 'Deaths and exposure');
  await choose(page, 'Age', 'c1');
  await choose(page, 'Deaths', 'c2');
  await choose(page, 'Central exposure', 'c3');
  await confirm(page).click();
  await goToStep(page, 'data', 'files');
  await choose(page, 'Deaths', '–');
  await expect(page.locator('.questions')).toContainText('recognised as “Deaths”');
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(page.locator('.file-list')).toContainText('20 rows');

  await toStart(page);
  await openFiles(page, csvFile('second.csv', `${text}\n80,10,500`));
  await expect(dataStatus(page)).toContainText('400 deaths');
});

test('of two sheets, the user chooses', async ({ page }) => {
  const headers = ['age', 'deaths', 'exposure'];
  await openFiles(
    page,
    binaryFile('book.xlsx', workbook({ All: [headers, ...cells], Young: [headers, ...cells.slice(0, 2)] })),
  );
  await choose(page, 'Sheet and block', 'Young!A1');
  await confirm(page).click();
  await expect(dataStatus(page)).toContainText('21 deaths');
});

test('deaths alone wait for their exposure', async ({ page }) => {
  await openFiles(page, csvFile('deaths.csv', 'age,2019,2020\n60,1,2\n61,3,4\n'));
  await expect(page.getByRole('dialog')).toContainText('holds deaths but no exposure');
  await page
    .locator('[role=dialog] input[type=file]')
    .setInputFiles(csvFile('exposure.csv', 'age,2019,2020\n60,100,200\n61,300,400\n'));
  await expect(dataStatus(page)).toContainText('10 deaths');
});

test('a long import can be cancelled', async ({ page }) => {
  await openFiles(page, saved('long.csv', `entry_age,exit_age,status\n${'60,61.5,1\n'.repeat(4_000_000)}`));
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(page.locator('.progress, .workbench')).toHaveCount(0);
  await openFiles(page, csvFile('short.csv', aggregates()));
  await expect(dataStatus(page)).toContainText('390 deaths');
});

test('an import that never returns can be cancelled, and the open study goes on', async ({ page }) => {
  await openFiles(page, csvFile('mine.csv', aggregates()));
  await goToStep(page, 'data', 'files');
  await settled(page);
  // Stands for a library that loops on a damaged workbook.
  for (const worker of page.workers())
    await worker.evaluate(() => {
      Blob.prototype.arrayBuffer = () => {
        for (;;);
      };
    });
  await page.locator('main input[type=file]').setInputFiles(csvFile('damaged.xls', 'anything'));
  await page.getByRole('button', { name: 'Cancel' }).click();
  await goToStep(page, 'rates');
  await expect(page.locator('.plot .main-svg').first()).toBeVisible();
  await expect(dataStatus(page)).toContainText('390 deaths');
});

test('a file changed on disk is reported when it has to be read again', async ({ page }) => {
  await openFiles(page, saved('mine.csv', aggregates()));
  await goToStep(page, 'data', 'files');
  await settled(page);
  saved('mine.csv', aggregates().replaceAll('1000', '2000'));
  await page
    .locator('main input[type=file]')
    .setInputFiles(csvFile('more.csv', 'age,deaths,exposure\n80,1,10'));
  await expect(page.getByRole('alert')).toContainText('was moved or changed');
});

test('MyPortfolio.csv saved by French Excel gives the same table', async ({ page }) => {
  test.skip(!hasReference, 'needs the reference folder');
  const path = referencePath('real-files/portfolios/MyPortfolio.csv');
  const tables = [];
  for (const file of [path, saved('MyPortfolio.csv', asFrenchExcel(readFileSync(path, 'utf8')))]) {
    await openFiles(page, file);
    await goToStep(page, 'data', 'files');
    await expect(page.locator('.file-list')).toContainText('87,090 rows');
    await expect(dataStatus(page)).toContainText('4,335 deaths');
    await settled(page);
    await page.getByRole('button', { name: 'Export table' }).click();
    tables.push(
      String(
        (await downloaded(page, () => page.getByRole('menuitem', { name: /^CSV, English/ }).click())).buffer,
      ),
    );
    await toStart(page);
  }
  expect(tables[0].split('\n').length).toBeGreaterThan(60);
  expect(tables[1]).toBe(tables[0]);
});
