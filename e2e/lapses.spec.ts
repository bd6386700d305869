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
  studyMenu,
  test,
  tile,
  tracesOf,
  typeInto,
} from './support/workbench';

test('the census gives a surrender law by policy year, with every surrender accounted for', async ({
  page,
}) => {
  test.skip(!hasReference);
  await openFiles(page, referencePath('real-files/portfolios/census_dat.csv'));
  await settled(page);
  await page.getByLabel('Event', { exact: true }).selectOption('Surrenders, lapses');
  await expect(tile(page, 'Surrenders')).toBeVisible();
  await typeInto(page, 'To', '31/12/2019');
  await goToStep(page, 'data', 'audit');
  await expect(tile(page, 'Surrenders')).toHaveText('2,869 of 2,972');
  await expect(page.getByRole('table', { name: 'Reconciliation' })).toContainText('−103');
});

test('the savers give their three laws, which value the plans, and a reviewer verifies them', async ({
  page,
}) => {
  await openSample(page, /^Savers/);
  await goToStep(page, 'rates');
  await expect(page.getByRole('img', { name: /^Triangle/ })).toBeVisible();

  await goToStep(page, 'premiums', 'persistency');
  const fitted = (await tracesOf(page, 'Persistency')).find(({ name }) => name.startsWith('Power'));
  // They were drawn from 95 % × (duration + 1)^−0.18.
  expect(Math.abs(fitted.y[9] - 95 * 10 ** -0.18)).toBeLessThan(1);
  await accessible(page);

  await goToStep(page, 'valuation', 'reserves');
  const withOwnLaw = await tile(page, 'Best estimate').textContent();
  await page.getByText('The study’s lapse law').click();
  await expect(tile(page, 'Best estimate')).not.toHaveText(withOwnLaw);
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(tile(page, 'Best estimate')).toHaveText(withOwnLaw);
  await goToStep(page, 'valuation', 'accounts');
  await expect(page.getByRole('img', { name: 'Accounts to run-off' })).toBeVisible();
  await accessible(page);

  await studyMenu(page, 'Save for a reviewer');
  const { buffer } = await downloaded(page, () =>
    page.getByRole('button', { name: 'Save', exact: true }).click(),
  );
  await studyMenu(page, 'Open another study');
  await openFiles(page, csvFile('review.qxlab', buffer.toString()));
  await expect(page.getByRole('dialog')).toContainText('Reproduced');
});
