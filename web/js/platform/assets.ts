// The files of this release of the site.

import { XzReadableStream } from "xz-decompress";

// Set by scripts/site/bundle.ts.
declare const IS_RELEASE: boolean;
declare const PUBLIC_FILES: string[];

export function assetUrl(path: string): string {
  return new URL(`../${path}`, import.meta.url).href;
}

export function assetsIn(folder: string): string[] {
  return PUBLIC_FILES.filter((path) => path.startsWith(`${folder}/`));
}

async function request(path: string): Promise<Response> {
  const response = await fetch(assetUrl(path)).catch(() => {
    throw new Error(`${path} could not be loaded; check the connection`);
  });
  if (response.ok) return response;
  throw new Error(`${path} is not on the server (${response.status}); reload the page`);
}

export async function fetchAsset(path: string): Promise<Uint8Array> {
  return new Uint8Array(await (await request(path)).arrayBuffer());
}

/** A release holds its programs as .xz, a quarter smaller than the gzip that file servers offer. */
async function requestWasm(binary: string): Promise<Response> {
  // Whole, as the decoder takes one stream at a time and would wait for a slow one.
  const body = (await (await request(`${binary}_bg.wasm${IS_RELEASE ? ".xz" : ""}`)).blob()).stream();
  return new Response(IS_RELEASE ? new XzReadableStream(body) : body, { headers: { "Content-Type": "application/wasm" } });
}

const modules = new Map<string, Promise<WebAssembly.Module>>();

/** Compiled once, however many workers run it. */
export function compile(binary: string): Promise<WebAssembly.Module> {
  const module = modules.get(binary) ?? WebAssembly.compileStreaming(requestWasm(binary));
  modules.set(binary, module);
  module.catch(() => modules.delete(binary));
  return module;
}

const styled = new Map<string, Promise<unknown>>();

function addStyles(href: string): Promise<unknown> {
  const link = Object.assign(document.createElement("link"), { rel: "stylesheet", href });
  // First, so that the page's own styles win.
  document.head.prepend(link);
  return new Promise((done) => {
    link.addEventListener("load", done);
    link.addEventListener("error", done);
  });
}

export async function importBundle(name: string): Promise<unknown> {
  const withStyles = document.documentElement.dataset.styledBundles?.split(" ") ?? [];
  if (withStyles.includes(name) && !styled.has(name)) {
    styled.set(name, addStyles(assetUrl(`js/${name}.css`)));
  }
  const [bundle] = await Promise.all([import(assetUrl(`js/${name}.js`)), styled.get(name)]);
  return bundle;
}
