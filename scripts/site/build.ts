// Usage: build.ts FOLDER release|debug
//
// Replaces FOLDER with the site: the optimised one, or the draft that `make serve` serves.

import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { bundlePage, bundleStyles } from "./bundle.ts";
import { compilePrograms } from "./compile.ts";
import { merged } from "./files.ts";
import { packDraft, packRelease } from "./pack.ts";

const [folder, profile] = process.argv.slice(2);
const isRelease = profile === "release";

try {
  const parts = merged(...(await Promise.all([compilePrograms(isRelease), bundlePage(isRelease), bundleStyles()])));
  const site = isRelease ? await packRelease(parts) : packDraft(parts);
  rmSync(folder, { recursive: true, force: true });
  for (const [path, content] of site) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
} catch (error) {
  console.error(`The site was not built. ${String(error)}`);
  process.exitCode = 1;
}
