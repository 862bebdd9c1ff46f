import { execFileSync } from "node:child_process";

/** The path in EYRIE, or that of a release build of the command line. */
export function releaseCli(): string {
  if (process.env.EYRIE) return process.env.EYRIE;
  const build = ["build", "--release", "--package", "eyrie", "--message-format", "json"];
  const messages = execFileSync("cargo", build, { stdio: ["ignore", "pipe", "inherit"], encoding: "utf8", maxBuffer: Infinity });
  return messages.trim().split("\n").map((line) => JSON.parse(line).executable).findLast(Boolean);
}
