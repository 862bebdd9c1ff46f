// What every spec starts from. The site under test is dist/, or the folder in EYRIE_SITE.

import { test as base, expect, type Locator, type Page } from "@playwright/test";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { serve } from "../scripts/site/server.ts";

export { expect };

export const ROOT = resolve(import.meta.dirname, "..");
export const SITE = process.env.EYRIE_SITE ?? resolve(ROOT, "dist");

/** A file of the project, such as `public/samples/blinker.brd`. */
export function projectFile(path: string): Buffer {
  return readFileSync(resolve(ROOT, path));
}

/** The page, as a user drives it. */
export class Eyrie {
  readonly console: Locator;
  /** The lines of the console that `printf` wrote. */
  readonly printed: Locator;
  readonly runButton: Locator;
  readonly stopButton: Locator;
  readonly notices: Locator;

  constructor(readonly page: Page) {
    this.console = page.getByRole("log", { name: "Console" });
    this.printed = this.console.locator(".console-line:not(.is-note, .is-warning, .is-error)");
    this.runButton = page.getByRole("button", { name: "Run", exact: true });
    this.stopButton = page.getByRole("button", { name: "Stop", exact: true });
    this.notices = page.getByRole("region", { name: "Notices" });
  }

  /** `address` is what follows the site's own, such as `#/learn`. */
  async visit(address = "") {
    await this.page.goto(`./${address}`);
    await this.ready();
  }

  async reload() {
    await this.page.reload();
    await this.ready();
  }

  async ready() {
    await expect(this.page.locator(".app")).toBeVisible();
  }

  /** Picks files by name and content. They land in /opened. */
  async open(files: Record<string, string | Buffer>) {
    await this.page.getByLabel("Open files", { exact: true }).setInputFiles(
      Object.entries(files).map(([name, content]) => ({
        name,
        mimeType: "application/octet-stream",
        buffer: Buffer.from(content),
      })),
    );
    await expect(this.page.locator(".app")).toHaveAttribute("aria-busy", "false");
  }

  /** Drops files or folders of this machine on the toolbar, as from a file manager. */
  async drop(...files: string[]) {
    const devtools = await this.page.context().newCDPSession(this.page);
    for (const type of ["dragEnter", "dragOver", "drop"] as const) {
      await devtools.send("Input.dispatchDragEvent", { type, x: 5, y: 5, data: { items: [], files, dragOperationsMask: 1 } });
    }
  }

  /** Presses Run, and does not wait. */
  async start() {
    await this.runButton.click();
  }

  async ended() {
    await expect(this.page.locator(".app")).toHaveAttribute("data-run", "ended");
  }

  /** Presses Run, and waits for the program's end. */
  async run() {
    await this.start();
    await this.ended();
  }

  async saved() {
    await expect(this.page.getByRole("status", { name: "Storage" })).toHaveText("Saved");
  }

  /** A row of the file list. */
  file(name: string): Locator {
    return this.page.getByRole("treeitem", { name, exact: true });
  }

  /** Chooses from the menu of a row of the file list. */
  async fileAction(name: string, action: string) {
    await this.file(name).click({ button: "right" });
    await this.page.getByRole("menuitem", { name: action }).click();
  }

  /** What the page hands to the user in answer to `action`. */
  async downloaded(action: () => Promise<unknown>): Promise<Buffer> {
    const [download] = await Promise.all([this.page.waitForEvent("download"), action()]);
    return readFileSync(await download.path());
  }

  /** The content of any file in the list, by downloading it. */
  download(name: string): Promise<Buffer> {
    return this.downloaded(() => this.fileAction(name, "Download"));
  }

  /** The rules of accessibility that the page breaks now, each with where. */
  async accessibilityFaults(): Promise<string[]> {
    await this.page.evaluate(readFileSync(createRequire(import.meta.url).resolve("axe-core"), "utf8"));
    return this.page.evaluate(async () => {
      const { axe } = window as unknown as { axe: typeof import("axe-core") };
      const { violations } = await axe.run({ runOnly: ["wcag2a", "wcag2aa", "wcag21aa"], iframes: false });
      return violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target.join(" ")}`));
    });
  }
}

export const test = base.extend<{ eyrie: Eyrie }, { siteUrl: string }>({
  siteUrl: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      // From a sub-folder, as on GitHub Pages.
      const site = await serve(SITE, 0, "/some/folder/");
      await use(site.url);
      site.close();
    },
    { scope: "worker" },
  ],
  baseURL: ({ siteUrl }, use) => use(siteUrl),
  eyrie: async ({ page }, use) => {
    const errors: string[] = [];
    page.on("pageerror", (error) => errors.push(error.message));
    await use(new Eyrie(page));
    expect(errors, "uncaught errors in the page").toEqual([]);
  },
});
