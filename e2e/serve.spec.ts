// What `make serve` adds to a plain file server.

import type { Files } from "../scripts/site/files.ts";
import { serveLive } from "../scripts/site/live.ts";
import { serve } from "../scripts/site/server.ts";
import { expect, projectFile, SITE, test } from "./harness.ts";

/** The real page, and so its security policy, around a script that only shows `text`. */
function draft(text: string, colour: string): Files {
  return new Map([
    ["index.html", projectFile("web/index.html")],
    ["js/boot.js", Buffer.from(`document.body.innerHTML = "<h1>${text}</h1><input>";`)],
    ["styles.css", Buffer.from(`h1 { color: ${colour} }`)],
  ]);
}

test("an open page takes new styles as it is, and reloads for new code", async ({ page }) => {
  const site = await serveLive(draft("first", "red"), 0);
  await Promise.all([new Promise((done) => site.server.once("upgrade", done)), page.goto(site.url)]);
  await page.getByRole("textbox").fill("typed");

  site.replace(draft("first", "blue"), "styles");
  await expect(page.getByRole("heading")).toHaveCSS("color", "rgb(0, 0, 255)");
  await expect(page.getByRole("textbox")).toHaveValue("typed");

  site.replace(draft("second", "blue"), "code");
  await expect(page.getByRole("heading")).toHaveText("second");
  site.close();
});

test.describe("with the service worker", () => {
  test.use({ serviceWorkers: "allow" });

  test("the draft displaces a release that was served at its address", async ({ page }) => {
    const release = await serve(SITE);
    await page.goto(release.url);
    await page.waitForFunction(() => navigator.serviceWorker.controller, null, { timeout: 60_000 });
    await page.goto("about:blank");
    release.close();

    const site = await serveLive(draft("draft", "red"), Number(new URL(release.url).port));
    await page.goto(`${site.url}#/learn`, { waitUntil: "commit" });
    await expect(page.getByRole("heading", { name: "draft" })).toBeVisible();
    expect(new URL(page.url()).hash).toBe("#/learn");
    expect(await page.evaluate(async () => [await caches.keys(), await navigator.serviceWorker.getRegistrations()])).toEqual([[], []]);
    site.close();
  });
});
