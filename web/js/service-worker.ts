// Keeps the site for use offline. Every file but the page has its release in its address, so a
// page only ever gets files of its own release.

declare const RELEASE: string;
declare const FILES: string[];

interface ExtendableEvent extends Event {
  waitUntil(work: Promise<unknown>): void;
}

interface FetchEvent extends ExtendableEvent {
  request: Request;
  respondWith(response: Promise<Response>): void;
}

declare const self: {
  registration: { scope: string };
  clients: { claim(): Promise<void>; matchAll(): Promise<unknown[]> };
  skipWaiting(): Promise<void>;
  addEventListener(type: "install" | "activate", listener: (event: ExtendableEvent) => void): void;
  addEventListener(type: "fetch", listener: (event: FetchEvent) => void): void;
};

const { scope } = self.registration;
const cacheName = scope + RELEASE;

async function install() {
  const page = await fetch("index.html", { cache: "reload" });
  const html = await page.text();
  if (!html.includes(RELEASE)) throw new Error("The server's page is of another release");
  const cache = await caches.open(cacheName);
  await cache.addAll(FILES);
  await cache.put(scope, new Response(html, { headers: page.headers }));
  await self.skipWaiting();
}

/** Only while no other page is open: it may be of an older release, and load more of it. */
async function removeOlderReleases() {
  if ((await self.clients.matchAll()).length > 1) return;
  const ours = (await caches.keys()).filter((name) => name.startsWith(`${scope}release-`));
  const older = ours.slice(0, Math.max(0, ours.indexOf(cacheName)));
  await Promise.all(older.map((name) => caches.delete(name)));
}

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));
self.addEventListener("fetch", (event) => {
  const { request } = event;
  const address = request.url.replace(/[?#].*/, "");
  const orFetch = (cached?: Response) => cached ?? fetch(request);
  if (request.mode === "navigate" && [scope, `${scope}index.html`].includes(address)) {
    event.respondWith(caches.match(scope, { cacheName }).then(orFetch));
    event.waitUntil(removeOlderReleases());
  } else if (address.startsWith(`${scope}release-`)) {
    event.respondWith(caches.match(request, { ignoreVary: true }).then(orFetch));
  }
});
