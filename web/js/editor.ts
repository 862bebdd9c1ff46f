// Starts Monaco, and hands it to `web/features/editor/src/monaco`.

export { equipper } from "./editor/equip.ts";
export { Uri, editor, languages } from "./editor/monaco.ts";

globalThis.MonacoEnvironment = {
  getWorker: () => new Worker(new URL("monaco-worker.js", import.meta.url), { type: "module" }),
};

// Monaco leaves this unhandled when a file is switched while it waits to highlight a word.
addEventListener("unhandledrejection", (event) => {
  if (event.reason instanceof Error && event.reason.name === "Canceled") event.preventDefault();
});
