import {
  csvFile,
  downloaded,
  expect,
  goToStep,
  openFiles,
  settled,
  test,
  tracesOf,
  typeInto,
} from './support/workbench';

// Deaths that follow Gompertz's law with a ripple, so that smoothing has something to take out.
const ages = Array.from({ length: 41 }, (_, index) => 50 + index);
const deathsAt = (age) =>
  Math.round(20_000 * 3e-5 * Math.exp(0.09 * (age + 0.5)) * (1 + 0.08 * Math.sin(age)));
const counts = csvFile(
  'counts.csv',
  ['age,deaths,exposure', ...ages.map((age) => `${age},${deathsAt(age)},20000`)].join('\n'),
);

const chart = 'Crude and graduated rates';
const rateAt = async (page, name, age) => {
  const trace = (await tracesOf(page, chart)).findLast(
    (drawn) => drawn.name === name && drawn.y[drawn.x.indexOf(age)],
  );
  return trace?.y[trace.x.indexOf(age)];
};
const row = (page, name) => page.getByRole('table', { name: 'Candidates' }).getByRole('row', { name });

test.beforeEach(async ({ page }) => {
  await openFiles(page, counts);
  await settled(page);
});

test('crude rates follow the estimator, and their table and picture can be taken away', async ({ page }) => {
  await goToStep(page, 'rates');
  const sixty = page.getByRole('table', { name: 'Counts and rates' }).getByRole('row', { name: /^60 / });
  await expect(sixty).toContainText((1000 * (1 - Math.exp(-deathsAt(60) / 20_000))).toFixed(3));
  await page.getByLabel('Estimator').selectOption({ label: 'Central rate D/E' });
  await expect(sixty).toContainText((deathsAt(60) / 20).toFixed(3));

  const take = (title, item) =>
    downloaded(page, async () => {
      await page.getByRole('button', { name: `Download: ${title}` }).click();
      await page.getByRole('menuitem', { name: item }).click();
    });
  expect((await take('Counts and rates', 'Download as CSV')).buffer.toString()).toContain(
    `\r\n60,${deathsAt(60)},20000,`,
  );
  expect((await take('Crude rates', 'Vector image')).buffer.toString()).toMatch(/^<svg.*Simultaneous band/s);
  expect((await take('Crude rates', 'Image (PNG)')).buffer.subarray(1, 4).toString()).toBe('PNG');
});

test('a curve follows its setting, and undo and redo restore it', async ({ page }) => {
  await goToStep(page, 'graduation');
  const smoothed = () => rateAt(page, 'Whittaker–Henderson', 70);
  const before = await smoothed();
  await typeInto(page, 'Smoothing λ', '0,01');
  await expect.poll(smoothed).toBeCloseTo(await rateAt(page, 'Crude', 70), 2);
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect.poll(smoothed).toBe(before);
  await page.getByRole('button', { name: 'Redo' }).click();
  await expect(page.getByRole('textbox', { name: 'Smoothing λ', exact: true })).toHaveValue('0.01');
});

test('a curve that is moved alone lies where a whole new drawing puts it', async ({ page }) => {
  await goToStep(page, 'graduation');
  const lines = () =>
    page
      .locator('.plot')
      .first()
      .locator('.cartesianlayer path[d]')
      .evaluateAll((paths) => paths.map((path) => path.getAttribute('d')).sort());
  const before = await lines();
  await typeInto(page, 'Smoothing λ', '3');
  await expect.poll(lines).not.toEqual(before);
  await settled(page);
  const moved = await lines();
  const figures = page.getByRole('button', { name: /^Show the figures/ }).first();
  await figures.click();
  await figures.click();
  await expect.poll(lines).toEqual(moved);
});

test('a model is added and chosen, and one that cannot fit leaves the others standing', async ({ page }) => {
  await goToStep(page, 'graduation');
  await page.getByRole('button', { name: 'Add model' }).click();
  await page.getByRole('menuitem', { name: 'Kannisto' }).click();
  await page.getByRole('button', { name: 'Choose', exact: true }).click();
  await expect(row(page, 'Kannisto')).toContainText('Chosen');

  await page.getByText('More settings').click();
  await page.getByLabel('This candidate has its own range').check();
  await typeInto(page, 'Fitting ages, to', '50');
  await expect(row(page, 'Kannisto')).toContainText('No fit');
  await expect(page.getByRole('complementary').getByRole('alert')).toBeVisible();
  await expect(row(page, 'Whittaker–Henderson')).toContainText('50–90');
});

test('the fitting range is dragged on the chart, in one step of undo, and the zoom stays', async ({
  page,
}) => {
  await goToStep(page, 'graduation');
  const first = page.getByRole('textbox', { name: 'Fitting ages, from', exact: true });
  const [left, right] = await Promise.all(
    [0, 1].map((side) => page.locator('.range-handle').nth(side).boundingBox()),
  );
  const xOf = (age) => left.x + left.width / 2 + ((right.x - left.x) * (age - 50)) / 41;
  await page.mouse.move(xOf(50), left.y + 5);
  await page.mouse.down();
  await page.mouse.move(xOf(60), left.y + 5, { steps: 3 });
  await page.mouse.up();
  await expect(row(page, 'Whittaker–Henderson')).toContainText('60–90');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(first).toHaveValue('50');

  const shown = () =>
    page.getByRole('img', { name: chart, exact: true }).evaluate((plot) => plot.layout.xaxis.range);
  await page.mouse.move(xOf(62), left.y + 30);
  await page.mouse.down();
  await page.mouse.move(xOf(75), left.y + 120, { steps: 3 });
  await page.mouse.up();
  await expect(page.getByRole('button', { name: 'Reset zoom' })).toBeVisible();
  const zoomed = await shown();
  await typeInto(page, 'Smoothing λ', '3');
  await settled(page);
  expect(await shown()).toEqual(zoomed);
  await page.getByRole('button', { name: 'Reset zoom' }).click();
  await settled(page);
  expect(await shown()).toEqual([49, 91]);
});

test('a candidate’s name stays text, and the screen turns French', async ({ page }) => {
  await goToStep(page, 'graduation');
  await page.getByText('More settings').click();
  await page.getByRole('textbox', { name: 'Name', exact: true }).fill('<b>=1+1</b>');
  await expect(page.locator('.legendtext', { hasText: '<b>=1+1</b>' })).toBeVisible();
  await page.getByLabel('Language').selectOption('FR');
  await expect(page.getByRole('table', { name: 'Candidats' })).toContainText(/100,0\s%/);
});
