/** Compares the keys that a library's declarations get from its sources with those they get from its jar. */
import { join } from "@std/path";
import { checkDatabase } from "../../../src/db/check/check.ts";
import type { DatabaseFile } from "../../../src/db/database.ts";
import type { Violation } from "../../../src/db/violations.ts";
import { Generated } from "../../../src/languages/jvm/emit/generated_kinds.ts";
import { trapFolder } from "../../../src/trap/database_folder.ts";
import { importedJava } from "../../support/database.ts";
import { TempFolder } from "../../support/temp_folder.ts";
import { classesIn, openArchive } from "../calls/compiled_classes.ts";
import type { Library } from "../corpus.ts";
import { extractJar } from "./compiled_library.ts";
import { sourceClasses } from "./database_members.ts";

export interface Agreement {
  readonly equal: number;
  readonly onlyFromSources: readonly string[];
  readonly onlyFromJar: readonly string[];
  /** What `check` finds once both are imported together. */
  readonly violations: readonly Violation[];
}

/** `database` holds the extracted sources, and gets the jar's TRAP files as well. */
export async function compareLabels(library: Library, database: string): Promise<Agreement> {
  using jarFolder = new TempFolder();
  extractJar(library, jarFolder.path);
  const fromSources = await keysIn(database, sourceClasses);
  const fromJar = await keysIn(jarFolder.path, (db) => classesOfJar(db, library.binary));
  Deno.renameSync(join(trapFolder(jarFolder.path, "java"), "jar"), join(trapFolder(database, "java"), "jar"));
  Deno.removeSync(join(database, "java.sqlite"));
  using both = await importedJava(database);
  return {
    equal: fromSources.intersection(fromJar).size,
    onlyFromSources: [...fromSources.difference(fromJar)].sort(),
    onlyFromJar: [...fromJar.difference(fromSources)].sort(),
    violations: checkDatabase(both).violations,
  };
}

function classesOfJar(db: DatabaseFile, jar: string): Set<number> {
  const keys = new Set([...classesIn(openArchive(jar))].map(({ name }) => `class;${name.replaceAll("/", ".")}`));
  const ids = db.query<{ id: number }>("SELECT id FROM classes_or_interfaces WHERE id = sourceid").map(({ id }) => id);
  return new Set(ids.filter((id) => keys.has(db.keyOf(id) ?? "")));
}

/**
 * The keys of some classes and their methods, constructors, fields, properties and type variables. Private members are
 * left out, as they are of any library. So are parameters, whose keys are their method's and a number.
 */
async function keysIn(folder: string, classesOf: (db: DatabaseFile) => Set<number>): Promise<Set<string>> {
  using db = await importedJava(folder);
  const chosen = classesOf(db);
  const withModifier = (name: string) =>
    `SELECT id1 FROM hasModifier JOIN modifiers m ON m.id = id2 WHERE nodeName = '${name}'`;
  // The `$default` of a private member has no visibility of its own.
  const privateDefaults = `SELECT id FROM compiler_generated WHERE kind = ${Generated.Defaults} EXCEPT ${
    withModifier("public")
  }`;
  const isPrivate = new Set(
    db.query<{ id: number }>(`${privateDefaults} UNION ${withModifier("private")}`).map(({ id }) => id),
  );
  const add = (sql: string) => {
    for (const { id, parent } of db.query<{ id: number; parent: number }>(sql)) {
      if (chosen.has(parent) && !isPrivate.has(id)) chosen.add(id);
    }
  };
  add("SELECT id, parentid AS parent FROM methods WHERE nodeName <> '<clinit>'");
  for (const table of ["constrs", "fields", "typeVars"]) add(`SELECT id, parentid AS parent FROM ${table}`);
  add("SELECT id, getter AS parent FROM ktPropertyGetters");
  add("SELECT id, backingField AS parent FROM ktPropertyBackingFields");
  return new Set([...chosen].map((id) => db.keyOf(id) ?? `no key for entity ${id}`));
}
