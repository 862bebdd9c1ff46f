// The installed browsers, for the tests and the benchmarks. scripts/setup looks for the same names.

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

function find(variable: string, names: string[], application: string): string {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  const found = process.env[variable] ?? [...onPath, application].find((path) => existsSync(path));
  if (!found) throw new Error(`Install ${names[0]}, or set ${variable} to its path`);
  return found;
}

export function chromiumPath(): string {
  const application = "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome";
  return find("CHROMIUM", ["chromium", "chromium-browser", "google-chrome"], application);
}

export function firefoxPath(): string {
  return find("FIREFOX", ["firefox-esr", "firefox"], "/Applications/Firefox.app/Contents/MacOS/firefox");
}
