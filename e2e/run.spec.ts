import { expect, projectFile, test } from "./harness.ts";

const PLACEMENT = `
board(B) {
  if (dlgMessageBox("Write the placement?", "+&Yes", "-&No") != 0) exit(1);
  string name = dlgFileSave("Save the placement", filesetext(B.name, ".mnt"), "*.mnt");
  if (name == "") exit(1);
  output(name) B.elements(E) printf("%s %.2f %.2f\\n", E.name, u2mm(E.x), u2mm(E.y));
}`;

test("a first visit gives a result in one click", async ({ page, eyrie }) => {
  await eyrie.visit();
  await expect(page.getByLabel("Design", { exact: true })).toHaveValue("/designs/blinker.brd");
  await eyrie.run();
  await expect(eyrie.console).toContainText("blinker");
  await expect(eyrie.console).not.toContainText("error");
});

test("an opened program writes the placement of an opened board, through its dialogs", async ({ page, eyrie }) => {
  const board = projectFile("public/samples/blinker.brd");
  await eyrie.visit();
  await eyrie.open({ "place.ulp": PLACEMENT, "My Board.BRD": board });
  await page.keyboard.press("Control+Enter");
  await page.getByRole("dialog").getByRole("button", { name: "Yes" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Save" }).click();
  await eyrie.ended();

  const list = page.getByRole("region", { name: "Written files" });
  const written = await eyrie.downloaded(() => list.getByRole("button", { name: "Download My Board.mnt" }).click());
  const lines = written.toString().trim().split("\n").map((line) => line.split(" "));
  const elements = [...board.toString().matchAll(/<element name="(.+?)".*? x="(.+?)" y="(.+?)"/g)];
  expect(lines.map(([name]) => name).toSorted()).toEqual(elements.map(([, name]) => name).toSorted());
  for (const [, name, ...position] of elements) {
    const [, ...printed] = lines.find(([first]) => first === name)!;
    for (const axis of [0, 1]) expect(Math.abs(Number(printed[axis]) - Number(position[axis]))).toBeLessThan(0.0051);
  }
});

for (const [name, endless] of Object.entries({
  "a loop": "for (;;);",
  "a flood of output": 'for (;;) printf("again\\n");',
  "a long sleep": "sleep(3600);",
})) {
  test(`Stop ends ${name}, and the next run works`, async ({ eyrie }) => {
    await eyrie.visit();
    await eyrie.open({ "endless.ulp": `printf("again\\n"); ${endless}` });
    await eyrie.start();
    await expect(eyrie.console).toContainText("again");
    await eyrie.stopButton.click();
    await expect(eyrie.console).toContainText("Stopped.");
    await expect(eyrie.stopButton).toBeDisabled();
    await eyrie.open({ "next.ulp": 'printf("%d", 6 * 7);' });
    await eyrie.run();
    await expect(eyrie.printed).toHaveText("42");
  });
}

test("arguments, settings, includes, sleep and file commands reach the program", async ({ page, eyrie }) => {
  await eyrie.visit();
  await eyrie.open({
    "Util.INC": 'string greeting = "hello";',
    "main.ulp": `#include "..\\\\OPENED\\\\util.inc"
      int runs = strtol(cfgget("runs", "0")) + 1;
      string text, found[];
      sprintf(text, "%d", runs);
      cfgset("runs", text);
      sleep(1);
      int made = system("mkdir /made"), refused = system("notepad x.txt");
      printf("%s [%s] %d run=%d made=%d refused=%d found=%d\\n", greeting, argv[2], argc, runs, made, refused != 0,
             fileglob(found, filedir(argv[0]) + "*.ulp"));`,
  });
  await page.getByLabel("Arguments").fill("one 'two words'");
  await eyrie.run();
  await expect(eyrie.console).toContainText("hello [two words] 3 run=1 made=0 refused=1 found=1");
  await expect(eyrie.console).toContainText("notepad x.txt");
  await expect(eyrie.file("made")).toBeVisible();
  await eyrie.saved();
  await eyrie.reload();
  await eyrie.run();
  await expect(eyrie.console).toContainText("[two words] 3 run=2");
});

test("an error is shown with its place, and leads there", async ({ page, eyrie }) => {
  await eyrie.visit();
  await eyrie.open({ "main.ulp": '#include "broken.inc"', "broken.inc": "int zero;\nint n = 1 / zero;" });
  await eyrie.run();
  await eyrie.console.getByRole("button", { name: /broken\.inc:2:\d+: error/ }).click();
  await expect(page.getByRole("tab", { name: "broken.inc" })).toHaveAttribute("aria-selected", "true");
});

test("the console holds a million lines", async ({ eyrie }) => {
  await eyrie.visit();
  await eyrie.open({
    "many.ulp": `string block; for (int i = 0; i < 1000; i++) block += "<b>line</b>\\n";
      printf("first\\n"); for (i = 0; i < 1000; i++) printf("%s", block); printf("last\\n");`,
  });
  await eyrie.run();
  await expect(eyrie.console).toContainText("<b>line</b>last");
  expect(await eyrie.console.locator(".console-line").count()).toBeLessThan(500);
  await eyrie.console.locator(".virtual-rows").press("Home");
  await expect(eyrie.console).toContainText("first<b>line</b>");
});

test("after a crash of the engine the page says so, has lost nothing, and runs again", async ({ page, eyrie }) => {
  await eyrie.visit();
  await eyrie.open({ "wait.ulp": 'printf("started\\n"); if (argc == 1) sleep(3600);' });
  await eyrie.start();
  await expect(eyrie.console).toContainText("started");
  await page.locator(".code-pane .view-lines").click();
  await page.keyboard.press("Control+End");
  await page.keyboard.insertText(' printf("edited");');
  const crash = () => self.name === "run" && setTimeout(() => reportError(new Error("forced")));
  // Other workers may end meanwhile.
  await Promise.allSettled(page.workers().map((worker) => worker.evaluate(crash)));
  await expect(eyrie.notices).toContainText("The engine stopped unexpectedly");
  await expect(eyrie.console).toContainText("forced");
  await page.getByLabel("Arguments").fill("quick");
  await eyrie.run();
  await expect(eyrie.printed).toHaveText(["started", "edited"]);
});

test("a run that overwrites a file of the user's can be undone", async ({ eyrie }) => {
  await eyrie.visit();
  await eyrie.open({ "notes.txt": "mine", "careless.ulp": 'output("/opened/notes.txt") printf("lost");' });
  await eyrie.run();
  expect(String(await eyrie.download("notes.txt"))).toBe("lost");
  await eyrie.notices.getByRole("button", { name: "Undo" }).click();
  expect(String(await eyrie.download("notes.txt"))).toBe("mine");
});

test("what a run overwrote or removed can be had back after a reload", async ({ page, eyrie }) => {
  await eyrie.visit();
  await eyrie.open({
    "notes.txt": "mine",
    "careless.ulp": 'output("/opened/notes.txt") printf("lost"); system("rm -r /ulp");',
  });
  await eyrie.run();
  await expect(eyrie.notices).toContainText("changed 2 of your files");
  await eyrie.saved();
  await eyrie.reload();
  await page.getByRole("button", { name: "Restore the earlier notes.txt" }).click();
  await eyrie.notices.getByRole("button", { name: "Undo" }).click();
  expect(String(await eyrie.download("notes.txt"))).toBe("mine");
  expect(await eyrie.download("welcome.ulp")).toEqual(projectFile("public/examples/welcome.ulp"));
});

test("what was printed just before a step that never ends is shown", async ({ page, eyrie }) => {
  await eyrie.visit();
  await eyrie.open({ "stuck.ulp": 'printf("one\\n"); printf("two %s\\n", argv[1]); if (argc > 1) t2hour(0);' });
  await eyrie.run();
  const hang = () => {
    if (self.name !== "run") return;
    Object.assign(Date.prototype, {
      getTimezoneOffset(this: Date) {
        while (this.getTime() === 0);
        return 0;
      },
    });
  };
  await Promise.allSettled(page.workers().map((worker) => worker.evaluate(hang)));
  await page.getByLabel("Arguments").fill("hang");
  await eyrie.start();
  await expect(eyrie.printed).toHaveText(["one", "two hang"]);
  await eyrie.stopButton.click();
  await expect(eyrie.console).toContainText(/two hang.*Stopped/);
});

test("after a typed RUN only its own lines lead to their printf, and long lines are saved whole", async ({ page, eyrie }) => {
  await eyrie.visit();
  await eyrie.open({ "lines.ulp": 'printf("%3000s\\n", "long");\nprintf("last\\n");' });
  await eyrie.run();
  const saved = await eyrie.downloaded(() => page.getByRole("button", { name: "Save the printed text" }).click());
  expect(String(saved)).toContain(`\n${"long".padStart(3000)}\nlast\n`);
  await page.getByPlaceholder("EAGLE command").fill("RUN /opened/lines.ulp");
  await page.keyboard.press("Enter");
  await expect(eyrie.printed.filter({ hasText: "last" })).toHaveCount(2);
  await eyrie.ended();
  await eyrie.console.getByRole("link", { name: "last" }).click();
  await expect(page.locator(".code-pane .active-line-number")).toHaveText("2");
});
