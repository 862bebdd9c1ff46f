import type { Page } from "@playwright/test";
import { type Eyrie, expect, test } from "./harness.ts";

const BOARD = `<?xml version="1.0"?><eagle version="9.6.2"><drawing>
<layers><layer number="1" name="Top" color="4" fill="1" visible="yes" active="yes"/></layers><board><signals>
<signal name="ALPHA"><wire x1="0" y1="0" x2="10" y2="0" width="1" layer="1"/></signal>
<signal name="BETA"><wire x1="0" y1="5" x2="20" y2="5" width="1" layer="1"/></signal>
</signals></board></drawing></eagle>`;

/** The debugger, as a user drives it. */
class Debugger {
  constructor(readonly page: Page) {}

  static async open(eyrie: Eyrie, files: Record<string, string>): Promise<Debugger> {
    await eyrie.visit();
    await eyrie.open(files);
    await eyrie.file("main.ulp").click();
    await expect(eyrie.page.locator(".editor .view-lines").first()).toContainText(files["main.ulp"].slice(0, 6));
    return new Debugger(eyrie.page);
  }

  get variables() {
    return this.page.getByRole("region", { name: "Variables in scope" });
  }

  get calls() {
    return this.page.getByRole("region", { name: "Call stack" }).getByRole("button");
  }

  press(name: string) {
    return this.page.getByRole("button", { name, exact: true }).click();
  }

  async breakAt(line: number, condition?: string) {
    await this.page.locator(".editor .view-lines").first().click();
    await this.page.locator(".editor [data-equipped]").waitFor();
    await this.page.keyboard.press("Control+Home");
    for (let at = 1; at < line; at++) await this.page.keyboard.press("ArrowDown");
    await this.page.keyboard.press(condition ? "Shift+F9" : "F9");
    if (condition) {
      await this.page.getByRole("dialog").getByLabel("Condition").fill(condition);
      await this.page.keyboard.press("Enter");
    }
    await expect(this.page.locator(".editor .breakpoint").first()).toBeVisible();
  }

  async expectAt(...calls: string[]) {
    await expect(this.calls).toHaveText(calls);
    await expect(this.page.locator(".app")).toHaveAttribute("data-run", "paused");
  }

  /** The number beside the line that holds the cursor. */
  expectCursorOn(line: number) {
    return expect(this.page.locator(".editor .active-line-number").first()).toHaveText(String(line));
  }
}

test("a condition stops the run, and steps go into an include and out again", async ({ eyrie, page }) => {
  const debug = await Debugger.open(eyrie, {
    "main.ulp": '#include "lib.inc"\nint sums[];\nfor (int i = 0; i < 4; i++) {\n  sums[i] = twice(i);\n}\nprintf("%d", sums[3]);\n',
    "lib.inc": "int twice(int n) {\n  int result = 2 * n;\n  return result;\n}\n",
  });
  await debug.breakAt(4, "i == 2");
  await debug.press("Debug");
  await debug.expectAt("top level main.ulp:4");
  await expect(page.locator(".editor .paused-line")).toHaveCount(1);
  await debug.variables.getByRole("button", { name: /sums/ }).click();
  await expect(debug.variables.locator(".debug-row")).toHaveText(["i 2 int", "sums 2 elements int[]", "[0] 0 int", "[1] 2 int"]);

  await page.getByLabel("Add a watch").fill("i * 1.5");
  await page.keyboard.press("Enter");
  const watches = page.getByRole("region", { name: "Watches" });
  await expect(watches).toContainText("i * 1.5 3.0 real");
  expect(await eyrie.accessibilityFaults()).toEqual([]);

  await page.locator(".editor .view-line").filter({ hasText: "sums[]" }).hover({ position: { x: 45, y: 8 }, force: true });
  await expect(page.locator(".monaco-hover:visible")).toContainText("2 elements");

  await page.keyboard.press("F11");
  await debug.expectAt("twice() lib.inc:2", "top level main.ulp:4");
  await debug.press("Step over");
  await expect(debug.variables).toContainText("result 4");
  await expect(watches).toContainText("unknown identifier 'i'");
  await debug.calls.last().click();
  await expect(watches).toContainText("3.0");
  await debug.press("Step out");
  await debug.expectAt("top level main.ulp:3");
  await expect(debug.variables).toContainText("[2] 4");
  await debug.press("Continue");
  await expect(eyrie.console).toContainText("6");
  await expect(page.locator(".editor .paused-line")).toHaveCount(0);
});

