import type { Page } from "@playwright/test";
import { type Eyrie, expect, projectFile, test } from "./harness";

const BOARD = projectFile("public/samples/blinker.brd");

const review = (page: Page) => page.getByRole("group", { name: "Review of changes" });
const entries = (page: Page) => page.getByRole("region", { name: "List of changes" }).getByRole("button");
const detail = (page: Page) => page.getByRole("region", { name: "Commands behind the changes" });
const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });

async function type(eyrie: Eyrie, command: string) {
  const line = eyrie.page.getByLabel("EAGLE command line");
  await line.fill(command);
  await line.press("Enter");
  await expect(eyrie.page.getByRole("log", { name: "Console", includeHidden: true })).toContainText(`> ${command}`);
  await eyrie.ended();
}

async function stored(eyrie: Eyrie, name: string): Promise<string> {
  return (await eyrie.download(name)).toString();
}

test("a program's changes are previewed, then kept, undone and redone", async ({ page, eyrie }) => {
  await eyrie.visit();
  await eyrie.open({ "own.brd": BOARD, "edit.ulp": `exit("GRID MM;\\nMOVE C1 (29.845 41.91);\\nNAME C2 C7;\\nGRID LAST;");` });
  await eyrie.run();
  await expect(entries(page)).toHaveText(["C1 moved 2.54 mm", /Wire of VCC/, /Wire of VCC/, "C2 renamed C7"]);
  await expect(review(page).getByRole("button", { name: "Changes" })).toHaveAttribute("aria-pressed", "true");

  const canvas = page.getByLabel("Drawing of");
  const pictures = new Set<string>();
  for (const side of ["Before", "After", "Changes"]) {
    await button(page, side).click();
    await expect.poll(async () => pictures.has((await canvas.screenshot()).toString("base64"))).toBe(false);
    pictures.add((await canvas.screenshot()).toString("base64"));
  }
  await entries(page).first().click();
  await expect(detail(page)).toContainText("Line 2 of the exit string of edit.ulp");
  await expect.poll(async () => pictures.has((await canvas.screenshot()).toString("base64"))).toBe(false);

  expect(await eyrie.accessibilityFaults()).toEqual([]);
  const changed = (await eyrie.downloaded(() => button(page, "Download the changed design").click())).toString();
  expect(changed).toContain(`<element name="C7"`);
  expect(await stored(eyrie, "own.brd")).toBe(BOARD.toString());

  await button(page, "Keep").click();
  await expect(review(page)).toBeHidden();
  expect(await stored(eyrie, "own.brd")).toBe(changed);
  await button(page, "Undo").click();
  expect(await stored(eyrie, "own.brd")).toBe(BOARD.toString());
  await button(page, "Redo").click();
  expect(await stored(eyrie, "own.brd")).toBe(changed);
});

test("a script runs like a program, and a refusal shows what came before it", async ({ page, eyrie }) => {
  await eyrie.visit();
  await eyrie.open({ "own.brd": BOARD, "edit.scr": "VALUE C1 220u;\nMOVE NOSUCH (0 0);\nVALUE C2 1n;\n" });
  await eyrie.run();
  await expect(entries(page)).toHaveText([/C1.*220u/]);
  await expect(page.getByRole("alert").filter({ hasText: "Refused" })).toContainText(/NOSUCH.*Line 2 of edit.scr/s);
  await button(page, "Discard").click();
  await expect(review(page)).toBeHidden();
  expect(await stored(eyrie, "own.brd")).toBe(BOARD.toString());
});

test("typed commands build on each other, run programs and are remembered", async ({ page, eyrie }) => {
  await eyrie.visit();
  await eyrie.open({ "own.brd": BOARD, "holes.ulp": `board(B) B.holes(H) if (H.x < 0) printf("%s at %g", argv[1], u2mm(H.x));` });
  await type(eyrie, "GRID MIL");
  await expect(review(page)).toBeHidden();
  await type(eyrie, "HOLE 40 (-100 0)");
  await type(eyrie, "RUN holes hole");
  await expect(eyrie.console).toContainText("hole at -2.54");
  await expect(review(page)).toBeVisible();

  await eyrie.reload();
  const line = page.getByLabel("EAGLE command line");
  await line.fill("draft");
  for (const [key, text] of [["ArrowUp", "RUN holes hole"], ["ArrowUp", "HOLE 40 (-100 0)"], ["ArrowDown", "RUN holes hole"], ["ArrowDown", "draft"]] as const) {
    await line.press(key);
    await expect(line).toHaveValue(text);
  }
});

test("changes carry over to a chosen partner, and a new library has no file until it is kept", async ({ page, eyrie }) => {
  await eyrie.visit();
  await eyrie.open({ "own.brd": BOARD });
  await button(page, "Choose the partner").click();
  await page.getByRole("menuitem", { name: "blinker.sch" }).click();
  await type(eyrie, "NAME C2 C7");
  await expect(entries(page)).toHaveText([/C2 renamed C7.*own.brd/, /C2 renamed C7.*blinker.sch/]);
  await button(page, "Discard").click();

  await type(eyrie, "OPEN fresh.lbr; EDIT A.pac; PAD (0 0)");
  await expect(entries(page)).toHaveText([/Package A added/, /Pad .* added/]);
  await expect(eyrie.file("fresh.lbr")).toBeHidden();
  await button(page, "Keep").click();
  expect(await stored(eyrie, "fresh.lbr")).toContain(`<package name="A">`);
});

test("a typed DRC checks the changes that wait", async ({ page, eyrie }) => {
  await eyrie.visit();
  await type(eyrie, "GRID MM; LAYER 1; WIRE 'A' 0.4 (-20 0) (-10 0); WIRE 'B' 0.4 (-20 0.5) (-10 0.5)");
  await type(eyrie, "DRC; ERRORS");
  await expect(eyrie.console).toContainText(/wire of A is too close to wire of B.*measured 0.1 mm/);
  await expect(review(page)).toBeVisible();
});
