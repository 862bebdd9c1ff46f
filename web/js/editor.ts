// Monaco, as `web/features/editor` uses it.

import type { Host } from "./editor/host.ts";
import { type Highlighter, registerLanguage } from "./editor/language.ts";
import { followPageTheme } from "./editor/theme.ts";
import { Workbench } from "./editor/workbench.ts";

export { createViewer } from "./editor/viewer.ts";

let isSetUp = false;

export function setUp(highlighter: Highlighter): void {
  if (isSetUp) return;
  isSetUp = true;
  globalThis.MonacoEnvironment = {
    getWorker: () => new Worker(new URL("monaco-worker.js", import.meta.url), { type: "module" }),
  };
  // Monaco leaves this unhandled when a file is switched while it waits to highlight a word.
  addEventListener("unhandledrejection", (event) => {
    if (event.reason instanceof Error && event.reason.name === "Canceled") event.preventDefault();
  });
  registerLanguage(highlighter);
  followPageTheme();
}

export function createWorkbench(container: HTMLElement, host: Host): Workbench {
  return new Workbench(container, host);
}
