// Usage: pack.ts FOLDER [--release]
//
// Completes a folder that holds index.html and the wasm programs. All but the page goes into a
// folder named after its content, so that no cache can mix two releases.

import lzma from "lzma-native";
import { createHash } from "node:crypto";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { bundleScripts, bundleServiceWorker, bundleStyles } from "./bundle.ts";
import { filesBelow, workerBinaries } from "./files.ts";

async function compress(name: string) {
  const path = join(folder, name);
  writeFileSync(`${path}.xz`, await new Promise<Buffer>((done) => lzma.compress(readFileSync(path), 6, done)));
  rmSync(path);
}

const site = process.argv[2];
const isRelease = process.argv.includes("--release");
const onlyForTheBuild = /^ *(<link data-trunk.*|<!--.*-->)?\n/gm;
const page = readFileSync(join(site, "index.html"), "utf8").replaceAll(onlyForTheBuild, "");

const folder = join(site, "release");
const compiled = readdirSync(site).filter((name) => name !== "index.html");
mkdirSync(folder);
for (const name of compiled) renameSync(join(site, name), join(folder, name));
for (const binary of workerBinaries()) {
  if (!existsSync(join(folder, `${binary}_bg.wasm`))) {
    throw new Error(`The worker "${binary}" was not built: list it in web/app/index.html`);
  }
}

if (isRelease) await Promise.all(compiled.filter((name) => name.endsWith(".wasm")).map(compress));

const publicFiles = filesBelow("public").filter((path) => !path.startsWith("styles/"));
for (const path of publicFiles) cpSync(join("public", path), join(folder, path));
const [scripts] = await Promise.all([bundleScripts(folder, publicFiles, isRelease), bundleStyles(folder)]);

const files = filesBelow(folder);
const hash = createHash("sha256").update(page);
for (const path of files) hash.update(path).update(readFileSync(join(folder, path)));
const release = `release-${hash.digest("hex").slice(0, 10)}`;
renameSync(folder, join(site, release));

const styled = Object.values(scripts.outputs).flatMap(({ cssBundle }) => (cssBundle ? [basename(cssBundle, ".css")] : []));
writeFileSync(join(site, "index.html"), page.replaceAll("@release@", release).replace("@styled@", styled.join(" ")));
if (isRelease) {
  await bundleServiceWorker(site, release, files.map((path) => `${release}/${path}`));
}
