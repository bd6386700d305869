import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { hasReference, referencePath } from '../src/testing/reference';
import {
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

const openTab = async (page: Page, tab: string) => {
  await page.locator(`.tabs a[href="#/projection/${tab}"]`).click();
  await settled(page);
};

/** q by age, then by birth year, from the exported CSV. */
async function exportedTable(page: Page) {
  await page.getByRole('button', { name: 'Export this table' }).click();
  const { name, buffer } = await downloaded(page, () =>
    page.getByRole('menuitem', { name: /^CSV, English/ }).click(),
  );
  const [header, ...rows] = buffer
    .toString()
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  const q = (age: number, born: number) =>
    Number(rows.find((row) => row[0] === String(age))?.[header.indexOf(String(born))]);
  return { name, q };
}

test('the Human Mortality Database goes from a drop to an exported generational table', async ({ page }) => {
  test.skip(!hasReference);
  await openFiles(
    page,
    ...['Deaths', 'Exposures'].map((name) => referencePath(`real-files/hmd/${name}_1x1.txt`)),
  );
  await expect(page.getByRole('img', { name: 'Death rates (‰)' })).toBeVisible();
  await expect(page.getByRole('textbox', { name: 'Name of the study' })).toHaveValue('France');
  await page.getByText('Women', { exact: true }).click();
  await openTab(page, 'tables');
  const { name, q } = await exportedTable(page);
  expect(name).toBe('LC 1974-2023 Women.csv');
  // About 14 ‰ of French women aged 75 died in 2015.
  expect(q(75, 1940)).toBeGreaterThan(0.012);
  expect(q(75, 1940)).toBeLessThan(0.017);
  expect(q(75, 2000)).toBeLessThan(q(75, 1940) / 2);
  expect(q(120, 2000)).toBe(1);
});

test('files dropped on the step give the trend that they were made with', async ({ page }) => {
  const rate = (age: number, year: number) => 0.01 * Math.exp(0.1 * (age - 60) - 0.02 * (year - 2000));
  const rows = ['year,age,deaths,exposure'];
  for (let year = 2000; year < 2020; year++)
    for (let age = 60; age < 90; age++) rows.push([year, age, 1e5 * rate(age, year), 1e5].join());
  await openSample(page, /^Annuitants/);
  await goToStep(page, 'projection');
  await openFiles(page, csvFile('country.csv', rows.join('\n')));
  await expect(page.getByRole('img', { name: 'Yearly improvement (%)' })).toBeVisible();
  await openTab(page, 'tables');
  expect((await exportedTable(page)).q(70, 1970)).toBeCloseTo(1 - Math.exp(-rate(70, 2040)), 7);

  await page.getByLabel('Position the portfolio').check();
  await expect(page.getByText('Brass b')).toBeVisible();
  await settled(page);
  expect((await tracesOf(page, 'Annuity at 60')).map(({ name }) => name)).toEqual([
    'Population',
    'Portfolio',
  ]);
  await page.getByRole('button', { name: 'Use', exact: true }).click();
  await page.getByRole('menuitem', { name: 'As the trend of the final table' }).click();
  await expect(page.locator('.steps a[href="#/table"]')).toHaveAttribute('aria-current');
  await settled(page);
  await expect(page.getByRole('alert')).toHaveCount(0);
  await page.getByRole('button', { name: 'Export table' }).click();
  const { buffer } = await downloaded(page, () =>
    page.getByRole('menuitem', { name: /^CSV, English/ }).click(),
  );
  expect(buffer.toString().split('\n')[0]).toContain(',1960,1961,');
});

test('models are compared, chosen and back-tested, on screens that meet WCAG AA', async ({ page }) => {
  test.slow();
  await openSample(page, /^National population/);
  await openTab(page, 'models');
  await page.getByRole('button', { name: 'Add a model' }).click();
  await page.getByRole('menuitem', { name: 'Renshaw–Haberman', exact: true }).click();
  await page.getByRole('button', { name: 'Renshaw–Haberman', exact: true }).click();
  await expect(page.getByText('Starts that reached this fit')).toBeVisible();
  await expect(page.locator('.steps a[href="#/projection"]')).toContainText('Renshaw–Haberman');
  await typeInto(page, 'Years without weight', '2020 ; 2021');
  await settled(page);
  await expect
    .poll(async () => (await tracesOf(page, 'Period index k'))[0].y.slice(-4, -2))
    .toEqual([null, null]);
  for (const tab of ['models', 'data', 'forecast', 'back-test', 'tables']) {
    await openTab(page, tab);
    await expect(page.getByRole('alert')).toHaveCount(0);
    expect(
      (await new AxeBuilder({ page }).withTags(['wcag2a', 'wcag2aa', 'wcag22aa']).analyze()).violations,
    ).toEqual([]);
  }
});

test('a long bootstrap shows its progress and can be cancelled, and a short one widens the fan', async ({
  page,
}) => {
  await openSample(page, /^National population/);
  await openTab(page, 'forecast');
  await page.getByLabel('Include the error in the drift').check();
  await page.getByLabel('Parameter risk').selectOption({ label: 'Residual bootstrap' });
  await page.getByText('More settings').click();
  await typeInto(page, 'Bootstrap replicates', '5000');
  await page.getByRole('button', { name: 'Cancel' }).first().click();
  await expect(page.getByText(/was cancelled/)).toBeVisible();
  await typeInto(page, 'Bootstrap replicates', '20');
  await expect(page.getByText(/Dotted: 95/)).toBeVisible();
  await settled(page);
  const traces = await tracesOf(page, 'Period index k · random walk');
  const process = traces.find(({ name }) => /95.% interval/.test(name)).meta.band.upper.at(-1);
  expect(traces.find(({ name }) => /parameter risk, upper/.test(name)).y.at(-1)).toBeGreaterThan(process);
});
