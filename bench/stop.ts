// How long Stop takes in Chromium: from the click until the page says that the run has ended.

import { chromium } from "@playwright/test";
import { Eyrie, SITE } from "../e2e/harness.ts";
import { chromiumPath } from "../scripts/browsers.ts";
import { serve } from "../scripts/site/server.ts";
import { largeBoard } from "./support/panel.ts";

const TARGET_MS = 100;
const ROUNDS = 5;

const ENDLESS = {
  "an empty loop": "for (;;);",
  "a flood of output": 'for (;;) printf("another line\\n");',
  "a long builtin": `int n = 2000000, order[], keys[];
    for (int i = 0; i < n; i++) keys[i] = i * 7919 % 1000003;
    for (;;) sort(n, order, keys);`,
  "a sleep": "sleep(3600);",
  // Each new polygon has the whole board poured again.
  "a pour": `string commands = "GRID MM; LAYER 1;", one;
    for (int i = 0; i < 500; i++) {
      sprintf(one, "POLYGON 'P%d' 0.2 (0 0) (700 0) (700 700) (0 700) (0 0); RATSNEST;", i);
      commands += one;
    }
    exit(commands);`,
};

function timeStop(button: HTMLElement): Promise<number> {
  const app = document.querySelector<HTMLElement>(".app")!;
  const start = performance.now();
  return new Promise((done) => {
    new MutationObserver(() => done(performance.now() - start)).observe(app, { attributeFilter: ["data-run"] });
    button.click();
  });
}

const site = await serve(SITE);
const browser = await chromium.launch({ executablePath: chromiumPath() });
const eyrie = new Eyrie(await browser.newPage({ baseURL: site.url }));
await eyrie.visit();
const board = largeBoard();

console.log(`Stop, the slowest of ${ROUNDS}, against the target of ${TARGET_MS} ms`);
for (const [name, program] of Object.entries(ENDLESS)) {
  if (name === "a pour") await eyrie.open({ [board.name]: board.buffer });
  await eyrie.open({ "endless.ulp": program });
  const times = [];
  for (let round = 0; round < ROUNDS; round++) {
    await eyrie.start();
    await eyrie.page.waitForTimeout(1000);
    times.push(await eyrie.stopButton.evaluate(timeStop));
  }
  const slowest = Math.max(...times);
  console.log(`  ${name.padEnd(20)}${slowest.toFixed(0).padStart(5)} ms  ${(slowest / TARGET_MS).toFixed(2)}`);
}
await browser.close();
site.close();
