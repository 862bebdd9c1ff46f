// Turns the page and the workers into wasm programs, each with the script that loads it.

import lzma from "lzma-native";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { rmSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { type Files, merged, readFiles } from "./files.ts";

async function run([program, ...args]: string[], onLine: (line: string) => void = console.log) {
  const child = spawn(program, args, { stdio: ["ignore", "pipe", "inherit"] });
  createInterface(child.stdout).on("line", onLine);
  const [status] = await once(child, "close");
  if (status !== 0) throw new Error(`${args.slice(0, 2).join(" ")} failed`);
}

/** Every program that Cargo finds in the two packages. */
async function link(profile: string): Promise<string[]> {
  await run(["scripts/setup", "wasm"]);
  const programs: string[] = [];
  const what = ["-p", "eyrie-app", "-p", "eyrie-worker", "--bins", "--target", "wasm32-unknown-unknown"];
  const how = ["--profile", profile, "--message-format", "json-render-diagnostics"];
  await run(["scripts/for-wasm", "cargo", "build", ...what, ...how], (line) => {
    const { executable } = line.startsWith("{") ? JSON.parse(line) : { executable: null };
    if (executable) programs.push(executable);
  });
  return programs.toSorted();
}

function modified(path: string): number {
  return statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

async function bind(program: string): Promise<Files> {
  const name = basename(program, ".wasm");
  const folder = join(dirname(program), "bound", name);
  if (modified(join(folder, `${name}.js`)) <= modified(program)) {
    rmSync(folder, { recursive: true, force: true });
    await run(["scripts/for-wasm", "eyrie-bindgen", program, folder]);
  }
  return readFiles(folder);
}

async function compress([path, content]: [string, Uint8Array]): Promise<[string, Uint8Array]> {
  if (!path.endsWith(".wasm")) return [path, content];
  return [`${path}.xz`, await new Promise<Buffer>((done) => lzma.compress(Buffer.from(content), 6, done))];
}

export async function compilePrograms(isRelease: boolean): Promise<Files> {
  await run(["scripts/setup", "linker"]);
  // Together, as each leaves a core idle at times.
  const [programs] = await Promise.all([link(isRelease ? "site" : "serve"), run(["scripts/setup", "bindgen"])]);
  const files = merged(...(await Promise.all(programs.map(bind))));
  return isRelease ? new Map(await Promise.all([...files].map(compress))) : files;
}
