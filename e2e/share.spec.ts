import { randomBytes } from "node:crypto";
import { Eyrie, expect, projectFile, test } from "./harness.ts";

const STORED_LINK = `#/share/${String(projectFile("engine/workspace/tests/stored/link-1.txt")).trim()}`;

test("a link carries the program, its includes and, if asked, the design", async ({ page, browser, eyrie }) => {
  await eyrie.visit();
  await eyrie.open({
    "tool.ulp": '#include "word.inc"\nboard(B) printf("%s %s %s", word, argv[1], filename(B.name));',
    "word.inc": 'string word = "shared";',
    "private.txt": "not for the link",
    "mine.brd": projectFile("public/samples/nightlight.brd"),
  });
  await page.getByLabel("Arguments").fill("with");
  await page.getByRole("button", { name: "Share" }).click();
  await expect(page.getByRole("dialog")).toContainText("It holds tool.ulp, word.inc, welcome.ulp, in");
  await page.getByLabel("Include the design").check();
  await expect(page.getByRole("dialog")).toContainText("mine.brd, in");

  const visitor = new Eyrie(await browser.newPage());
  await visitor.page.goto(await page.getByLabel("Link", { exact: true }).inputValue());
  await visitor.run();
  await expect(visitor.printed).toHaveText("shared with mine.brd");
  await expect(visitor.file("private.txt")).toBeHidden();
  await visitor.page.close();
});

test("too much for a link is said, with another way", async ({ page, eyrie }) => {
  await eyrie.visit();
  await eyrie.open({ "large.ulp": `// ${randomBytes(60_000).toString("hex")}`.replaceAll(/.{80}/g, "$&\n// ") });
  await page.getByRole("button", { name: "Share" }).click();
  await expect(page.getByRole("dialog")).toContainText("a link can have 64000");
  await expect(page.getByRole("dialog").getByRole("button", { name: "Download as .zip" })).toBeVisible();
});

test("a link neither runs nor replaces anything", async ({ page, eyrie }) => {
  await eyrie.visit();
  await eyrie.open({ "greet.ulp": "// the visitor's own" });
  await eyrie.visit(STORED_LINK.slice(0, -9));
  await expect(eyrie.notices).toContainText("Cannot open the link");
  await eyrie.visit(STORED_LINK);
  const projects = page.getByRole("button", { name: "Projects" });
  await expect(projects).toHaveText("Stored (shared)");
  await expect(page.getByLabel("Design", { exact: true })).toHaveValue("/designs/blinker.brd");
  await expect(page.locator(".app")).toHaveAttribute("data-run", "idle");

  await eyrie.reload();
  await projects.click();
  await expect(page.getByRole("menuitem", { name: "Stored" })).toHaveCount(1);
  await page.getByRole("menuitem", { name: "My project" }).click();
  await expect(eyrie.file("opened")).toBeVisible();
  expect(String(await eyrie.download("greet.ulp"))).toBe("// the visitor's own");
});

test("embedded in another page, it runs and stores no files", async ({ page, siteUrl }) => {
  await page.goto("./not-the-page");
  await page.setContent(`<iframe src="${siteUrl}?embed${STORED_LINK}" width="900" height="480"></iframe>`);
  const frame = page.frameLocator("iframe");
  await frame.getByRole("button", { name: "Run", exact: true }).click();
  await expect(frame.getByRole("log", { name: "Console" })).toContainText("Grüße two");
  await expect(frame.getByRole("tree")).toHaveCount(0);
  expect(await page.evaluate(() => indexedDB.databases())).toEqual([]);
});
