import { csvFile, expect, goToStep, openFiles, settled, test, typeInto } from './support/workbench';

const ages = [60, 61, 62, 63, 64, 65, 66, 67];
// Exactly Gompertz, so that the table expects 1 / factor of an extract's deaths.
const rows = (year, factor) => ages.map((age) => `${age},${year},${factor * 100 * 1.1 ** (age - 60)},10000`);
const file = (name, lines) => csvFile(name, ['age,year,deaths,exposure', ...lines].join('\n'));

test('a frozen table is compared with a later extract, whatever becomes of the study', async ({ page }) => {
  await openFiles(page, file('study.csv', rows(2020, 1)));
  await settled(page);
  await goToStep(page, 'monitoring');
  await typeInto(page, 'Date of the table', '30/06/2021');
  await page.getByRole('button', { name: 'Freeze the table' }).click();
  await expect(page.getByRole('heading', { name: 'Frozen on 30 Jun 2021' })).toBeVisible();
  await openFiles(page, file('later.csv', [...rows(2020, 5), ...rows(2021, 1.2), ...rows(2022, 1.32)]));
  await expect(page.getByRole('main')).toContainText('The table is no longer prudent');
  await expect(page.getByRole('main')).toContainText(/Actual \/ expected is 126\.0\s%/);
  await expect(page.getByRole('main')).toContainText(/moves by \+10\.0\s% a year/);

  await goToStep(page, 'graduation');
  await page.getByRole('button', { name: 'Remove' }).click();
  await page.reload();
  await goToStep(page, 'monitoring');
  await expect(page.getByRole('main')).toContainText(/Actual \/ expected is 126\.0\s%/);
});
