// The server of `make serve`: a site in memory, whose open pages follow its changes.

import { createHash } from "node:crypto";
import type { Duplex } from "node:stream";
import { bundleLiveScripts } from "./bundle.ts";
import { type Files, merged } from "./files.ts";
import { packDraft } from "./pack.ts";
import { serve, type Site } from "./server.ts";

/** What web/js/live/follow.ts is told. */
export type Change = "styles" | "code";

export interface LiveSite extends Site {
  replace(parts: Files, change: Change): void;
}

/** From RFC 6455. */
const WEBSOCKET_GUID = "258EAFA5-E914-47DA-95CA-C5AB0DC85B11";
const WHOLE_TEXT_FRAME = 0x81;

export async function serveLive(parts: Files, port: number): Promise<LiveSite> {
  const scripts = await bundleLiveScripts();
  const pack = (files: Files) => merged(packDraft(files, '<script type="module" src="follow.js"></script>'), scripts);
  let files = pack(parts);
  const site = await serve((path) => files.get(path), port);

  // Unlike an event stream, a WebSocket takes none of the six connections that all tabs share.
  const pages = new Set<Duplex>();
  site.server.on("upgrade", ({ headers }, socket) => {
    const accept = createHash("sha1").update(headers["sec-websocket-key"] + WEBSOCKET_GUID).digest("base64");
    socket.write(`HTTP/1.1 101 Switching Protocols\r\nUpgrade: websocket\r\nConnection: Upgrade\r\nSec-WebSocket-Accept: ${accept}\r\n\r\n`);
    pages.add(socket);
    // All that a page ever sends is its goodbye.
    for (const event of ["data", "end", "error"]) socket.on(event, () => pages.delete(socket.destroy()));
  });

  return {
    ...site,
    replace(next, change) {
      files = pack(next);
      for (const page of pages) page.write(Buffer.from([WHOLE_TEXT_FRAME, change.length, ...Buffer.from(change)]));
    },
    close() {
      for (const page of pages) page.destroy();
      site.close();
    },
  };
}
