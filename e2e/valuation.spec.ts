import { read } from '@e965/xlsx';
import {
  accessible,
  chooseFile,
  csvFile,
  downloaded,
  expect,
  goToStep,
  openSample,
  settled,
  test,
  tile,
  typeInto,
} from './support/workbench';

test('a file of policies is valued in a study without data, and each one is accounted for', async ({
  page,
}) => {
  await page.getByRole('button', { name: /empty|without/i }).click();
  await goToStep(page, 'valuation');
  await page.getByLabel('Product').selectOption({ label: 'Death cover' });
  const text =
    'Contrat;Date de naissance;Garanti;Durée\n<b>A</b>;31/12/1960;100 000;1\nB;31/12/1960;;1\nC;31/12/1890;5;1\n';
  await chooseFile(page, 'Load a file of policies', csvFile('contrats.csv', text));
  await expect(page.getByRole('heading', { name: 'Still needed: Sum assured' })).toBeVisible();
  await page.getByRole('combobox', { name: 'Sum assured' }).selectOption('Garanti');
  await typeInto(page, 'Valuation date', '31/12/2025');

  const excluded = page.getByRole('table', { name: 'Not valued' });
  await expect(excluded.getByRole('row', { name: /^3 B/ })).toContainText('Sum assured: blank');
  await expect(excluded.getByRole('row', { name: /^4 C/ })).toContainText('outside “TH 00-02”');
  const q = 1 - 78_552 / 79_926;
  await expect(page.getByRole('table', { name: 'Policy <b>A</b>, year by year' })).toContainText(
    (1000 * q).toFixed(3),
  );

  await goToStep(page, 'valuation', 'reserves');
  await expect(page.getByText('2 policies of 3 cannot be valued')).toBeVisible();
  await chooseFile(page, /^Load a curve/, csvFile('curve.csv', 'maturity;spot\n1;21 %\n'));
  await expect(tile(page, 'Best estimate')).toHaveText(Math.round((100_000 * q) / 1.1).toLocaleString('en'));

  await goToStep(page, 'valuation', 'capital');
  await expect(
    page.getByRole('table', { name: 'Shocks' }).getByRole('row', { name: /^Catastrophe/ }),
  ).toContainText(String(Math.round(150 / 1.1)));
  await typeInto(page, 'Eligible own funds', '6000000');
  await expect(tile(page, 'MCR coverage')).toHaveText('150 %');

  await goToStep(page, 'valuation', 'reserves');
  const { buffer } = await downloaded(page, () =>
    page.getByRole('button', { name: /^Export the valuation/ }).click(),
  );
  expect(read(buffer).SheetNames).toEqual(expect.arrayContaining(['Reserves', 'Solvency II']));
});

test('the candidates’ reserves follow a setting, and agree with the Valuation step', async ({ page }) => {
  await openSample(page);
  await goToStep(page, 'graduation');
  const cell = page
    .getByRole('table', { name: 'Candidates' })
    .getByRole('row', { name: /Chosen/ })
    .getByRole('cell')
    .last();
  await expect(cell).toHaveText(/^−\d/);
  const before = await cell.textContent();
  await typeInto(page, 'Smoothing λ', '1');
  await expect(cell).not.toHaveText(before);
  await settled(page);
  const after = await cell.textContent();
  await goToStep(page, 'valuation');
  await expect(tile(page, 'Reserve vs current table')).toHaveText(after);
  await page.getByRole('button', { name: 'Measure it' }).click();
  await expect(page.getByText(/redrawn studies give between/)).toBeVisible({ timeout: 120_000 });
  await settled(page);
  await accessible(page);
});

test('the lives in force are valued, simulated and varied', async ({ page }) => {
  await openSample(page, /^Annuitants/);
  await goToStep(page, 'valuation', 'policies');
  await page.getByRole('button', { name: 'Take the study’s lives in force' }).click();
  await expect(tile(page, 'Policies valued')).not.toHaveText('5,000');
  await expect(page.getByText(/must not price annuities below the statutory table/)).toBeVisible();
  await page.getByLabel('Statutory annuity table').selectOption({ label: 'A table for each sex…' });
  await expect(page.getByText(/priced below the statutory table/)).toBeVisible();

  await goToStep(page, 'valuation', 'simulation');
  await typeInto(page, 'Scenarios', '200');
  await expect(page.getByRole('table', { name: 'IFRS 17 risk adjustment' }).getByRole('row')).toHaveCount(9, {
    timeout: 120_000,
  });
  await settled(page);
  await accessible(page);
  await goToStep(page, 'valuation', 'sensitivities');
  await expect(page.getByRole('row', { name: /^Mortality −10\s% \+/ })).toBeVisible();
  for (const tab of ['capital', 'policies']) {
    await goToStep(page, 'valuation', tab);
    await accessible(page);
  }
});
