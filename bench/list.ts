// What scrolling a dialog's list costs the page's main thread, in CPU time for each frame.

import { chromium } from "@playwright/test";
import { Eyrie, SITE } from "../e2e/harness.ts";
import { chromiumPath } from "../scripts/browsers.ts";
import { serve } from "../scripts/site/server.ts";

const FRAME_MS = 1000 / 60;
const FRAMES = 120;
const PIXELS_PER_FRAME = 60;

const program = (rows: number) => `string rows[]; int row;
  for (int n; n < ${rows}; n++) sprintf(rows[n], "R%d\\t%dk\\tR0805\\tThick film resistor", n, n);
  dlgDialog("Parts") { dlgListView("Part\\tValue\\tPackage\\tDescription", rows, row); };`;

async function scroll(list: Element, [frames, pixels]: readonly [number, number]): Promise<void> {
  for (let frame = 0; frame < frames; frame++) {
    list.scrollTop += pixels;
    await new Promise(requestAnimationFrame);
  }
}

const site = await serve(SITE);
const browser = await chromium.launch({ executablePath: chromiumPath() });
const page = await browser.newPage({ baseURL: site.url });
const eyrie = new Eyrie(page);
await eyrie.visit();
const devtools = await page.context().newCDPSession(page);
await devtools.send("Performance.enable", { timeDomain: "threadTicks" });

async function busyMs(): Promise<number> {
  const { metrics } = await devtools.send("Performance.getMetrics");
  return 1000 * metrics.find(({ name }) => name === "TaskDuration")!.value;
}

console.log(`Scrolling a list view by ${PIXELS_PER_FRAME} px a frame, against a frame at 60 Hz`);
for (const rows of [1000, 20_000]) {
  await eyrie.open({ [`list-${rows}.ulp`]: program(rows) });
  await eyrie.start();
  const list = page.getByRole("dialog").getByRole("grid");
  await list.waitFor();
  await page.waitForTimeout(2000);
  const before = await busyMs();
  await list.evaluate(scroll, [FRAMES, PIXELS_PER_FRAME] as const);
  const each = ((await busyMs()) - before) / FRAMES;
  console.log(`  ${String(rows).padStart(6)} rows ${each.toFixed(1).padStart(6)} ms  ${(each / FRAME_MS).toFixed(2)}`);
  await eyrie.stopButton.click();
  await eyrie.ended();
}
await browser.close();
site.close();
