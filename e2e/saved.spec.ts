import {
  csvFile,
  downloaded,
  expect,
  goToStep,
  openFiles,
  openSample,
  settled,
  studyMenu,
  test,
  typeInto,
} from './support/workbench';

const lambda = (page) => page.getByRole('textbox', { name: 'Smoothing λ', exact: true });
const name = (page) => page.getByRole('textbox', { name: 'Name of the study' });
const saved = (page) => expect(page.getByText('Saved on this computer')).toBeVisible();
const counts = csvFile(
  'counts.csv',
  [
    'age,deaths,exposure',
    ...[9, 11, 10, 14, 15, 19, 18, 24].map((deaths, at) => `${60 + at},${deaths},1000`),
  ].join('\n'),
);

test('a study survives a reload, and a reviewer verifies it in a clean profile', async ({
  page,
  browser,
}) => {
  await openSample(page);
  await goToStep(page, 'graduation');
  await saved(page);
  await page.getByLabel('Why this model?').fill('<img src=x onerror=alert(1)>');
  await typeInto(page, 'Smoothing λ', '321');
  await page.reload();
  await expect(lambda(page)).toHaveValue('321');

  await studyMenu(page, 'Save for a reviewer');
  await expect(page.getByRole('dialog')).toContainText('might recognise a person');
  const { buffer } = await downloaded(page, () =>
    page.getByRole('button', { name: 'Save', exact: true }).click(),
  );

  const reviewer = await (await browser.newContext()).newPage();
  await reviewer.goto('');
  await openFiles(reviewer, csvFile('review.qxlab', buffer.toString()));
  await expect(reviewer.getByRole('dialog')).toContainText('Reproduced');
  await expect(reviewer.getByRole('dialog')).toContainText('Not recomputed, but taken from the file');
  await reviewer.keyboard.press('Escape');
  await goToStep(reviewer, 'graduation');
  await expect(reviewer.getByLabel('Why this model?')).toHaveValue('<img src=x onerror=alert(1)>');
  await goToStep(reviewer, 'data');
  await expect(reviewer.getByRole('alert')).toHaveCount(0);

  const file = JSON.parse(buffer.toString());
  file.results.segments[0].table.q[47] *= 1.01;
  await studyMenu(reviewer, 'Open another study');
  await openFiles(reviewer, csvFile('altered.qxlab', JSON.stringify(file)));
  await expect(reviewer.getByRole('dialog')).toContainText('1 figure differs');
  await expect(reviewer.getByRole('dialog')).toContainText('Final table › q › 47');
  await reviewer.context().close();
});

test('records are erased, supplied again, and then the study is erased', async ({ page }) => {
  await openFiles(page, counts);
  await saved(page);
  const erase = async (item) => {
    await studyMenu(page, 'Open another study');
    await page.getByRole('button', { name: 'Erase: counts' }).click();
    await page.getByRole('menuitem', { name: item }).click();
    await page.getByRole('dialog').getByRole('button', { name: 'Erase' }).click();
  };
  await erase('Erase only its records');
  await expect(page.getByRole('listitem')).toContainText('Without records');
  await page.getByRole('link', { name: 'counts' }).click();
  await goToStep(page, 'graduation');
  await expect(page.getByRole('table', { name: 'Candidates' })).toContainText('60–67');

  await page.getByRole('banner').locator('input[type=file]').setInputFiles(counts);
  await expect(page.getByText('Without records')).toHaveCount(0);
  await erase('Erase the study');
  await expect(page.getByText('Studies on this computer')).toHaveCount(0);
  await page.reload();
  await expect(page.getByRole('button', { name: /^Borrowers/ })).toBeVisible();
  await expect(page.getByText('Studies on this computer')).toHaveCount(0);
});

test('an exported table does not take the name of its source file', async ({ page }) => {
  await openFiles(page, counts);
  await settled(page);
  await page.getByRole('button', { name: 'Export table' }).click();
  const table = await downloaded(page, () => page.getByRole('menuitem', { name: /^CSV, French/ }).click());
  expect(table.name).toBe('counts - Table.csv');
  await goToStep(page, 'report');
  const workbook = await downloaded(page, () => page.getByRole('button', { name: 'Excel' }).click());
  expect(workbook.name).toBe('counts - Table.xlsx');
});

test('two tabs that change one study both keep their work', async ({ page, context }) => {
  await openFiles(page, counts);
  await saved(page);
  const second = await context.newPage();
  await second.goto('');
  await second.getByRole('link', { name: 'counts' }).click();
  await name(second).fill('second');
  await saved(second);
  await name(page).fill('first');
  await expect(page.getByText('changed or erased in another tab')).toBeVisible();
  await saved(page);
  await studyMenu(page, 'Open another study');
  await expect(page.getByRole('listitem').getByRole('link')).toHaveText(['first', 'second']);
});

test('a full disk is explained, and the work can still be saved to a file', async ({ page }) => {
  await openFiles(page, counts);
  await saved(page);
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('', 'QuotaExceededError');
    };
  });
  await name(page).fill('kept');
  await expect(page.getByText('Not saved')).toBeVisible();
  await expect(page.getByRole('alert')).toContainText('QuotaExceededError');
  const file = await downloaded(page, () => studyMenu(page, 'Save with its records'));
  expect(JSON.parse(file.buffer.toString())).toMatchObject({ study: { name: 'kept' }, files: [{}] });
});

test('a damaged file or one from a newer version leaves the open study as it was', async ({ page }) => {
  await openFiles(page, counts);
  await settled(page);
  await studyMenu(page, 'Open another study');
  await openFiles(page, csvFile('cut.qxlab', '{"format": "qxlab-study", "formatVersion": 1, "stu'));
  await expect(page.getByRole('alert')).toContainText('cut short');
  await openFiles(page, csvFile('later.qxlab', '{"format": "qxlab-study", "formatVersion": 99}'));
  await expect(page.getByRole('alert')).toContainText('newer qxlab');
  await page.getByRole('link', { name: 'Back to the open study' }).click();
  await expect(name(page)).toHaveValue('counts');
});
