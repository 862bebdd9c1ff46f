// Which crate may depend on which. Tests are free: a dev-dependency may point anywhere.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { basename, dirname, relative, sep } from "node:path";
import { test } from "node:test";

/** The crates in a folder may use each other, those in the listed folders, and whatever those may use. */
const LAYERS: Record<string, string[]> = {
  "engine/base": [],
  "engine/workspace": ["engine/base"],
  "engine/cad": ["engine/base"],
  "engine/drawing": ["engine/cad"],
  "engine/languages": ["engine/drawing"],
  "engine/editing": ["engine/languages"],
  "engine/authoring": ["engine/editing"],
  "engine/cli": ["engine/authoring", "engine/workspace"],

  "web/workers/protocol": ["engine/authoring", "engine/workspace"],
  "web/workers/services": ["web/workers/protocol"],
  "web/workers/binaries": ["web/workers/services"],
  "web/state": ["web/workers/protocol"],
  "web/storage": ["web/state"],
  "web/kit": ["web/state"],
  "web/features": ["web/kit"],
  "web/app": ["web/features", "web/storage"],

  "engine/aliases": ["engine/languages"],
  "engine/released": ["engine/aliases", "engine/authoring", "engine/workspace"],
  "web/bindgen": [],
  fuzz: ["engine/authoring", "engine/workspace"],
};

/** No feature uses another, but for these. */
const BETWEEN_FEATURES: Record<string, string[]> = {
  "eyrie-editor": ["eyrie-monaco-shapes"],
  "eyrie-previews": ["eyrie-canvas", "eyrie-editor"],
};

/** These run in workers. In the page they would be downloaded twice, and could hang it. */
const NOT_IN_THE_PAGE = ["eyrie-compiler", "eyrie-vm", "eyrie-design"];

const BROWSER_CRATES = /^(gloo|js-sys|leptos|serde-wasm-bindgen|wasm-bindgen|web-sys)/;
const BROWSER_LAYERS = ["web/workers/binaries", "web/kit", "web/features", "web/app", "web/bindgen"];

interface Crate {
  folder: string;
  uses: string[];
}

type Workspace = Map<string, Crate>;

function readWorkspace(): Workspace {
  const metadata: {
    workspace_root: string;
    packages: { name: string; manifest_path: string; dependencies: { name: string; kind: string | null }[] }[];
  } = JSON.parse(execFileSync("cargo", ["metadata", "--no-deps", "--format-version", "1"], { encoding: "utf8" }));
  return new Map(
    metadata.packages.map(({ name, manifest_path, dependencies }) => {
      const folder = relative(metadata.workspace_root, dirname(manifest_path)).replaceAll(sep, "/");
      return [name, { folder, uses: dependencies.filter(({ kind }) => kind !== "dev").map((used) => used.name) }];
    }),
  );
}

function reachable(start: string, next: (from: string) => string[]): Set<string> {
  const found = new Set([start]);
  // A set's loop also visits what is added meanwhile.
  for (const from of found) for (const to of next(from)) found.add(to);
  return found;
}

function layerOf(crate?: Crate): string | undefined {
  return crate && Object.keys(LAYERS).find((layer) => `${crate.folder}/`.startsWith(`${layer}/`));
}

function* faults(workspace: Workspace): Generator<string> {
  for (const [name, crate] of workspace) {
    const layer = layerOf(crate);
    if (!layer) {
      yield `${name} is in no layer`;
      continue;
    }
    const allowed = reachable(layer, (from) => LAYERS[from]);
    for (const used of crate.uses) {
      const usedLayer = layerOf(workspace.get(used));
      if (usedLayer && !allowed.has(usedLayer)) yield `${name} uses ${used}, but ${usedLayer} is not below ${layer}`;
      if (layer === "web/features" && usedLayer === layer && !BETWEEN_FEATURES[name]?.includes(used)) yield `${name} uses ${used}, another feature`;
      if (BROWSER_CRATES.test(used) && !BROWSER_LAYERS.includes(layer)) yield `${name} uses ${used}, which needs a browser`;
    }
  }
  const page = reachable("eyrie-app", (from) => workspace.get(from)?.uses ?? []);
  for (const name of NOT_IN_THE_PAGE) if (page.has(name)) yield `the page links ${name}`;
}

test("the crates depend on each other only as the layers allow", () => {
  assert.deepEqual([...faults(readWorkspace())], []);
});

test("the architecture's table lists each engine crate with what it uses", () => {
  const workspace = readWorkspace();
  const aboveBase = (name: string) => workspace.get(name)?.folder.match(/^engine\/(?!base).*/) ?? [];
  const listed = [...workspace.values()].filter(({ folder }) => /^engine\/(?!aliases|released)/.test(folder));
  const actual = listed.map(({ folder, uses }) => [folder, uses.flatMap(aboveBase).map((used) => basename(used)).toSorted().join(", ")]);
  const rows = readFileSync("docs/architecture.md", "utf8").matchAll(/^\| `([\w/-]+)` \|[^|\n]+\|([^|\n]*)\|$/gm);
  const documented = [...rows].map(([, folder, uses]) => [`engine/${folder}`, uses.trim()]);
  assert.deepEqual(Object.fromEntries(documented), Object.fromEntries(actual));
});

test("each kind of wrong dependency is found", () => {
  for (const [name, used, fault] of [
    ["eyrie-render", "eyrie-commands", "eyrie-render uses eyrie-commands, but engine/editing is not below engine/drawing"],
    ["eyrie-kit", "eyrie-services", "eyrie-kit uses eyrie-services, but web/workers/services is not below web/kit"],
    ["eyrie-canvas", "eyrie-editor", "eyrie-canvas uses eyrie-editor, another feature"],
    ["eyrie-vm", "web-sys", "eyrie-vm uses web-sys, which needs a browser"],
    ...NOT_IN_THE_PAGE.map((heavy) => ["eyrie-protocol", heavy, `the page links ${heavy}`]),
    ["eyrie-protocol", "eyrie-geometry", "the page links eyrie-design"],
  ]) {
    const workspace = readWorkspace();
    workspace.get(name)!.uses.push(used);
    assert.ok([...faults(workspace)].includes(fault), fault);
  }
  assert.deepEqual([...faults(new Map([["stray", { folder: "engine/basement", uses: [] }]]))], ["stray is in no layer"]);
});
