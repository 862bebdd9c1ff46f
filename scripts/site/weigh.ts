// Fails when dist/ needs more than the budget before the first Run.
// e2e/site.spec.ts checks that a first visit loads nothing that is not counted here.

import { BUDGET, firstDownload } from "./budget.ts";

const sizes = firstDownload("dist");
const total = sizes.reduce((sum, { size }) => sum + size, 0);
const kilobytes = (size: number) => `${Math.round(size / 1000)} kB`.padStart(8);

for (const { path, size } of sizes) if (size >= 10_000) console.log(kilobytes(size), path);
console.log(kilobytes(total), `gzipped before the first Run; the budget is ${kilobytes(BUDGET).trim()}`);
if (total > BUDGET) process.exitCode = 1;
