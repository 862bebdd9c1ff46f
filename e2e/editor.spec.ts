import type { Page } from "@playwright/test";
import { type Eyrie, expect, projectFile, test } from "./harness.ts";

/** Monaco, as a user drives it. */
class Editor {
  constructor(readonly page: Page) {}

  static async open(eyrie: Eyrie, files: Record<string, string | Buffer>): Promise<Editor> {
    await eyrie.visit();
    await eyrie.open(files);
    const editor = new Editor(eyrie.page);
    await eyrie.file("main.ulp").click();
    await eyrie.page.getByRole("tab", { name: "Problems" }).click();
    await editor.expectText(String(files["main.ulp"]).split("\n")[0]);
    await editor.lines.click();
    await editor.part("[data-equipped]").waitFor();
    return editor;
  }

  part(selector: string) {
    return this.page.locator(`.editor ${selector}`);
  }

  get lines() {
    return this.part(".view-lines").first();
  }

  get problems() {
    return this.page.getByRole("list", { name: "Problems" }).getByRole("listitem");
  }

  suggestion(label: string) {
    return this.part(".suggest-widget .monaco-list-row").filter({ has: this.page.getByText(label, { exact: true }) });
  }

  /** The drawn text, in the order of its lines. */
  text(): Promise<string> {
    return this.lines.evaluate((lines) =>
      [...lines.querySelectorAll<HTMLElement>(".view-line")]
        .toSorted((a, b) => a.offsetTop - b.offsetTop)
        .map((line) => line.textContent.replace(/\s/g, " "))
        .join("\n"),
    );
  }

  expectText(part: string) {
    return expect.poll(() => this.text()).toContain(part);
  }

  async press(...keys: string[]) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  type(text: string) {
    return this.page.keyboard.type(text);
  }

  /** Puts the cursor before a line's character. Both count from 1. */
  goTo(line: number, character = 1) {
    const moves = (key: string, count: number) => Array.from({ length: count - 1 }, () => key);
    return this.press("Control+Home", ...moves("ArrowDown", line), ...moves("ArrowRight", character));
  }

  colourOf(word: string): Promise<string> {
    return this.lines.getByText(word, { exact: true }).first().evaluate((span) => getComputedStyle(span).color);
  }
}

const LIBRARY = "// Doubles a number.\nint twice(int n) { return 2 * n; }\n";

test("problems appear as you type, across includes, and a fix repairs them", async ({ eyrie, page }) => {
  const editor = await Editor.open(eyrie, {
    "main.ulp": '#include "lib.inc"\nstring s = "Größe 😀"; int n = twice(2);\n',
    "lib.inc": `${LIBRARY}int broken = missing;\n`,
  });
  await expect(editor.problems).toHaveText([/unknown identifier 'missing'.*lib\.inc:3:14/]);
  await editor.problems.getByRole("button").click();
  await editor.expectText("int broken");
  await editor.press("Shift+End");
  await editor.type("1;");
  await expect(editor.problems).toHaveText([/'s' is never used/, /'n' is never used/]);

  await page.getByRole("tab", { name: "main.ulp" }).click();
  await editor.lines.click();
  await editor.press("Control+End");
  await page.keyboard.insertText('if (n = strlne(s + "ü")) printf("%d", s);');
  await expect(editor.problems).toHaveText([/did you mean 'strlen'/]);
  await expect(editor.part(".squiggly-error")).toHaveCount(1);
  await editor.goTo(3, 11);
  await editor.press("Control+.");
  await expect(page.getByText("Change to 'strlen'")).toBeVisible();
  await editor.press("Enter");
  await editor.expectText('strlen(s + "ü")');
  await expect(editor.problems).toHaveText([/never read/, /this condition assigns/, /'%d' needs a value of type int/]);
  expect(await eyrie.accessibilityFaults()).toEqual([]);
});

