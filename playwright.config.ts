import { defineConfig } from '@playwright/test';
import { findChromium, onPath, quietFlags } from './e2e/support/browser';

const port = Number(process.env.QXLAB_TEST_PORT ?? 4748);
const firefox = process.env.QXLAB_FIREFOX ?? onPath(['firefox-esr']);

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
  },
  projects: [
    {
      name: 'chromium',
      use: {
        serviceWorkers: 'block',
        launchOptions: { executablePath: findChromium(), args: quietFlags },
      },
    },
    // Where Firefox is installed, the tests tagged for it run there too.
    ...(firefox
      ? [
          {
            name: 'firefox',
            grep: /@firefox/,
            use: {
              browserName: 'firefox',
              channel: 'moz-firefox',
              launchOptions: { executablePath: firefox },
            },
          } as const,
        ]
      : []),
  ],
  webServer: { command: `node dist/cli/qxlab.js serve --port ${port}`, port },
});
