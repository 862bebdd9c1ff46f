// Starts the page, or says why it cannot start.

import { assetUrl, compile } from "./platform/assets.ts";
import { installKeyboard } from "./platform/keyboard.ts";

const splash = document.querySelector<HTMLElement>(".splash")!;

try {
  installKeyboard();
  const [module, app] = await Promise.all([compile("eyrie-app"), import(assetUrl("eyrie-app.js"))]);
  await app.default({ module_or_path: module });
} catch (error) {
  splash.textContent =
    `Eyrie could not start (${String(error)}). Check the connection and reload. ` +
    "It needs a current browser with WebAssembly.";
  splash.role = "alert";
}
