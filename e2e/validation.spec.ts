import type { Page } from '@playwright/test';
import {
  accessible,
  csvFile,
  expect,
  goToStep,
  openFiles,
  settled,
  test,
  tracesOf,
} from './support/workbench';

/** Gompertz deaths in two products whose rates cross between 64 and 65, with a bump at 70–74 that no law follows. */
function portfolio(exposure: number) {
  const rows = ['age,year,product,deaths,exposure'];
  for (const year of [2021, 2022, 2023])
    for (const [product, slope] of Object.entries({ '<b>Loan</b>': 0.07, Savings: 0.11 }))
      for (let age = 50; age < 90; age++) {
        const mu = 0.01 * Math.exp(slope * (age - 64.5)) * (age >= 70 && age < 75 ? 1.3 : 1);
        rows.push([age, year, product, Math.round(exposure * mu), exposure].join());
      }
  return csvFile('portfolio.csv', rows.join('\n'));
}

async function open(page: Page, exposure: number, tab?: string) {
  await openFiles(page, portfolio(exposure));
  await settled(page);
  await goToStep(page, 'validation', tab);
}

const status = (page: Page) => page.locator('.steps a[href="#/validation"]');

test('a cell of the scorecard opens its chart and formula, and its candidate can be chosen', async ({
  page,
}) => {
  await open(page, 20_000);
  await page.getByRole('button', { name: /^Runs, SMR.*: Fails, p / }).press('Enter');
  const panel = page.getByRole('complementary');
  await expect(page.getByRole('img', { name: /^Runs: SMR/ })).toBeVisible();
  await expect(panel.locator('.katex').first()).toBeVisible();
  await expect(panel).toContainText('Long stretches lie on one side');

  await panel.getByRole('button', { name: 'Choose this candidate' }).click();
  await expect(page.locator('.scorecard th', { hasText: 'SMR' })).toContainText('Chosen');
  await expect(status(page)).toContainText(/\d+ tests reject the choice/);
  await settled(page);
  await expect(page.getByRole('row', { name: /^Out-of-sample deviance [\d,.]+ / })).toBeVisible();
  await accessible(page);
});

test('thin data does not pass', async ({ page }) => {
  await open(page, 5);
  await page.getByRole('button', { name: /^Ljung–Box, Whittaker.*: Too few data$/ }).click();
  await expect(page.getByRole('complementary')).toContainText('does not count as passed');
});

test('ratios and residuals show two candidates', async ({ page }) => {
  await open(page, 20_000, 'ratios');
  const [first, second] = await tracesOf(page, 'Actual / expected by year');
  // The three years are alike, and a likelihood fit reproduces their total.
  expect(first.y).toEqual([0, 1, 2].map(() => expect.closeTo(100, 2)));
  expect(second.name).not.toBe(first.name);

  await goToStep(page, 'validation', 'residuals');
  await expect(page.getByRole('img', { name: /^Heatmap/ })).toHaveCount(2);
  await page.getByLabel('Compared with').selectOption({ label: 'None' });
  await expect(page.getByRole('img', { name: /^Heatmap/ })).toHaveCount(1);
});

test('a split gives each segment its table, the test of difference and the crossing', async ({ page }) => {
  await open(page, 20_000, 'segments');
  await page.getByRole('button', { name: 'Split by: product' }).click();
  const panel = page.getByRole('complementary');
  await expect(panel).toContainText('They differ');
  await expect(panel).toContainText('<b>Loan</b> and Savings cross at 65.');
  await expect(panel).toContainText('The final tables of <b>Loan</b> and Savings cross at 65');
  await expect(page.locator('.legendtext')).toHaveText(['<b>Loan</b>', 'Savings']);
  await settled(page);
  await accessible(page);

  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(page.getByRole('heading', { name: 'One table for all lives' })).toBeVisible();
});
