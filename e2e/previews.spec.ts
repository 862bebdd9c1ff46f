import { expect, projectFile, test, type Eyrie } from "./harness";

/** A program that writes one file, from the statements that print it. */
function writing(name: string, statements: string): string {
  return `output("/opened/${name}") { ${statements} }`;
}

function printing(text: string): string {
  return `printf("%s", ${JSON.stringify(text)});`;
}

function preview(eyrie: Eyrie) {
  return eyrie.page.getByRole("region", { name: "Preview" });
}

async function show(eyrie: Eyrie, name: string, view?: string) {
  await eyrie.file(name).click();
  if (view) await preview(eyrie).getByRole("button", { name: view, exact: true }).click();
}

test("a table sorts, and its part names highlight the parts", async ({ page, eyrie }) => {
  await eyrie.visit();
  await eyrie.open({
    "board.brd": projectFile("public/samples/blinker.brd"),
    "parts.txt": "Parts|Value|Count\nR10|<b>1k</b>|1\nR1, R2|10k|2\nC1|100n|10\n",
  });
  await show(eyrie, "parts.txt");
  const table = page.getByRole("table", { name: "Table" });
  const firstCells = table.locator("[role=cell]:first-child");
  await expect(firstCells).toHaveText(["R10", "R1, R2", "C1"]);
  await expect(table.getByRole("cell", { name: "<b>1k</b>" })).toBeVisible();
  await table.getByRole("button", { name: "Parts" }).click();
  await expect(firstCells).toHaveText(["C1", "R1, R2", "R10"]);
  await table.getByRole("button", { name: "Count" }).click();
  await expect(firstCells).toHaveText(["R10", "R1, R2", "C1"]);
  await expect(table.getByRole("columnheader", { name: "Count" })).toHaveAttribute("aria-sort", "ascending");

  const parts = table.getByRole("button", { name: "R1, R2" });
  await parts.click();
  await expect(parts).toHaveAttribute("aria-pressed", "true");
  await expect(page.getByRole("region", { name: "The highlighted parts" }).locator("canvas").first()).toBeVisible();
  expect(await eyrie.accessibilityFaults()).toEqual([]);
});

test("HTML and SVG run no script and fetch nothing", async ({ page, eyrie, siteUrl }) => {
  const bait = `${siteUrl}bait`;
  const answered: string[] = [];
  page.context().on("response", (response) => {
    if (response.url().startsWith(bait)) answered.push(response.url());
  });
  await eyrie.visit();
  await eyrie.open({
    "report.out": `<html><meta http-equiv="refresh" content="0;url=${bait}"><link rel="stylesheet" href="${bait}">
      <h1>Report</h1><script>document.querySelector("h1").textContent = "Script ran"</script>
      <img src="${bait}"><div style="height:9px;background:url(${bait})"></div><a href="${bait}" target="_self">More</a>`,
    "plot.svg": `<svg xmlns="http://www.w3.org/2000/svg" width="40" height="30">
      <rect width="100%" height="9" fill="#f00"/><image href="${bait}"/><script>fetch("${bait}")</script></svg>`,
  });
  await show(eyrie, "report.out");
  const frame = preview(eyrie).locator("iframe");
  await expect(frame).toHaveAttribute("sandbox", "");
  await frame.contentFrame().getByText("More").click();
  await expect(frame.contentFrame().getByRole("heading")).toHaveText("Report");
  await show(eyrie, "plot.svg");
  await expect(frame.contentFrame().getByRole("img")).toHaveJSProperty("naturalWidth", 40);
  expect(answered).toEqual([]);
});

test("content decides between JSON, an image and hex", async ({ eyrie }) => {
  const pixel = "R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7";
  await eyrie.visit();
  await eyrie.open({
    "a.dat": Buffer.from('{"width":1.50,"unit":"µm"}', "latin1"),
    "b.dat": Buffer.from(pixel, "base64"),
    "c.dat": Buffer.from([0, 0, 0, 255, 65]),
  });
  await show(eyrie, "a.dat");
  await expect(preview(eyrie).getByText('"width": 1.50')).toBeVisible();
  await expect(preview(eyrie)).toContainText("JSON read as Windows-1252");
  await show(eyrie, "b.dat");
  await expect(preview(eyrie).getByRole("img", { name: "b.dat" })).toHaveJSProperty("naturalWidth", 1);
  await show(eyrie, "c.dat");
  await expect(preview(eyrie)).toContainText(/00000000\s+00 00 00 ff 41\s+\.\.\.\.A/);
});

