/** Databases of the fixtures: from their sources, from their class files, or from both. */
import { assertEquals } from "@std/assert";
import { join } from "@std/path";
import { checkDatabase } from "../../../../src/db/check/check.ts";
import { violationLines } from "../../../../src/db/check/report.ts";
import type { DatabaseFile } from "../../../../src/db/database.ts";
import { JvmSession } from "../../../../src/languages/jvm/emit/session.ts";
import { openLibrary } from "../../../../src/languages/jvm/library/library.ts";
import { trapFolder } from "../../../../src/trap/database_folder.ts";
import { TrapDomain } from "../../../../src/trap/domain.ts";
import { TargetFile } from "../../../../src/trap/target_file.ts";
import { type Mode, oraclePath } from "./fixtures.ts";
import { compiledMembers } from "./javap.ts";

const OWNERS = [...new Set(compiledMembers("enable").map((member) => member.split(":")[0]))];

/** The fixtures' packages. */
export const PACKAGES = [...new Set(OWNERS.map((owner) => owner.split(".")[0]))];

/** Writes every class and facade of a mode's jar as a library's, into a folder of its own among the TRAP files. */
export function writeClassFiles(mode: Mode, database: string): void {
  const library = openLibrary({
    classpath: [oraclePath(`${mode}.jar`), oraclePath("modes.jar")],
    onProblem: ({ message }) => assertEquals(message, ""),
  });
  const session = new JvmSession(library, [], (name, write) => {
    using file = TargetFile.claim(join(trapFolder(database, "java"), "jar", `${name}.trap`));
    if (file === undefined) return;
    const trap = new TrapDomain(file, () => {});
    write(trap);
    trap.flush();
    file.commit();
  });
  const classes = OWNERS.flatMap((owner) => library.findClass(owner.replace(".", "/").replaceAll("$", ".")) ?? []);
  for (const owner of [...classes, ...PACKAGES.flatMap((name) => library.facades(name))]) session.writeLibrary(owner);
}

/** What `trapline check` would print of a database's violations. */
export function violationsIn(db: DatabaseFile): string[] {
  return checkDatabase(db).violations.flatMap(violationLines);
}
