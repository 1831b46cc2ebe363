import { importTrap } from "../../src/db/import/import.ts";
import { openDatabaseFile } from "../../src/db/open.ts";
import type { TempFolder } from "../support/temp_folder.ts";

/** A small schema with one of everything. Its TRAP goes under `trap/toy/`. */
export const TOY_DBSCHEME = `
files(unique int id: @file, string name: string ref);
#keyset[parent, idx]
nodes(unique int id: @node, int kind: int ref, int parent: @parent ref, int idx: int ref);
case @node.kind of 1 = @call | 2 = @name;
@parent = @file | @node;
targets(unique int call: @call ref, int target: @file ref);
tags(int owner: @parent ref, string tag: string ref);
numbers(int whole: int ref, float real: float ref, boolean flag: boolean ref, date day: date ref);
`;

/** Imports a folder's toy TRAP. */
export function importToy(folder: TempFolder) {
  return importTrap(folder.path, "toy", { path: "toy.dbscheme", text: TOY_DBSCHEME, isGiven: true });
}

/** Opens a folder's toy database, importing if it is stale. */
export function openToy(folder: TempFolder, options = {}) {
  return openDatabaseFile(folder.path, { dbschemes: new Map([["toy", TOY_DBSCHEME]]), ...options });
}
