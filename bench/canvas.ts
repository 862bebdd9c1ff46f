// How soon a large board is first drawn, and how long frames take while it is panned and zoomed.

import { chromium, type Page } from "@playwright/test";
import { resolve } from "node:path";
import { chromiumPath } from "../scripts/browsers.ts";
import { serve } from "../scripts/site/server.ts";
import { describe, largeBoard } from "./support/panel.ts";

const STEPS = 120;
const board = largeBoard();
const site = await serve(process.env.EYRIE_SITE ?? resolve(import.meta.dirname, "../dist"));
const browser = await chromium.launch({ executablePath: chromiumPath() });
try {
  console.log(`Canvas, on ${describe(board)}`);
  for (const deviceScaleFactor of [1, 2]) {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, deviceScaleFactor, serviceWorkers: "block" });
    await page.goto(site.url);
    await settled(page, "blinker");
    console.log(`  at density ${deviceScaleFactor}:`);
    console.log(`    first picture ${Math.round(await firstPicture(page))} ms after opening (target 1500)`);
    console.log(`    at once, while it pours: ${await panAndZoom(page)}`);
    await settled(page, board.name.replace(/\.\w+$/, ""));
    console.log(`    when poured: ${await panAndZoom(page)}`);
    await page.close();
  }
} finally {
  await browser.close();
  site.close();
}

async function settled(page: Page, name: string) {
  await page.getByRole("img", { name: `Drawing of ${name}` }).waitFor();
  await page.locator("canvas[aria-busy=false]").waitFor();
  await page.getByRole("progressbar", { name: "Pouring" }).waitFor({ state: "hidden", timeout: 600_000 });
  await page.locator("canvas[aria-busy=false]").waitFor();
}

/** From the file input's event to the frame in which the canvas has the board. */
async function firstPicture(page: Page): Promise<number> {
  const watch = await page.evaluateHandle(() => {
    const canvas = document.querySelector("canvas.canvas-picture")!;
    const before = canvas.ariaLabel;
    const elapsed = new Promise<number>((done) => {
      document.addEventListener("change", ({ timeStamp }) => {
        new MutationObserver(async () => {
          // Within one task, the name may change before the canvas says that it is busy.
          await new Promise(requestAnimationFrame);
          if (canvas.ariaLabel !== before && canvas.ariaBusy === "false") done(performance.now() - timeStamp);
        }).observe(canvas, { attributes: true });
      }, { capture: true, once: true });
    });
    return { elapsed };
  });
  await page.getByLabel("Open files", { exact: true }).setInputFiles({ ...board, mimeType: "application/xml" });
  return watch.evaluate(({ elapsed }) => elapsed);
}

/** Zooms in, drags in a circle and zooms out, with real input events. */
async function panAndZoom(page: Page): Promise<string> {
  const box = (await page.locator("canvas.canvas-picture").boundingBox())!;
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  await page.mouse.move(x, y);
  const recording = await page.evaluateHandle(() => {
    const state = { times: [] as number[], isOn: true };
    void (async () => {
      while (state.isOn) state.times.push(await new Promise(requestAnimationFrame));
    })();
    return state;
  });
  for (let step = 0; step < STEPS; step++) await page.mouse.wheel(0, -10);
  await page.mouse.down();
  for (let step = 0; step <= STEPS; step++) {
    const angle = (2 * Math.PI * step) / STEPS;
    await page.mouse.move(x + 200 * Math.sin(angle), y + 100 * (1 - Math.cos(angle)));
  }
  await page.mouse.up();
  for (let step = 0; step < STEPS; step++) await page.mouse.wheel(0, 10);
  const times = await recording.evaluate((state) => Object.assign(state, { isOn: false }).times);
  const frames = times.slice(1).map((time, index) => time - times[index]!).toSorted((a, b) => a - b);
  const share = (100 * frames.filter((frame) => frame <= 33).length) / frames.length;
  return `${share.toFixed(1)}% of ${frames.length} frames within 33 ms (target 95), longest ${Math.round(frames.at(-1)!)} ms`;
}
