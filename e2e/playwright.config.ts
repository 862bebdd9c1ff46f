import { defineConfig } from "@playwright/test";
import { chromiumPath } from "../scripts/browsers.ts";

export default defineConfig({
  outputDir: "test-results",
  reporter: "list",
  forbidOnly: true,
  fullyParallel: true,
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  use: {
    viewport: { width: 1440, height: 900 },
    screenshot: "only-on-failure",
    serviceWorkers: "block",
    launchOptions: { executablePath: chromiumPath() },
  },
});