test("an endless loop can be paused and stopped, and an error keeps the variables", async ({ eyrie, page }) => {
  const debug = await Debugger.open(eyrie, { "main.ulp": 'int turns = 3; printf("going\\n");\nwhile (!argv[1]) turns = 7;\nfor (;;) real r = 6 / --turns;\n' });
  await eyrie.start();
  await expect(eyrie.printed).toHaveText("going");
  await debug.press("Pause");
  await debug.expectAt("top level main.ulp:2");
  await eyrie.stopButton.click();
  await expect(eyrie.console).toContainText("Stopped");

  await page.getByLabel("Arguments").fill("on");
  await debug.press("Debug");
  await debug.expectAt("top level main.ulp:1");
  await page.keyboard.press("F8");
  await expect(page.getByRole("alert").filter({ hasText: "division by zero" })).toBeVisible();
  await expect(debug.variables).toContainText("turns 0");
});

test("a breakpoint works inside a dialog's action", async ({ eyrie }) => {
  const debug = await Debugger.open(eyrie, {
    "main.ulp": 'int clicks = 4;\ndlgDialog("Count") { dlgPushButton("More") {\n  clicks++;\n  dlgAccept();\n} };\nprintf("%d", clicks);\n',
  });
  await debug.breakAt(4);
  await debug.press("Debug");
  await debug.press("More");
  await debug.expectAt("dialog action main.ulp:4", "top level main.ulp:2");
  await expect(debug.variables).toContainText("clicks 5");
  await debug.press("Continue");
  await expect(eyrie.console).toContainText("5");
});

test("a breakpoint works in an included file, and follows it to a new name", async ({ eyrie, page }) => {
  const debug = await Debugger.open(eyrie, {
    "main.ulp": '#include "new.inc"\ngreet("you");\n',
    "old.inc": "void greet(string name) {\n  status(name);\n}\n",
  });
  await eyrie.file("old.inc").click();
  await expect(page.locator(".editor .view-lines").first()).toContainText("status");
  await debug.breakAt(2);
  await eyrie.fileAction("old.inc", "Rename");
  await page.getByRole("dialog").getByRole("textbox").fill("/opened/new.inc");
  await page.keyboard.press("Enter");
  await debug.press("Debug");
  await debug.expectAt("greet() new.inc:2", "top level main.ulp:2");
  await expect(page.locator(".editor .breakpoint")).toHaveCount(1);
});

test("output leads to the program of a chain that produced it", async ({ eyrie, page }) => {
  const debug = await Debugger.open(eyrie, {
    "next.ulp": '\n\nprintf("second\\n");\nexit("GRID MM;");\n',
    "main.ulp": 'printf("first\\n");\nexit("GRID MM; RUN next;");\n',
  });
  await eyrie.run();
  for (const [text, line] of [["second", 3], ["first", 1]] as const) {
    await eyrie.console.getByText(text, { exact: true }).click();
    await debug.expectCursorOn(line);
  }
  await page.getByRole("tab", { name: "Commands" }).click();
  for (const [index, line] of [[1, 4], [0, 2]]) {
    await page.getByRole("tabpanel").locator(".traceable", { hasText: "GRID MM" }).nth(index).click();
    await debug.expectCursorOn(line);
  }
});

test("the canvas follows a loop, and output leads back to its call and object", async ({ eyrie, page }) => {
  const debug = await Debugger.open(eyrie, {
    "main.ulp": `string all, one;
board(B) B.signals(S) {
  printf("net %s\\n", S.name);
  output("/nets.txt", "at") printf("%s is here\\n", S.name);
  sprintf(one, "SHOW %s;\\n", S.name);
  all += one;
}
exit(all);
`,
    "two.brd": BOARD,
  });
  const selected = (name: string) => expect(page.getByText(new RegExp(`Selected: .*${name}`))).toBeAttached();
  await debug.breakAt(3);
  await debug.press("Debug");
  await selected("ALPHA");
  await debug.variables.getByRole("button", { name: "S ALPHA" }).click();
  await expect(debug.variables).toContainText('name "ALPHA"');
  await debug.press("Continue");
  await selected("BETA");
  await debug.press("Continue");
  await eyrie.ended();

  await page.getByRole("tab", { name: "Console" }).click();
  await eyrie.console.getByText("net ALPHA").click();
  await debug.expectCursorOn(3);
  await eyrie.file("nets.txt").first().click();
  await page.getByRole("region", { name: "Preview" }).getByText("BETA is here").click();
  await debug.expectCursorOn(4);
  await selected("BETA");
  await page.getByRole("tab", { name: "Commands" }).click();
  await page.getByRole("tabpanel").getByText("SHOW ALPHA").click();
  await debug.expectCursorOn(5);
  await selected("ALPHA");
});
