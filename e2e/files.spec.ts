import { mkdirSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { dirname } from "node:path";
import { type Eyrie, expect, projectFile, test } from "./harness.ts";

async function answer({ page }: Eyrie, text: string) {
  await page.getByRole("dialog").getByRole("textbox").fill(text);
  await page.keyboard.press("Enter");
}

async function choose({ page }: Eyrie, menu: string, item: string) {
  await page.getByRole("button", { name: menu, exact: true }).click();
  await page.getByRole("menuitem", { name: item }).click();
}

test("files are created, renamed, moved, and deleted with undo", async ({ page, eyrie }) => {
  await eyrie.visit();
  await choose(eyrie, "Add", "New file");
  await answer(eyrie, "/ulp/welcome.ulp");
  await expect(page.getByRole("dialog")).toContainText("exists already");
  await answer(eyrie, "/mine/<b>.ulp");
  await expect(page.getByRole("tab", { name: "<b>.ulp" })).toHaveAttribute("aria-selected", "true");

  await eyrie.file("designs").press("F2");
  await answer(eyrie, "/designs/inner");
  await expect(page.getByRole("dialog")).toContainText("into itself");
  await answer(eyrie, "/boards");
  await eyrie.file("boards").dragTo(eyrie.file("mine"));
  const design = page.getByLabel("Design", { exact: true });
  await expect(design).toHaveValue("/mine/boards/blinker.brd");

  await eyrie.fileAction("mine", "Delete");
  await expect(page.getByRole("treeitem")).toHaveText(["ulp", "welcome.ulp"]);
  await expect(design).toHaveValue("");
  await eyrie.notices.getByRole("button", { name: "Undo" }).click();
  await eyrie.saved();
  await eyrie.reload();
  await expect(design).toHaveValue("/mine/boards/blinker.brd");
  expect(await eyrie.download("blinker.brd")).toEqual(projectFile("public/samples/blinker.brd"));
});

test("search finds text in any file and encoding", async ({ page, eyrie }) => {
  await eyrie.visit();
  await eyrie.open({ "a.ulp": "// nothing", "b.inc": Buffer.from("\n\n// Größe", "latin1") });
  await page.getByLabel("Search all files").fill("GRÖßE");
  await page.getByRole("region", { name: "Search results" }).getByRole("button", { name: /^3.*Größe/ }).click();
  await expect(page.getByRole("tab", { name: "b.inc" })).toHaveAttribute("aria-selected", "true");
});

test("a folder can be picked and a file dropped", async ({ page, eyrie }, { outputDir }) => {
  mkdirSync(`${outputDir}/tools/lib`, { recursive: true });
  writeFileSync(`${outputDir}/tools/main.ulp`, '#include "lib/a.ulp"\nprintf("%d", a);');
  writeFileSync(`${outputDir}/tools/lib/a.ulp`, "int a = 5;");
  await eyrie.visit();
  const [picker] = await Promise.all([page.waitForEvent("filechooser"), choose(eyrie, "Add", "Open a folder")]);
  await picker.setFiles(`${outputDir}/tools`);
  await expect(page.getByRole("tab", { name: "main.ulp" })).toBeVisible();

  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["int a = 8;"], "a.ulp"));
    return transfer;
  });
  await eyrie.file("lib").dispatchEvent("drop", { dataTransfer });
  await expect(eyrie.notices).toContainText("Replaced a.ulp");
  await eyrie.file("main.ulp").click();
  await eyrie.run();
  await expect(eyrie.printed).toHaveText("8");
});

test("a dropped folder comes whole and without clutter, and a long list is drawn in part", async ({ page, eyrie }, { outputDir }) => {
  const files = { "main.ulp": '#include "LIB\\\\part 299.inc"\nprintf("%d", n);', ".git/HEAD": "" };
  const parts = Array.from({ length: 300 }, (_, n) => [`lib/Part ${n}.inc`, `int n = ${n};`]);
  for (const [name, text] of [...Object.entries(files), ...parts]) {
    mkdirSync(dirname(`${outputDir}/tools/${name}`), { recursive: true });
    writeFileSync(`${outputDir}/tools/${name}`, text);
  }
  await eyrie.visit();
  await eyrie.drop(`${outputDir}/tools`);
  await expect(page.getByRole("tab", { name: "main.ulp" })).toBeVisible();
  await eyrie.run();
  await expect(eyrie.printed).toHaveText("299");
  await expect(eyrie.file(".git")).toHaveCount(0);

  await eyrie.file("lib").click();
  await expect(eyrie.file("Part 0.inc")).toBeVisible();
  await expect(eyrie.file("Part 299.inc")).toHaveCount(0);
  await page.keyboard.press("End");
  await expect(eyrie.file("ulp")).toBeFocused();
  for (const name of ["main.ulp", "Part 299.inc"]) {
    await page.keyboard.press("ArrowUp");
    await expect(eyrie.file(name)).toBeFocused();
  }
  await expect(eyrie.file("Part 290.inc")).toBeInViewport();
  await page.keyboard.press("ArrowLeft");
  await expect(eyrie.file("lib")).toBeFocused();
  await expect(eyrie.file("lib")).toBeInViewport();
  await page.getByLabel("Search all files").fill("n");
  await expect(page.getByRole("region", { name: "Search results" })).toContainText("Only the first 300");
});

