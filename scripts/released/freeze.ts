// Usage: tsx scripts/released/freeze.ts
//
// Rewrites engine/released/src from the public items of the checkout. Run it only at a release, and
// only while that crate compiles: what it writes then holds all that was released before.

import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Crate, FORMAT, type Item, Speller } from "./rustdoc.ts";
import { Uses } from "./uses.ts";

const FOLDER = "engine/released/src";
const NOTICE = "// Written by scripts/released/freeze.ts. Do not edit.";
/** Stands for a type that is public but not exported. Programs can reach one only through an alias. */
const UNNAMED = "UNNAMED";
const PRELUDE = /^(Option|String|Vec|Box|Clone|Copy|Default|Eq|PartialEq|Ord|PartialOrd|Send|Sync|Sized|From|Into|Fn|FnMut|FnOnce|Iterator|IntoIterator|FromIterator|DoubleEndedIterator|ExactSizeIterator)$/;

interface Metadata {
  target_directory: string;
  packages: { name: string; publish: unknown; targets: { name: string; kind: string[] }[] }[];
}

function documentLibraries(): Map<string, Crate> {
  const { packages, target_directory }: Metadata = JSON.parse(String(execFileSync("cargo", ["metadata", "--no-deps", "--format-version=1"])));
  const libraries = packages.filter(({ publish, targets }) => publish === null && targets.some(({ kind }) => kind.includes("lib")));
  // JSON is an unstable option of rustdoc, which is why the result is kept and this script is not run by the tests.
  const env = { ...process.env, RUSTC_BOOTSTRAP: "1", RUSTDOCFLAGS: "-Zunstable-options --output-format json" };
  execFileSync("cargo", ["doc", "--no-deps", "--lib", ...libraries.flatMap(({ name }) => ["-p", name])], { env, stdio: "inherit" });
  const names = libraries.map(({ name }) => name.replaceAll("-", "_")).toSorted();
  return new Map(names.map((name) => [name, JSON.parse(readFileSync(join(target_directory, "doc", `${name}.json`), "utf8"))]));
}

/** Every path by which an item can be named, with the item unless another crate defines it. */
function* exported(crate: Crate, module: Item, prefix: string): Generator<{ path: string; id: number; item?: Item }> {
  for (const member of module.inner.module!.items.map((id) => crate.index[id])) {
    const { id, name, is_glob } = member.inner.use ?? { ...member, is_glob: false };
    const item: Item | undefined = crate.index[id];
    if (item?.inner.module) yield* exported(crate, item, is_glob ? prefix : `${prefix}::${name}`);
    else yield { path: `${prefix}::${name}`, id, item };
  }
}

/** The standard library and serde define their items in private modules. */
function foreignPath(path: string[]): string {
  const name = path.at(-1)!;
  if (path[0].startsWith("serde")) return `serde::${name}`;
  if (!["std", "core", "alloc"].includes(path[0])) return `${path[0]}::${name}`;
  return PRELUDE.test(name) ? name : `std::${path[1]}::${name}`;
}

const crates = documentLibraries();
const publicPaths = new Map<string, string>();
for (const [name, crate] of crates) {
  if (crate.format_version !== FORMAT) throw new Error(`rustdoc writes format ${crate.format_version}, and rustdoc.ts knows ${FORMAT}`);
  for (const { path, id, item } of exported(crate, crate.index[crate.root], name)) {
    if (item && !publicPaths.has(crate.paths[id].path.join())) publicPaths.set(crate.paths[id].path.join(), path);
  }
}

for (const [name, crate] of crates) {
  const pathOf = (id: number) => {
    const { path } = crate.paths[id];
    return publicPaths.get(path.join()) ?? (crates.has(path[0]) ? UNNAMED : foreignPath(path));
  };
  const speller = new Speller(pathOf);
  const uses = new Uses(crate, speller);
  const items = [...exported(crate, crate.index[crate.root], name)];
  let code = items.flatMap(({ path, id, item }) => (item && pathOf(id) === path ? uses.of(item, path) : [`const _: () = { use ${path}; };`])).join("\n");
  for (const { path, item } of items) {
    const aliased = item?.inner.type_alias && speller.type(item.inner.type_alias.type);
    if (aliased?.includes(UNNAMED)) code = code.replaceAll(aliased, path);
  }
  writeFileSync(join(FOLDER, `${name.replace("eyrie_", "")}.rs`), `${NOTICE}\nuse super::is;\n${code}\n`);
}
console.log(`Wrote ${crates.size} modules. Declare any new one in ${FOLDER}/lib.rs, and its package in Cargo.toml.`);