test("machine files are drawn, by a worker that loads only then", async ({ page, eyrie }) => {
  const files = {
    Gerber: "%FSLAX24Y24*%\n%MOIN*%\n%ADD10C,0.1*%\nD10*\nX10000Y10000D01*\nM02*\n",
    Excellon: "M48\nMETRIC\nT1C0.8\n%\nT1\nX1.0Y2.0\nM30\n",
    DXF: "0\nSECTION\n2\nENTITIES\n0\nCIRCLE\n40\n20\n0\nENDSEC\n0\nEOF\n",
    "G-code": "G21\nG0 X1 Y1\nG1 X9 Y1\n",
    "Pick and place": "Designator,Mid X,Mid Y,Layer,Rotation\nC1,19.8,1.5,Top,270\n",
  };
  await eyrie.visit();
  const hasPreviewer = () =>
    Promise.all(page.workers().map((worker) => worker.evaluate(() => `${self.name} ${location.href}`))).then((names) =>
      names.some((name) => name.includes("preview")),
    );
  expect(await hasPreviewer()).toBe(false);
  await eyrie.open(Object.fromEntries(Object.entries(files).map(([format, text]) => [`${format}.txt`, text])));
  for (const format of Object.keys(files)) {
    await show(eyrie, `${format}.txt`);
    await expect(preview(eyrie)).toContainText(`${format}, `);
    await expect(preview(eyrie).getByLabel(`Drawing of ${format}.txt`)).toBeVisible();
    await expect(preview(eyrie).getByRole("note")).toHaveCount(0);
  }
  expect(await hasPreviewer()).toBe(true);
  const inches = preview(eyrie).getByRole("button", { name: "inch", exact: true });
  await inches.click();
  await expect(inches).toHaveAttribute("aria-pressed", "true");
  const overBoard = preview(eyrie).getByRole("button", { name: "Over the board" });
  await expect(overBoard).toHaveAttribute("aria-pressed", "true");
  await overBoard.click();
  await expect(overBoard).toHaveAttribute("aria-pressed", "false");
});

test("a file is compared with the previous run's", async ({ eyrie }) => {
  await eyrie.visit();
  await eyrie.open({ "first.ulp": writing("list.txt", printing("one\ntwo\nthree\n")) });
  await eyrie.run();
  await show(eyrie, "list.txt", "Compare");
  await expect(preview(eyrie)).toContainText("No earlier version");
  await eyrie.open({ "second.ulp": writing("list.txt", printing("one\n2\nthree\n")) });
  await eyrie.run();
  await show(eyrie, "list.txt", "Compare");
  await expect(preview(eyrie).getByRole("row")).toHaveText(["11one", "2-two", "2+2", "33three"]);
});

test("a click on a line of an output shows what wrote it", async ({ page, eyrie }) => {
  await eyrie.visit();
  await eyrie.open({ "lines.ulp": writing("list.txt", `\n${printing("one\n")}\n${printing("two\n")}\n`) });
  await eyrie.run();
  await show(eyrie, "list.txt");
  await preview(eyrie).getByText("two", { exact: true }).click();
  await expect(page.locator(".active-line-number").first()).toHaveText("3");
});

test("a row of a sorted table leads to what wrote it", async ({ page, eyrie }) => {
  await eyrie.visit();
  const rows = ["Name,Size\n\n", "b,2\n", "a,1\n"].map(printing).join("\n");
  await eyrie.open({ "rows.ulp": writing("list.csv", `\n${rows}\n`) });
  await eyrie.run();
  const table = page.getByRole("table", { name: "Table" });
  await table.getByRole("button", { name: "Name" }).click();
  await expect(table.getByRole("cell")).toHaveText(["a", "1", "b", "2"]);
  await expect(table).toHaveAttribute("aria-busy", "false");
  const line = page.locator(".code-pane .active-line-number");
  await table.getByRole("cell", { name: "a" }).click();
  await expect(line).toHaveText("4");
  await table.getByRole("row").last().press("Enter");
  await expect(line).toHaveText("3");
});

test("of a 50 MB output, the page holds only what is in sight", async ({ eyrie }) => {
  test.slow();
  const row = `printf("%d;${"x".repeat(490)};end\\n", i);`;
  await eyrie.visit();
  await eyrie.open({ "big.ulp": writing("big.csv", `for (int i = 1; i <= 100000; i++) ${row}`) });
  await eyrie.run();
  await show(eyrie, "big.csv");
  const shown = preview(eyrie);
  await expect(shown).toContainText("100000 rows", { timeout: 60_000 });
  await shown.locator(".virtual-rows").press("End");
  await expect(shown.getByRole("cell", { name: "100000", exact: true })).toBeVisible();
  expect(await shown.getByRole("row").count()).toBeLessThan(400);
  await shown.getByRole("button", { name: "Text", exact: true }).click();
  await shown.getByRole("button", { name: "Next part" }).click({ timeout: 60_000 });
  await expect(shown).toContainText("Part 2 of 26");
});
