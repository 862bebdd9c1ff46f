// How long after a key the problems and the completions of a 10,000-line program are in the page.

import { type Page, chromium } from "@playwright/test";
import { Eyrie, SITE } from "../e2e/harness.ts";
import { chromiumPath } from "../scripts/browsers.ts";
import { serve } from "../scripts/site/server.ts";

const LINES = 10_000;
const ROUNDS = 15;
const TARGET_MS = 50;

const tenLines = (n: number) => `// Lists the parts of group ${n}.
string group${n}(UL_BOARD B, real least) {
  string text, line;
  B.elements(E) if (E.value && u2mm(E.x) > least + ${n}) {
    sprintf(line, "%-8s %8.3f %s\\n", E.name, u2mm(E.y), E.package.name);
    for (int i = 0; line[i]; i++) if (line[i] == ',') line[i] = '.';
    text += strupr(line);
  }
  return text;
}
`;

const PROBLEM = ".problems .is-error";
const LISTED = ".suggest-widget .monaco-list-row";
/** Monaco sets this in the frame that draws the list. */
const DRAWN = ".suggest-widget[monaco-visible-content-widget] .monaco-list-row";

/** For each selector, the milliseconds from the key going down until the page has such an element. */
async function latencies(page: Page, key: string, selectors: string[]): Promise<number[]> {
  // As between two words: what the last key started has ended.
  await page.waitForTimeout(700);
  const probe = await page.evaluateHandle((all) => {
    let pressed = 0;
    addEventListener("keydown", (event) => (pressed = event.timeStamp), { capture: true, once: true });
    const each = all.map((wanted) => {
      if (document.querySelector(wanted)) throw new Error(`${wanted} is there before the key`);
      return new Promise<number>((resolve) => {
        new MutationObserver((_, observer) => {
          if (!document.querySelector(wanted)) return;
          resolve(performance.now() - pressed);
          observer.disconnect();
        }).observe(document.body, { subtree: true, childList: true, attributes: true });
      });
    });
    return { elapsed: Promise.all(each) };
  }, selectors);
  await page.keyboard.press(key);
  return probe.evaluate(({ elapsed }) => elapsed);
}

async function measure(page: Page, situation: string) {
  const times: Record<string, number[]> = {};
  const time = async (key: string, selectors: Record<string, string>) => {
    const elapsed = await latencies(page, key, Object.values(selectors));
    Object.keys(selectors).forEach((what, at) => (times[what] ??= []).push(elapsed[at]));
  };
  await page.locator(".editor .view-lines").click();
  await page.locator(".editor [data-equipped]").waitFor();
  await page.keyboard.press("Control+g");
  await page.locator(".quick-input-box input").fill(`:${LINES / 2}`);
  await page.locator(".quick-input-list").getByText(`${LINES / 2}`).waitFor();
  await page.keyboard.press("Enter");
  await page.locator(".editor .monaco-editor.focused").waitFor();
  for (const key of ["End", "Enter"]) await page.keyboard.press(key);
  for (let round = 0; round < ROUNDS; round++) {
    await time("@", { "problems listed": PROBLEM });
    await page.keyboard.press("Backspace");
    // The last space keeps the list closed until the dot.
    await page.keyboard.insertText("board(B) B ");
    await time(".", { "completions listed": LISTED, "completions drawn": DRAWN });
    for (const key of ["Escape", "Shift+Home", "Backspace"]) await page.keyboard.press(key);
    await page.keyboard.insertText("int n; exit(n);");
    for (const key of ["Home", "Control+ArrowRight", "Control+ArrowRight"]) await page.keyboard.press(key);
    await page.getByText("No problems").waitFor();
    await time("2", { "problems of a renamed global listed": PROBLEM });
    for (const key of ["End", "Shift+Home", "Backspace"]) await page.keyboard.press(key);
    await page.getByText("No problems").waitFor();
  }
  for (const [what, all] of Object.entries(times)) {
    const sorted = all.toSorted((a, b) => a - b);
    const median = sorted[ROUNDS >> 1];
    const figures = `median ${median.toFixed(0)} ms, slowest ${sorted[ROUNDS - 1].toFixed(0)} ms`;
    console.log(`${what}, ${LINES} lines, ${situation}: ${figures} (${(median / TARGET_MS).toFixed(2)} of the target)`);
  }
}

const site = await serve(SITE, 0, "/");
const browser = await chromium.launch({ executablePath: chromiumPath() });
try {
  const page = await browser.newPage({ baseURL: site.url, serviceWorkers: "block" });
  const eyrie = new Eyrie(page);
  const large = Array.from({ length: LINES / 10 }, (_, n) => tenLines(n)).join("");
  const showLarge = async () => {
    await eyrie.file("large.ulp").click();
    await page.getByRole("tab", { name: "Problems" }).click();
    await page.getByText("No problems").waitFor();
  };
  await page.goto("./");
  await eyrie.runButton.waitFor();
  const files = [["large.ulp", large], ["endless.ulp", "for (;;);"]];
  await page
    .getByLabel("Open files", { exact: true })
    .setInputFiles(files.map(([name, text]) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) })));
  await page.locator('.app[aria-busy="false"]').waitFor();
  await showLarge();
  await measure(page, "idle");
  await eyrie.file("endless.ulp").click();
  await eyrie.start();
  await showLarge();
  await measure(page, "while a program runs");
  if (await eyrie.stopButton.isDisabled()) throw new Error("the program ended during the measurement");
} finally {
  await browser.close();
  site.close();
}
