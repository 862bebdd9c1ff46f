// Leaves out what Monaco always brings along and the page never uses.

import type { Plugin } from "esbuild";
import { readFileSync } from "node:fs";
import subsetFont from "subset-font";
import type { Files } from "./files.ts";

const SOURCES = "node_modules/monaco-editor/esm/vs";

/** Each module, with the one export that others import from it. */
const UNUSED: Record<string, string> = {
  // The diff editors.
  "diffEditorWidget.js": "DiffEditorWidget",
  "multiDiffEditorWidget.js": "MultiDiffEditorWidget",
  "externalLinesDiffComputer.js": "getExternalLinesDiffComputer",
  // Drawing with WebGPU, which is off unless an option turns it on.
  "viewGpuContext.js": "ViewGpuContext",
  "viewLinesGpu.js": "ViewLinesGpu",
  "rulersGpu.js": "RulersGpu",
  "gpuMark.js": "GpuMarkOverlay",
  // Grammars in Monarch; the page's own lexer colours the text.
  "monarchCompile.js": "compile",
};

export const withoutUnusedParts: Plugin = {
  name: "monaco-without-unused-parts",
  setup(build) {
    const filter = new RegExp(`monaco-editor.*[/\\\\](${Object.keys(UNUSED).join("|")})$`);
    build.onLoad({ filter }, ({ path }) => {
      const name = UNUSED[filter.exec(path)![1]];
      return { contents: `export function ${name}() { throw new Error("${name} is left out of this build"); }` };
    });
  },
};

/** The icons' names as CSS classes have them, for every icon that the bundled sources mention. */
function mentionedIcons(inputs: string[]): Set<string> {
  const mention = /Codicon\.(\w+)|(?:codicon-|\$\(|fromId\(')([a-z][a-z-]+)/g;
  const sources = inputs.filter((path) => /\.(js|ts|css)$/.test(path)).map((path) => readFileSync(path, "utf8"));
  const names = sources.flatMap((text) => [...text.matchAll(mention)].map(([, field, name]) => field ?? name));
  return new Set(names.map((name) => name.replaceAll(/[A-Z]/g, "-$&").toLowerCase()));
}

/** Keeps only the mentioned icons of the several hundred in the bundled font. */
export async function trimIconFont(files: Files, inputs: string[]) {
  const font = [...files.keys()].find((path) => /codicon.*\.ttf$/.test(path));
  if (!font) return;
  const mentioned = mentionedIcons(inputs);
  const registry = ["codicons", "codiconsLibrary"].map((name) => readFileSync(`${SOURCES}/base/common/${name}.js`, "utf8"));
  const [aliases, library] = registry.map((text) => [...text.matchAll(/register\('([\w-]+)', '?([\w-]+)'?\)/g)]);
  for (const [, name, original] of aliases) if (mentioned.has(name)) mentioned.add(original);
  const kept = library.filter(([, name]) => mentioned.has(name)).map(([, , code]) => Number(code));
  if (kept.length === 0) throw new Error("Monaco no longer lists its icons as scripts/site/monaco.ts expects");
  files.set(font, await subsetFont(Buffer.from(files.get(font)!), String.fromCodePoint(...kept), { targetFormat: "sfnt" }));
}
