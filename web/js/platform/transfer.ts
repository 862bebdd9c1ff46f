// Files and text on their way between the user and the page.

export interface Incoming {
  /** Relative, with the folders that the file came in. */
  path: string;
  file: File;
}

export function download(name: string, view: Uint8Array) {
  // Without a type, some browsers add ".txt" to the name.
  const href = URL.createObjectURL(new Blob([view.slice()], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export async function copyText(text: string) {
  await navigator.clipboard.writeText(text);
}

/** Says whether a path is wanted, and throws once too many are. */
type Admit = (path: string) => boolean;

export async function pickedFiles(input: HTMLInputElement, admit: Admit): Promise<Incoming[]> {
  const files = [...(input.files ?? [])];
  // Otherwise the same file could not be picked twice in a row.
  input.value = "";
  return files.map((file) => ({ path: file.webkitRelativePath || file.name, file })).filter(({ path }) => admit(path));
}

async function entriesBelow(folder: FileSystemDirectoryEntry, admit: Admit): Promise<FileSystemFileEntry[]> {
  const reader = folder.createReader();
  const found: FileSystemFileEntry[][] = [];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((done, fail) => reader.readEntries(done, fail));
    if (batch.length === 0) return found.flat();
    for (const entry of batch.filter(({ fullPath }) => admit(fullPath))) {
      found.push(entry.isFile ? [entry as FileSystemFileEntry] : await entriesBelow(entry as FileSystemDirectoryEntry, admit));
    }
  }
}

async function opened(entry: FileSystemFileEntry): Promise<Incoming> {
  return { path: entry.fullPath.slice(1), file: await new Promise((done, fail) => entry.file(done, fail)) };
}

export async function droppedFiles(transfer: DataTransfer, admit: Admit): Promise<Incoming[]> {
  const found = [...transfer.items].map(async (item) => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    if (entry?.isDirectory) return Promise.all((await entriesBelow(entry as FileSystemDirectoryEntry, admit)).map(opened));
    return file && admit(file.name) ? [{ path: file.name, file }] : [];
  });
  return (await Promise.all(found)).flat();
}
