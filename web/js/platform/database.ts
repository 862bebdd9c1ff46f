// The IndexedDB database, as docs/storage.md describes it.

const NAME = "eyrie";
const VERSION = 1;

export interface ProjectRecord {
  id: string;
  name: string;
}

export interface FileRecord {
  project: string;
  path: string;
  /** A folder has none. */
  bytes?: Uint8Array;
  modified: number;
  /** The tab that wrote it, a colon, and a number that differs for each write. */
  stamp: string;
}

export function result<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((done, fail) => {
    request.addEventListener("success", () => done(request.result));
    request.addEventListener("error", () => fail(request.error));
  });
}

let connection: Promise<IDBDatabase> | undefined;

async function connect(): Promise<IDBDatabase> {
  const request = indexedDB.open(NAME, VERSION);
  request.addEventListener("upgradeneeded", () => {
    request.result.createObjectStore("projects", { keyPath: "id" });
    request.result.createObjectStore("files", { keyPath: ["project", "path"] });
  });
  const database = await result(request);
  const close = () => {
    database.close();
    connection = undefined;
  };
  database.addEventListener("versionchange", close);
  database.addEventListener("close", close);
  return database;
}

/** Resolves once the work is on disk. `work` may wait only for requests to these stores. */
export async function transact<T>(
  mode: IDBTransactionMode,
  work: (files: IDBObjectStore, projects: IDBObjectStore) => Promise<T>,
): Promise<T> {
  connection ??= connect();
  const database = await connection.catch((error) => {
    connection = undefined;
    throw error;
  });
  const transaction = database.transaction(["files", "projects"], mode, { durability: "strict" });
  const committed = new Promise((done, fail) => {
    transaction.addEventListener("complete", done);
    transaction.addEventListener("abort", () => fail(transaction.error));
  });
  const working = work(transaction.objectStore("files"), transaction.objectStore("projects"));
  const [value] = await Promise.all([working, committed]);
  return value;
}

export function filesOf(project: string): IDBKeyRange {
  // An array sorts after every string.
  return IDBKeyRange.bound([project], [project, []]);
}

/** What stands for the project in the records of the files that its last run replaced. */
export function replacedIn(project: string): string {
  return `${project}/replaced`;
}

export function listProjects(): Promise<ProjectRecord[]> {
  return transact("readonly", (_, projects) => result(projects.getAll()));
}

export async function saveProject(id: string, name: string) {
  await transact("readwrite", (_, projects) => result(projects.put({ id, name })));
}

export function removeProject(id: string): Promise<void> {
  return transact("readwrite", async (files, projects) => {
    files.delete(filesOf(id));
    files.delete(filesOf(replacedIn(id)));
    projects.delete(id);
  });
}
