import AxeBuilder from '@axe-core/playwright';
import { test as base, expect, type Page } from '@playwright/test';
import { readFile } from 'node:fs/promises';

export { expect };

/** Every test fails on a console error, an uncaught error, or a request to another origin. */
export const test = base.extend({
  page: async ({ page, context, baseURL }, use) => {
    const faults: string[] = [];
    context.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    context.on('weberror', (error) => faults.push(String(error.error().stack)));
    context.on('request', (request) => {
      if (/^(https?|wss?):/.test(request.url()) && !request.url().startsWith(baseURL))
        faults.push(request.url());
    });
    await page.goto('');
    await use(page);
    expect(faults).toEqual([]);
  },
});

/** Waits until no answer is awaited and every chart is drawn. */
export async function settled(page: Page) {
  await expect(page.locator('.workbench main')).toBeVisible();
  await expect(page.locator('[aria-busy=true], .progress, .plot:not(:has(.main-svg))')).toHaveCount(0);
}

export async function openSample(page: Page, name: string | RegExp = /^(Borrowers|Emprunteurs)/) {
  await page.getByRole('button', { name }).click();
  await settled(page);
}

/** Paths, or `{ name, mimeType, buffer }`, given to the first screen. */
export async function openFiles(page: Page, ...files) {
  await page.locator('.drop-zone input[type=file]').setInputFiles(files);
}

export const csvFile = (name: string, text: string) => ({
  name,
  mimeType: 'text/csv',
  buffer: Buffer.from(text),
});

export async function goToStep(page: Page, step: string, tab?: string) {
  await page.locator(`.steps a[href="#/${step}"]`).click();
  await expect(page.locator(`.steps a[href="#/${step}"]`)).toHaveAttribute('aria-current');
  if (tab) await page.locator(`.tabs a[href="#/${step}/${tab}"]`).click();
  await settled(page);
}

export async function typeInto(page: Page, label: string, text: string) {
  const field = page.getByRole('textbox', { name: label, exact: true });
  await field.fill(text);
  await field.press('Enter');
}

// A stock Firefox that Playwright drives saves no download, so there we take the file that the page offers.
async function offered(page: Page, action: () => Promise<unknown>) {
  await page.evaluate(() => {
    window.offer = null;
    URL.createObjectURL = (blob) => {
      window.lastBlob = blob;
      return 'blob:offered';
    };
    HTMLAnchorElement.prototype.click = async function () {
      window.offer = { name: this.download, text: await window.lastBlob.text() };
    };
  });
  await action();
  await expect.poll(() => page.evaluate(() => window.offer !== null), { timeout: 120_000 }).toBe(true);
  const { name, text } = await page.evaluate(() => window.offer);
  return { name, buffer: Buffer.from(text) };
}

/** The file that `action` downloads. */
export async function downloaded(page: Page, action: () => Promise<unknown>) {
  if (base.info().project.name === 'firefox') return offered(page, action);
  const [download] = await Promise.all([page.waitForEvent('download', { timeout: 120_000 }), action()]);
  return { name: download.suggestedFilename(), buffer: await readFile(await download.path()) };
}

/** The traces that Plotly was given for the chart of that name. */
export function tracesOf(page: Page, chart: string) {
  return page.getByRole('img', { name: chart, exact: true }).evaluate((plot) => plot.data);
}

/** The figure in the tile of that name. */
export const tile = (page: Page, name: string) =>
  page
    .locator('.tiles > div')
    .filter({ has: page.getByText(name, { exact: true }) })
    .locator('dd');

export async function accessible(page: Page) {
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
}

export async function chooseFile(page: Page, button: string | RegExp, file) {
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('button', { name: button }).click(),
  ]);
  await chooser.setFiles(file);
}

export async function studyMenu(page: Page, item: string) {
  await page.getByRole('button', { name: 'Study', exact: true }).click();
  await page.getByRole('menuitem', { name: item }).click();
}