test("completion knows types, blocks and the open design, and the result runs", async ({ eyrie }) => {
  const board = projectFile("public/samples/blinker.brd");
  const editor = await Editor.open(eyrie, { "main.ulp": "// Teile für R1\n", "mine.brd": board });
  await editor.press("Control+End");
  await editor.type("board(B) B.elem");
  await expect(editor.suggestion("elements")).toContainText("UL_ELEMENT");
  await editor.press("Tab");
  await expect.poll(() => editor.text()).toMatch(/board\(UL_BOARD ?B\) B\.elements\(UL_ELEMENT ?E\) \{/);
  await editor.press("Tab");
  await editor.type("if (E.");
  await expect(editor.suggestion("angle")).toBeVisible();
  await expect(editor.suggestion("angle").locator(".codicon-symbol-field")).toHaveCount(1);
  await editor.type('name == "R');
  await editor.suggestion("R1").click();
  await editor.press("End");
  await editor.type(' printf("found %s", ');
  await expect(editor.part(".parameter-hints-widget .parameter.active")).toHaveText("any values...");
  await editor.type("E.name);");
  await editor.press("Control+Enter");
  await eyrie.ended();
  await expect(eyrie.console).toContainText("found R1");
});

test("nets, layers and attributes are offered while a program runs", async ({ eyrie }) => {
  const board = projectFile("public/samples/blinker.brd");
  const main = 'printf("going\\n");\nfor (;;) sleep(1);\nboard(B) B.signals(S) S.wires(W) B.elements(E)\n\n;';
  const editor = await Editor.open(eyrie, { "main.ulp": main, "mine.brd": board });
  await editor.press("Control+End", "ArrowUp", "Control+Enter");
  await expect(eyrie.printed).toHaveText("going");
  for (const [before, name] of [['if (S.name == "G', "GND"], ['" && E.attribute["MP', "MPN"], ['"] && W.layer == Bot', "Bottom"]]) {
    // At a machine's speed of typing, a late list for an earlier word would close this one.
    await eyrie.page.keyboard.insertText(before);
    await editor.press("Control+Space");
    await editor.suggestion(name).click();
  }
  await editor.expectText('if (S.name == "GND" && E.attribute["MPN"] && W.layer == 16');
  await expect(eyrie.stopButton).toBeEnabled();
});

test("real mistakes are underlined, and explained on hover", async ({ eyrie }) => {
  const main = 'int n;\nn == 1;\nstatus("R" + n);\nboard(B) B.polygons(P) n += P.layer;\n';
  const editor = await Editor.open(eyrie, { "main.ulp": main });
  await expect(editor.problems).toHaveText([/no effect/, /one character/, /Fusion/]);
  await expect(editor.part(".squiggly-warning")).toHaveCount(3);
  await editor.lines.getByText("polygons").hover();
  await expect(editor.part(".monaco-hover:visible")).toContainText("Fusion");
});

test("colours follow the engine and the theme, and hover leads to the reference", async ({ eyrie, page }) => {
  const editor = await Editor.open(eyrie, { "main.ulp": `if (twice) /* ä\n*/ exit(LAYER_TOP);\n${LIBRARY}` });
  const colours = () => Promise.all(["if", "*/", "exit", "LAYER_TOP", "twice"].map((word) => editor.colourOf(word)));
  await expect.poll(async () => new Set(await colours()).size).toBe(5);
  const light = await editor.colourOf("if");
  await page.getByRole("button", { name: /theme/i }).click();
  await expect.poll(() => editor.colourOf("if")).not.toBe(light);

  await editor.lines.getByText("LAYER_TOP").hover();
  const hover = editor.part(".monaco-hover:visible");
  await expect(hover).toContainText("int LAYER_TOP = 1");
  await hover.getByRole("link", { name: "Reference" }).click();
  await expect(page).toHaveURL(/#\/reference\/LAYER_TOP$/);
});

test("definition, references and rename cross files", async ({ eyrie, page }) => {
  const main = '#include "lib.inc"\n/* é */ printf("%d", twice(twice(2)));\n';
  const editor = await Editor.open(eyrie, { "main.ulp": main, "lib.inc": LIBRARY });
  await editor.goTo(2, 24);
  await editor.press("Shift+F12");
  await expect(editor.part(".peekview-title")).toContainText("References (3)");
  await editor.press("Escape", "F2");
  await editor.part(".rename-box input").fill("doubled");
  await editor.press("Enter");
  await editor.expectText("doubled(doubled(2))");
  await editor.press("F12");
  await expect(page.getByRole("tab", { name: "lib.inc" })).toHaveAttribute("aria-selected", "true");
  await editor.expectText("int doubled(int n)");
  await eyrie.run();
  await expect(eyrie.console).toContainText("8");
});

test("a rename that is refused says why", async ({ eyrie }) => {
  const editor = await Editor.open(eyrie, { "main.ulp": "int n;\nexit(n);\n" });
  await editor.goTo(2, 2);
  await editor.press("F2");
  await expect(editor.part(".monaco-editor-overlaymessage")).toContainText("'exit' is part of the language.");
});

test("a deleted file leaves nothing behind for its namesake", async ({ eyrie }) => {
  const editor = await Editor.open(eyrie, { "main.ulp": "exit(missing);\n" });
  await expect(editor.part(".squiggly-error")).toHaveCount(1);
  await eyrie.fileAction("main.ulp", "Delete");
  await expect(eyrie.file("main.ulp")).toHaveCount(0);
  await eyrie.open({ "main.ulp": "exit(0);\n" });
  await editor.expectText("exit(0)");
  await editor.lines.click();
  await editor.press("Control+z", "Control+End");
  await editor.type("// new");
  await expect(editor.part(".squiggly-error")).toHaveCount(0);
  expect(String(await eyrie.download("main.ulp"))).toBe("exit(0);\n// new");
});

test("an included file of any name is checked and takes breakpoints", async ({ eyrie, page }) => {
  const editor = await Editor.open(eyrie, { "main.ulp": '#include "mill.pp"\nexit(feed);\n', "mill.pp": "int feed = 1;\n" });
  await expect(page.getByText("No problems")).toBeVisible();
  await editor.goTo(2, 7);
  await editor.press("F12");
  await editor.expectText("int feed");
  await editor.press("F9", "End");
  await expect(editor.part(".breakpoint")).toHaveCount(1);
  await editor.type("@");
  await expect(editor.problems).toHaveText([/unexpected character '@'.*mill\.pp:1:14/]);
});

test("the page's styles do not reach into Monaco's widgets", async ({ eyrie, page }) => {
  const editor = await Editor.open(eyrie, { "main.ulp": "int n;\nexit(n);\n" });
  await editor.goTo(2, 6);
  const strays = () =>
    page.evaluate(() => {
      const sheet = [...document.styleSheets].find(({ href }) => href?.endsWith("/styles.css"))!;
      const selectors = [...sheet.cssRules].flatMap((rule) => (rule instanceof CSSStyleRule ? [rule.selectorText] : []));
      const forThePage = selectors.filter((selector) => /\.[a-z]/.test(selector) && !/^\.editor|\.editor-text/.test(selector));
      return forThePage.filter((selector) => [...document.querySelectorAll(selector)].some((it) => it.closest(".monaco-editor")));
    });
  for (const [key, widget] of [
    ["Control+Space", ".suggest-widget .monaco-list-row"],
    ["Shift+F12", ".reference-zone-widget .monaco-list-row"],
    ["F2", ".rename-box input"],
    ["Control+h", ".find-widget.visible"],
  ]) {
    await editor.press(key);
    await expect(editor.part(widget).first()).toBeVisible();
    expect.soft(await strays(), key).toEqual([]);
    await editor.press("Escape");
    await editor.goTo(2, 6);
  }
});

test("a text can be previewed while Monaco's features are half loaded", async ({ eyrie, page }) => {
  await page.route("**/js/third-*.js", () => {});
  await eyrie.visit();
  await eyrie.open({ "main.ulp": 'output("/note.txt") printf("some words");' });
  await Promise.all([page.waitForRequest("**/js/third-*.js"), page.locator(".editor .monaco-editor").hover()]);
  await eyrie.run();
  await expect(page.locator(".preview .view-lines")).toContainText("some words");
  // Monaco makes most of an editor's features when the page is next idle.
  await page.evaluate(() => new Promise((done) => requestIdleCallback(() => setTimeout(done, 200))));
});

test("format, outline and folding", async ({ eyrie, page }) => {
  const editor = await Editor.open(eyrie, { "main.ulp": "int größe\nvoid first(){exit(1);}// why\nvoid last(){}" });
  await page.getByRole("button", { name: "Format" }).click();
  await expect(eyrie.notices).toContainText("cannot be formatted. Line 1");
  await editor.press("Control+Home", "Shift+ArrowDown", "Delete");
  await page.getByRole("button", { name: "Format" }).click();
  await expect.poll(() => editor.text()).toBe("void first() {\n  exit(1);\n} // why\nvoid last() {}\n");

  await page.getByRole("button", { name: "Outline" }).click();
  await expect(editor.part(".quick-input-list .monaco-list-row")).toHaveText([/first/, /last/]);
  await editor.press("Escape");
  await editor.part(".codicon-folding-expanded").click({ force: true });
  await expect.poll(() => editor.text()).not.toContain("exit");
});

test("About shows the usage in the reader's language", async ({ eyrie, page }) => {
  await Editor.open(eyrie, { "main.ulp": '#usage "de: Zählt",\n  "en: <b>Counts</b> parts"\n' });
  await page.getByRole("button", { name: "About" }).click();
  await expect(page.getByRole("dialog", { name: "About main.ulp" }).locator("b")).toHaveText("Counts");
});

test("a breakpoint follows its line and takes a condition", async ({ eyrie, page }) => {
  const editor = await Editor.open(eyrie, { "main.ulp": "int a;\na++;\n" });
  await editor.part(".glyph-margin").click({ position: { x: 8, y: 38 }, force: true });
  await expect(editor.part(".breakpoint")).toHaveCount(1);
  await editor.goTo(2);
  await editor.press("Enter", "Shift+F9");
  await page.getByRole("dialog", { name: "Breakpoint on line 3" }).getByLabel("Condition").fill("a > 1");
  await editor.press("Enter");
  await expect(editor.part(".breakpoint")).toHaveClass(/is-conditional/);
  await editor.part(".glyph-margin").click({ position: { x: 8, y: 58 }, button: "right", force: true });
  await expect(page.getByRole("dialog").getByLabel("Condition")).toHaveValue("a > 1");
  await editor.press("Escape");
  await editor.lines.getByText("++").click();
  await editor.press("F9");
  await expect(editor.part(".breakpoint")).toHaveCount(0);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 760 }, hasTouch: true, isMobile: true });

  test("a plain editor with keys for punctuation stands in", async ({ eyrie, page }) => {
    await eyrie.visit();
    const text = page.getByRole("textbox", { name: "Program text" });
    await text.fill('printf("%d", 6 * 7)');
    await page.getByRole("button", { name: ";", exact: true }).tap();
    await expect(text).toHaveValue('printf("%d", 6 * 7);');
    await eyrie.run();
    await expect(eyrie.console).toContainText("42");
  });

  test("the line of a paused program is marked and in sight", async ({ eyrie, page }) => {
    await eyrie.visit();
    await page.getByRole("textbox", { name: "Program text" }).fill(`${"//\n".repeat(80)}exit(7);${"\n//".repeat(80)}`);
    await page.getByRole("button", { name: "Debug", exact: true }).tap();
    await page.getByRole("button", { name: "Code", exact: true }).tap();
    await expect(page.locator(".paused-line")).toHaveText("exit(7);");
    await expect(page.locator(".paused-line")).toBeInViewport();
  });
});
