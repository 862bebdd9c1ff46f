import type { Locator, Page } from "@playwright/test";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { expect, test, type Eyrie } from "./harness.ts";

async function show(eyrie: Eyrie, source: string, files: Record<string, string | Buffer> = {}) {
  await eyrie.visit();
  await eyrie.open({ ...files, "dialog.ulp": source });
  await eyrie.start();
  return eyrie.page.getByRole("dialog");
}

async function press(page: Page, keys: string) {
  for (const key of keys.split(" ")) await page.keyboard.press(key);
}

async function box(locator: Locator) {
  return (await locator.boundingBox())!;
}

async function drag(page: Page, x: number, y: number, across: number, down: number) {
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + across, y + down, { steps: 2 });
  await page.mouse.up();
}

const FIELDS = `
int fill, side, count = 5, spin = 1, colour, page, layer = -1, row = -1, order;
real gap = 0.25;
string name, notes, live = "idle", earlier[] = { "first", "second" };
string colours[] = { "red", "green", "blue" }, layers[] = { "Top", "Bottom" };
numeric string parts[] = { "R10\\t1k", "R9\\t2k", "C1\\t1n" };
int result = dlgDialog("Fields") {
  dlgTabWidget(page) {
    dlgTabPage("&Values") {
      dlgCheckBox("&Fill \\\\& close", fill) live = "toggled";
      dlgGroup("Side") dlgHBoxLayout { dlgRadioButton("&Upper", side); dlgRadioButton("&Lower", side); }
      dlgGridLayout {
        dlgCell(0, 0) dlgLabel("&Count"); dlgCell(0, 1) dlgIntEdit(count, 1, 99);
        dlgCell(1, 0) dlgLabel("Gap"); dlgCell(1, 1) dlgRealEdit(gap, 0, 10);
        dlgCell(2, 0) dlgLabel("Copies"); dlgCell(2, 1) dlgSpinBox(spin, 1, 3);
        dlgCell(3, 0) dlgLabel("<b>&Name</b>"); dlgCell(3, 1) dlgStringEdit(name, earlier);
        dlgCell(4, 0) dlgLabel("Colour"); dlgCell(4, 1) dlgComboBox(colours, colour) live = colours[colour];
      }
    }
    dlgTabPage("&More") {
      dlgLabel("Notes"); dlgTextEdit(notes);
      dlgLabel("Layers"); dlgListBox(layers, layer) live = dlgSelectionChanged() ? "selected" : "opened";
      dlgLabel("&Parts"); dlgListView("Part\\tValue", parts, row, order);
    }
  }
  dlgLabel(live, 1);
  dlgHBoxLayout {
    dlgStretch(1);
    dlgPushButton("&Reset") dlgReset();
    dlgPushButton("+OK") dlgAccept();
    dlgPushButton("-Cancel") dlgReject(-5);
  }
};
printf("got %d: %d %d %d %g %d %s %d", result, fill, side, count, gap, spin, name, colour);
printf(" %d %s %d %d %d\\n", page, notes, layer, row, order);`;

test("every widget works by mouse", async ({ eyrie }) => {
  const dialog = await show(eyrie, FIELDS);
  await dialog.getByLabel("Gap").fill("7");
  await dialog.getByRole("button", { name: "Reset" }).click();
  await expect(dialog.getByLabel("Gap")).toHaveValue("0.25");
  await dialog.getByText("Fill & close").click();
  await expect(dialog).toContainText("toggled");
  await dialog.getByRole("radio", { name: "Lower" }).click();
  await dialog.getByLabel("Count").fill("500");
  await dialog.getByLabel("Gap").fill("1,5");
  await expect(dialog.getByLabel("Count")).toHaveValue("99");
  const copies = await box(dialog.getByLabel("Copies"));
  await dialog.getByLabel("Copies").click({ position: { x: copies.width - 14, y: 7 } });
  await dialog.getByLabel("Earlier entries").selectOption("second");
  await dialog.getByLabel("Colour").selectOption("blue");
  await dialog.getByRole("tab", { name: "More" }).click();
  await dialog.getByLabel("Notes").fill("note  ");
  await dialog.getByRole("option", { name: "Bottom" }).click();
  await expect(dialog).toContainText("selected");
  await dialog.getByRole("option", { name: "Bottom" }).dblclick();
  await expect(dialog).toContainText("opened");
  await dialog.getByRole("button", { name: "Part", exact: true }).click();
  await expect(dialog.getByRole("gridcell")).toHaveText(["C1", "1n", "R9", "2k", "R10", "1k"]);
  await dialog.getByRole("columnheader", { name: "Value" }).dragTo(dialog.getByRole("columnheader", { name: "Part" }));
  await expect(dialog.getByRole("gridcell").first()).toHaveText("1n");
  await dialog.getByRole("gridcell", { name: "R9" }).click();
  expect(await eyrie.accessibilityFaults()).toEqual([]);
  await dialog.getByRole("button", { name: "OK" }).click();
  await expect(eyrie.console).toContainText("got 1: 1 1 99 1.5 2 second 2 1 note 1 1 1");
});

