// Keeps built files up to date with their sources. It polls, which also works where the system
// reports no changes: on shared folders, and for editors that save by renaming.

import { statSync } from "node:fs";
import { type Files, merged } from "./files.ts";

export interface Part {
  sources(): string[];
  build(): Promise<Files>;
}

function stamp(path: string): string {
  const stats = statSync(path, { throwIfNoEntry: false });
  return `${path} ${stats?.mtimeMs} ${stats?.size}`;
}

function areEqual(a: Files, b: Files): boolean {
  return a.size === b.size && [...a].every(([path, content]) => b.has(path) && Buffer.compare(content, b.get(path)!) === 0);
}

/** Parts that only work together, and so are replaced together. */
export class Watched {
  /** The result of the last build that succeeded. */
  files: Files = new Map();
  private readonly builds = new Map<Part, { stamps: string; files: Promise<Files> }>();

  constructor(private readonly parts: Part[]) {}

  /** Builds the parts whose sources changed, and says whether `files` did. A failed build throws, once. */
  async update(): Promise<boolean> {
    const stale = this.parts
      .map((part) => ({ part, stamps: part.sources().map(stamp).join("\n") }))
      .filter(({ part, stamps }) => stamps !== this.builds.get(part)?.stamps);
    if (stale.length === 0) return false;
    for (const { part, stamps } of stale) this.builds.set(part, { stamps, files: part.build() });

    const results = [...this.builds.values()].map(({ files }) => files);
    // Even after a failure, no build may still be running when the next one starts.
    await Promise.allSettled(results);
    const before = this.files;
    this.files = merged(...(await Promise.all(results)));
    return !areEqual(before, this.files);
  }
}
