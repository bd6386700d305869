import { expect, test } from '@playwright/test';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { goToStep, openSample } from './support/workbench';

const types = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

/** A plain static host, with the site under a sub-path. */
async function staticHost() {
  const host = { updated: false, address: '', close: () => {} };
  const server = createServer(async (request, response) => {
    const path = /^\/tools\/qxlab\/(.*)$/.exec(request.url)?.[1].replace(/^$/, 'index.html');
    const body = path && (await readFile(`dist/site/${path}`).catch(() => null));
    if (!body) return response.writeHead(404).end();
    response.writeHead(200, {
      'Content-Type': types[extname(path)] ?? 'application/octet-stream',
      'Cache-Control': 'no-store',
    });
    response.end(
      host.updated && path === 'service-worker.js'
        ? String(body).replace('"version":"', '"version":"next')
        : body,
    );
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  host.address = `http://127.0.0.1:${server.address().port}/tools/qxlab/`;
  host.close = () => server.close().closeAllConnections();
  return host;
}

test.use({ serviceWorkers: 'allow' });

test('the site works under a sub-path, keeps its study through an update, and works once its host is gone', async ({
  page,
}) => {
  const host = await staticHost();
  await page.goto(host.address);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await openSample(page);

  host.updated = true;
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await expect(page.getByText('A new version of qxlab is ready')).toBeVisible();
  await expect(page.getByText('Saved on this computer')).toBeVisible();

  host.close();
  await page.reload();
  await goToStep(page, 'graduation');
  await expect(page.getByRole('table', { name: 'Candidates' })).toContainText('Chosen');
});

test('the server gives the built files, with the policy, and nothing else', async ({ request }) => {
  expect((await request.get('')).headers()['content-security-policy']).toContain("connect-src 'self'");
  for (const path of ['package.json', 'assets/', '..%2fcli%2fqxlab.js'])
    expect((await request.get(path)).status()).toBe(404);
  expect((await request.post('')).status()).toBe(405);
});
