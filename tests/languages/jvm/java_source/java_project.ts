import type { JavaSymbols } from "../../../../src/languages/jvm/java_source/file_scope.ts";
import { JavaSourceUnit } from "../../../../src/languages/jvm/java_source/java_unit.ts";
import { parseJava } from "../../../../src/languages/jvm/java_source/parse.ts";
import { openLibrary } from "../../../../src/languages/jvm/library/library.ts";
import { JAVA_MODULE } from "../../../../src/languages/jvm/model/class_file_unit.ts";
import type { ClassFinder } from "../../../../src/languages/jvm/model/provider.ts";
import type { ClassSymbol, Declaration } from "../../../../src/languages/jvm/model/symbols.ts";
import { loadGrammar } from "../../../../src/platform/tree_sitter.ts";

const grammar = await loadGrammar("java");

/** Java sources that see each other, the jars and the JDK. */
export interface JavaProject extends ClassFinder {
  readonly units: readonly JavaSourceUnit[];
}

/** Reads the texts, given by path. */
export function javaProject(files: Readonly<Record<string, string>>, classpath: readonly string[] = []): JavaProject {
  const sources = new Map<string, ClassSymbol>();
  const library = openLibrary({ classpath, onProblem: failOn, sources: (id) => sources.get(id) });
  const finder: JavaSymbols = {
    findProperties: (packageName, name) => library.findProperties(packageName, name),
    findClass: (id) => sources.get(id) ?? library.findClass(id),
    classNamed: (id) => sources.get(id) ?? library.classNamed(id),
  };
  const units = Object.entries(files).map(([path, text]) => {
    return new JavaSourceUnit(parseJava(grammar, text), path, JAVA_MODULE, finder);
  });
  const index = (declaration: Declaration) => {
    if (declaration.kind !== "class") return;
    sources.set(declaration.id, declaration);
    declaration.members.forEach(index);
  };
  for (const unit of units) unit.declarations.forEach(index);
  return { ...finder, units };
}

/** Throws a library's problem. */
export function failOn({ path, message }: { path: string; message: string }): never {
  throw new Error(`${path}: ${message}`);
}
