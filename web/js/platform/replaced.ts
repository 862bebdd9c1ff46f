// The user's files as they were before the last run. Where they cannot be stored, the page still
// has them until it closes, and storing the run's own files reports the cause.

import { type FileRecord, filesOf, replacedIn, result, transact } from "./database.ts";

export function keepReplaced(project: string, path: string, bytes: Uint8Array) {
  const record: FileRecord = { project: replacedIn(project), path, bytes, modified: Date.now(), stamp: "" };
  transact("readwrite", (files) => result(files.put(record))).catch(() => {});
}

export function forgetReplaced(project: string) {
  transact("readwrite", (files) => result(files.delete(filesOf(replacedIn(project))))).catch(() => {});
}

export function listReplaced(project: string): Promise<FileRecord[]> {
  return transact("readonly", (files) => result(files.getAll(filesOf(replacedIn(project)))));
}
