// The large board that the drawing benchmarks use.

import { readFileSync } from "node:fs";
import { basename, resolve } from "node:path";

const [COLUMNS, ROWS] = [7, 10];
const [PITCH_X, PITCH_Y] = [90, 60];

export interface Board {
  name: string;
  buffer: Buffer;
}

/** The file named by EYRIE_BOARD, or else a panel of 70 copies of the sample board. */
export function largeBoard(): Board {
  const path = process.env.EYRIE_BOARD;
  if (path) return { name: basename(path), buffer: readFileSync(path) };
  let xml = readFileSync(resolve(import.meta.dirname, "../../public/samples/blinker.brd"), "utf8");
  for (const tag of ["plain", "elements", "signals"]) {
    xml = xml.replace(new RegExp(`(?<=<${tag}>)[^]*(?=</${tag}>)`), (content) =>
      Array.from({ length: COLUMNS * ROWS }, (_, index) => copy(content, index)).join(""),
    );
  }
  return { name: "panel.brd", buffer: Buffer.from(xml) };
}

export function describe({ name, buffer }: Board): string {
  const parts = buffer.toString().split("<element ").length - 1;
  return `${name} (${(buffer.length / 1e6).toFixed(1)} MB, ${parts} parts)`;
}

function copy(content: string, index: number): string {
  const shift = { x: (index % COLUMNS) * PITCH_X, y: Math.floor(index / COLUMNS) * PITCH_Y };
  return content
    .replaceAll(/ ([xy])(\d?)="([^"]+)"/g, (_, axis: "x" | "y", digit: string, value: string) =>
      ` ${axis}${digit}="${Number((Number(value) + shift[axis]).toFixed(4))}"`)
    .replaceAll(/(<(?:element name|signal name|contactref element)="[^"]+)/g, `$1_${index}`);
}
