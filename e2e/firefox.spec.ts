// Playwright drives only its own build of Firefox, so the installed one is driven by Puppeteer.

import { mkdirSync, writeFileSync } from "node:fs";
import { launch } from "puppeteer-core";
import { firefoxPath } from "../scripts/browsers.ts";
import { expect, ROOT, test } from "./harness.ts";

const PROGRAM = `
if (dlgDialog("Count") dlgPushButton("+Go on") dlgAccept();)
  board(B) output(filesetext(B.name, ".csv")) {
    printf("Part,Value\\n");
    B.elements(E) printf("%s,from Firefox\\n", E.name);
  }`;

test("the main path works in Firefox", async ({ siteUrl }, { outputDir }) => {
  test.slow();
  mkdirSync(outputDir, { recursive: true });
  writeFileSync(`${outputDir}/parts.ulp`, PROGRAM);
  const browser = await launch({ browser: "firefox", executablePath: firefoxPath(), timeout: 120_000 });
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(90_000);
    const text = (selector: string) => () =>
      page.$$eval(selector, (all) => all.map((element) => element.textContent).join(" "));
    await page.setViewport({ width: 1440, height: 900 });
    await page.goto(siteUrl);
    const picker = await page.waitForSelector("input[aria-label='Open files']");
    await picker!.uploadFile(`${outputDir}/parts.ulp`, `${ROOT}/public/samples/nightlight.brd`);
    await expect.poll(text(".code-pane")).toContain("dlgPushButton");

    await page.click(".run-controls .is-primary");
    await page.locator("::-p-xpath(//*[self::dialog or @role='dialog']//button[contains(., 'Go on')])").click();
    await expect.poll(text(".view-pane")).toContain("from Firefox");
    await expect.poll(text(".storage-status")).toBe("Saved");

    await page.reload();
    await expect.poll(text(".tree")).toContain("nightlight.csv");
    await expect.poll(text(".code-pane")).toContain("dlgPushButton");
  } finally {
    await browser.close();
  }
});
