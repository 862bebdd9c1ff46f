// The page's end of web/js/worker.ts.

import { assetUrl, compile } from "./assets.ts";

export function startWorker(
  binary: string,
  service: string,
  receive: (message: Uint8Array, attachment: unknown) => void,
  crash: (cause: string) => void,
) {
  const worker = new Worker(assetUrl("js/worker.js"), { type: "module", name: service });
  const life = new AbortController();
  const { signal } = life;
  worker.addEventListener("message", ({ data }) => receive(data.message, data.attachment), { signal });
  worker.addEventListener(
    "error",
    (event) => {
      event.preventDefault();
      crash(event.message ?? "its script could not be loaded");
    },
    { signal },
  );
  compile(binary).then(
    (module) => worker.postMessage({ script: assetUrl(`${binary}.js`), module, service }),
    (error: Error) => signal.aborted || crash(error.message),
  );
  return {
    post(view: Uint8Array) {
      const message = view.slice();
      worker.postMessage(message, [message.buffer]);
    },
    terminate() {
      life.abort();
      worker.terminate();
    },
  };
}
