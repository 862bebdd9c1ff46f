// Turns web/js and public/styles into what a browser loads.

import { build, type Metafile } from "esbuild";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { trimIconFont, withoutUnusedParts } from "./monaco.ts";

const COMMON = { bundle: true, minify: true, target: "es2022", logLevel: "warning" } as const;
const SERVICE_WORKER = "service-worker.ts";

/** Each file at the top of web/js becomes js/NAME.js. */
export async function bundleScripts(folder: string, publicFiles: string[], isRelease: boolean): Promise<Metafile> {
  const entries = readdirSync("web/js").filter((name) => /(?<!\.d)\.ts$/.test(name) && name !== SERVICE_WORKER);
  const { metafile } = await build({
    ...COMMON,
    entryPoints: entries.map((name) => `web/js/${name}`),
    outdir: join(folder, "js"),
    format: "esm",
    splitting: true,
    metafile: true,
    legalComments: "external",
    alias: { "stream/web": "./web/js/platform/streams.ts" },
    plugins: [withoutUnusedParts],
    loader: { ".ttf": "file" },
    define: { PUBLIC_FILES: JSON.stringify(publicFiles), IS_RELEASE: String(isRelease) },
  });
  await trimIconFont(metafile);
  return metafile;
}

export async function bundleStyles(folder: string) {
  const sheets = new Set(["tokens.css", "widgets.css", ...readdirSync("public/styles").toSorted()]);
  const contents = [...sheets].map((name) => `@import "./${name}";`).join("\n");
  await build({
    ...COMMON,
    stdin: { contents, loader: "css", resolveDir: "public/styles" },
    outfile: join(folder, "styles.css"),
  });
}

export async function bundleServiceWorker(site: string, release: string, files: string[]) {
  await build({
    ...COMMON,
    entryPoints: [`web/js/${SERVICE_WORKER}`],
    outdir: site,
    define: { RELEASE: JSON.stringify(release), FILES: JSON.stringify(files) },
  });
}
