/* global build, self, caches, fetch, Request */
// Keeps one whole build for use offline. A newer one waits until every tab of the older has closed, so an open study
// never loses the code that it loads on demand.

const prefix = `qxlab ${self.registration.scope} `;
const name = prefix + build.version;

self.addEventListener('install', (event) => {
  const requests = build.files.map((file) => new Request(file, { cache: 'no-cache' }));
  event.waitUntil(caches.open(name).then((cache) => cache.addAll(requests)));
});

async function takeOver() {
  for (const other of await caches.keys())
    if (other.startsWith(prefix) && other !== name) await caches.delete(other);
  await self.clients.claim();
}

self.addEventListener('activate', (event) => event.waitUntil(takeOver()));

async function answer(request) {
  const address = request.url.replace(/(index\.html)?([?#].*)?$/, '');
  return (await caches.match(address, { cacheName: name, ignoreVary: true })) ?? fetch(request);
}

self.addEventListener(
  'fetch',
  (event) => event.request.method === 'GET' && event.respondWith(answer(event.request)),
);
