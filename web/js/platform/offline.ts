// Installs web/js/service-worker.ts.

/** Set by scripts/site/bundle.ts. */
declare const IS_RELEASE: boolean;

/** Leaves the connection to what the first Run needs. */
const DELAY_MS = 3000;

export function keepOffline(onUpdate: () => void) {
  if (!IS_RELEASE) return;
  setTimeout(async () => {
    try {
      await navigator.serviceWorker.register("service-worker.js", { updateViaCache: "none" });
    } catch {
      // Not a secure context, or storage is blocked: the site works online all the same.
    }
  }, DELAY_MS);
  try {
    const { serviceWorker } = navigator;
    if (serviceWorker.controller) serviceWorker.addEventListener("controllerchange", onUpdate);
  } catch {
    // As above.
  }
}
