import { randomBytes } from "node:crypto";
import type { Page } from "@playwright/test";
import { Eyrie, expect, projectFile, test } from "./harness.ts";

async function type(page: Page, text: string) {
  await page.locator(".code-pane .view-lines").click();
  await page.keyboard.press("Control+End");
  await page.keyboard.insertText(text);
}

async function visitWithNotes(eyrie: Eyrie) {
  await eyrie.visit();
  await eyrie.open({ "notes.ulp": "// " });
  await eyrie.saved();
}

async function anotherTab({ page }: Eyrie): Promise<Eyrie> {
  const other = new Eyrie(await page.context().newPage());
  await other.visit();
  return other;
}

test("an edit survives a reload that does not wait for the database", async ({ page, eyrie }) => {
  await visitWithNotes(eyrie);
  await page.evaluate(() => {
    const request = indexedDB.open("eyrie");
    request.addEventListener("success", () => {
      const files = request.result.transaction("files", "readwrite").objectStore("files");
      const keepBusy = () => files.count().addEventListener("success", keepBusy);
      keepBusy();
    });
  });
  await type(page, "just typed");
  await expect(page.getByRole("status", { name: "Storage" })).toHaveText("Saving");
  await eyrie.reload();
  expect(String(await eyrie.download("notes.ulp"))).toBe("// just typed");
});

test("an edit that waits survives a fault of the page's own", async ({ page, eyrie }) => {
  await visitWithNotes(eyrie);
  const faulty = await anotherTab(eyrie);
  await page.close();
  await faulty.page.evaluate(() => {
    IDBDatabase.prototype.transaction = () => {
      throw new Error("refused");
    };
  });
  await type(faulty.page, "typed");
  await expect(faulty.page.getByRole("status", { name: "Storage" })).toHaveText("Not saved");
  await faulty.page.evaluate(() => {
    Worker.prototype.postMessage = () => {
      throw new Error("broken");
    };
  });
  await faulty.start();
  faulty.page.on("dialog", (dialog) => dialog.accept());
  const banner = faulty.page.getByRole("alert").filter({ hasText: "a fault of its own" });
  await banner.getByRole("button", { name: "Reload" }).first().click();
  await expect(banner).toHaveCount(0);
  expect(String(await faulty.download("notes.ulp"))).toBe("// typed");
});

test("a saved edit survives a killed tab", async ({ page, context, eyrie }) => {
  await visitWithNotes(eyrie);
  await type(page, "kept");
  await expect(page.locator(".code-pane .view-lines")).toContainText("kept");
  await eyrie.saved();
  const session = await context.newCDPSession(page);
  session.send("Page.crash").catch(() => {});
  await page.waitForEvent("crash");
  expect(String(await (await anotherTab(eyrie)).download("notes.ulp"))).toBe("// kept");
});

test("two tabs follow each other, and edits that cross are both kept", async ({ page, eyrie }) => {
  await visitWithNotes(eyrie);
  const other = await anotherTab(eyrie);
  await type(other.page, "one ");
  await expect(page.locator(".code-pane .view-lines")).toContainText("one");

  await other.page.evaluate(() => (BroadcastChannel.prototype.postMessage = () => {}));
  await type(other.page, "theirs");
  await other.saved();
  await type(page, "ours");
  await expect(eyrie.notices).toContainText("Another tab changed the same file");
  expect(String(await eyrie.download("notes.ulp"))).toBe("// one ours");
  expect(String(await eyrie.download("notes (other tab).ulp"))).toBe("// one theirs");
});

test("full storage is reported, spares what fits, and recovers", async ({ page, context, eyrie, siteUrl }) => {
  const [devtools, { origin }] = [await context.newCDPSession(page), new URL(siteUrl)];
  await page.goto("./not-the-page");
  await devtools.send("Storage.overrideQuotaForOrigin", { origin, quotaSize: 2_000_000 });
  await visitWithNotes(eyrie);
  await eyrie.open({ "large.txt": randomBytes(3_000_000), "small.ulp": 'printf("works");' });
  await expect(page.getByRole("alert").filter({ hasText: "not being saved" })).toContainText("storage is full");
  await eyrie.run();
  await expect(eyrie.printed).toHaveText("works");
  const other = await anotherTab(eyrie);
  await expect(other.file("small.ulp")).toBeVisible();
  await expect(other.file("large.txt")).toBeHidden();
  await devtools.send("Storage.overrideQuotaForOrigin", { origin });
  // The page waits twice as long before each new try.
  await expect(other.file("large.txt")).toBeVisible({ timeout: 70_000 });
  await eyrie.saved();
});

test("without any storage the page works, and offers a download", async ({ page, eyrie }) => {
  await page.addInitScript(() => {
    for (const name of ["indexedDB", "localStorage"]) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("blocked", "SecurityError");
        },
      });
    }
  });
  await eyrie.visit();
  await expect(page.getByRole("alert").filter({ hasText: "not being saved" })).toContainText("not available");
  await eyrie.run();
  await expect(eyrie.console).toContainText("blinker");
  const zip = await eyrie.downloaded(() => page.getByRole("button", { name: "Download the project" }).click());
  expect(zip.includes("ulp/welcome.ulp")).toBe(true);
});

test("the browser is asked to keep the storage once there is work to keep", async ({ page, eyrie }) => {
  await page.addInitScript(() => {
    navigator.storage.persist = async () => document.body.toggleAttribute("data-asked", true);
  });
  await eyrie.visit();
  await type(page, " ");
  await expect(page.locator("body")).toHaveAttribute("data-asked");
});

test("the stored database of version 1 opens", async ({ page, eyrie }) => {
  await page.goto("./not-the-page");
  await page.evaluate(async ({ version, projects, files, localStorage: values }) => {
    Object.assign(localStorage, values);
    const request = indexedDB.open("eyrie", version);
    request.addEventListener("upgradeneeded", () => {
      const projectStore = request.result.createObjectStore("projects", { keyPath: "id" });
      const fileStore = request.result.createObjectStore("files", { keyPath: ["project", "path"] });
      for (const project of projects) projectStore.put(project);
      for (const file of files) fileStore.put({ ...file, bytes: file.bytes && new Uint8Array(file.bytes) });
    });
    await new Promise((done) => request.addEventListener("success", done));
  }, JSON.parse(String(projectFile("e2e/stored/database-1.json"))));
  await eyrie.visit();
  await expect(page.getByRole("treeitem")).toHaveText(["empty", "ulp", "greet.ulp", "word.inc"]);
  await expect(page.getByRole("tab", { name: "word.inc" })).toHaveAttribute("aria-selected", "true");
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  await eyrie.run();
  await expect(eyrie.printed).toHaveText("Grüße two");
});
