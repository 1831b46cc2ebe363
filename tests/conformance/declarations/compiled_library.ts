/** A library's two ways into a database: from its sources, and from the jar that was made of them. */
import { ensureDirSync } from "@std/fs";
import { join } from "@std/path";
import { extract } from "../../../src/languages/extract.ts";
import { JvmSession } from "../../../src/languages/jvm/emit/session.ts";
import { openLibrary } from "../../../src/languages/jvm/library/library.ts";
import { parentPackage } from "../../../src/languages/jvm/library/roots.ts";
import type { JvmDefault } from "../../../src/languages/jvm/model/module.ts";
import type { ClassKind, ClassSymbol, Unit } from "../../../src/languages/jvm/model/symbols.ts";
import { trapFolder } from "../../../src/trap/database_folder.ts";
import { TrapDomain } from "../../../src/trap/domain.ts";
import { classesIn, openArchive } from "../calls/compiled_classes.ts";
import type { Library } from "../corpus.ts";
import { isLocal } from "./bytecode_members.ts";

function openCompiled({ binary, dependencies }: Library) {
  const library = openLibrary({
    classpath: [binary, ...dependencies],
    onProblem({ message }) {
      throw new Error(message);
    },
  });
  const files = [...classesIn(openArchive(binary))].filter((file) => !isLocal(file));
  const classes: ClassSymbol[] = files.flatMap((file) => library.findClass(file.classId(file.name)) ?? []);
  const names = new Set(files.map(({ name }) => name));
  const facades: Unit[] = [...new Set([...names].map(parentPackage))].flatMap((name) => library.facades(name))
    // No use of a type alias names its facade, so extraction never writes one that has nothing else.
    .filter(({ facadeName, declarations }) =>
      names.has(facadeName) && declarations.some(({ kind }) => kind !== "alias")
    );
  return { library, classes, facades };
}

/** Extracts the sources with the two settings of their build: the module's name and the `-jvm-default` mode. */
export async function extractSources(library: Library, database: string): Promise<void> {
  const { classes, facades } = openCompiled(library);
  const kotlin = classes.filter(({ unit }) => unit.language === "kotlin");
  await extract({
    paths: [library.sources],
    database,
    classpath: library.dependencies,
    moduleName: (kotlin[0]?.unit ?? facades[0])?.module.name,
    jvmDefault: modeOf(kotlin),
  });
}

/** Before Kotlin 2.2, the mode that kept `DefaultImpls` beside real default methods gave classes no forwarders. */
function modeOf(classes: readonly ClassSymbol[]): JvmDefault {
  const modes = (kind: ClassKind) =>
    classes.filter(({ classKind }) => classKind === kind).map(({ unit }) => unit.module.jvmDefault);
  if (modes("interface").includes("disable")) return "disable";
  return [...modes("class"), ...modes("object")].includes("enable") ? "enable" : "no-compatibility";
}

/** Writes each class of the jar as extraction writes those of a library that the sources use. */
export function extractJar(compiled: Library, database: string): void {
  const { library, classes, facades } = openCompiled(compiled);
  const folder = join(trapFolder(database, "java"), "jar");
  ensureDirSync(folder);
  const names = new Set<string>();
  const session = new JvmSession(library, [], (name, write) => {
    if (names.size === names.add(name).size) return;
    const path = join(folder, `${names.size}.trap`);
    const trap = new TrapDomain({ write: (bytes) => Deno.writeFileSync(path, bytes, { append: true }) }, () => {});
    write(trap);
    trap.flush();
  });
  for (const owner of [...classes, ...facades]) session.writeLibrary(owner);
}
