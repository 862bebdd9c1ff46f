// What is drawn over the text: problems, breakpoints and the line where a program is paused.

import { type Place, toRange } from "./host.ts";
import { MarkerSeverity, MarkerTag, Range, editor } from "./monaco.ts";

export interface Problem extends Place {
  isError: boolean;
  isUnused: boolean;
  message: string;
  hint?: string;
}

export interface Line {
  path: string;
  line: number;
}

export interface Breakpoint extends Line {
  condition: string;
}

export class Marks {
  problems: Problem[] = [];
  breakpoints: Breakpoint[] = [];
  pausedAt: Line | undefined;
  readonly #breakpointIds = new WeakMap<editor.ITextModel, string[]>();
  readonly #pauseIds = new WeakMap<editor.ITextModel, string[]>();

  drawProblems(model: editor.ITextModel): void {
    const markers = within(model, this.problems).map((problem) => ({
      ...toRange(problem.range),
      severity: problem.isError ? MarkerSeverity.Error : MarkerSeverity.Warning,
      message: problem.hint ? `${problem.message}\n${problem.hint}` : problem.message,
      tags: problem.isUnused ? [MarkerTag.Unnecessary] : [],
    }));
    editor.setModelMarkers(model, "eyrie", markers);
  }

  drawBreakpoints(model: editor.ITextModel): void {
    const decorations = within(model, this.breakpoints).map(({ line, condition }) =>
      onLine(model, line, {
        glyphMarginClassName: condition ? "breakpoint is-conditional" : "breakpoint",
        glyphMarginHoverMessage: {
          value: condition ? `Stops if\n\n    ${condition}` : "Breakpoint. Right-click to give it a condition.",
        },
      }),
    );
    this.#breakpointIds.set(model, model.deltaDecorations(this.#breakpointIds.get(model) ?? [], decorations));
  }

  drawPause(model: editor.ITextModel): void {
    const decorations = within(model, this.pausedAt ? [this.pausedAt] : []).map(({ line }) =>
      onLine(model, line, { isWholeLine: true, className: "paused-line", glyphMarginClassName: "paused-arrow" }),
    );
    this.#pauseIds.set(model, model.deltaDecorations(this.#pauseIds.get(model) ?? [], decorations));
  }

  /** Where edits have carried the model's breakpoints. */
  breakpointLines(model: editor.ITextModel): Uint32Array {
    const ids = this.#breakpointIds.get(model) ?? [];
    return Uint32Array.from(ids, (id) => model.getDecorationRange(id)?.startLineNumber ?? 1);
  }
}

function within<T extends { path: string }>(model: editor.ITextModel, items: T[]): T[] {
  return items.filter(({ path }) => path === model.uri.path);
}

/** Sticks to the line's first character, so that a line break before it takes the mark along. */
function onLine(
  model: editor.ITextModel,
  wanted: number,
  options: editor.IModelDecorationOptions,
): editor.IModelDeltaDecoration {
  const line = Math.min(Math.max(wanted, 1), model.getLineCount());
  const column = model.getLineFirstNonWhitespaceColumn(line) || 1;
  const stickiness = editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges;
  return { range: new Range(line, column, line, column + 1), options: { ...options, stickiness } };
}