test("a file is opened from a URL, and each failure is named", async ({ page, eyrie }) => {
  const server = createServer(({ url, method, headers }, response) => {
    if (url !== "/closed.ulp") response.setHeader("Access-Control-Allow-Origin", "*");
    if (method === "OPTIONS") return void response.setHeader("Access-Control-Allow-Headers", "Authorization").end();
    if (url === "/private.txt") return void response.end(headers.authorization);
    if (url === "/huge.brd") return void response.writeHead(200, { "Content-Length": 129 << 20 }).write("<");
    response.writeHead(url === "/missing.ulp" ? 404 : 200).end('printf("fetched");');
  }).listen(0, "127.0.0.1");
  await eyrie.visit();
  const openUrl = async (name: string, user = "") => {
    await choose(eyrie, "Add", "Open from a URL");
    await answer(eyrie, `http://${user}127.0.0.1:${(server.address() as AddressInfo).port}/${name}`);
  };
  await openUrl("missing.ulp");
  await expect(eyrie.notices).toContainText("HTTP 404");
  await openUrl("closed.ulp");
  await expect(eyrie.notices).toContainText("CORS");
  await openUrl("huge.brd");
  await expect(eyrie.notices).toContainText("limit of 128 MB");
  await openUrl("my%20tool.ulp?raw=1");
  await expect(page.getByRole("tab", { name: "my tool.ulp" })).toBeVisible();
  await openUrl("private.txt", "me:p%40ß@");
  expect(String(await eyrie.download("private.txt"))).toBe(`Basic ${Buffer.from("me:p@ß").toString("base64")}`);
  server.close();
});

test("a project and a folder go out as a .zip and come back", async ({ page, eyrie }) => {
  await eyrie.visit();
  const folder = await eyrie.download("designs");
  const project = await eyrie.downloaded(() => choose(eyrie, "Projects", "Download as .zip"));
  const everything = await page.getByRole("treeitem").allTextContents();

  await choose(eyrie, "Projects", "New project");
  await answer(eyrie, "Empty");
  await expect(page.getByText("No files yet")).toBeVisible();
  await eyrie.open({ "anything.zip": folder });
  await expect(page.getByLabel("Design", { exact: true })).toHaveValue("/designs/blinker.brd");

  await eyrie.open({ "project.zip": project });
  await expect(page.getByRole("button", { name: "Projects" })).toHaveText("My project 2");
  await expect(page.getByRole("treeitem")).toHaveText(everything);
  await choose(eyrie, "Projects", "Delete the project");
  await expect(page.getByRole("button", { name: "Projects" })).toHaveText("Empty");
  await eyrie.notices.getByRole("button", { name: "Undo" }).click();
  await expect(page.getByRole("treeitem")).toHaveText(everything);
});

test("a file that is not what its name says is explained", async ({ eyrie }) => {
  await eyrie.visit();
  for (const [name, content, cause] of [
    ["old.brd", Buffer.from([0x10, 0x80, 0, 0]), "before version 6"],
    ["other.kicad_pcb", "(kicad_pcb (version 20240108))", "KiCad"],
    ["saved.ulp", "<!DOCTYPE html><html></html>", "saved web page"],
    ["stub.lbr", "version https://git-lfs.github.com/spec/v1\n", "git lfs pull"],
    ["link.sch", "book\0\0\0\0mark\0\0\0\0", "alias"],
    ["empty.brd", "", "is empty"],
    ["cut.zip", projectFile("engine/workspace/tests/stored/project-1.zip").subarray(0, 200), "cut off"],
  ] as const) {
    await eyrie.open({ [name]: content });
    await expect(eyrie.notices.getByRole("alert").filter({ hasText: name })).toContainText(cause);
  }
  await eyrie.open({ "cut.brd": '<eagle version="9.6.2">\n<drawing>\n<lay' });
  await expect(eyrie.page.getByRole("region", { name: "Viewer" })).toContainText("line 3");
});

test("files run the same however they are stored", async ({ eyrie }) => {
  const program = `#include "unit.inc"\r\nstring lines[]; fileread(lines, path_ulp[0] + "/my data.txt");\r
    board(B) B.elements(E) if (E.name == "C1") printf("%s %s ± %s", unit, E.value, lines[1]);\r\n\x1a`;
  const board = String(projectFile("public/samples/blinker.brd")).replace('value="100u" x', 'value="100µ" x');
  await eyrie.visit();
  await eyrie.open({
    "My Tool.ULP": Buffer.from(`\ufeff${program}`, "utf16le"),
    "Unit.inc": '\ufeffstring unit = "°C";',
    "My Data.TXT": Buffer.from("a\r\x80 5\r", "latin1"),
    "Old Board.b#1": Buffer.from(board.replaceAll("\n", "\r\n"), "latin1"),
  });
  await eyrie.run();
  await expect(eyrie.printed).toHaveText("°C 100µ ± € 5");
});

test("a script too large for the editor is previewed", async ({ page, eyrie }) => {
  await eyrie.visit();
  await eyrie.open({ "huge.scr": `# ${"x".repeat(1021)}\n`.repeat(17 << 10) });
  await expect(eyrie.notices).toContainText("cannot be edited");
  await expect(page.getByRole("region", { name: "Preview" })).toBeVisible();
  await expect(eyrie.runButton).toHaveAttribute("title", /huge\.scr/);
});
