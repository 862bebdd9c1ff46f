// Usage: pack.ts FOLDER [--offline]
//
// Completes a folder that holds index.html and the wasm programs. All but the page goes into a
// folder named after its content, so that no cache can mix two releases.

import { createHash } from "node:crypto";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { bundleScripts, bundleServiceWorker, bundleStyles } from "./bundle.ts";
import { filesBelow, workerBinaries } from "./files.ts";

const site = process.argv[2];
const worksOffline = process.argv.includes("--offline");
const page = readFileSync(join(site, "index.html"), "utf8");

const folder = join(site, "release");
const compiled = readdirSync(site).filter((name) => name !== "index.html");
mkdirSync(folder);
for (const name of compiled) renameSync(join(site, name), join(folder, name));
for (const binary of workerBinaries()) {
  if (!existsSync(join(folder, `${binary}_bg.wasm`))) {
    throw new Error(`The worker "${binary}" was not built: list it in web/app/index.html`);
  }
}

const publicFiles = filesBelow("public").filter((path) => !path.startsWith("styles/"));
for (const path of publicFiles) cpSync(join("public", path), join(folder, path));
const [scripts] = await Promise.all([bundleScripts(folder, publicFiles, worksOffline), bundleStyles(folder)]);

const files = filesBelow(folder);
const hash = createHash("sha256").update(page);
for (const path of files) hash.update(path).update(readFileSync(join(folder, path)));
const release = `release-${hash.digest("hex").slice(0, 10)}`;
renameSync(folder, join(site, release));

const styled = Object.values(scripts.outputs).flatMap(({ cssBundle }) => (cssBundle ? [basename(cssBundle, ".css")] : []));
writeFileSync(join(site, "index.html"), page.replaceAll("@release@", release).replace("@styled@", styled.join(" ")));
if (worksOffline) {
  await bundleServiceWorker(site, release, files.map((path) => `${release}/${path}`));
}
