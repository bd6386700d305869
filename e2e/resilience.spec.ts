import AxeBuilder from '@axe-core/playwright';
import {
  csvFile,
  expect,
  goToStep,
  openFiles,
  openSample,
  settled,
  test,
  typeInto,
} from './support/workbench';

test('a worker that dies is started again, and the study is intact', async ({ page }) => {
  await openSample(page);
  await goToStep(page, 'graduation');
  const [worker] = page.workers();
  await typeInto(page, 'Smoothing λ', '42');
  await worker.evaluate(() => void setTimeout(() => self.close()));
  await expect(page.getByText('was started again')).toBeVisible();
  await settled(page);
  await expect(page.getByRole('table', { name: 'Candidates' })).toContainText('Chosen');
  await expect(page.getByRole('textbox', { name: 'Smoothing λ', exact: true })).toHaveValue('42');
});

test('fifty studies opened in turn leave one worker and no growing heap', async ({ page }) => {
  test.slow();
  const session = await page.context().newCDPSession(page);
  const heapAfter = async (first, last) => {
    for (let study = first; study <= last; study++) {
      const rows = Array.from({ length: 40 }, (_, at) => `${50 + at},${10 + study + 2 * at},5000`);
      await openFiles(page, csvFile(`study-${study}.csv`, ['age,deaths,exposure', ...rows].join('\n')));
      await goToStep(page, 'graduation');
      await page.getByRole('link', { name: 'qxlab' }).click();
    }
    await session.send('HeapProfiler.collectGarbage');
    return (await session.send('Runtime.getHeapUsage')).usedSize;
  };
  const warm = await heapAfter(1, 10);
  // The list of studies and the compiled code do grow a little.
  expect(await heapAfter(11, 50)).toBeLessThan(warm + 10e6);
  await expect.poll(() => page.workers().length).toBe(1);
});

test('axe finds nothing serious on the first screen or in any tab of any step', async ({ page }) => {
  test.slow();
  const serious = [];
  const check = async (place) => {
    const { violations } = await new AxeBuilder({ page })
      .withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'])
      .analyze();
    for (const { id, impact, nodes } of violations)
      if (impact === 'serious' || impact === 'critical')
        serious.push(`${place}: ${id} ${nodes[0].html.slice(0, 120)}`);
  };
  const placesIn = (list) =>
    page.locator(`${list} a`).evaluateAll((links) => links.map((link) => link.hash.split('/').at(-1)));
  await check('start');
  await openSample(page);
  for (const step of await placesIn('.steps')) {
    await goToStep(page, step);
    await check(step);
    for (const tab of (await placesIn('.tabs')).slice(1)) {
      await goToStep(page, step, tab);
      await check(`${step}/${tab}`);
    }
  }
  expect(serious).toEqual([]);
});
