import { dirname, join, resolve } from "@std/path";
import { removeTree } from "../platform/folder_tree.ts";
import { tryStat } from "../platform/paths.ts";
import { causeOf, UserError } from "../platform/user_error.ts";

/** Throws a `UserError` if a file could plainly not be written, so that no work is wasted on it. */
export function checkOutputFile(path: string): void {
  if (isStream(path)) return;
  if (tryStat(path)?.isDirectory) throw new UserError(`cannot write ${path}: it is a folder`);
  if (!tryStat(dirname(resolve(path)))?.isDirectory) throw new UserError(`cannot write ${path}: no such folder`);
}

/** Writes a file whole, or leaves the earlier one. A link is replaced, since it may have come with the project. */
export function writeOutputFile(path: string, text: string): void {
  try {
    if (isStream(path) || !tryToReplace(path, text)) Deno.writeTextFileSync(path, text);
  } catch (thrown) {
    throw new UserError(`cannot write ${path}: ${causeOf(thrown)}`);
  }
}

function isStream(path: string): boolean {
  return path.startsWith("/dev/") || tryStat(path)?.isFifo === true;
}

/** False for a file that can only be written in place: one that is mounted by itself, or in another user's folder. */
function tryToReplace(path: string, text: string): boolean {
  const temporary = join(dirname(path), `.trapline-${crypto.randomUUID()}.tmp`);
  try {
    Deno.writeTextFileSync(temporary, text, { createNew: true, mode: tryStat(path)?.mode ?? undefined });
    Deno.renameSync(temporary, path);
    return true;
  } catch (thrown) {
    if (tryStat(temporary)) removeTree(temporary);
    const isFixedInPlace = /denied|not permitted|busy|read-only/.test(causeOf(thrown));
    if (isFixedInPlace && tryStat(path)?.isFile && !Deno.lstatSync(path).isSymlink) return false;
    throw thrown;
  }
}
