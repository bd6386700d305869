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
  typeInto,
} from './support/workbench';

const policies = csvFile(
  'policies.csv',
  `id,sex,birth_date,entry_date,exit_date,status,plan
1,M,1960-01-01,2020-01-01,2021-12-31,death,<b>A</b>
2,F,1960-01-01,2020-01-01,,in force,=1+1
3,F,,2020-01-01,,in force,=1+1
4,M,1970-01-01,2020-01-01,2020-12-31,lapse,<b>A</b>
4,M,1970-01-01,2020-01-01,2020-12-31,lapse,<b>A</b>
`,
);

test('the portfolio follows the period, a filter and undo', async ({ page }) => {
  await openFiles(page, policies);
  await expect(tile(page, 'Exposure (years)')).toHaveText('5');
  await expect(page.getByText('The period ends on 31 Dec 2021')).toBeVisible();

  await typeInto(page, 'To', '31/12/2020');
  await expect(tile(page, 'Exposure (years)')).toHaveText('3');
  await expect(tile(page, 'Deaths')).toHaveText('0');

  await page.getByLabel('Add a filter…').selectOption('plan');
  await page.getByRole('checkbox', { name: '<b>A</b>' }).uncheck();
  await expect(tile(page, 'Exposure (years)')).toHaveText('1');
  await page.getByRole('checkbox', { name: '=1+1' }).uncheck();
  await expect(page.getByRole('alert')).toContainText('No exposure is left');
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(tile(page, 'Exposure (years)')).toHaveText('1');
});

test('the audit lists rows, takes a treatment, reconciles and downloads', async ({ page }) => {
  await openFiles(page, policies);
  await settled(page);
  await goToStep(page, 'data', 'audit');
  await expect(tile(page, 'Rows used')).toHaveText('3');
  await expect(page.getByRole('table', { name: 'Birth date missing' }).getByRole('row').nth(1)).toContainText(
    '=1+1',
  );

  const { buffer } = await downloaded(page, () =>
    page.getByRole('button', { name: 'Rows set aside' }).click(),
  );
  expect(buffer.toString().trim().split('\r\n').slice(1)).toEqual([
    "Birth date missing,4,3,female,,2020-01-01,,in force,'=1+1",
    'Exact duplicate,6,4,male,1970-01-01,2020-01-01,2020-12-31,lapse,<b>A</b>',
  ]);

  await page.getByRole('radiogroup', { name: 'Treatment: Birth date missing' }).getByText('Impute').click();
  await expect(tile(page, 'Rows used')).toHaveText('4');
  const lines = page.getByRole('table', { name: 'Reconciliation' }).getByRole('row');
  await expect(lines).toHaveText([/Step/, 'Read512,925', 'Exact duplicate−1−366', 'Used412,559']);
  await accessible(page);
});

test('the borrowers show medical selection, and can be counted by amounts or by duration', async ({
  page,
}) => {
  await openSample(page);
  const [{ x, y }] = await tracesOf(page, 'Actual / expected');
  expect(x[0]).toBe('0');
  expect(y[0]).toBeLessThan(0.7 * y.at(-1));
  await accessible(page);

  await page.getByText('By amounts').click();
  await expect(tile(page, 'A/E by amounts')).toBeVisible();
  await page.getByLabel('Event', { exact: true }).selectOption('Surrenders, lapses');
  await page.getByLabel('By', { exact: true }).selectOption('Policy year');
  await expect(page.getByRole('img', { name: 'Exposure by duration and year' })).toBeVisible();
  await expect(tile(page, 'Surrenders')).toHaveText(/^2\d,\d{3}$/);
});

test('a period that runs past the last reported deaths is noticed, and cut in one click', async ({
  page,
}) => {
  await openSample(page, /^Annuitants/);
  await typeInto(page, 'To', '31/03/2024');
  await page.getByRole('button', { name: 'End on 31 Dec 2023' }).click();
  await expect(page.getByRole('textbox', { name: 'To', exact: true })).toHaveValue('31/12/2023');
  await expect(page.getByText('may not be reported yet')).toHaveCount(0);
});
