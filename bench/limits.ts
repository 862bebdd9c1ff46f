// How long it takes to refuse what passes a limit: in the command line, and then in Chromium.

import { chromium, type Locator } from "@playwright/test";
import { spawnSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { deflateSync } from "node:zlib";
import { Eyrie, SITE } from "../e2e/harness.ts";
import { chromiumPath } from "../scripts/browsers.ts";
import { serve } from "../scripts/site/server.ts";
import { releaseCli } from "./support/cli.ts";
import { EXCESSES, type Excess, series } from "./support/excesses.ts";
import { zip } from "./support/zip.ts";

const TARGET_MS = 1000;

const scratch = mkdtempSync(join(tmpdir(), "eyrie-limits-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

function folderWith(files: Excess["files"]): string {
  const folder = join(mkdtempSync(join(scratch, "case-")), "files");
  mkdirSync(folder);
  for (const [name, content] of Object.entries(files)) {
    writeFileSync(join(folder, name), typeof content === "number" ? "" : content);
    if (typeof content === "number") truncateSync(join(folder, name), content);
  }
  return folder;
}

function report(what: string, start: number) {
  const ms = performance.now() - start;
  console.log(`  ${what.padEnd(34)}${ms.toFixed(0).padStart(6)} ms  ${(ms / TARGET_MS).toFixed(2)}`);
}

const cli = releaseCli();
console.log(`Refusals of the command line, against ${TARGET_MS} ms`);
for (const { what, says, files, command } of EXCESSES) {
  const cwd = folderWith(files);
  const env = { ...process.env, EYRIE_CONFIG_DIR: cwd };
  const start = performance.now();
  const { stderr } = spawnSync(cli, command, { cwd, env, stdio: ["ignore", "ignore", "pipe"], encoding: "utf8" });
  report(what, start);
  if (!stderr.includes(says)) {
    console.error(`    It was not refused with "${says}": ${stderr.slice(0, 300)}`);
    process.exitCode = 1;
  }
}

const endless = createServer((_, response) => {
  const [chunk, more] = [Buffer.alloc(1 << 20), () => response.write(chunk)];
  response.writeHead(200, { "Access-Control-Allow-Origin": "*" }).on("drain", more);
  more();
});
await once(endless.listen(0, "127.0.0.1"), "listening");
const site = await serve(SITE);
const browser = await chromium.launch({ executablePath: chromiumPath() });
const page = await browser.newPage({ baseURL: site.url, serviceWorkers: "block" });
page.setDefaultTimeout(120_000);
const eyrie = new Eyrie(page);
await eyrie.visit();
await eyrie.run();

/** Playwright's own waiting looks too seldom to time anything. */
async function refuse(what: string, says: string, place: Locator, action: () => Promise<unknown>) {
  const element = await place.elementHandle();
  const start = performance.now();
  await action();
  await page.waitForFunction(([where, text]) => where!.textContent!.includes(text), [element, says] as const);
  report(what, start);
  if (place === eyrie.notices) await place.getByRole("alert").getByRole("button", { name: "Dismiss" }).click();
}

function drop(what: string, says: string, files: Excess["files"], name = "") {
  const path = join(folderWith(files), name);
  return refuse(what, says, eyrie.notices, () => eyrie.drop(path));
}

async function run(what: string, says: string, source: string) {
  await eyrie.open({ "a.ulp": source });
  await page.getByRole("button", { name: "Clear the printed text" }).click();
  await refuse(what, says, eyrie.console, () => eyrie.start());
  await eyrie.ended();
  await page.getByRole("status", { name: "Storage" }).getByText("Saved").waitFor();
}

console.log(`Refusals of the page, against ${TARGET_MS} ms`);
for (const [what, says, entries] of [
  ["Entries of a .zip", "20000 files", series(20_001, (at) => ({ name: `${at}` }))],
  ["Unpacked size of a .zip", "512 MB", series(6, (at) => ({ name: `${at}`, size: 100 << 20 }))],
  ["A path in a .zip", "unusable name", [{ name: "a".repeat(2000) }]],
] as const) {
  await drop(what, says, { "a.zip": zip([...entries]) }, "a.zip");
}
await drop("Size of a file", "128 MB", { "a.brd": 129 << 20 }, "a.brd");
await drop("Size of a folder", "512 MB", Object.fromEntries(series(6, (at) => [at, 100 << 20])));
await drop("Files in a folder", "20000 files", Object.fromEntries(series(20_001, (at) => [at, ""])));

const link = `#/share/1.${deflateSync(Buffer.alloc(40 << 20)).toString("base64url")}`;
await refuse("Unpacked size of a link", "8 MB", eyrie.notices, () => page.evaluate((hash) => (location.hash = hash), link));

await page.getByRole("button", { name: "Add", exact: true }).click();
await page.getByRole("menuitem", { name: "Open from a URL" }).click();
await page.getByRole("dialog").getByRole("textbox").fill(`http://127.0.0.1:${(endless.address() as AddressInfo).port}/a.brd`);
await refuse("An answer of a server", "128 MB", eyrie.notices, () => page.keyboard.press("Enter"));

await eyrie.open({ "long.ulp": randomBytes(1 << 20).toString("hex").replaceAll(/.{64}/g, "// $&\n") });
await refuse("Length of a link", "64000", page.locator(".toolbar"), () => page.getByRole("button", { name: "Share" }).click());
await page.keyboard.press("Escape");

for (const { what, says, files } of EXCESSES.filter(({ says }) => ["memory", "a field", "too much work"].includes(says))) {
  await run(what, says, String(files["a.ulp"]));
}
await run("Size of a written file", "128 MB to a file", 'output("/big", "D") for (;;) printf("%1000000s", "");');
await run(
  "Files written by a run",
  "20000 files",
  'string name; for (int i; ; i++) { sprintf(name, "/%d", i); output(name, "D") printf("x"); }',
);

await browser.close();
site.close();
endless.close();
endless.closeAllConnections();
