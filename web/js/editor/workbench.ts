// The editor of the workbench. The Rust side calls its methods as the page's state changes.

import { equipper } from "./equip.ts";
import type { Host } from "./host.ts";
import { type Breakpoint, type Line, Marks, type Problem } from "./marks.ts";
import { Models } from "./models.ts";
import { KeyCode, KeyMod, Range, editor } from "./monaco.ts";
import { sharedOptions } from "./options.ts";
import { registerProviders } from "./providers.ts";

export class Workbench {
  readonly #host: Host;
  readonly #editor: editor.IStandaloneCodeEditor;
  readonly #models: Models;
  readonly #equip: () => Promise<void>;
  readonly #marks = new Marks();
  readonly #views = new WeakMap<editor.ITextModel, editor.ICodeEditorViewState | null>();
  #path: string | undefined;

  constructor(container: HTMLElement, host: Host) {
    this.#host = host;
    this.#models = new Models(host, (model) => this.#adopt(model));
    this.#editor = editor.create(container, {
      ...sharedOptions(),
      model: null,
      ariaLabel: "Program text. Press Control+M to let Tab leave the editor.",
      glyphMargin: true,
      // Dimmed, the number of the last line has too little contrast.
      renderFinalNewline: "on",
      inlayHints: { fontSize: 11, padding: true },
      quickSuggestions: { other: true, strings: true, comments: false },
      quickSuggestionsDelay: 0,
      // A finished word must not swallow the Enter that ends its line.
      acceptSuggestionOnEnter: "smart",
      suggest: { snippetsPreventQuickSuggestions: false },
      "semanticHighlighting.enabled": true,
    });
    registerProviders(host, this.#models);
    this.#handleBreakpoints();
    const equip = equipper(this.#editor);
    this.#equip = () => equip().catch(() => host.say("Completion, hover and search did not load. Reload the page to get them."));
    for (const event of ["pointerenter", "focusin"]) container.addEventListener(event, this.#equip, { once: true });
    editor.registerEditorOpener({
      openCodeEditor: (_, { path }, target) => {
        host.show(path);
        this.show(path);
        if (Range.isIRange(target)) this.#moveTo(target.startLineNumber, target.startColumn);
        else if (target) this.#moveTo(target.lineNumber, target.column);
        return true;
      },
    });
  }

  show(path: string | undefined): void {
    this.#path = path;
    const shown = this.#editor.getModel();
    const model = path === undefined ? undefined : this.#models.get(path);
    if (model === shown) return;
    if (shown) this.#views.set(shown, this.#editor.saveViewState());
    this.#editor.setModel(model ?? null);
    if (model) this.#editor.restoreViewState(this.#views.get(model) ?? null);
  }

  refresh(path: string, isUndoable: boolean): void {
    this.#models.refresh(path, isUndoable);
    this.show(this.#path);
  }

  /** Both count from 1, and the column in characters. */
  reveal(line: number, column: number): void {
    const text = this.#editor.getModel()?.getValueInRange(new Range(line, 1, line + 1, 1)) ?? "";
    this.#moveTo(line, Array.from(text).slice(0, Math.max(column - 1, 0)).join("").length + 1);
  }

  insert(text: string): void {
    this.#editor.focus();
    this.#editor.trigger("page", "paste", { text });
  }

  /** Runs one of Monaco's commands, as its key would. */
  async trigger(command: string): Promise<void> {
    this.#editor.focus();
    await this.#equip();
    this.#editor.trigger("page", command, undefined);
  }

  setProblems(problems: Problem[]): void {
    this.#marks.problems = problems;
    this.#models.updateLanguages();
    for (const model of this.#models.all()) this.#marks.drawProblems(model);
  }

  setBreakpoints(breakpoints: Breakpoint[]): void {
    this.#marks.breakpoints = breakpoints;
    for (const model of this.#models.all()) this.#marks.drawBreakpoints(model);
  }

  setPausedAt(line: Line | undefined): void {
    this.#marks.pausedAt = line;
    for (const model of this.#models.all()) this.#marks.drawPause(model);
  }

  #moveTo(lineNumber: number, column: number): void {
    this.#editor.setPosition({ lineNumber, column });
    this.#editor.revealPositionInCenterIfOutsideViewport({ lineNumber, column }, editor.ScrollType.Immediate);
    this.#editor.focus();
  }

  #adopt(model: editor.ITextModel): void {
    model.updateOptions({ bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false } });
    this.#marks.drawProblems(model);
    this.#marks.drawBreakpoints(model);
    this.#marks.drawPause(model);
    model.onDidChangeContent(({ isFlush }) => {
      if (isFlush) this.#marks.drawBreakpoints(model);
      else this.#host.moveBreakpoints(model.uri.path, this.#marks.breakpointLines(model));
    });
  }

  #handleBreakpoints(): void {
    const act = (action: "toggleBreakpoint" | "editCondition", line = this.#editor.getPosition()?.lineNumber) => {
      if (this.#path && line && this.#host.isUlp(this.#path)) this.#host[action](this.#path, line);
    };
    // The light bulb of a quick fix sits in the same margin.
    const inGutter = ({ type, element }: editor.IMouseTarget) =>
      type === editor.MouseTargetType.GUTTER_GLYPH_MARGIN && !element?.className.includes("lightbulb");
    this.#editor.onMouseDown(({ target, event }) => {
      if (inGutter(target) && event.leftButton) act("toggleBreakpoint", target.position?.lineNumber);
    });
    this.#editor.onContextMenu(({ target }) => {
      if (inGutter(target)) act("editCondition", target.position?.lineNumber);
    });
    for (const [id, label, key] of [
      ["toggleBreakpoint", "Toggle Breakpoint", KeyCode.F9],
      ["editCondition", "Conditional Breakpoint...", KeyMod.Shift | KeyCode.F9],
    ] as const) {
      this.#editor.addAction({ id, label, keybindings: [key], contextMenuGroupId: "debug", run: () => act(id) });
    }
  }
}
