import { readdirSync, statSync } from "node:fs";
import { join, sep } from "node:path";

/** The files below a folder, relative to it, with forward slashes, in order. */
export function filesBelow(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => statSync(join(folder, path)).isFile())
    .map((path) => path.replaceAll(sep, "/"))
    .toSorted();
}

/** The programs in web/workers/binaries. */
export function workerBinaries(): string[] {
  return readdirSync("web/workers/binaries/src/bin").map((name) => name.replace(/\.rs$/, ""));
}
