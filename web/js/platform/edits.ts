// Storing edits so that none is lost: not to another tab's, and not to the closing of this one.

import { type FileRecord, type ProjectRecord, result, transact } from "./database.ts";
import { preference, preferenceNames, removePreference, setPreference } from "./preferences.ts";

export interface Edit extends Omit<FileRecord, "project"> {
  isRemoval: boolean;
}

/** An edit with the stamp of the record that it was made to. */
export type BasedEdit = Edit & { base?: string };

export interface Stored {
  /** The paths whose records may now differ from what other tabs hold. */
  paths: string[];
  /** Where another tab's work was kept, because an edit would have destroyed it. */
  rescued: string[];
}

const JOURNAL = "journal.";
const MAX_JOURNALLED_BYTES = 1 << 20;

function writer(stamp: string): string {
  return stamp.split(":")[0];
}

function isSame(one?: Uint8Array, other?: Uint8Array): boolean {
  return one?.length === other?.length && (one ?? []).every((byte, at) => byte === other?.[at]);
}

function wouldDestroy(edit: BasedEdit, old: FileRecord): boolean {
  const isUnseen = old.stamp !== edit.base && writer(old.stamp) !== writer(edit.stamp);
  return isUnseen && old.bytes !== undefined && !isSame(old.bytes, edit.bytes);
}

async function freeCopyPath(files: IDBObjectStore, { project, path }: FileRecord) {
  for (let number = 1; ; number++) {
    const note = number === 1 ? " (other tab)" : ` (other tab ${number})`;
    const copy = path.replace(/(\.[^./]*)?$/, `${note}$1`);
    if ((await result(files.count([project, copy]))) === 0) return copy;
  }
}

export function storeEdits(project: ProjectRecord, edits: BasedEdit[]): Promise<Stored> {
  return transact("readwrite", async (files, projects) => {
    // The project is new, or another tab has deleted it.
    if ((await result(projects.count(project.id))) === 0) projects.put(project);
    const rescued: string[] = [];
    for (const edit of edits) {
      const { path, bytes, modified, stamp } = edit;
      const old: FileRecord | undefined = await result(files.get([project.id, path]));
      if (old && wouldDestroy(edit, old)) {
        const copy = await freeCopyPath(files, old);
        files.put({ ...old, path: copy });
        rescued.push(copy);
      }
      if (edit.isRemoval) files.delete([project.id, path]);
      else files.put({ project: project.id, path, bytes, modified, stamp });
    }
    return { paths: [...edits.map(({ path }) => path), ...rescued], rescued };
  });
}

/** A closing tab cannot wait for the database, but local storage is written at once. */
export function writeJournal(tab: string, project: ProjectRecord, edits: BasedEdit[]) {
  const text = (bytes: Uint8Array) => Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  const entries = edits.map((edit) => ({ ...edit, bytes: edit.bytes && text(edit.bytes) }));
  setPreference(JOURNAL + tab, JSON.stringify({ project, edits: entries }));
}

export function fitsJournal(edits: Edit[]): boolean {
  return edits.reduce((sum, { bytes }) => sum + (bytes?.length ?? 0) + 200, 0) <= MAX_JOURNALLED_BYTES;
}

export function removeJournal(tab: string) {
  removePreference(JOURNAL + tab);
}

export async function replayJournals() {
  for (const name of preferenceNames(JOURNAL)) {
    const journal: { project: ProjectRecord; edits: (Omit<BasedEdit, "bytes"> & { bytes?: string })[] } =
      JSON.parse(preference(name) ?? "null");
    const bytes = (text?: string) =>
      text === undefined ? undefined : Uint8Array.from(text, (letter) => letter.charCodeAt(0));
    await storeEdits(journal.project, journal.edits.map((edit) => ({ ...edit, bytes: bytes(edit.bytes) })));
    removePreference(name);
  }
}
