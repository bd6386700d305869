import type { Page } from '@playwright/test';
import { uninterrupted } from '../src/engine/checkpoint';
import { resolveSettings } from '../src/engine/settings';
import { flatCurve } from '../src/engine/valuation/curve';
import { bestEstimates, statutoryReserves } from '../src/engine/valuation/reserves';
import { solvencySettings } from '../src/engine/valuation/solvency/settings';
import { shockLosses } from '../src/engine/valuation/solvency/shocks';
import { bySex, sampleBook } from '../src/engine/valuation/testing/books';
import { inBrowser } from './support/browser';
import { median, time } from './support/measure';
import { compare, measure } from './support/report';

const loans = 130_000;
const book = await sampleBook('loan', loans, 1);
const curve = flatCurve(0.025);
const bestEstimate = () => bestEstimates(book, bySex, curve, uninterrupted);

compare({
  baseline: { name: 'A single best estimate', timing: await time(bestEstimate) },
  work: '130,000 loans, best estimate and every shock',
  timing: await time(async () => {
    await bestEstimate();
    await shockLosses(book, bySex, curve, resolveSettings(solvencySettings), uninterrupted);
  }),
  target: { atMost: 8 },
});

const reserve = await time(() => statutoryReserves(book, bySex, uninterrupted));
measure('Their statutory reserve under one more table, CPU time', 1000 * (reserve.cpu ?? NaN), 'ms');

const settled = (page: Page) =>
  page.waitForFunction(
    () =>
      document.querySelector('main') &&
      !document.querySelector('[aria-busy=true], .progress, .plot:not(:has(.main-svg))'),
  );

/** Milliseconds from each step of the smoothing slider to the redrawn chart, and to the last answer. */
async function slide(page: Page): Promise<{ drawn: number; answered: number }[]> {
  await page.locator('.steps a[href="#/graduation"]').click();
  const field = page.getByRole('textbox', { name: 'Smoothing λ', exact: true });
  await field.fill('10');
  await field.press('Enter');
  await page.getByRole('slider', { name: /Smoothing/ }).focus();
  const timings = [];
  for (let step = 0; step < 20; step++) {
    await page.waitForTimeout(300);
    await settled(page);
    const watch = await page.evaluateHandle(() => {
      const curves = document.querySelector('.plot .scatterlayer') as Element;
      const timing = (async () => {
        const start = await new Promise<number>((resolve) =>
          addEventListener('keydown', () => resolve(performance.now()), { once: true, capture: true }),
        );
        await new Promise<void>((resolve) => {
          const watch = new MutationObserver(() => resolve(watch.disconnect()));
          watch.observe(curves, { subtree: true, attributeFilter: ['d'] });
        });
        const drawn = performance.now() - start;
        while (document.querySelector('td [aria-busy=true]'))
          await new Promise((resolve) => setTimeout(resolve));
        return { drawn, answered: performance.now() - start };
      })();
      return { timing };
    });
    await page.keyboard.press('ArrowRight');
    timings.push(await watch.evaluate(({ timing }) => timing));
  }
  return timings;
}

await inBrowser(async (page) => {
  const policies = async () => {
    await page.locator('.steps a[href="#/valuation"]').click();
    await page.locator('.tabs a[href="#/valuation/policies"]').click();
  };
  await page.getByRole('button', { name: /^Borrowers/ }).click();
  await policies();
  await page.getByRole('textbox', { name: 'Number of policies' }).fill(String(loans));
  await page.keyboard.press('Enter');
  const valued = await slide(page);
  await policies();
  await page.getByRole('button', { name: /^Remove the valuation/ }).click();
  const alone = await slide(page);

  const timingOf = (milliseconds: number[]) => ({ elapsed: median(milliseconds) / 1000 });
  const baseline = {
    name: 'Fitting and drawing with no policies',
    timing: timingOf(alone.map(({ drawn }) => drawn)),
  };
  compare({
    work: 'Slider to curve, while 130,000 loans are valued',
    timing: timingOf(valued.map(({ drawn }) => drawn)),
    baseline,
    target: { atMost: 1.5 },
  });
  measure(
    'Wait for the reserve once the curve is drawn, median',
    median(valued.map(({ drawn, answered }) => answered - drawn)),
    'ms',
    100,
  );
});
