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

export async function pickedFiles(input: HTMLInputElement): Promise<Incoming[]> {
  const files = [...(input.files ?? [])];
  // Otherwise the same file could not be picked twice in a row.
  input.value = "";
  return files.map((file) => ({ path: file.webkitRelativePath || file.name, file }));
}

async function filesBelow(entry: FileSystemEntry): Promise<Incoming[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((done, fail) => (entry as FileSystemFileEntry).file(done, fail));
    return [{ path: entry.fullPath.slice(1), file }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: Incoming[][] = [];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((done, fail) => reader.readEntries(done, fail));
    if (batch.length === 0) return found.flat();
    for (const child of batch) found.push(await filesBelow(child));
  }
}

export async function droppedFiles(transfer: DataTransfer): Promise<Incoming[]> {
  const found = [...transfer.items].map(async (item) => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    if (entry?.isDirectory) return filesBelow(entry);
    return file ? [{ path: file.name, file }] : [];
  });
  return (await Promise.all(found)).flat();
}
