import AxeBuilder from '@axe-core/playwright';
import { strFromU8, unzipSync } from 'fflate';
import {
  csvFile,
  downloaded,
  expect,
  goToStep,
  openFiles,
  settled,
  test,
  typeInto,
} from './support/workbench';

const hostile = '<img src=x onerror=alert(1)>';
const ages = Array.from({ length: 20 }, (_, index) => 60 + index);
const counts = (name, year) =>
  csvFile(
    name,
    [
      'age,year,deaths,exposure',
      ...ages.map((age) => `${age},${year},${Math.round(100 * 1.1 ** (age - 60))},10000`),
    ].join('\n'),
  );

const button = (page, name) => page.getByRole('button', { name, exact: true });
const accessible = async (page) =>
  expect(
    (await new AxeBuilder({ page }).withTags(['wcag2a', 'wcag2aa', 'wcag22aa']).analyze()).violations,
  ).toEqual([]);

test.beforeEach(async ({ page }) => {
  await openFiles(page, counts('study.csv', 2020));
  await settled(page);
  await goToStep(page, 'report');
});

test('reasons and notes reach the preview and every file, as text', async ({ page }) => {
  const preview = page.getByRole('region', { name: 'Preview of the dossier' });
  const status = page.locator('.steps a[href="#/report"]');
  const missing = await page.locator('.decision').count();
  await expect(status).toContainText(`${missing} decisions need a reason`);
  await page.locator('.decision summary', { hasText: 'The closure' }).click();
  await page.getByRole('textbox', { name: 'The closure' }).fill('=1+1');
  await expect(status).toContainText(`${missing - 1} decisions need a reason`);
  await typeInto(page, 'Purpose', hostile);
  await expect(preview).toContainText(`Purpose. ${hostile}`);
  await expect(preview).toContainText('Reason given. =1+1');
  await expect(preview.locator('img')).toHaveCount(0);
  await preview.getByRole('link', { name: /Monitoring plan/ }).click();
  await expect(page).toHaveURL(/#\/report$/);

  await page.getByRole('radiogroup', { name: 'Language of the dossier' }).getByText('Français').click();
  await expect(preview).toContainText('Dossier technique');
  const html = await downloaded(page, () => button(page, 'HTML').click());
  expect(String(html.buffer)).toMatch(/lang="fr"[^]*&lt;img src=x[^]*<svg/);
  const word = unzipSync((await downloaded(page, () => button(page, 'Word').click())).buffer);
  expect(strFromU8(word['word/document.xml'])).toMatch(/Synthèse[^]*&lt;img src=x/);
  const bitmaps = Object.entries(word).filter(
    ([name, bytes]) => name.endsWith('.png') && bytes.length > 5000,
  );
  expect(bitmaps).toHaveLength(await preview.locator('svg').count());
  expect((await downloaded(page, () => button(page, 'Excel').click())).name).toMatch(/\.xlsx$/);

  await button(page, 'Go to Final table').click();
  await settled(page);
  await expect(page.getByRole('textbox', { name: 'Why this closure?' })).toHaveValue('=1+1');
});

test('printing prints the dossier alone', async ({ page }) => {
  await page.evaluate(() => {
    const record = ({ target }) => {
      if (target instanceof HTMLIFrameElement)
        target.contentWindow.print = () => (document.body.dataset.printed = target.contentDocument.title);
    };
    document.addEventListener('load', record, true);
  });
  await button(page, 'Print to PDF').click();
  await expect(page.locator('body')).toHaveAttribute('data-printed', /Technical dossier$/);
});

test('the presentation is moved by the arrow keys, has live charts, and closes on Escape', async ({
  page,
}) => {
  await accessible(page);
  await button(page, 'Present').click();
  const slide = page.getByRole('dialog', { name: 'Presentation' });
  await expect(slide).toContainText(/1 \/ \d+/);
  for (const key of ['ArrowLeft', 'ArrowRight']) await page.keyboard.press(key);
  await expect(slide.getByRole('heading')).toHaveText('Summary');
  await page.keyboard.press('End');
  await expect(slide.getByRole('heading')).toHaveText('Monitoring plan');
  await page.keyboard.press('Home');
  await expect(async () => {
    await page.keyboard.press('ArrowRight');
    expect(await slide.getByRole('heading').textContent()).toBe('Crude rates and exposure');
  }).toPass({ intervals: [50] });
  await expect(async () => {
    await page.mouse.move(600, 300);
    await page.mouse.move(640, 320, { steps: 3 });
    await expect(slide.locator('.hoverlayer')).toContainText('Crude', { timeout: 1000 });
  }).toPass({ timeout: 20_000 });
  await accessible(page);
  await page.keyboard.press('Escape');
  await expect(slide).toBeHidden();
});

test('the monitoring report gives the verdict and the actuary’s conclusion', async ({ page }) => {
  await goToStep(page, 'monitoring');
  await button(page, 'Freeze the table').click();
  await expect(page.locator('.drop-zone')).toBeVisible();
  await openFiles(page, counts('later.csv', 2021));
  await typeInto(page, 'Conclusion', hostile);
  await button(page, 'Monitoring report').click();
  const { buffer } = await downloaded(page, () => page.getByRole('menuitem', { name: 'HTML' }).click());
  expect(String(buffer)).toMatch(
    /Monitoring report[^]*Actual \/ expected is 100\.0\s%[^]*later\.csv[^]*&lt;img src=x/,
  );
});
