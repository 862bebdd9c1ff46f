// What the Rust side offers the editor, and the engine's answers in Monaco's terms.

import * as monaco from "./monaco.ts";

/** `Host` in `web/features/editor/src/host.rs`. Lines count from 1 unless they are part of a `Position`. */
export interface Host {
  read(path: string): string | undefined;
  /** Takes UTF-8, which the browser makes much faster than the bindings would. */
  write(path: string, text: Uint8Array): void;
  isUlp(path: string): boolean;
  show(path: string): void;
  say(notice: string): void;
  /** Resolves to nothing if the engine's worker failed. */
  ask(feature: string, path: string, line: number, column: number, lastLine: number, text: string): Promise<unknown>;
  /** The value of an expression, while a program is paused. */
  evaluate(expression: string): Promise<string | undefined>;
  toggleBreakpoint(path: string, line: number): void;
  editCondition(path: string, line: number): void;
  /** The new lines of the file's breakpoints, in the order in which they were given. */
  moveBreakpoints(path: string, lines: Uint32Array): void;
}

/** Counts from 0, and columns in UTF-16 units. */
export interface Position {
  line: number;
  column: number;
}

export interface Range {
  start: Position;
  end: Position;
}

export interface Place {
  path: string;
  range: Range;
}

export function toPosition({ line, column }: Position): monaco.Position {
  return new monaco.Position(line + 1, column + 1);
}

export function toRange({ start, end }: Range): monaco.Range {
  return monaco.Range.fromPositions(toPosition(start), toPosition(end));
}
