import type { Page } from "@playwright/test";
import { expect, projectFile, test } from "./harness.ts";

const verdict = (page: Page) => page.getByRole("status", { name: "Result of the check" });
const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const link = (page: Page, name: string | RegExp) => page.getByRole("link", { name, exact: true });
const heading = (page: Page, name: string) => page.getByRole("heading", { name, exact: true });
const code = (page: Page) => page.locator(".editor .view-lines").first();

async function takeSolution(page: Page) {
  await page.getByText("Solution", { exact: true }).click();
  await button(page, "Put it in the editor").click();
}

test("a lesson is failed, mended and passed, and both code and progress are kept", async ({ eyrie, page }) => {
  await eyrie.visit("#/learn");
  await link(page, "Start the first lesson").click();
  await expect(page).toHaveURL(/#\/learn\/hello$/);
  await button(page, "Check").click();
  await expect(verdict(page).getByRole("row").last()).toHaveText("Hello, schematic!no line");

  await code(page).click();
  await page.keyboard.press("Control+End");
  await page.keyboard.insertText('printf("Hello, schematic!\\n");');
  await button(page, "Check").click();
  await expect(verdict(page)).toContainText("That's right");

  await expect(page.getByRole("status", { name: "Storage", includeHidden: true })).toHaveText("Saved");
  await eyrie.reload();
  await expect(code(page)).toContainText("schematic!");
  await button(page, "Start again").click();
  await expect(code(page)).not.toContainText("schematic!");
  await eyrie.notices.getByRole("button", { name: "Undo" }).click();
  await expect(code(page)).toContainText("schematic!");

  await link(page, "All lessons").click();
  await expect(page.getByText(/^1 of \d+ done$/)).toBeVisible();
  await expect(link(page, "Continue: Variables")).toBeVisible();
});

test("progress stored by the first release is read", async ({ eyrie, page }) => {
  await page.addInitScript(() => localStorage.setItem("eyrie.1.learn.1.done./loops", "yes"));
  await eyrie.visit("#/learn");
  await expect(link(page, "Done Loops")).toBeVisible();
});

test("a lesson sets up its design and arguments for Run", async ({ eyrie, page }) => {
  await eyrie.visit("#/learn/nets");
  await takeSolution(page);
  await eyrie.run();
  await expect(eyrie.console).toContainText("VSW: pin K");
  await button(page, "Check").click();
  await expect(verdict(page)).toContainText("Q1 on nightlight.sch");
  await expect(verdict(page)).toContainText("That's right");
});

test("a lesson's changes to the design do not follow into the next", async ({ eyrie, page }) => {
  await eyrie.visit("#/learn/coordinates");
  await takeSolution(page);
  await eyrie.run();
  await expect(button(page, "Keep")).toBeInViewport({ ratio: 1 });
  await link(page, "Next").click();
  await expect(heading(page, "Drawing")).toBeVisible();
  await expect(button(page, "Keep")).toBeHidden();
});

test("a teacher's course loads from an address and from a .zip", async ({ eyrie, page, context, baseURL }) => {
  const files: Record<string, string> = {
    "course.toml": 'format = 1\nid = "class"\ntitle = "Our class"\n[[chapter]]\ntitle = "Week 1"\nlessons = [{ folder = "one", title = "Only" }]',
    "one/lesson.md": "Mind the <b>tags</b>.\n\n## Task\n\nPrint 1.",
    "one/starter.ulp": "",
    "one/solution.ulp": 'printf("1");',
  };
  await context.route("**/class/**", (route) => {
    const body = files[route.request().url().split("/class/")[1]];
    return route.fulfill(body === undefined ? { status: 404 } : { body });
  });
  await eyrie.visit(`#/learn/?from=${baseURL}class/`);
  await button(page, "Load").click();
  await expect(page.getByText("Cannot load the course: one/check.toml")).toContainText("404");
  files["one/check.toml"] = '[[case]]\nname = "One"\noutput = "1"';
  await button(page, "Load").click();
  await expect(heading(page, "Our class")).toBeVisible();
  await page.getByText("For the teacher").click();
  await button(page, "Test every lesson").click();
  await expect(page.getByText("Every solution passes, and no starter does.")).toBeVisible();

  await page.goto("./#/");
  const zip = await eyrie.downloaded(() => eyrie.fileAction("courses", "Download"));
  await eyrie.fileAction("courses", "Delete");
  await page.goto("./#/learn");
  await expect(link(page, "class")).toBeHidden();
  await page.getByText("Load a teacher's course").click();
  await page.getByLabel("From a .zip file").setInputFiles({ name: "class.zip", mimeType: "application/zip", buffer: zip });
  await link(page, "Start the first lesson").click();
  await expect(page).toHaveURL(/#\/learn\/class\/one$/);
  await expect(page.getByText("Mind the <b>tags</b>.")).toBeVisible();
});

test("the reference is searched, mapped, and opens its examples", async ({ eyrie, page }) => {
  await eyrie.visit("#/reference/objects");
  await link(page, "vias() UL_VIA").click();
  await expect(heading(page, "UL_VIA")).toBeVisible();

  const search = page.getByRole("searchbox", { name: "Search the reference" });
  await search.fill("wire curve");
  await search.press("Enter");
  await expect(page).toHaveURL(/#\/reference\/UL_WIRE\.curve$/);
  await expect(page.locator(".is-marked")).toBeInViewport();

  await page.goto("./#/reference/UL_MODULEINST");
  await button(page, "Open in the editor").click();
  await expect(code(page)).toContainText("moduleinsts");
  await eyrie.run();
  await expect(eyrie.console).toContainText("F2 is a LOWPASS");
});

test("an example opens on the user's own design, and nothing is loaded before it is needed", async ({ eyrie, page }) => {
  const fetched: string[] = [];
  page.on("request", (request) => fetched.push(request.url()));
  await eyrie.visit();
  await eyrie.open({ "mine.brd": projectFile("public/samples/nightlight.brd") });
  expect(fetched.filter((url) => /tutor|lessons\/|gallery/.test(url))).toEqual([]);
  // A worker that pours may end meanwhile.
  const workers = await Promise.all(page.workers().map((worker) => worker.evaluate(() => self.name).catch(() => "")));
  expect(workers).toContain("run");
  expect(workers).not.toContain("tutor");

  await link(page, "Examples").click();
  await expect(page.getByText("The figures that a board house asks for")).toBeVisible();
  await button(page, "Open board-statistics.ulp").click();
  await expect(code(page)).toContainText("Board statistics");
  await eyrie.start();
  await expect(page.getByRole("dialog")).toContainText("35.56 x 22.86 mm");
});

for (const colorScheme of ["light", "dark"] as const) {
  test(`the editor, a lesson, a dialog, the reference and the gallery are accessible in ${colorScheme}`, async ({ eyrie, page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    await eyrie.visit("#/learn/attributes");
    await expect(page.locator("html")).toHaveAttribute("data-theme", colorScheme);
    await expect(code(page)).toContainText("MANUFACTURER");
    await button(page, "Check").click();
    await expect(verdict(page).getByRole("table")).toBeVisible();
    const faults = await eyrie.accessibilityFaults();

    await page.goto("./#/reference/UL_PAD.drill");
    await expect(heading(page, "UL_PAD")).toBeVisible();
    faults.push(...(await eyrie.accessibilityFaults()));

    await link(page, "Examples").click();
    await expect(button(page, "Open widget-tour.ulp")).toBeVisible();
    faults.push(...(await eyrie.accessibilityFaults()));

    await button(page, "Open widget-tour.ulp").click();
    await expect(code(page)).toContainText("Tour of the widgets");
    await eyrie.start();
    await expect(page.getByRole("dialog")).toBeVisible();
    expect([...faults, ...(await eyrie.accessibilityFaults())]).toEqual([]);
  });
}

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 760 }, hasTouch: true, isMobile: true });

  test("a lesson is read, written in the plain editor, and checked", async ({ eyrie, page }) => {
    await eyrie.visit("#/learn/elements");
    await expect(heading(page, "The parts on a board")).toBeVisible();
    await button(page, "Code").tap();
    await page.getByRole("textbox", { name: "Program text" }).fill(projectFile("public/lessons/elements/solution.ulp").toString());
    await button(page, "Lesson").tap();
    await button(page, "Check").tap();
    await expect(verdict(page)).toContainText("That's right");
    await link(page, "Next lesson").tap();
    await expect(heading(page, "Positions and units")).toBeInViewport();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });
});
