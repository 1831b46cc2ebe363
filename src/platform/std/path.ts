/** The part of `@std/path` that we use, over `node:path`. */
import { sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

export { basename, delimiter as DELIMITER, dirname, extname, isAbsolute, join } from "node:path";
export { relative, resolve } from "node:path";

/** The separator of a path's parts on this system. */
export const SEPARATOR = sep;

/** The path that a `file:` URL names. */
export function fromFileUrl(url: string | URL): string {
  return fileURLToPath(url);
}

/** The `file:` URL of an absolute path. */
export function toFileUrl(path: string): URL {
  return pathToFileURL(path);
}
