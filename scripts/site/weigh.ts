// Fails when dist/ needs more than the budget for a first Run.

import { BUDGET, firstDownload } from "./budget.ts";

const sizes = firstDownload("dist");
const total = sizes.reduce((sum, { size }) => sum + size, 0);
const kilobytes = (size: number) => `${Math.round(size / 1000)} kB`.padStart(8);

for (const { path, size } of sizes) if (size >= 10_000) console.log(kilobytes(size), path);
console.log(kilobytes(total), `gzipped for a first Run with commands; the budget is ${kilobytes(BUDGET).trim()}`);
if (total > BUDGET) process.exitCode = 1;
