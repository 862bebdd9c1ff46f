import type { Locator, Page } from "@playwright/test";
import { type Eyrie, expect, projectFile, test } from "./harness";

const picture = (page: Page) => page.getByRole("img", { name: /^Drawing of/ });
const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const panel = (page: Page, name: string) => page.getByRole("region", { name, exact: true });

/** A square of 40 mm with a track across its middle, under a ground polygon. */
const SQUARE = `<eagle version="9.6.2"><drawing>
<layers><layer number="1" name="Top" color="4" fill="1"/><layer number="16" name="Bottom" color="1" fill="1"/></layers>
<board><signals>
<signal name="GND"><polygon width="0.2" layer="16">
<vertex x="-20" y="-20"/><vertex x="20" y="-20"/><vertex x="20" y="20"/><vertex x="-20" y="20"/></polygon></signal>
<signal name="DATA"><wire x1="-15" y1="0" x2="5" y2="0" width="2" layer="1"/></signal>
</signals></board></drawing></eagle>`;

const REPORT = `board(B) {
  B.layers(L) if (L.number == 1) printf("top %d;", L.visible);
  B.signals(S) {
    S.wires(W) printf("group %d;", ingroup(W));
    S.polygons(P) { int n; P.fillings(F) n++; printf("poured %d;", n > 0); }
  }
}`;

async function sharp(page: Page) {
  await expect(picture(page)).toHaveAttribute("aria-busy", "false");
}

/** Where a point of SQUARE is on the screen while all of it is in view. */
async function place(page: Page, x: number, y: number): Promise<[number, number]> {
  const box = (await picture(page).boundingBox())!;
  const scale = (0.92 * Math.min(box.width, box.height)) / 40.2;
  return [box.x + box.width / 2 + x * scale, box.y + box.height / 2 - y * scale];
}

/** Which of red and blue outweighs the other at a place on the screen. */
function hue(canvas: Locator, [x, y]: [number, number]) {
  return expect.poll(() =>
    canvas.evaluate((element: HTMLCanvasElement, at) => {
      const box = element.getBoundingClientRect();
      const [left, top] = [(at.x - box.x) * devicePixelRatio, (at.y - box.y) * devicePixelRatio];
      const [red = 0, , blue = 0] = element.getContext("2d")!.getImageData(left, top, 1, 1).data;
      return ["blue", "none", "red"][Math.sign(red - blue) + 1];
    }, { x, y }),
  );
}

async function drag(page: Page, from: [number, number], to: [number, number]) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 3 });
  await page.mouse.up();
}

async function openSquare(eyrie: Eyrie) {
  await eyrie.visit();
  await eyrie.open({ "square.brd": SQUARE, "report.ulp": REPORT });
  await expect(picture(eyrie.page)).toHaveAccessibleName("Drawing of square");
  await hue(picture(eyrie.page), await place(eyrie.page, 10, 10)).toBe("blue");
}

test.describe("on a dense touch screen", () => {
  test.use({ deviceScaleFactor: 2, hasTouch: true });

  test("the view pans, zooms at the pointer, pinches, flips and measures", async ({ page, eyrie }) => {
    await openSquare(eyrie);
    const canvas = picture(page);
    expect(await canvas.evaluate((element: HTMLCanvasElement) => element.width / element.clientWidth)).toBe(2);
    const [left, right, above] = [await place(page, -12, 0), await place(page, 12, 0), await place(page, -12, 1.5)];
    await hue(canvas, left).toBe("red");
    await hue(canvas, above).toBe("blue");

    await page.mouse.move(...left);
    for (let step = 0; step < 3; step++) await page.mouse.wheel(0, -400);
    await hue(canvas, above).toBe("red");
    await drag(page, left, await place(page, -12, -10));
    await hue(canvas, above).toBe("blue");
    await button(page, "Zoom to fit").click();
    await hue(canvas, left).toBe("red");

    const touch = await page.context().newCDPSession(page);
    for (const [type, spread] of [["touchStart", 10], ["touchMove", 40], ["touchEnd", 40]] as const) {
      const touchPoints = [-spread, spread].map((offset, id) => ({ id, x: left[0] + offset, y: left[1] }));
      await touch.send("Input.dispatchTouchEvent", { type, touchPoints });
    }
    await hue(canvas, above).toBe("red");
    await canvas.press("0");
    await hue(canvas, above).toBe("blue");

    await button(page, "Measure").click();
    await drag(page, await place(page, -15.2, 0.1), await place(page, 5.2, 0));
    await expect(page.getByRole("status", { name: "Ruler" })).toContainText("20.000 mm");
    await button(page, "mm").click();
    await expect(page.getByRole("status", { name: "Ruler" })).toContainText("787.4 mil");

    await button(page, "Layers").click();
    await button(page, "Show only Top").click();
    await button(page, "Close Layers").click();
    await button(page, "Flip").click();
    await hue(canvas, right).toBe("red");
    await hue(canvas, left).toBe("none");
  });
});

