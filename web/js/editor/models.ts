// One Monaco model for each file in use. Every edit goes to the project's files at once.

import type { Host } from "./host.ts";
import { ULP } from "./language.ts";
import { Uri, editor } from "./monaco.ts";

export class Models {
  readonly #host: Host;
  readonly #byPath = new Map<string, editor.ITextModel>();
  readonly #created: (model: editor.ITextModel) => void;
  /** True while a file and its model are being made the same. */
  #isSyncing = false;
  #buffer = new Uint8Array();

  constructor(host: Host, created: (model: editor.ITextModel) => void) {
    this.#host = host;
    this.#created = created;
  }

  all(): Iterable<editor.ITextModel> {
    return this.#byPath.values();
  }

  get(path: string): editor.ITextModel | undefined {
    return this.#byPath.get(path) ?? this.#create(path);
  }

  /** Follows a change of a file or folder that was not made in the editor. */
  refresh(changed: string, isUndoable: boolean): void {
    this.#sync(() => {
      for (const [path, model] of this.#byPath) {
        if (path === changed || path.startsWith(changed.replace(/\/?$/, "/"))) this.#reload(model, isUndoable);
      }
    });
  }

  /** A file with any name turns out to be ULP once a program includes it. */
  updateLanguages(): void {
    for (const [path, model] of this.#byPath) editor.setModelLanguage(model, this.#languageOf(path));
  }

  #languageOf(path: string): string {
    return this.#host.isUlp(path) ? ULP : "plaintext";
  }

  #reload(model: editor.ITextModel, isUndoable: boolean): void {
    const text = this.#host.read(model.uri.path);
    if (text === undefined) {
      this.#byPath.delete(model.uri.path);
      model.dispose();
    } else if (text !== textOf(model)) {
      const edits = [{ range: model.getFullModelRange(), text }];
      if (!isUndoable) return model.setValue(text);
      model.pushStackElement();
      model.pushEditOperations(null, edits, () => null);
      model.pushStackElement();
    }
  }

  #create(path: string): editor.ITextModel | undefined {
    const text = this.#host.read(path);
    if (text === undefined) return undefined;
    const model = editor.createModel(text, this.#languageOf(path), Uri.from({ scheme: "file", path }));
    model.onDidChangeContent(() => this.#sync(() => this.#host.write(path, this.#encode(textOf(model)))));
    this.#byPath.set(path, model);
    this.#created(model);
    return model;
  }

  /** Into one buffer, which takes a fraction of the time that a new one on every key would. */
  #encode(text: string): Uint8Array {
    if (this.#buffer.length < text.length * 3) this.#buffer = new Uint8Array(text.length * 4);
    return this.#buffer.subarray(0, new TextEncoder().encodeInto(text, this.#buffer).written);
  }

  #sync(update: () => void): void {
    if (this.#isSyncing) return;
    this.#isSyncing = true;
    try {
      update();
    } finally {
      this.#isSyncing = false;
    }
  }
}

function textOf(model: editor.ITextModel): string {
  return model.getValue(editor.EndOfLinePreference.LF);
}
