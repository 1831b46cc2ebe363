/** While a run is at work, and after it has failed, the TRAP files of the last whole extraction lie aside. */
import { ensureDirSync, existsSync } from "@std/fs";
import { dirname, join } from "@std/path";
import { removeTree } from "../../platform/folder_tree.ts";
import { tryList } from "../../platform/paths.ts";
import { extractionFolder, isShardRecord, lastGoodFolder, trapFolder } from "../../trap/database_folder.ts";

/**
 * Makes a place for a whole extraction, and tells where its TRAP folder is to be moved. Only this step needs disk space,
 * so a run that fails for want of it has not yet touched the extraction.
 */
export function prepareLastGood(database: string, language: string): string {
  const aside = lastGoodFolder(database, language);
  const [records, copies] = [extractionFolder(database, language), extractionFolder(aside, language)];
  const trap = trapFolder(aside, language);
  discardLastGood(database, language);
  ensureDirSync(copies);
  ensureDirSync(dirname(trap));
  for (const name of tryList(records).filter(isShardRecord)) Deno.copyFileSync(join(records, name), join(copies, name));
  return trap;
}

/** Removes what was set aside. It is renamed first, so that no reader takes a part of it for the whole. */
export function discardLastGood(database: string, language: string): void {
  const aside = lastGoodFolder(database, language), doomed = `${aside}.discarded`;
  if (!existsSync(aside)) return;
  removeTree(doomed);
  Deno.renameSync(aside, doomed);
  removeTree(doomed);
}