test("a program sees the canvas's pours, group and layers", async ({ page, eyrie }) => {
  await openSquare(eyrie);
  await eyrie.run();
  await expect(eyrie.console).toContainText("top 1;group 0;poured 1;");

  await button(page, "Pour polygons").click();
  await hue(picture(page), await place(page, 10, 10)).toBe("none");
  await button(page, "Select a group").click();
  await drag(page, await place(page, 0, 5), await place(page, 10, -5));
  await expect(page.getByText("Group of 1")).toBeVisible();
  await button(page, "Layers").click();
  await page.getByRole("checkbox", { name: "Top" }).uncheck();
  await eyrie.run();
  await expect(eyrie.console).toContainText("top 0;group 2;poured 0;");
});

test("a click inspects, and the inserted program reaches the object", async ({ page, eyrie }) => {
  await openSquare(eyrie);
  await eyrie.open({ "empty.ulp": "" });
  await page.mouse.click(...(await place(page, -12, 0)));
  const inspector = panel(page, "Inspector");
  await expect(inspector).toContainText("UL_WIRE");
  await expect(inspector.getByRole("row", { name: /^x1/ })).toContainText("-4800000 -15.000 mm");
  await button(page, "Insert ULP").click();
  await eyrie.run();
  await expect(eyrie.console).toContainText("x1 -15 mm, y1 0 mm, x2 5 mm, y2 0 mm, layer 1");

  const exported = (format: string) =>
    eyrie.downloaded(async () => {
      await button(page, "Export picture").click();
      await page.getByRole("menuitem", { name: `Export as ${format}` }).click();
    });
  expect(String(await exported("SVG"))).toContain('<path stroke-width="20000" d="m-150000 0l200000 0"/>');
  expect((await exported("PNG")).subarray(1, 4).toString()).toBe("PNG");
});

test("a part chosen with the keyboard is selected on board and schematic", async ({ page, eyrie }) => {
  await eyrie.visit();
  await page.getByRole("combobox", { name: "Assembly variant" }).selectOption("LOW_POWER");
  await button(page, "Find").press("Enter");
  await page.keyboard.type("r4");
  await expect(page.getByRole("option", { name: "R4 1k part" })).toBeVisible();
  await page.keyboard.press("Enter");
  await expect(page.getByText("Selected: Part R4")).toBeVisible();
  expect(await eyrie.accessibilityFaults()).toEqual([]);

  await page.getByRole("tab", { name: "Schematic" }).click();
  await expect(picture(page)).toHaveAccessibleName("Drawing of blinker Sheet 2");
  await button(page, "Inspector").click();
  await expect(panel(page, "Inspector")).toContainText("UL_INSTANCE");
  await expect(panel(page, "Inspector").getByRole("row", { name: /^value/ })).toContainText('"1k"');
  expect(await eyrie.accessibilityFaults()).toEqual([]);
});

test("the package or module that shows is the one that a program gets", async ({ page, eyrie }) => {
  await eyrie.visit();
  await eyrie.open({
    "parts.lbr": projectFile("public/samples/blinker.lbr"),
    "edited.ulp": 'if (package) package(P) printf("<%s>", P.name); if (module) module(M) printf("<%s>", M.name);',
  });
  await page.getByRole("combobox", { name: "Search the library" }).fill("so16 package");
  await page.getByRole("option", { name: /^SO16/ }).click();
  await expect(picture(page)).toHaveAccessibleName("Drawing of parts SO16");
  await eyrie.run();
  await expect(eyrie.console).toContainText("<SO16>");

  await button(page, "Close Find").click();
  await eyrie.open({
    "nested.sch": `<eagle version="9.6.2"><drawing><schematic>
      <modules><module name="AMP" dx="20" dy="20"><sheets><sheet/></sheets></module></modules>
      <sheets><sheet><moduleinsts><moduleinst name="A1" module="AMP" x="0" y="0"/></moduleinsts></sheet></sheets>
      </schematic></drawing></eagle>`,
  });
  await expect(picture(page)).toHaveAccessibleName("Drawing of nested Sheet 1");
  await sharp(page);
  await picture(page).dblclick();
  await expect(picture(page)).toHaveAccessibleName("Drawing of nested Module AMP, sheet 1");
  await eyrie.run();
  await expect(eyrie.console).toContainText("<AMP>");
  await button(page, "Leave module").click();
  await expect(picture(page)).toHaveAccessibleName("Drawing of nested Sheet 1");
});

test("a design that cannot be read says why", async ({ page, eyrie }) => {
  await eyrie.visit();
  await sharp(page);
  await eyrie.open({ "cut.brd": SQUARE.slice(0, 300) });
  await expect(page.getByRole("alert").filter({ hasText: "Cannot read cut.brd" })).toBeVisible();
  await eyrie.open({ "square.brd": SQUARE });
  await hue(picture(page), await place(page, -12, 0)).toBe("red");
  await expect(page.getByText("Cannot pour")).toHaveCount(0);
});

test("a description is rich text that runs nothing", async ({ eyrie, page }) => {
  const description = "<description>&lt;b onclick='alert(1)'&gt;Square&lt;/b&gt; board</description>";
  await eyrie.visit();
  await eyrie.open({ "square.brd": SQUARE.replace("<board>", `<board>${description}`) });
  await button(page, "Inspector").click();
  await expect(panel(page, "Inspector").locator("b:not([onclick])")).toHaveText("Square");
});
