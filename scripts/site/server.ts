// A plain file server on loopback, for `make serve`, the tests and the benchmarks.

import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, posix } from "node:path";

const TYPES: Record<string, string> = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

export interface Site {
  url: string;
  server: Server;
  close(): void;
}

/** `source` is a folder, or gives the content at a path. Port 0 is any free one. `base` starts and ends with a slash. */
export async function serve(source: string | ((path: string) => Uint8Array | undefined), port = 0, base = "/"): Promise<Site> {
  const server = createServer(async (request, response) => {
    try {
      const path = posix.normalize(decodeURIComponent(new URL(request.url!, "http://localhost").pathname));
      if (!path.startsWith(base)) throw new Error("outside the site");
      const file = path.slice(base.length) + (path.endsWith("/") ? "index.html" : "");
      const body = typeof source === "string" ? await readFile(join(source, file)) : source(file);
      if (!body) throw new Error("not in the site");
      const type = TYPES[extname(file)] ?? "application/octet-stream";
      response.writeHead(200, { "Content-Type": type, "Cache-Control": "no-cache" }).end(body);
    } catch {
      response.writeHead(404).end("Not found");
    }
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`,
    server,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
