// Starts the page, or says why it cannot start.

import { assetUrl, compile } from "./platform/assets.ts";

/** Set by scripts/site/bundle.ts. */
declare const IS_RELEASE: boolean;

/** Leaves the connection to what the first Run needs. */
const OFFLINE_DELAY_MS = 3000;

async function keepOffline() {
  try {
    await navigator.serviceWorker.register("service-worker.js", { updateViaCache: "none" });
  } catch {
    // Not a secure context, or storage is blocked: the site works online all the same.
  }
}

const splash = document.querySelector<HTMLElement>(".splash")!;

try {
  const [module, app] = await Promise.all([compile("eyrie-app"), import(assetUrl("eyrie-app.js"))]);
  await app.default({ module_or_path: module });
  if (IS_RELEASE) setTimeout(keepOffline, OFFLINE_DELAY_MS);
} catch (error) {
  splash.textContent =
    `Eyrie could not start (${String(error)}). Check the connection and reload. ` +
    "It needs a current browser with WebAssembly.";
  splash.role = "alert";
}