test("every widget works by keyboard, and the focus stays in the dialog", async ({ page, eyrie }) => {
  const dialog = await show(eyrie, FIELDS);
  await expect(dialog.getByRole("checkbox")).toBeFocused();
  await expect(dialog.locator("b > u")).toHaveText("N");
  await press(page, "Space Tab ArrowRight Alt+c 4 2 Tab 2 . 5 Tab ArrowUp Alt+n Tab ArrowDown");
  await expect(dialog.getByLabel("Name")).toHaveValue("first");
  await press(page, "Alt+n x Tab Tab ArrowDown Alt+v ArrowRight");
  await expect(dialog.getByLabel("Notes")).toBeVisible();
  await press(page, "Tab y Tab End Enter");
  await expect(dialog).toContainText("opened");
  await press(page, "Alt+p c Tab Enter");
  await expect(dialog.getByRole("columnheader", { name: "Part" })).toHaveAttribute("aria-sort", "ascending");
  await press(page, "Shift+ArrowRight");
  await expect(dialog.getByRole("columnheader")).toHaveText(["Value", "Part"]);
  await expect(dialog.getByRole("button", { name: "Part", exact: true })).toBeFocused();
  await dialog.getByRole("button", { name: "Dismiss" }).focus();
  await press(page, "Tab");
  await expect(dialog.getByRole("tab", { name: "More" })).toBeFocused();
  await press(page, "Shift+Tab");
  await expect(dialog.getByRole("button", { name: "Dismiss" })).toBeFocused();
  await press(page, "Alt+p ArrowDown Enter");
  await expect(eyrie.console).toContainText("got 1: 1 1 42 2.5 2 x 1 1 y 1 1 1");
  await expect(eyrie.runButton).toBeFocused();

  await eyrie.start();
  await expect(dialog.getByRole("checkbox")).toBeFocused();
  await press(page, "Alt+l Escape");
  await expect(eyrie.console).toContainText("got -5: 0 0 5");
});

test("actions open dialogs, change lists and redisplay, and Stop ends endless ones", async ({ page, eyrie }) => {
  const dialog = await show(
    eyrie,
    `string rows[], state; int row, n;
    dlgDialog("Outer") {
      dlgListView("Name\\tNote", rows, row);
      dlgLabel(state, 1);
      dlgPushButton("Fill") if (dlgMessageBox("!Sure?", "-&No", "&Yes")) {
        for (n = 0; n < 20000; n++) sprintf(rows[n], "row %05d\\t%s", n, n % 7 ? "one" : "two\\nlines");
      }
      dlgPushButton("Inner") dlgDialog("Nested") { dlgPushButton("Work") { state = "working"; dlgRedisplay(); sleep(1); } };
      dlgPushButton("+Done") dlgAccept();
    };
    printf("row %d\\n", row);
    for (;;) dlgMessageBox("again");`,
  );
  await dialog.getByRole("button", { name: "Fill" }).click();
  await expect(dialog.getByRole("img", { name: "Warning" })).toBeVisible();
  await press(page, "y");
  await expect(dialog.getByRole("button", { name: "Fill" })).toBeFocused();
  await dialog.getByRole("gridcell", { name: "row 00001" }).click();
  await press(page, "End");
  await expect(dialog.getByRole("gridcell", { name: "row 19999" })).toBeInViewport();
  expect(await dialog.getByRole("row").count()).toBeLessThan(200);
  await dialog.getByRole("button", { name: "Inner" }).click();
  await dialog.getByRole("button", { name: "Work" }).click();
  await expect(dialog.last()).toHaveAttribute("aria-busy", "true");
  await press(page, "Escape");
  await expect(dialog).toHaveCount(1);
  await expect(dialog).toContainText("working");
  await dialog.getByRole("button", { name: "Done" }).click();
  await expect(eyrie.console).toContainText("row 19999");
  await dialog.getByRole("button", { name: "OK" }).click();
  await expect(dialog).toContainText("again");
  await eyrie.stopButton.click();
  await eyrie.ended();
  await expect(dialog).toHaveCount(0);
});

