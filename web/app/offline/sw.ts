/** Serves this copy of the site from a cache of its own, and leaves every other copy's alone. */
import { PrecacheController, PrecacheRoute } from 'workbox-precaching';
import { registerRoute } from 'workbox-routing';
import { restoreAddress } from '../../bridge/links/link-address.ts';
import type { WorkerRequest } from './offline.ts';

type WorkerEvent = MessageEvent<{ type: WorkerRequest }> & {
  waitUntil(work: Promise<unknown>): void;
};

declare const self: {
  /** The build puts the list of the site's files here. */
  __WB_MANIFEST: { url: string; revision: string | null }[];
  registration: ServiceWorkerRegistration;
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: 'activate' | 'message', listener: (event: WorkerEvent) => void): void;
};

const { scope } = self.registration;
/** Earlier releases, in any folder above this one, delete caches that have Workbox's usual name. */
const cacheName = `synthetica:${scope}`;
const EARLIER_CACHE_NAME = `workbox-precache-v2-${scope}`;

const files = new PrecacheController({ cacheName });
files.precache(self.__WB_MANIFEST);

const restored = (url: URL): string => restoreAddress(url.href.replace(/#.*/s, ''), scope.length);
registerRoute(
  ({ request, url }) => request.mode === 'navigate' && restored(url).includes('#'),
  async ({ url }) => Response.redirect(restored(url)),
);
// Routes are in the fragment. Any other path belongs to the host.
registerRoute(new PrecacheRoute(files, { ignoreURLParametersMatching: [/.*/] }));

/** Each as its address and its key in the cache. */
async function missingFiles(): Promise<[string, string][]> {
  const cache = await caches.open(cacheName);
  const kept = new Set((await cache.keys()).map(({ url }) => url));
  return [...files.getURLsToCacheKeys()].filter(([, key]) => !kept.has(key));
}

async function repair(): Promise<void> {
  const cache = await caches.open(cacheName);
  for (const [url, key] of await missingFiles()) {
    const response = await fetch(url, { cache: 'no-cache' });
    // A copy, since a response that came by a redirect cannot answer a navigation.
    if (response.ok) await cache.put(key, new Response(response.body, response));
  }
}

async function answer({ data, ports }: WorkerEvent): Promise<void> {
  if (data.type === 'SKIP_WAITING') return self.skipWaiting();
  if (data.type === 'REPAIR') await repair().catch(() => {});
  ports[0]?.postMessage((await missingFiles()).length === 0);
}

self.addEventListener('message', (event) => event.waitUntil(answer(event)));
self.addEventListener('activate', (event) =>
  event.waitUntil(Promise.all([caches.delete(EARLIER_CACHE_NAME), self.clients.claim()])),
);
