// What a first visit downloads to run a program and review what its commands changed.
// e2e/site.spec.ts does that on a site that holds nothing else.

import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { gzipSync } from "node:zlib";
import { filesBelow } from "./files.ts";

export const BUDGET = 2_480_000;

const FIRST = [
  /^index\.html$/,
  /\/(eyrie-app|engine)(\.js|_bg\.wasm(\.xz)?)$/,
  /\/(styles\.css|icon\.svg)$/,
  /\/js\/(boot|platform|worker|editor[^/]*)\.(js|css)$/,
  /\/js\/[^/]*\.ttf$/,
  /\/examples\/welcome\.ulp$/,
  /\/samples\/blinker\.\w+$/,
];

export function firstDownload(site: string): { path: string; size: number }[] {
  const paths = new Set(filesBelow(site).filter((path) => FIRST.some((pattern) => pattern.test(path))));
  // A set's loop also visits what is added meanwhile: the chunks that scripts import.
  for (const path of paths) {
    if (!path.endsWith(".js")) continue;
    for (const [, chunk] of readFileSync(join(site, path), "utf8").matchAll(/(?:from|import)"(\.\/[\w-]+\.js)"/g)) {
      paths.add(posix.join(posix.dirname(path), chunk));
    }
  }
  return [...paths].map((path) => ({ path, size: gzipSync(readFileSync(join(site, path)), { level: 9 }).length }));
}
