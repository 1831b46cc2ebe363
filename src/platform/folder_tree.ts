/** Whole folders at once. None of these follows a link. */

/** Everything under a folder, parents first, named by its relative path. What cannot be listed is left out. */
export function entriesUnder(folder: string): Deno.DirEntry[] {
  const entries: Deno.DirEntry[] = [];
  const visit = (prefix: string) => {
    try {
      for (const entry of [...Deno.readDirSync(`${folder}/${prefix}`)]) {
        entries.push({ ...entry, name: prefix + entry.name });
        if (entry.isDirectory) visit(`${prefix}${entry.name}/`);
      }
    } catch {
      // Another process may be removing it.
    }
  };
  visit("");
  return entries;
}

/** Removes a file or a folder, if it is there. */
export function removeTree(path: string): void {
  try {
    Deno.removeSync(path, { recursive: true });
  } catch (thrown) {
    if (!(thrown instanceof Deno.errors.NotFound)) throw thrown;
  }
}

/** Makes a second folder with the same files: hard links where the file system has them, and otherwise copies. */
export function linkTree(from: string, to: string): void {
  Deno.mkdirSync(to, { recursive: true });
  for (const { name, isDirectory } of Deno.readDirSync(from)) {
    (isDirectory ? linkTree : linkFile)(`${from}/${name}`, `${to}/${name}`);
  }
}

function linkFile(from: string, to: string): void {
  try {
    Deno.linkSync(from, to);
  } catch {
    Deno.copyFileSync(from, to);
  }
}
