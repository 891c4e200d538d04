/// <reference lib="webworker" />
// Each build has a cache of its own. Earlier caches stay while a tab may still run their build,
// because that tab loads its lazy parts by names that the host no longer has.

interface BuiltFile {
  url: string;
  /** A hash of the content, for the files that do not carry one in their name. */
  revision: string | null;
}

declare const self: ServiceWorkerGlobalScope & { __WB_MANIFEST: BuiltFile[] };

// The build puts the list here.
const FILES = self.__WB_MANIFEST;
const { scope } = self.registration;
const CACHE_PREFIX = `research-pane-designer ${scope} `;
const CACHE = CACHE_PREFIX + FILES.map(({ revision }) => revision ?? '').join('');
const FIRST_RELEASE_CACHE = `workbox-precache-v2-${scope}`;
const PAGE = `${scope}index.html`;
const FILE_ADDRESSES = new Set(FILES.map(({ url }) => new URL(url, scope).href));
/** A cache entry with the ids of the tabs that were open when this build took over. */
const EARLIER_TABS = `${scope}earlier-tabs`;
const RELAY_HEADER = 'Designer-Relay';
/** A command that is suspended in its terminal takes connections and never answers. */
const RELAY_WAIT_MS = 3000;

self.addEventListener('install', (event) => event.waitUntil(cacheFiles()));
self.addEventListener('activate', (event) => event.waitUntil(takeOver()));

self.addEventListener('message', ({ data }) => {
  // Tabs of every release send this message.
  if (data?.type === 'SKIP_WAITING') void self.skipWaiting();
});

// Whatever else the site has below the app's folder is left to the browser.
self.addEventListener('fetch', (event) => {
  const { request, clientId } = event;
  if (request.method !== 'GET') return;
  const address = withoutQuery(request.url);
  if (request.mode === 'navigate' && FILE_ADDRESSES.has(address) && !isAppPage(address)) {
    event.respondWith(answer(request, address, [CACHE]));
  } else if (request.mode === 'navigate') {
    if (!isAppPage(address)) return;
    event.respondWith(appPage(request));
    event.waitUntil(dropUnusedCaches());
  } else if (FILE_ADDRESSES.has(address) || address.startsWith(`${scope}assets/`)) {
    event.respondWith(cachesFor(clientId).then((names) => answer(request, address, names)));
  }
});

function withoutQuery(url: string): string {
  const { origin, pathname } = new URL(url);
  return origin + pathname;
}

function isAppPage(address: string): boolean {
  return address === scope || address === PAGE;
}

async function cacheFiles(): Promise<void> {
  const cache = await caches.open(CACHE);
  for (const { url, revision } of FILES) {
    const response = await fetch(url, { cache: revision ? 'reload' : 'default' });
    if (!response.ok) throw new Error(`The host answered ${response.status} for ${url}.`);
    // Some hosts redirect index.html, and a browser opens no page from a redirected response.
    await cache.put(url, new Response(response.body, response));
  }
}

async function takeOver(): Promise<void> {
  const cache = await caches.open(CACHE);
  await cache.put(EARLIER_TABS, new Response(JSON.stringify(await openTabs())));
  await self.clients.claim();
  await dropUnusedCaches();
}

/**
 * The command may have a relay today and none tomorrow, so its page with a relay is never cached.
 * Only the command sends the header, and no other host is asked.
 */
async function appPage(request: Request): Promise<Response> {
  const page = await answer(request, PAGE, [CACHE]);
  if (page.headers.get(RELAY_HEADER) !== 'off') return page;
  const signal = AbortSignal.timeout(RELAY_WAIT_MS);
  const fresh = await fetch(scope, { signal }).catch(() => undefined);
  return fresh?.headers.get(RELAY_HEADER) === 'on' ? fresh : page;
}

async function answer(request: Request, address: string, cacheNames: string[]): Promise<Response> {
  for (const cacheName of cacheNames) {
    const cached = await caches.match(address, { cacheName, ignoreSearch: true, ignoreVary: true });
    if (cached) return cached;
  }
  return fetch(request);
}

/** An earlier tab looks in the oldest cache first: it may not be able to read newer examples. */
async function cachesFor(clientId: string): Promise<string[]> {
  const others = await otherCaches();
  const isEarlierTab = (await earlierTabs()).includes(clientId);
  return isEarlierTab ? [...others, CACHE] : [CACHE, ...others];
}

async function dropUnusedCaches(): Promise<void> {
  const [earlier, open, others] = await Promise.all([earlierTabs(), openTabs(), otherCaches()]);
  if (earlier.some((id) => open.includes(id))) return;
  // One of the other caches then belongs to the next build.
  if (self.registration.installing || self.registration.waiting) return;
  await Promise.all(others.map((name) => caches.delete(name)));
}

/** The caches of this app's other builds, oldest first. */
async function otherCaches(): Promise<string[]> {
  const isOurs = (name: string): boolean =>
    name.startsWith(CACHE_PREFIX) || name === FIRST_RELEASE_CACHE;
  return (await caches.keys()).filter((name) => isOurs(name) && name !== CACHE);
}

async function openTabs(): Promise<string[]> {
  const tabs = await self.clients.matchAll({ type: 'window', includeUncontrolled: true });
  return tabs.filter(({ url }) => isAppPage(withoutQuery(url))).map(({ id }) => id);
}

async function earlierTabs(): Promise<string[]> {
  const entry = await caches.match(EARLIER_TABS, { cacheName: CACHE });
  return entry ? entry.json() : [];
}

export {};
