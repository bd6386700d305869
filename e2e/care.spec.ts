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
  tile,
  tracesOf,
} from './support/workbench';

test('one file gives both laws of dependency, and they value the contracts', async ({ page }) => {
  test.slow();
  await openSample(page, /^Care: incidence/);
  await goToStep(page, 'valuation', 'care');
  const incidence = page.getByRole('group', { name: 'Law of incidence' });
  await expect(tile(page, 'Increasing risk (PRC)')).toHaveText(/^\d+,\d{3},\d{3}$/);
  const reserve = await tile(page, 'Increasing risk (PRC)').textContent();
  await accessible(page);

  const exported = await downloaded(page, () => incidence.getByRole('button', { name: 'Export' }).click());
  await incidence.locator('input[type=file]').setInputFiles(csvFile('own.csv', exported.buffer.toString()));
  await expect(incidence.locator('option:checked')).toContainText('own');
  await settled(page);
  await expect(tile(page, 'Increasing risk (PRC)')).toHaveText(reserve);
  await incidence.getByRole('combobox').selectOption({ label: 'The study’s law' });
  await incidence.getByRole('button', { name: 'Keep a copy' }).click();
  await expect(incidence.locator('option:checked')).toHaveText('Copy of the study’s law');

  await goToStep(page, 'data');
  await page.getByRole('combobox', { name: 'Event' }).selectOption({ label: 'Exits from care' });
  await expect(page.getByRole('textbox', { name: 'Bands of age at entry' })).toBeVisible();
  await goToStep(page, 'rates');
  await expect(page.getByRole('table', { name: 'Still dependent' })).toContainText('Women 75–84');
  await accessible(page);

  await goToStep(page, 'valuation', 'care');
  await expect(page.getByRole('combobox', { name: 'Law of continuance' })).toContainText(
    'The study’s law (default)',
  );
  expect(await tracesOf(page, 'Continuance in dependency')).toHaveLength(6);
  await expect(tile(page, 'Increasing risk (PRC)')).not.toHaveText(reserve);
  await goToStep(page, 'valuation', 'capital');
  await expect(page.getByRole('table', { name: 'Shocks' })).toContainText('Disability');
});

test('a list of claims opens on its continuance by age at entry', async ({ page }) => {
  await openFiles(page, 'src/engine/experience/fixtures/continuance.csv');
  await settled(page);
  await goToStep(page, 'rates');
  const rows = page.getByRole('table', { name: 'Still dependent' }).getByRole('row');
  await expect(rows).toContainText(['Group', '0–74', '75–84', '85+', 'All lives']);
});
