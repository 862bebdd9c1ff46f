import { cpSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { firstDownload } from "../scripts/site/budget.ts";
import { readFiles } from "../scripts/site/files.ts";
import { serve } from "../scripts/site/server.ts";
import { expect, SITE, test } from "./harness.ts";

test("a first Run needs only the files that the budget counts", async ({ context, eyrie, siteUrl }) => {
  const requested = new Set<string>();
  context.on("request", (request) => requested.add(request.url().replace(siteUrl, "") || "index.html"));
  await eyrie.visit();
  await expect(eyrie.page.locator(".code-pane .view-lines")).toContainText("board");
  await eyrie.runButton.hover();
  const counted = firstDownload(SITE).map(({ path }) => path);
  expect([...requested].filter((path) => !counted.includes(path) && !/^(blob|data):/.test(path))).toEqual([]);
});

test("the files that the budget counts are enough for a first Run with commands", async ({ page, eyrie }) => {
  const counted = readFiles(SITE, firstDownload(SITE).map(({ path }) => path));
  const site = await serve((path) => counted.get(path));
  await page.goto(site.url);
  await eyrie.ready();
  await eyrie.open({ "edit.ulp": `exit("VALUE C1 220u; RATSNEST;");` });
  await expect(page.locator(".code-pane .view-lines")).toContainText("220u");
  await eyrie.run();
  await expect(page.getByRole("region", { name: "List of changes" })).toContainText(/C1.*220u/);
  await expect(page.getByLabel("Drawing of")).toHaveAttribute("aria-busy", "false");
  await page.getByRole("button", { name: "Keep", exact: true }).click();
  await expect(page.getByRole("group", { name: "Review of changes" })).toBeHidden();
  site.close();
});

test("the security policy refuses an inline script", async ({ page, eyrie }) => {
  await eyrie.visit();
  const outcome = await page.evaluate(
    () =>
      new Promise((done) => {
        Object.assign(window, { done });
        addEventListener("securitypolicyviolation", (event) => done(event.effectiveDirective));
        document.head.append(Object.assign(document.createElement("script"), { text: 'done("ran")' }));
      }),
  );
  expect(outcome).toBe("script-src-elem");
});

test("both themes are accessible, and panes resize from the keyboard", async ({ page, eyrie }) => {
  await eyrie.visit();
  await eyrie.run();
  await expect(page.getByRole("cell", { name: "C1", exact: true })).toBeVisible();
  expect(await eyrie.accessibilityFaults()).toEqual([]);
  await page.getByRole("button", { name: "Switch to the dark theme" }).click();
  await page.getByRole("separator", { name: "Width of the editor" }).press("ArrowLeft");
  expect(await eyrie.accessibilityFaults()).toEqual([]);
  await eyrie.reload();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  await expect(page.getByRole("separator", { name: "Width of the editor" })).toHaveAttribute("aria-valuenow", "45");
});

test("menus and rows of tabs work from the keyboard", async ({ page, eyrie }) => {
  await eyrie.visit();
  await page.getByRole("button", { name: "Add", exact: true }).press("Enter");
  const items = page.getByRole("menuitem");
  await expect(items.first()).toBeFocused();
  await expect(page.getByRole("menu")).toBeInViewport({ ratio: 1 });
  for (const [key, index] of [["ArrowUp", -1], ["ArrowDown", 0], ["ArrowDown", 1], ["End", -1], ["Home", 0]] as const) {
    await page.keyboard.press(key);
    await expect(items.nth(index)).toBeFocused();
  }
  await page.keyboard.press("Tab");
  await expect(items).toHaveCount(0);
  const tabs = page.getByRole("tablist", { name: "Panels" }).getByRole("tab");
  await tabs.first().press("ArrowRight");
  await expect(tabs.nth(1)).toHaveAttribute("aria-selected", "true");
});

test("a phone shows one pane at a time", async ({ page, eyrie }) => {
  await page.setViewportSize({ width: 375, height: 700 });
  await eyrie.visit();
  await expect(page.getByRole("region", { name: "Editor", exact: true })).toBeInViewport({ ratio: 1 });
  await expect(eyrie.stopButton).toBeInViewport({ ratio: 1 });
  await eyrie.run();
  await expect(eyrie.console).toContainText("blinker");
  await page.getByRole("navigation", { name: "Panes" }).getByRole("button", { name: "Files" }).click();
  await eyrie.file("blinker.sch").click();
  await expect(page.getByRole("tab", { name: "Schematic" })).toBeInViewport();
});

test.describe("with the service worker", () => {
  test.use({ serviceWorkers: "allow" });

  test("the site updates as a whole, and works offline", async ({ page, eyrie }, { outputDir }) => {
    cpSync(SITE, outputDir, { recursive: true });
    const site = await serve(outputDir, 0, "/eyrie/");
    await page.goto(site.url);
    await page.waitForFunction(() => navigator.serviceWorker.controller, null, { timeout: 60_000 });
    await eyrie.reload();

    const old = readdirSync(outputDir).find((name) => name.startsWith("release-"))!;
    renameSync(join(outputDir, old), join(outputDir, "release-next"));
    for (const path of ["index.html", "service-worker.js"].map((name) => join(outputDir, name))) {
      writeFileSync(path, readFileSync(path, "utf8").replaceAll(old, "release-next"));
    }
    await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    await expect(eyrie.notices).toContainText("A new version");
    site.close();

    // The old page can still load the rest of the old release: here, the code that packs a .zip.
    expect((await eyrie.download("ulp")).includes("welcome.ulp")).toBe(true);
    await eyrie.notices.getByRole("button", { name: "Reload" }).click();
    await expect(page.locator("script[src*=boot]")).toHaveAttribute("src", /^release-next\//);
    await eyrie.run();
    await expect(eyrie.console).toContainText("blinker");
  });
});
