// Keeps the open project's files, the database and other tabs in step.

import { type FileRecord, filesOf, type ProjectRecord, result, transact } from "./database.ts";
import {
  type BasedEdit,
  type Edit,
  fitsJournal,
  removeJournal,
  replayJournals,
  storeEdits,
  writeJournal,
} from "./edits.ts";

/** What the page is told. */
export interface Listener {
  /** A folder has no bytes. */
  found(path: string, bytes: Uint8Array | undefined, modified: number): void;
  gone(path: string): void;
  /** `failure` is empty while storage works. */
  status(isSaving: boolean, failure: string): void;
  rescued(path: string): void;
}

/** Each further wait is twice as long, as offering a huge file again holds up the page. */
const FIRST_RETRY_MS = 2000;

export function newId(): string {
  return crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);
}

function explain(error: unknown): string {
  const name = error instanceof Error ? error.name : "";
  if (name === "QuotaExceededError") return "the browser's storage is full";
  if (name === "VersionError") return "a newer Eyrie is open in another tab, so reload this one";
  return "the browser's storage is not available";
}

export class OpenProject {
  readonly #record: ProjectRecord;
  readonly #listener: Listener;
  readonly #tab = newId();
  readonly #life = new AbortController();
  readonly #channel: BroadcastChannel;
  /** The stamp of each record as this tab last saw it. */
  readonly #seen = new Map<string, string>();
  readonly #unsaved = new Map<string, Edit>();
  #writes = 0;
  #saving?: Promise<void>;
  #failure = "";
  #retry?: ReturnType<typeof setTimeout>;
  #retryMs = FIRST_RETRY_MS;

  constructor(id: string, name: string, listener: Listener) {
    this.#record = { id, name };
    this.#listener = listener;
    this.#channel = new BroadcastChannel(`eyrie.${id}`);
    this.#channel.addEventListener("message", ({ data }) => this.#follow(data).catch(() => {}));
    const { signal } = this.#life;
    addEventListener("pagehide", () => this.#journal(), { signal });
    addEventListener("beforeunload", (event) => this.#warnOfLoss(event), { signal });
  }

  /** Tells the listener of every stored file. */
  async load() {
    // A journal that cannot be stored now stays for the next visit.
    await replayJournals().catch(() => {});
    try {
      const all = await transact("readonly", (files) => result(files.getAll(filesOf(this.#record.id))));
      for (const record of all) this.#found(record);
    } catch (error) {
      this.#report(explain(error));
    }
  }

  write(path: string, bytes: Uint8Array | undefined) {
    this.#edit(path, bytes, false);
  }

  /** With all that is below it. */
  remove(root: string) {
    const paths = new Set([...this.#seen.keys(), ...this.#unsaved.keys()]);
    for (const path of paths) {
      if (path === root || path.startsWith(`${root}/`)) this.#edit(path, undefined, true);
    }
  }

  /** Resolves to whether every edit is stored. */
  async flush(): Promise<boolean> {
    await this.#save();
    return this.#unsaved.size === 0;
  }

  close() {
    this.#life.abort();
    this.#channel.close();
    this.#unsaved.clear();
  }

  #edit(path: string, bytes: Uint8Array | undefined, isRemoval: boolean) {
    const stamp = `${this.#tab}:${++this.#writes}`;
    this.#unsaved.set(path, { path, bytes, isRemoval, stamp, modified: Date.now() });
    // The samples of a first visit are not yet the user's work.
    if (navigator.userActivation?.hasBeenActive ?? true) askToPersist();
    void this.#save();
  }

  #based(): BasedEdit[] {
    return [...this.#unsaved.values()].map((edit) => ({ ...edit, base: this.#seen.get(edit.path) }));
  }

  #save(): Promise<void> {
    // Edits of one turn go in one transaction, so that a rename is all or nothing.
    this.#saving ??= Promise.resolve().then(async () => {
      try {
        if (this.#unsaved.size > 0) this.#report(this.#failure);
        while (this.#unsaved.size > 0) await this.#store(this.#based());
        removeJournal(this.#tab);
        this.#retryMs = FIRST_RETRY_MS;
        this.#report("");
      } catch (error) {
        await this.#storeWhatFits();
        this.#report(this.#unsaved.size > 0 ? explain(error) : "");
        clearTimeout(this.#retry);
        this.#retry = setTimeout(() => {
          this.#retryMs *= 2;
          if (this.#unsaved.size > 0) void this.#save();
        }, this.#retryMs);
      }
      this.#saving = undefined;
    });
    return this.#saving;
  }

  /** One huge output must not keep a small edit from being saved. Removals wait: one may be half a move. */
  async #storeWhatFits() {
    const writes = this.#based().filter(({ isRemoval }) => !isRemoval);
    try {
      for (const edit of writes.toSorted((a, b) => (a.bytes?.length ?? 0) - (b.bytes?.length ?? 0))) {
        await this.#store([edit]);
      }
    } catch {
      // The rest is larger still.
    }
  }

  async #store(edits: BasedEdit[]) {
    const { paths, rescued } = await storeEdits(this.#record, edits);
    if (this.#life.signal.aborted) return;
    for (const { path, stamp, isRemoval } of edits) {
      if (isRemoval) this.#seen.delete(path);
      else this.#seen.set(path, stamp);
      if (this.#unsaved.get(path)?.stamp === stamp) this.#unsaved.delete(path);
    }
    this.#channel.postMessage(paths);
    await this.#follow(rescued);
    for (const path of rescued) this.#listener.rescued(path);
  }

  async #follow(paths: string[]) {
    if (paths.length === 0) return;
    const records = await transact("readonly", (files) =>
      Promise.all(paths.map((path) => result<FileRecord | undefined>(files.get([this.#record.id, path])))),
    );
    if (this.#life.signal.aborted) return;
    for (const [at, path] of paths.entries()) {
      const record = records[at];
      if (this.#unsaved.has(path) || record?.stamp === this.#seen.get(path)) continue;
      if (record) {
        this.#found(record);
      } else {
        this.#seen.delete(path);
        this.#listener.gone(path);
      }
    }
  }

  #found({ path, bytes, modified, stamp }: FileRecord) {
    this.#seen.set(path, stamp);
    this.#listener.found(path, bytes, modified);
  }

  #report(failure: string) {
    this.#failure = failure;
    if (!this.#life.signal.aborted) this.#listener.status(this.#unsaved.size > 0, failure);
  }

  #journal() {
    const edits = this.#based();
    if (edits.length > 0 && fitsJournal(edits)) writeJournal(this.#tab, this.#record, edits);
  }

  #warnOfLoss(event: BeforeUnloadEvent) {
    const edits = [...this.#unsaved.values()];
    if (edits.length > 0 && (this.#failure !== "" || !fitsJournal(edits))) event.preventDefault();
  }
}

let hasAsked = false;

/** Asks the browser not to clear the site's storage when the disk runs low. Firefox asks the user. */
function askToPersist() {
  if (!hasAsked) navigator.storage?.persist?.().catch(() => {});
  hasAsked = true;
}
