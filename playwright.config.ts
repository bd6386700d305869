import { defineConfig } from '@playwright/test';
import { findChromium, quietFlags } from './e2e/support/browser';

const port = Number(process.env.QXLAB_TEST_PORT ?? 4748);

export default defineConfig({
  testDir: 'e2e',
  timeout: 180_000,
  expect: { timeout: 45_000 },
  forbidOnly: true,
  workers: 1,
  reporter: 'list',
  use: {
    baseURL: `http://127.0.0.1:${port}/`,
    locale: 'en-GB',
    viewport: { width: 1440, height: 900 },
    actionTimeout: 45_000,
    launchOptions: { executablePath: await findChromium(), args: quietFlags },
  },
  webServer: { command: `node dist/cli/qxlab.js serve --port ${port}`, port },
});
