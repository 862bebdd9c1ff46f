// Usage: serve.ts PORT
//
// Builds a draft of the site, serves it, and builds again what an edit changes.

import { setTimeout as sleep } from "node:timers/promises";
import { bundlePage, bundleStyles, publicFiles } from "./site/bundle.ts";
import { compilePrograms } from "./site/compile.ts";
import { filesBelow, merged } from "./site/files.ts";
import { type Change, type LiveSite, serveLive } from "./site/live.ts";
import { serve } from "./site/server.ts";
import { Watched } from "./site/watch.ts";

const port = Number(process.argv[2]);
const below = (folder: string) => filesBelow(folder).map((path) => `${folder}/${path}`);
const secondsSince = (start: number) => `${((performance.now() - start) / 1000).toFixed(1)} s`;

const styles = new Watched([{ sources: () => below("public/styles"), build: bundleStyles }]);
const code = new Watched([
  {
    sources: () => ["Cargo.toml", "Cargo.lock", ...[".cargo", "engine", "web"].flatMap(below).filter((path) => !path.endsWith(".ts"))],
    build: () => compilePrograms(false),
  },
  {
    sources: () => ["web/index.html", ...below("web/js"), ...publicFiles().map((path) => `public/${path}`)],
    build: () => bundlePage(false),
  },
]);

function stop(reason: string): never {
  console.error(reason);
  process.exit(1);
}

function refusePort(error: unknown): never {
  stop(`Cannot serve on port ${process.argv[2]} (${String(error)}). Choose another: make serve PORT=8123`);
}

async function follow(site: LiveSite, watched: Watched, change: Change, pauseMs: number) {
  for (;;) {
    await sleep(pauseMs);
    const start = performance.now();
    try {
      if (!(await watched.update())) continue;
      site.replace(merged(code.files, styles.files), change);
      console.log(`==> Built the new ${change} in ${secondsSince(start)}.`);
    } catch (error) {
      console.error(`==> Still serving the last site that built. ${String(error)}`);
    }
  }
}

// The port is only tried now. It stays closed until there is a site, for whoever waits on it.
(await serve(() => undefined, port).catch(refusePort)).close();
console.log("==> Building the site. The first time takes about 5 minutes on two cores.");
await Promise.all([code.update(), styles.update()]).catch((error) => stop(`The site was not built. ${String(error)}`));

const site = await serveLive(merged(code.files, styles.files), port).catch(refusePort);
console.log(`==> Built in ${secondsSince(0)}. Eyrie is at http://localhost:${new URL(site.url).port || 80}/ and follows your edits (Ctrl+C ends it)`);
await Promise.all([follow(site, styles, "styles", 200), follow(site, code, "code", 1000)]);
