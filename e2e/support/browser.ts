import { chromium } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';

export const quietFlags = ['--disable-quic', '--disable-gpu'];

const usualPlaces = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

export function onPath(names: string[]) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

function playwrightsOwn() {
  if (!existsSync(chromium.executablePath()))
    spawnSync('npx playwright install --no-shell chromium', {
      shell: true,
      stdio: 'ignore',
      timeout: 300_000,
    });
  return existsSync(chromium.executablePath()) ? chromium.executablePath() : undefined;
}

async function fromRegistry() {
  if (process.platform !== 'linux') throw new Error('No Chromium was found. Name one in QXLAB_BROWSER.');
  // The package unpacks the system libraries that its binary needs only when it believes that it runs on Lambda.
  process.env.AWS_EXECUTION_ENV = 'AWS_Lambda_nodejs20.x';
  const { default: packaged } = await import('@sparticuz/chromium');
  const path = await packaged.executablePath();
  delete process.env.AWS_EXECUTION_ENV;
  process.env.FONTCONFIG_PATH ??= join(tmpdir(), 'fonts');
  return path;
}

/** The answer is kept in the environment, so that Playwright's workers do not search again. */
export async function findChromium() {
  process.env.QXLAB_BROWSER ||=
    onPath(['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable']) ??
    usualPlaces.find(existsSync) ??
    playwrightsOwn() ??
    (await fromRegistry());
  return process.env.QXLAB_BROWSER;
}
