import type { Page } from '@playwright/test';
import { accessible, csvFile, expect, goToStep, openFiles, settled, test } from './support/workbench';

/** The logit of q is a straight line that steepens at 65. */
function portfolio() {
  const rows = ['age,year,deaths,exposure'];
  for (const year of [2021, 2022, 2023])
    for (let age = 40; age <= 85; age++) {
      const mu = Math.log1p(Math.exp(-8 + 0.05 * age + 0.07 * Math.max(0, age - 65)));
      rows.push([age, year, Math.round(20_000 * mu), 20_000].join());
    }
  return csvFile('portfolio.csv', rows.join('\n'));
}

async function open(page: Page, tab: string) {
  await openFiles(page, portfolio());
  await settled(page);
  await goToStep(page, 'graduation', tab);
}

const field = (page: Page, name: string | RegExp) => page.getByRole('textbox', { name, exact: true });
const chart = (page: Page, name: string) => page.getByRole('img', { name, exact: true });

/** Plotly listens on a layer over its points, and picks the one that the pointer has come to rest on. */
async function pick(page: Page, name: string, selector: string, index: number) {
  const point = chart(page, name).locator(selector).nth(index);
  await point.hover({ force: true });
  await expect(chart(page, name).locator('.hovertext')).toBeVisible();
  await point.click({ force: true });
}

async function expectAccessible(page: Page) {
  await settled(page);
  await accessible(page);
}

test('trying all models finds the true one, which is added and then explored', async ({ page }) => {
  await open(page, 'all');
  const rows = page.getByRole('table', { name: 'Ranking' }).locator('tbody tr');
  await expect(rows.first()).toContainText('Logit with a hinge');
  await expect(rows.filter({ hasText: 'Weibull' })).toContainText('χ²');
  await page.getByRole('button', { name: 'Heligman–Pollard' }).click();
  await expect(page.getByRole('alert')).toContainText('use Makeham');
  await expectAccessible(page);

  await page.getByRole('radio', { name: 'Out of sample' }).check();
  await expect(page.getByRole('columnheader', { name: 'Out of sample' })).toBeVisible({ timeout: 60_000 });
  await page.getByRole('button', { name: 'Add Logit with a hinge' }).click();
  await expect(page.getByRole('button', { name: 'Candidate: Logit with a hinge' })).toBeFocused();

  await goToStep(page, 'graduation', 'explore');
  await expect(field(page, 'Hinge age')).toHaveValue('65');
  await pick(page, 'Error by hinge age', '.scatterlayer .point', 5);
  await expect(field(page, 'Hinge age')).toHaveValue('50');
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(field(page, 'Hinge age')).toHaveValue('65');
});

test('λ and its order are adopted from the list, and a range from its cell', async ({ page }) => {
  await open(page, 'explore');
  await expectAccessible(page);
  // After the prompt come 31 values of λ for each order.
  await page.getByLabel('Adopt a point').selectOption({ index: 1 + 2 * 31 + 12 });
  await expect(field(page, 'Smoothing λ')).toHaveValue('100');
  await expect(page.getByRole('radio', { name: '3', exact: true })).toBeChecked();

  await settled(page);
  await pick(page, 'Error by fitting range', '.heatmap-label text', 0);
  await expect(field(page, /^Fitting ages/).last()).toHaveValue('60');
});

test('a point of the logit plot becomes an end of the range', async ({ page }) => {
  await open(page, 'explore');
  await page.getByLabel('Candidate to explore').selectOption('Brass');
  await settled(page);
  await pick(page, 'Logit against logit', '.scatterlayer .point', 10);
  await expect(field(page, /^Fitting ages/).first()).toHaveValue('50');
});
