// Eyrie against Lua 5.4 on the same work: natively, and in Chromium against wasmoon.
// Usage: lua.ts [FOLDER]. Each NAME.ulp in the folder has a twin NAME.lua that prints the same.

import { chromium, type Page } from "@playwright/test";
import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { chromiumPath } from "../scripts/browsers.ts";
import { serve } from "../scripts/site/server.ts";

const ROOT = resolve(import.meta.dirname, "..");
const FOLDER = process.argv[2] ?? join(ROOT, "bench/programs");
const ROUNDS = 5;

interface Timed {
  ms: number;
  output: string;
}
type Runner = (file: string) => Timed | Promise<Timed>;

/** The two take turns, so that a busy moment hits both, and each keeps its best time. */
async function compare(title: string, eyrie: Runner, lua: Runner): Promise<void> {
  const names = readdirSync(FOLDER).filter((name) => name.endsWith(".ulp"));
  let product = 1;
  console.log(`\n${title}`);
  for (const name of names) {
    let [ours, theirs] = [Infinity, Infinity];
    for (let round = 0; round < ROUNDS; round++) {
      const a = await eyrie(join(FOLDER, name));
      const b = await lua(join(FOLDER, name.replace(/ulp$/, "lua")));
      if (!a.output.includes(b.output.trim())) throw new Error(`${name}: ${a.output} is not ${b.output}`);
      [ours, theirs] = [Math.min(ours, a.ms), Math.min(theirs, b.ms)];
    }
    product *= ours / theirs;
    console.log(`  ${name.padEnd(16)} ${(ours / theirs).toFixed(2)}  (${ours.toFixed(0)} ms / ${theirs.toFixed(0)} ms)`);
  }
  console.log(`  ${"geometric mean".padEnd(16)} ${(product ** (1 / names.length)).toFixed(2)}`);
}

function native(command: string, ...options: string[]): Runner {
  return (file) => {
    const start = performance.now();
    const output = execFileSync(command, [...options, file], { encoding: "utf8", stdio: "pipe" });
    return { ms: performance.now() - start, output };
  };
}

/** From the click on Run until the page says that the program has ended. */
async function inEyrie(page: Page, file: string): Promise<Timed> {
  await page.getByLabel("Open files", { exact: true }).setInputFiles(file);
  await page.locator('.app[aria-busy="false"]').waitFor();
  const ms = await page.getByRole("button", { name: "Run", exact: true }).evaluate((run: HTMLElement) => {
    const app = document.querySelector(".app") as HTMLElement;
    const start = performance.now();
    run.click();
    return new Promise<number>((done) => {
      new MutationObserver((_, observer) => {
        if (app.dataset.run !== "ended") return;
        observer.disconnect();
        done(performance.now() - start);
      }).observe(app, { attributeFilter: ["data-run"] });
    });
  });
  return { ms, output: await page.getByRole("log", { name: "Console" }).innerText() };
}

function inWasmoon(page: Page, file: string): Promise<Timed> {
  return page.evaluate(async (source) => {
    const { wasmoon } = window as unknown as { wasmoon: typeof import("wasmoon") };
    const lua = await new wasmoon.LuaFactory("glue.wasm").createEngine();
    const start = performance.now();
    const output: string = lua.doStringSync(`local shown; print = function(text) shown = tostring(text) end
      io.write = print; do ${source}\nend return shown`);
    const ms = performance.now() - start;
    lua.global.close();
    return { ms, output };
  }, readFileSync(file, "utf8"));
}

execFileSync("cargo", ["build", "--release", "-p", "eyrie"], { cwd: ROOT, stdio: "inherit" });
await compare("Natively, Eyrie's time / Lua 5.4's", native(join(ROOT, "target/release/eyrie"), "run"), native("lua5.4"));

const site = await serve(process.env.EYRIE_SITE ?? join(ROOT, "dist"), 0);
const wasmoon = await serve(dirname(createRequire(import.meta.url).resolve("wasmoon")), 0);
const browser = await chromium.launch({ executablePath: chromiumPath() });
try {
  const [ours, theirs] = [await browser.newPage(), await browser.newPage()];
  await ours.goto(site.url);
  await theirs.goto(`${wasmoon.url}index.js`);
  await theirs.addScriptTag({ url: "index.js" });
  await compare(
    "In Chromium, Eyrie's time / wasmoon's",
    (file) => inEyrie(ours, file),
    (file) => inWasmoon(theirs, file),
  );
} finally {
  await browser.close();
  site.close();
  wasmoon.close();
}