test("layouts follow Qt when a dialog is moved and resized", async ({ page, eyrie }) => {
  const dialog = await show(
    eyrie,
    `string text, line;
    dlgDialog("Layout") {
      dlgHBoxLayout dlgSpacing(500);
      dlgGridLayout {
        dlgCell(0, 0) dlgPushButton("A");
        dlgCell(0, 7) dlgStringEdit(line);
        dlgCell(5, 0, 5, 7) dlgTextEdit(text);
      }
      dlgHBoxLayout { dlgStretch(1); dlgPushButton("B"); dlgStretch(3); }
    };`,
  );
  const parts = [dialog, dialog.getByLabel("line"), dialog.getByLabel("text"), dialog.getByRole("button", { name: "B" })];
  const [before, , text, button] = await Promise.all(parts.map(box));
  expect(text!.width).toBe(500);
  expect(button!.x - text!.x).toBeCloseTo((500 - button!.width) / 4, 0);
  await drag(page, before!.x + 40, before!.y + 12, -100, -50);
  await drag(page, before!.x + before!.width - 104, before!.y + before!.height - 54, 80, 60);
  const [after, line, grown, sameButton] = await Promise.all(parts.map(box));
  expect([after!.x, after!.y].map(Math.round)).toEqual([before!.x - 100, before!.y - 50].map(Math.round));
  expect([grown!.width, grown!.height].map(Math.round)).toEqual([580, text!.height + 60]);
  expect(line!.x + line!.width).toBeCloseTo(grown!.x + grown!.width, 0);
  expect(sameButton!.width).toBeCloseTo(button!.width, 0);

  await press(page, "Control+Alt+ArrowRight Control+Alt+ArrowDown Control+Alt+Shift+ArrowLeft Control+Alt+Shift+ArrowDown");
  const { x, y, width, height } = await box(dialog);
  expect([x - after!.x, y - after!.y, width - after!.width, height - after!.height].map(Math.round)).toEqual([24, 24, -24, 24]);
});

test("the canvas pans behind a dialog, and Tab leads back to it", async ({ page, eyrie }) => {
  const dialog = await show(eyrie, 'dlgMessageBox("Look"); printf("seen");');
  await expect(dialog).toBeVisible();
  const picture = page.getByRole("img", { name: /^Drawing of/ });
  await expect(picture).toHaveAttribute("aria-busy", "false");
  const { x, y, width } = await box(picture);
  const [from, place] = [x + width - 150, page.locator(".canvas-place")];
  await page.mouse.move(from, y + 100);
  const grabbed = (await place.filter({ hasText: /\d/ }).textContent())!;
  await drag(page, from, y + 100, 80, 0);
  await page.mouse.move(from, y + 100);
  await expect(place).not.toHaveText(grabbed);
  await page.mouse.move(from + 80, y + 100);
  await expect(place).toHaveText(grabbed);
  await press(page, "Tab Enter");
  await expect(eyrie.console).toContainText("seen");
});

test("a dialog that is too large for the window gives up its gaps", async ({ page, eyrie }) => {
  await page.setViewportSize({ width: 1100, height: 800 });
  const dialog = await show(
    eyrie,
    `int used[];
    dlgDialog("Palette") {
      dlgGridLayout for (int row; row < 16; row++) {
        dlgCell(2 * row, 0) dlgCheckBox("", used[row]);
        dlgCell(2 * row + 1, 0) dlgLabel("<table bgcolor=red><tr><td>&nbsp;</td></tr></table>");
      }
      dlgHBoxLayout { dlgSpacing(1500); dlgPushButton("Last"); }
    };`,
  );
  await expect(dialog.getByRole("table")).toHaveCount(16);
  await expect(dialog.getByRole("checkbox").first()).toBeInViewport({ ratio: 1 });
  await expect(dialog.getByRole("button", { name: "Last" })).toBeInViewport({ ratio: 1 });
});

