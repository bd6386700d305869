import { once } from 'node:events';
import { readdir, readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, sep } from 'node:path';
import { refuse } from '../engine/notice';
import { contentSecurityPolicy } from './content-security-policy';

// The browser keeps studies by origin, so the port does not move unless asked to.
const usualPort = 4747;

const mediaTypes: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.webmanifest': 'application/manifest+json',
  '.woff2': 'font/woff2',
};

/** The site is read once, so no request ever names a file on disk. */
async function readSite(folder: string): Promise<Map<string, Buffer>> {
  const paths = await readdir(folder, { recursive: true }).catch(() => refuse('site-not-built'));
  const served = paths.filter((path) => extname(path) in mediaTypes);
  const read = async (path: string) =>
    [`/${path.replaceAll(sep, '/')}`, await readFile(join(folder, path))] as const;
  return new Map(await Promise.all(served.map(read)));
}

function answer(site: Map<string, Buffer>, request: IncomingMessage, response: ServerResponse): void {
  response.setHeader('Content-Security-Policy', contentSecurityPolicy);
  response.setHeader('X-Content-Type-Options', 'nosniff');
  const asked = (request.url ?? '/').split('?')[0];
  const path = asked === '/' ? '/index.html' : asked;
  const body = site.get(path);
  if (request.method !== 'GET' && request.method !== 'HEAD')
    response.writeHead(405, { Allow: 'GET, HEAD' }).end();
  else if (!body) response.writeHead(404).end();
  else
    response
      .writeHead(200, {
        'Content-Type': mediaTypes[extname(path)],
        'Content-Length': body.length,
        'Cache-Control': path.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache',
      })
      .end(body);
}

/** Serves the built site on loopback, and returns its address. */
export async function serveSite(folder: string, port = usualPort): Promise<string> {
  const site = await readSite(folder);
  const server = createServer((request, response) => answer(site, request, response)).listen(
    port,
    '127.0.0.1',
  );
  await once(server, 'listening').catch((error: NodeJS.ErrnoException) =>
    refuse('port-unavailable', { port, reason: error.code ?? error.message }),
  );
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}
