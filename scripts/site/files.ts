import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, sep } from "node:path";

/** Contents by path. A site is put together in memory, so nobody is served a part of one. */
export type Files = Map<string, Uint8Array>;

/** What editors leave beside the file that they edit. */
const HIDDEN = /(^|\/)\.|~$/;

/** The files below a folder, relative to it, with forward slashes, in order. */
export function filesBelow(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .map((path) => path.replaceAll(sep, "/"))
    .filter((path) => !HIDDEN.test(path) && statSync(join(folder, path), { throwIfNoEntry: false })?.isFile())
    .toSorted();
}

export function readFiles(folder: string, paths = filesBelow(folder)): Files {
  return new Map(paths.map((path) => [path, readFileSync(join(folder, path))]));
}

export function merged(...parts: Files[]): Files {
  return new Map(parts.flatMap((part) => [...part]));
}