test("file dialogs browse, filter, and bring in a file", async ({ page, eyrie }) => {
  const dialog = await show(
    eyrie,
    `string text;
    printf("1 %s\\n", dlgFileOpen("Pick", path_ulp[0], "Tables (*.csv);;Notes (*.txt)"));
    fileread(text, dlgFileOpen("Bring"));
    printf("2 %s\\n3 %s\\n", text, dlgDirectory("Where", "/"));
    printf("4 [%s]\\n", dlgFileSave("Keep", filedir(argv[0]) + "b.txt"));
    printf("5 %s\\n6 %s\\n", dlgFileOpen("Keys", "/", "*.csv"), dlgDirectory("Keys too", "/"));
    printf("7 %s\\n", dlgFileSave("Mouse", filedir(argv[0]) + "new.txt"));`,
    { "a.csv": "1", "b.txt": "2" },
  );
  await expect(dialog.getByRole("listbox")).toHaveText("a.csv");
  await dialog.getByLabel("File type").selectOption("Notes (*.txt)");
  await dialog.getByRole("option", { name: "b.txt" }).dblclick();
  await expect(eyrie.console).toContainText("1 /opened/b.txt");
  await expect(dialog).toHaveAccessibleName("Bring");
  await dialog.getByLabel("File name").fill("gone");
  await press(page, "Enter");
  await expect(dialog).toContainText("There is no file");
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), dialog.getByText("From this computer").click()]);
  await chooser.setFiles({ name: "own.txt", mimeType: "text/plain", buffer: Buffer.from("brought") });
  await dialog.getByRole("option", { name: "opened/" }).click();
  await dialog.getByRole("button", { name: "Choose" }).click();
  await expect(dialog).toContainText("This replaces");
  await press(page, "Escape");
  await expect(dialog).toHaveAccessibleName("Keys");
  await press(page, "Shift+Tab o Enter");
  await expect(dialog.getByRole("listbox")).toHaveText("a.csv");
  await press(page, "Home Enter");
  await expect(dialog).toHaveAccessibleName("Keys too");
  await press(page, "u l p Enter");
  await dialog.getByRole("button", { name: "Save" }).click();
  const results = ["2 brought", "3 /opened", "4 []", "5 /opened/a.csv", "6 /ulp", "7 /opened/new.txt"];
  await expect(eyrie.printed).toContainText(results);
});

test("rich text keeps to its box, and the network waits for permission", async ({ page, eyrie }) => {
  const asked: string[] = [];
  const picture = '<svg xmlns="http://www.w3.org/2000/svg" width="33" height="9"/>';
  const server = createServer((request, response) => {
    asked.push(request.url!);
    if (request.url !== "/closed") response.setHeader("Access-Control-Allow-Origin", "*");
    if (request.url === "/missing") response.statusCode = 404;
    if (request.method === "POST") request.pipe(response);
    else if (request.url === "/picture.svg") response.end(picture);
    else if (request.url !== "/silent") response.end("served");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const base = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  try {
    const dialog = await show(
      eyrie,
      `string link, text, seen;
      dlgDialog("Rich") {
        dlgLabel("<b onclick='document.title=1' style='position:fixed;color:red'>bold</b>"
          "<style>body{display:none}</style><script>document.title=1</script>"
          "<img src='dot.svg'><img src='${base}/picture.svg'><a href='javascript:document.title=1'>inert</a>");
        dlgTextView("<a href='part:R1'>follow</a> <a href='part:R2'>next</a>", link) { seen = link; link = ""; }
        dlgLabel(seen, 1);
      };
      void show(int count) { printf("%s.\\n", count < 0 ? neterror() : text); }
      show(netget(text, "${base}/text"));
      show(netpost(text, "${base}/echo", "posted", 20, "text/plain"));
      show(netget(text, "${base}/missing"));
      show(netget(text, "${base}/closed"));
      show(netget(text, "${base}/silent", 1));`,
      { "dot.svg": picture },
    );
    await expect(dialog.getByRole("img", { name: "dot.svg" })).toHaveJSProperty("naturalWidth", 33);
    await expect(dialog.getByText("bold")).toHaveCSS("position", "static");
    await expect(dialog.locator("script, style, [onclick], [href^=javascript]")).toHaveCount(0);
    await expect(dialog.getByRole("button", { name: "Load picture" })).toBeVisible();
    await dialog.getByText("follow").click();
    await expect(dialog).toContainText("part:R1");
    await press(page, "Tab Enter");
    await expect(dialog).toContainText("part:R2");
    await press(page, "Escape");
    await dialog.getByRole("button", { name: "Refuse" }).click();
    await eyrie.ended();
    await expect(eyrie.console).toContainText("was not allowed");
    expect(asked).toEqual([]);

    await eyrie.start();
    await dialog.getByRole("button", { name: "Load picture" }).click();
    await expect(dialog.getByRole("img", { name: "picture.svg" })).toHaveJSProperty("naturalWidth", 33);
    expect(asked).toEqual(["/picture.svg"]);
    await dialog.getByRole("button", { name: "Dismiss" }).click();
    await dialog.getByRole("button", { name: "Allow" }).click();
    await expect(eyrie.console).toContainText(/served\..*posted\..*404.*CORS.*timed out/s);
  } finally {
    server.closeAllConnections();
    server.close();
  }
});
