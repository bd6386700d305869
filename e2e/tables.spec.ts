import type { Page } from '@playwright/test';
import {
  csvFile,
  expect,
  goToStep,
  openSample,
  settled,
  test,
  tracesOf,
  typeInto,
} from './support/workbench';

const picker = (page: Page) => page.getByRole('group', { name: 'Reference table' });

/** The reference drawn at 65, per 1. */
async function referenceAt65(page: Page) {
  await settled(page);
  const traces = await tracesOf(page, 'Crude and graduated rates');
  const { x, y } = traces.find(({ name }) => name?.startsWith('Reference'));
  return y[x.indexOf(65)] / 1000;
}

const [men, women] = [1 - 78552 / 79926, 1 - 90164 / 90797];

test.beforeEach(async ({ page }) => {
  await openSample(page);
  await goToStep(page, 'graduation');
  if (!(await picker(page).isVisible())) await page.getByText('More settings').click();
});

test('the reference follows a statutory table, a share of it and a blend', async ({ page }) => {
  await picker(page).getByRole('combobox').selectOption({ label: 'TF 00-02 (women)' });
  await expect.poll(() => referenceAt65(page)).toBeCloseTo(women, 10);
  await picker(page).getByText('Adjustments and source').click();
  await typeInto(page, 'Share of the rates', '60');
  await expect.poll(() => referenceAt65(page)).toBeCloseTo(0.6 * women, 10);

  await picker(page).getByRole('combobox').selectOption({ label: 'Blend of two tables' });
  await picker(page).getByText('By hand').click();
  await typeInto(page, 'Weight of table 1', '52');
  await expect.poll(() => referenceAt65(page)).toBeCloseTo(0.52 * men + 0.48 * women, 10);
});

test('a file with two tables and no unit is previewed, then used', async ({ page }) => {
  const perMille = (age: number) => Math.min(1000, 10 * 1.1 ** (age - 65));
  const rows = Array.from({ length: 121 }, (_, age) => `${age};${perMille(age)};${perMille(age - 7)}`);
  const text = ['Âge;qx hommes;qx femmes', ...rows].join('\n').replaceAll('.', ',');
  await picker(page).locator('input[type=file]').setInputFiles(csvFile('maison.csv', text));
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Table to read').selectOption({ label: 'qx femmes' });
  await expect(dialog).toContainText('read as per 1,000');
  await dialog.getByRole('button', { name: 'Use this table' }).click();
  await expect.poll(() => referenceAt65(page)).toBeCloseTo(0.01 / 1.1 ** 7, 10);
});

test('a file that is not a table is explained, and changes nothing', async ({ page }) => {
  const before = await referenceAt65(page);
  await picker(page)
    .locator('input[type=file]')
    .setInputFiles(csvFile('notes.csv', 'name,town\nA,Lyon\nB,Nice\n'));
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByRole('alert')).toContainText('No life table was found in notes.csv');
  await expect(dialog.getByRole('button', { name: 'Use this table' })).toBeDisabled();
  await dialog.getByRole('button', { name: 'Cancel' }).click();
  expect(await referenceAt65(page)).toBe(before);
});
