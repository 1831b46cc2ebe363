import { ensureDirSync, existsSync } from "@std/fs";
import { join } from "@std/path";
import { entriesUnder } from "../platform/folder_tree.ts";
import { isWithin, portablePath, tryList } from "../platform/paths.ts";
import { UserError } from "../platform/user_error.ts";
import { DATABASE_MARKER } from "../trap/database_folder.ts";
import { writingTo } from "./output.ts";

const OUR_FOLDERS = ["src", "trap", "extraction"];

/** Marks a folder as a database. We delete what is in its sub-folders, so they must not be the user's. */
export function claimDatabaseFolder(database: string, roots: readonly string[]): void {
  writingTo(database, () => {
    ensureDirSync(database);
    const real = portablePath(Deno.realPathSync(database));
    const root = roots.find((root) => root === real || OUR_FOLDERS.some((name) => isWithin(root, `${real}/${name}`)));
    if (root !== undefined) {
      throw new UserError(`cannot extract ${root} into ${database}: choose another folder for --db`);
    }
    refuseLinks(database);

    // Look for the marker last: a racing run writes it before any of these folders.
    const taken = OUR_FOLDERS.find((name) => tryList(join(database, name)).length > 0);
    if (existsSync(join(database, DATABASE_MARKER))) return;
    if (taken !== undefined) {
      throw new UserError(`${database} is not a trapline database but has a ${taken} folder: choose another for --db`);
    }
    Deno.writeTextFileSync(join(database, DATABASE_MARKER), '"trapline extract" replaces src/ and trap/ here.\n');
  });
}

/** The folder may have come with the scanned project, and a link in it would have us write or delete elsewhere. */
function refuseLinks(database: string): void {
  for (const { name, isSymlink } of [...Deno.readDirSync(database)]) {
    if (name !== DATABASE_MARKER && !OUR_FOLDERS.includes(name)) continue;
    const link = isSymlink ? "" : entriesUnder(join(database, name)).find((entry) => entry.isSymlink)?.name;
    if (link === undefined) continue;
    throw new UserError(`${join(database, name, link)} is a link, which could lead out of the database: remove it`);
  }
}
