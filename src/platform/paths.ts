import { resolve, SEPARATOR } from "@std/path";

/** A path as the database spells it: absolute, with `/` separators. */
export function portablePath(...parts: string[]): string {
  return resolve(...parts).replaceAll(SEPARATOR, "/");
}

/** Whether a portable path is `folder` or lies under it. */
export function isWithin(path: string, folder: string): boolean {
  return path.startsWith(folder) &&
    (path.length === folder.length || path[folder.length] === "/" || folder.endsWith("/"));
}

/** The deepest folder that holds all of some files and folders, given as portable paths. */
export function folderAround([first, ...others]: readonly string[]): string {
  let folder = tryStat(first)?.isDirectory ? first : portablePath(first, "..");
  while (!others.every((path) => isWithin(path, folder)) && portablePath(folder, "..") !== folder) {
    folder = portablePath(folder, "..");
  }
  return folder;
}

/** The portable path of a folder's entry. */
export function childPath(folder: string, name: string): string {
  return folder.endsWith("/") ? folder + name : `${folder}/${name}`;
}

/** What is at a path, through links; undefined if that cannot be told, for whatever reason. */
export function tryStat(path: string): Deno.FileInfo | undefined {
  try {
    return Deno.statSync(path);
  } catch {
    return undefined;
  }
}

/** The sorted names in a folder; none if it is absent or unreadable. */
export function tryList(folder: string): string[] {
  try {
    return Array.from(Deno.readDirSync(folder), (entry) => entry.name).sort();
  } catch {
    return [];
  }
}
