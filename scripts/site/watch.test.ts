import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { type Part, Watched } from "./watch.ts";

test("only changed sources are built, and a failed build changes nothing", async (context) => {
  const folder = mkdtempSync(join(tmpdir(), "eyrie-"));
  context.after(() => rmSync(folder, { recursive: true }));
  const built: string[] = [];
  let clock = 0;
  const write = (name: string, text: string) => {
    writeFileSync(join(folder, name), text);
    utimesSync(join(folder, name), ++clock, clock);
  };
  const part = (name: string): Part => ({
    sources: () => [join(folder, name)],
    async build() {
      built.push(name);
      const content = readFileSync(join(folder, name));
      if (content.includes("fault")) throw new Error(`${name} has a fault`);
      return new Map([[name, content]]);
    },
  });
  const watched = new Watched([part("a"), part("b")]);
  const contents = () => [...watched.files.values()].join(" ");

  write("a", "one");
  write("b", "two");
  assert.deepEqual([await watched.update(), contents()], [true, "one two"]);
  assert.equal(await watched.update(), false);
  write("b", "two");
  assert.equal(await watched.update(), false);
  assert.deepEqual(built, ["a", "b", "b"]);

  write("a", "fault");
  await assert.rejects(watched.update(), /a has a fault/);
  assert.equal(await watched.update(), false);
  write("b", "three");
  await assert.rejects(watched.update(), /a has a fault/);
  assert.equal(contents(), "one two");
  write("a", "four");
  assert.deepEqual([await watched.update(), contents()], [true, "four three"]);
});
