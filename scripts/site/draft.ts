// Builds the site in the least time: one unoptimised run of Cargo, and no service worker.

import { execFile, execFileSync } from "node:child_process";
import { cpSync, mkdirSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { workerBinaries } from "./files.ts";

const TARGET = "wasm32-unknown-unknown";
const built = join(process.env.CARGO_TARGET_DIR ?? "target", TARGET, "draft");
const bound = join(built, "bound");

function modified(path: string): number {
  return statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

async function bind(binary: string) {
  const wasm = join(built, `${binary}.wasm`);
  if (modified(join(bound, `${binary}.js`)) > modified(wasm)) return;
  const options = ["--target", "web", "--no-typescript", "--no-demangle", "--out-dir", bound];
  await promisify(execFile)("wasm-bindgen", [...options, wasm]);
}

const packages = ["-p", "eyrie-app", "-p", "eyrie-worker"];
execFileSync("cargo", ["build", ...packages, "--bins", "--profile", "draft", "--target", TARGET], { stdio: "inherit" });
mkdirSync(bound, { recursive: true });
await Promise.all(["eyrie-app", ...workerBinaries()].map(bind));

rmSync("dist", { recursive: true, force: true });
cpSync(bound, "dist", { recursive: true });
cpSync("web/app/index.html", "dist/index.html");
