import { chromium, type Page } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { findChromium, quietFlags } from '../../e2e/support/browser';

/** Opens the first screen of the production build, which `npm run bench` makes first. */
export async function inBrowser<Result>(use: (page: Page) => Promise<Result>): Promise<Result> {
  const port = process.env.QXLAB_TEST_PORT ?? '0';
  const server = spawn(process.execPath, ['dist/cli/qxlab.js', 'serve', '--port', port, '--json'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  try {
    const { address } = JSON.parse(String(await once(server.stdout, 'data')));
    const browser = await chromium.launch({ executablePath: findChromium(), args: quietFlags });
    try {
      const page = await browser.newPage({ locale: 'en-GB', viewport: { width: 1440, height: 900 } });
      page.setDefaultTimeout(300_000);
      await page.goto(address);
      // A browser that has just started keeps both cores busy for a moment.
      await page.waitForTimeout(4000);
      return await use(page);
    } finally {
      await browser.close();
    }
  } finally {
    server.kill();
  }
}

/** Opens the file dialog and spends a second in it, as a user does. The answer picks the file. */
export async function fileDialog(page: Page): Promise<(path: string) => Promise<void>> {
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('button', { name: 'Choose files' }).click(),
  ]);
  await page.waitForTimeout(1000);
  return (path) => chooser.setFiles(path);
}
