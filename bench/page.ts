import type { Page } from '@playwright/test';
import { readdirSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { quantile } from '../src/engine/numerics/statistics';
import { inBrowser } from './support/browser';
import { recordsFile } from './support/records';
import { compare, measure } from './support/report';

const moves = 60;

async function settled(page: Page) {
  await page.locator('.workbench main').waitFor();
  await page.waitForTimeout(500);
  await page.waitForFunction(
    () => !document.querySelector('[aria-busy=true], .progress, .plot:not(:has(.main-svg))'),
  );
}

async function firstScreen(page: Page) {
  await page.getByRole('button', { name: /^Borrowers/ }).waitFor();
  const addresses = await page.evaluate(() =>
    performance.getEntriesByType('resource').map((entry) => entry.name),
  );
  let bytes = 0;
  for (const address of addresses.filter((name) => name.endsWith('.js')))
    bytes += gzipSync(await (await page.request.get(address)).body()).length;
  measure('First screen, gzipped script', bytes / 1000, 'kB', 250);
}

/** Both are timed until the frame that shows the new curve has been painted. */
async function slider(page: Page) {
  await page.getByRole('button', { name: /^Annuitants/ }).click();
  await page.locator('.steps a[href="#/graduation"]').click();
  await settled(page);
  const rows = page.getByRole('table', { name: 'Candidates' }).locator('tbody tr');
  for (const model of ['Makeham', 'P-spline', 'Kannisto'].slice(0, 6 - (await rows.count()))) {
    await page.getByRole('button', { name: 'Add model' }).click();
    await page.getByRole('menuitem', { name: model }).first().click();
  }
  await rows.first().click();
  await page.getByRole('radio', { name: 'By hand' }).check();
  await settled(page);
  const plotly = readdirSync('dist/site/assets').find((name) => /^plotly-.*\.js$/.test(name));

  const times = await page.getByRole('slider', { name: 'Smoothing λ' }).evaluate(
    async (thumb, [file, count]) => {
      const plot = document.querySelector('.plot');
      const { default: Plotly } = await import(/* @vite-ignore */ `${location.origin}/assets/${file}`);
      const painted = () => new Promise((resume) => requestAnimationFrame(() => setTimeout(resume)));
      const rest = () => new Promise((resume) => setTimeout(resume, 400));
      const [whole, bare, figures] = [[], [], []];
      for (let move = 0; move < count; move++) {
        await rest();
        const drawn = new Promise((resume) => {
          const watch = new MutationObserver(() => resume(watch.disconnect()));
          watch.observe(plot.querySelector('.scatterlayer'), { subtree: true, attributeFilter: ['d'] });
        });
        const start = performance.now();
        thumb.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowLeft', bubbles: true }));
        await drawn.then(painted);
        whole.push(performance.now() - start);
        figures.push(JSON.stringify({ data: plot.data, layout: plot.layout }));
      }
      for (const figure of figures) {
        await rest();
        const { data, layout } = JSON.parse(figure);
        const start = performance.now();
        await Plotly.react(plot, data, layout).then(painted);
        bare.push(performance.now() - start);
      }
      return { whole, bare };
    },
    [plotly, moves],
  );
  const slowest = (milliseconds: number[]) => ({ elapsed: quantile(milliseconds, 0.95) / 1000 });
  compare({
    work: `Slider to redrawn chart, ${await rows.count()} candidates, 95th percentile`,
    timing: slowest(times.whole),
    baseline: { name: 'A bare Plotly.react of that chart', timing: slowest(times.bare) },
    target: { atMost: 1.5 },
  });
}

/** The longest task of the page's own thread between the start of some work and the first drawing of its result. */
async function longestTask(page: Page, work: string, start: () => Promise<unknown>, done: string) {
  await page.evaluate((selector) => {
    window.longest = new Promise((resolve) => {
      const tasks = [];
      const observer = new PerformanceObserver((list) => tasks.push(...list.getEntries()));
      observer.observe({ type: 'longtask' });
      const watch = new MutationObserver(() => {
        if (!document.querySelector(selector)) return;
        watch.disconnect();
        resolve(Math.max(50, ...[...tasks, ...observer.takeRecords()].map((task) => task.duration)));
      });
      watch.observe(document.body, { childList: true, subtree: true });
    });
  }, done);
  await start();
  measure(
    `Longest task on the page (50 means none longer), ${work}`,
    await page.evaluate(() => window.longest),
    'ms',
    100,
  );
  await settled(page);
}

await inBrowser(async (page) => {
  await firstScreen(page);
  await slider(page);
});

await inBrowser(async (page) => {
  const file = await recordsFile(1e6);
  await longestTask(
    page,
    'importing a million records',
    () => page.locator('.drop-zone input').setInputFiles(file),
    '.workbench',
  );
  await page.locator('.steps a[href="#/graduation"]').click();
  await settled(page);
  await longestTask(
    page,
    'trying all models',
    () => page.getByRole('link', { name: 'Try all models' }).click(),
    'main tbody tr:nth-child(12)',
  );
});

await inBrowser(async (page) => {
  await page.getByRole('button', { name: /^Annuitants/ }).click();
  await page.locator('.steps a[href="#/valuation"]').click();
  await page.locator('.tabs a[href="#/valuation/simulation"]').click();
  await settled(page);
  await longestTask(
    page,
    'simulating 5,000 annuities',
    () => page.getByRole('button', { name: 'Simulate' }).click(),
    'main table',
  );
});
