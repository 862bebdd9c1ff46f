// The longest time for which the page stands still while it takes in and shows huge outputs, in Chromium.

import { chromium } from "@playwright/test";
import { Eyrie, SITE } from "../e2e/harness.ts";
import { chromiumPath } from "../scripts/browsers.ts";
import { serve } from "../scripts/site/server.ts";

const NOTICEABLE_MS = 200;

const PROGRAM = String.raw`
  output("/opened/big.csv") for (int i = 0; i < 1000000; i++) printf("R%-9d;%-27d;0603 metric\n", i, i * 7 % 1013);
  output("/opened/big.gbr") {
    printf("%%FSLAX36Y36*%%\n%%MOMM*%%\n%%ADD10C,0.02*%%\nD10*\n");
    for (int j = 0; j < 2000000; j++) printf("X%09dY%09dD0%d*\n", j % 1000 * 100000, j / 1000 * 50000, j % 2 + 1);
  }`;

/** The file, the view, and what is there once the view is complete. */
const VIEWS = [
  ["big.gbr", "Drawing", "canvas"],
  ["big.csv", "Table", "[role=cell]"],
  ["big.csv", "Text", ".view-line"],
  ["big.csv", "Hex", ".preview-row"],
];

const site = await serve(SITE);
const browser = await chromium.launch({ executablePath: chromiumPath() });
const page = await browser.newPage({ baseURL: site.url });
page.setDefaultTimeout(300_000);
const eyrie = new Eyrie(page);
await eyrie.visit();
await page.locator(".code-pane .view-lines").waitFor();
await page.waitForTimeout(2000);
const pauses = await page.evaluateHandle(() => {
  const durations: number[] = [];
  new PerformanceObserver((tasks) => durations.push(...tasks.getEntries().map((task) => task.duration))).observe({
    type: "longtask",
  });
  return durations;
});

async function measure(what: string, action: () => Promise<void>) {
  await action();
  await page.waitForTimeout(2000);
  const longest = await pauses.evaluate((durations) => Math.max(0, ...durations.splice(0)));
  console.log(`  ${what.padEnd(28)}${longest.toFixed(0).padStart(5)} ms  ${(longest / NOTICEABLE_MS).toFixed(2)}`);
}

async function run(name: string, program: string) {
  await eyrie.open({ [name]: program });
  await eyrie.start();
  await page.locator(".app[data-run=ended]").waitFor();
  await page.getByRole("status", { name: "Storage" }).getByText("Saved").waitFor();
}

console.log(`Huge outputs: the page's longest pause, against ${NOTICEABLE_MS} ms`);
await measure("A million console lines", () => run("lines.ulp", String.raw`for (int i; i < 1000000; i++) printf("line %d\n", i);`));
await measure("Writing two files of 50 MB", () => run("big.ulp", PROGRAM));
const preview = page.getByRole("region", { name: "Preview" });
for (const [file, view, complete] of VIEWS) {
  await measure(`${view} of 50 MB`, async () => {
    await eyrie.file(file).click();
    await preview.getByRole("button", { name: view, exact: true }).click();
    await preview.locator(complete).first().waitFor();
  });
}
await measure("Listing 5,000 written files", () =>
  run("many.ulp", `string name; for (int i; i < 5000; i++) { sprintf(name, "/opened/%d.txt", i); output(name) printf("x"); }`),
);
await browser.close();
site.close();
