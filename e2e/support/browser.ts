import { chromium } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { debianChromium } from './debian-chromium';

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

/** The answer is kept in the environment, so that Playwright's workers do not search again. */
export function findChromium() {
  const path =
    process.env.QXLAB_BROWSER ||
    (onPath(['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable']) ??
      usualPlaces.find(existsSync) ??
      playwrightsOwn() ??
      debianChromium());
  if (!path) throw new Error('No Chromium was found or could be fetched. Name one in QXLAB_BROWSER.');
  process.env.QXLAB_BROWSER = path;
  return path;
}
