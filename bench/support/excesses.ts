// For each limit in docs/limits.md that the command line meets, an input that passes it.

import { zip } from "./zip.ts";

export interface Excess {
  what: string;
  /** What the refusal must say. */
  says: string;
  /** By name. A number stands for that many zero bytes. */
  files: Record<string, string | Buffer | number>;
  command: string[];
}

export function series<T>(length: number, make: (at: number) => T): T[] {
  return Array.from({ length }, (_, at) => make(at));
}

const drawing = (content: string) =>
  `<eagle version="9.6.2"><drawing><layers><layer number="1" name="Top" color="4" fill="1"/></layers>${content}</drawing></eagle>`;
const board = (plain: string) => drawing(`<board><plain>${plain}</plain></board>`);
const BOARD = board('<wire x1="0" y1="0" x2="100" y2="100" width="1" layer="1"/>');

function modules(levels: number, uses: number): string {
  const sheets = (module: number, count: number) =>
    `<sheets><sheet><moduleinsts>${`<moduleinst name="M" module="${module}" x="0" y="0"/>`.repeat(count)}</moduleinsts></sheet></sheets>`;
  const all = series(levels, (at) => `<module name="${at}" dx="1" dy="1">${sheets(at + 1, at + 1 < levels ? uses : 0)}</module>`);
  return drawing(`<schematic><modules>${all.join("")}</modules>${sheets(0, 1)}</schematic>`);
}

const design = (what: string, says: string, content: Excess["files"][string]): Excess => ({
  what,
  says,
  files: { "a.ulp": "", "a.brd": content },
  command: ["run", "a.ulp", "a.brd"],
});

const program = (what: string, says: string, source: string | number, others = {}): Excess => ({
  what,
  says,
  files: { "a.ulp": source, "a.brd": BOARD, ...others },
  command: ["run", "a.ulp", "a.brd", "--apply"],
});

const script = (what: string, says: string, text: string | number, content = BOARD): Excess => ({
  what,
  says,
  files: { "a.scr": text, "a.brd": content },
  command: ["apply", "a.brd", "a.scr", "-o", "b.brd"],
});

const doubled = (start: string, times: number) => `string s = "${start}"; for (int i; i < ${times}; i++) s += s;`;
const includes = Object.fromEntries(series(12, (at) => [`${at}.inc`, `#include "${at + 1}.inc"`]));
const row = series(2000, (at) => `(${at / 100} 0)`).join("");

export const EXCESSES: Excess[] = [
  design("Size of a design", "128 MB", 129 << 20),
  program("Size of a program", "128 MB", 129 << 20),
  script("Size of a script", "128 MB", 129 << 20),
  design("Size inside a Fusion archive", "128 MB", zip([{ name: "a.brd", size: 129 << 20 }])),
  design("Nesting of XML", "64", board("<a>".repeat(100_000))),
  design("Attributes of a tag", "256", board(`<hole ${series(100_000, (at) => `a${at}=""`).join(" ")}/>`)),
  design("Nesting of modules", "32", modules(1000, 1)),
  design("Unfolded modules", "unfold", modules(10, 10)),
  design("Coordinate in a design", "6710", board('<hole x="7000" y="0" drill="1"/>')),
  program("Nesting of source", "160", `int a = ${"(".repeat(100_000)}1;`),
  program("Nesting of includes", "deep", '#include "0.inc"', includes),
  program("A huge index", "memory", "int a[]; a[2000000000] = 1;"),
  program("A doubling string", "memory", doubled("x", 99)),
  program("A growing array", "memory", "real a[]; for (int i; ; i += 16) a[i] = i;"),
  program("Width of a field", "a field", 'printf("%2000000000d", 1);'),
  program("Output of a run", "at most", `${doubled("x", 20)} for (;;) printf("%s", s);`),
  program("A setting", "1 MB", `${doubled("x", 21)} cfgset("s", s);`),
  program("Brackets of a pattern", "nest", `${doubled("(", 16)} strxstr("a", s);`),
  program("Count in a pattern", "1024", 'strxstr("a", "a{2000}");'),
  program("Steps of a search", "too much work", `${doubled("a", 20)} strxstr(s, "(a?){1000}b");`),
  program("Widgets of a dialog", "limited to", 'dlgDialog("") { for (;;) dlgStretch(1); };'),
  program("Nesting of a dialog", "limited to", `dlgDialog("") { ${"dlgHBoxLayout ".repeat(70)} dlgLabel(""); };`),
  program("Cell of a dialog", "row and column", 'dlgDialog("") { dlgGridLayout dlgCell(10000, 0) dlgLabel(""); };'),
  program("Unanswered dialogs", "100", 'for (;;) dlgMessageBox("again");'),
  script("Coordinate in a command", "2000 mm", "HOLE (3000mm 0);"),
  program("Chain of RUN", "1000 programs", 'exit("RUN a.ulp");'),
  script("A script that calls itself", "recursive", "SCRIPT a.scr;"),
  script("New objects", "new objects", `HOLE ${row}; GROUP ALL; CUT (0 0); PASTE ${row};`),
  script("Sheets", "999", "EDIT .s1000;", drawing("<schematic><sheets><sheet/></sheets></schematic>")),
  { what: "Size of a picture", says: "pixels", files: { "a.brd": BOARD }, command: ["render", "a.brd", "-o", "a.png", "--dpi", "4000"] },
];
