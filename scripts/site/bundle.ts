// Turns web/js and public/ into what a browser loads.

import { build, type BuildOptions, type Metafile } from "esbuild";
import { readdirSync, readFileSync } from "node:fs";
import { basename, relative, sep } from "node:path";
import { type Files, filesBelow, merged, readFiles } from "./files.ts";
import { trimIconFont, withoutUnusedParts } from "./monaco.ts";

const SERVICE_WORKER = "service-worker.ts";

async function bundle(options: BuildOptions): Promise<[Files, Metafile]> {
  const common = { bundle: true, minify: true, target: "es2022", logLevel: "warning" } as const;
  const { outputFiles, metafile } = await build({ ...common, ...options, write: false, metafile: true });
  return [new Map(outputFiles.map(({ path, contents }) => [relative(".", path).replaceAll(sep, "/"), contents])), metafile];
}

/** The paths within public/ that are served as they are. */
export function publicFiles(): string[] {
  return filesBelow("public").filter((path) => !path.startsWith("styles/"));
}

/** index.html, the public files, and js/NAME.js for each file at the top of web/js. */
export async function bundlePage(isRelease: boolean): Promise<Files> {
  const entries = readdirSync("web/js").filter((name) => /^\w.*(?<!\.d)\.ts$/.test(name) && name !== SERVICE_WORKER);
  const [scripts, metafile] = await bundle({
    entryPoints: entries.map((name) => `web/js/${name}`),
    outdir: "js",
    format: "esm",
    splitting: true,
    legalComments: "external",
    alias: { "stream/web": "./web/js/platform/streams.ts" },
    plugins: [withoutUnusedParts],
    loader: { ".ttf": "file" },
    define: { PUBLIC_FILES: JSON.stringify(publicFiles()), IS_RELEASE: String(isRelease) },
  });
  await trimIconFont(scripts, Object.keys(metafile.inputs));

  const styled = Object.values(metafile.outputs).flatMap(({ cssBundle }) => (cssBundle ? [basename(cssBundle, ".css")] : []));
  const page = readFileSync("web/index.html", "utf8").replaceAll(/^ *<!--.*-->\n/gm, "").replace("@styled@", styled.join(" "));
  return merged(scripts, readFiles("public", publicFiles())).set("index.html", Buffer.from(page));
}

export async function bundleStyles(): Promise<Files> {
  const sheets = new Set(["tokens.css", "widgets.css", ...filesBelow("public/styles")]);
  const contents = [...sheets].map((name) => `@import "./${name}";`).join("\n");
  const [files] = await bundle({ stdin: { contents, loader: "css", resolveDir: "public/styles" }, outfile: "styles.css" });
  return files;
}

export async function bundleServiceWorker(release: string, paths: string[]): Promise<Files> {
  const define = { RELEASE: JSON.stringify(release), FILES: JSON.stringify(paths) };
  const [files] = await bundle({ entryPoints: [`web/js/${SERVICE_WORKER}`], outdir: ".", define });
  return files;
}

/** The scripts that only `make serve` adds to the site. */
export async function bundleLiveScripts(): Promise<Files> {
  const [files] = await bundle({ entryPoints: ["web/js/live/*.ts"], outdir: "." });
  return files;
}
