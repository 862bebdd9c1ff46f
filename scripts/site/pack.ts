// Lays a site out: index.html, and all else in one folder.

import { createHash } from "node:crypto";
import { bundleServiceWorker } from "./bundle.ts";
import { type Files, merged } from "./files.ts";

/** `head` is added to the page's own. */
export function packDraft(parts: Files, head = ""): Files {
  return pack(parts, "draft", head);
}

/** The folder is named after its content, so that no cache can mix two releases. */
export async function packRelease(parts: Files): Promise<Files> {
  const hash = createHash("sha256");
  for (const path of [...parts.keys()].toSorted()) hash.update(path).update(parts.get(path)!);
  const release = `release-${hash.digest("hex").slice(0, 10)}`;
  const site = pack(parts, release, "");
  return merged(site, await bundleServiceWorker(release, [...site.keys()].filter((path) => path !== "index.html")));
}

function pack(parts: Files, folder: string, head: string): Files {
  const page = new TextDecoder().decode(parts.get("index.html")).replaceAll("@release@", folder).replace("</head>", `${head}</head>`);
  return new Map([...parts].map(([path, content]) => (path === "index.html" ? [path, Buffer.from(page)] : [`${folder}/${path}`, content])));
}
