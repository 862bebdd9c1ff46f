// `eyrie render` against eagle2svg from PyPI, each writing the SVG of one large board.

import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { join } from "node:path";
import { releaseCli } from "./support/cli.ts";
import { describe, largeBoard } from "./support/panel.ts";

const RUNS = 5;
const cache = process.env.EYRIE_CACHE ?? join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "eyrie");
const environment = join(cache, "eagle2svg");
const peer = join(environment, "bin/eagle2svg");

if (!existsSync(peer)) {
  console.log("==> Installing eagle2svg, once. This needs Python 3 and takes about 20 seconds.");
  execFileSync("python3", ["-m", "venv", environment], { stdio: "inherit" });
  execFileSync(join(environment, "bin/pip"), ["install", "--quiet", "eagle2svg==0.1.5"], { stdio: "inherit" });
}

const board = largeBoard();
const folder = mkdtempSync(join(tmpdir(), "eyrie-render-"));
try {
  const file = join(folder, board.name);
  writeFileSync(file, board.buffer);
  const ours = seconds(releaseCli(), ["render", file, "-o", join(folder, "board.svg")]);
  const theirs = seconds(peer, [file]);
  console.log(`SVG of ${describe(board)}, processor time, best of ${RUNS}`);
  console.log(`  eyrie render ${ours.toFixed(3)} s, eagle2svg ${theirs.toFixed(3)} s: ${(theirs / ours).toFixed(1)} times as fast (target 20)`);
} finally {
  rmSync(folder, { recursive: true });
}

/** User and system time together, as the shell's `time` gives them. */
function seconds(program: string, args: string[]): number {
  const timed = 'TIMEFORMAT="%U %S"; { time "$@" >/dev/null 2>&3; } 3>&2 2>&1';
  const once = () => {
    const times = execFileSync("bash", ["-c", timed, "bash", program, ...args], { encoding: "utf8", env: { ...process.env, LC_NUMERIC: "C" } });
    return times.split(" ").reduce((sum, time) => sum + Number(time), 0);
  };
  return Math.min(...Array.from({ length: RUNS }, once));
}
