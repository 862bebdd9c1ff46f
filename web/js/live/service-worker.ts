// Replaces the service worker of a release that was once served at this address, which would show
// that release for ever. No page registers this one: the browser finds it as an update.

interface Client {
  url: string;
  navigate(url: URL): Promise<unknown>;
}

declare const self: {
  registration: { scope: string; unregister(): Promise<boolean> };
  clients: { matchAll(): Promise<Client[]> };
  skipWaiting(): Promise<void>;
  addEventListener(type: "install" | "activate", listener: (event: { waitUntil(work: Promise<unknown>): void }) => void): void;
};

async function retire() {
  const clients = await self.clients.matchAll();
  await self.registration.unregister();
  for (const name of await caches.keys()) if (name.startsWith(`${self.registration.scope}release-`)) await caches.delete(name);
  for (const client of clients) {
    // Going to the same address would only scroll to its fragment.
    const url = new URL(client.url);
    url.pathname = url.pathname.endsWith("/") ? `${url.pathname}index.html` : url.pathname.replace(/index\.html$/, "");
    void client.navigate(url);
  }
}

self.addEventListener("install", (event) => event.waitUntil(self.skipWaiting()));
self.addEventListener("activate", (event) => event.waitUntil(retire()));
