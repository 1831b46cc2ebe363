/** A jar that `deno task fixtures` has kotlinc and javac make of the sources in `fixtures/`. */
import { assertExists, fail } from "@std/assert";
import { join } from "@std/path";
import { memorySource, Zip } from "../../../../src/languages/jvm/classfile/zip.ts";
import { type Library, openLibrary } from "../../../../src/languages/jvm/library/library.ts";
import type { ClassSymbol } from "../../../../src/languages/jvm/model/symbols.ts";
import { declarationText } from "./symbol_text.ts";

export const FIXTURES = join(import.meta.dirname!, "fixtures");
export const FIXTURE_JAR = join(FIXTURES, "compiled.jar");

/** The jar's files by path. */
export function fixtureFiles(): Record<string, Uint8Array> {
  const zip = new Zip(memorySource(Deno.readFileSync(FIXTURE_JAR)));
  return Object.fromEntries(
    [...zip.folders()].flatMap((folder) =>
      [...zip.names(folder)].map((name) => [`${folder}/${name}`, zip.read(folder, name)!])
    ),
  );
}

/** A library in which any problem fails the test. */
export function soundLibrary(...classpath: string[]): Library {
  return openLibrary({ classpath, onProblem: ({ message }) => fail(message) });
}

export function classIn(library: Library, id: string): ClassSymbol {
  const symbol = library.findClass(id);
  assertExists(symbol, `${id} is not found`);
  return symbol;
}

/** The text of a class's constructors (`<init>`), functions or properties of one name. */
export function memberTexts(symbol: ClassSymbol, name: string): string[] {
  const members = name === "<init>" ? symbol.constructors : [...symbol.functions(name), ...symbol.properties(name)];
  return members.map(declarationText);
}
