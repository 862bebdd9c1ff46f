// Small values in local storage. The prefix holds the version of their format.

const PREFIX = "eyrie.1.";

/** What the browser refused to store. */
const unstored = new Map<string, string | undefined>();

export function preference(name: string): string | undefined {
  if (unstored.has(name)) return unstored.get(name);
  try {
    return localStorage.getItem(PREFIX + name) ?? undefined;
  } catch {
    return undefined;
  }
}

export function setPreference(name: string, value: string) {
  try {
    localStorage.setItem(PREFIX + name, value);
    unstored.delete(name);
  } catch {
    unstored.set(name, value);
  }
}

export function removePreference(name: string) {
  try {
    localStorage.removeItem(PREFIX + name);
    unstored.delete(name);
  } catch {
    unstored.set(name, undefined);
  }
}

/** The names that start with `start`. */
export function preferenceNames(start: string): string[] {
  const names = new Set([...unstored.keys()].map((name) => PREFIX + name));
  try {
    for (const name of Object.keys(localStorage)) names.add(name);
  } catch {
    // Storage is blocked, so `unstored` has them all.
  }
  return [...names]
    .filter((name) => name.startsWith(PREFIX + start))
    .map((name) => name.slice(PREFIX.length));
}
