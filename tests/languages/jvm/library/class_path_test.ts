import { assertEquals, assertStrictEquals } from "@std/assert";
import { Buffer } from "node:buffer";
import index from "../../../../src/languages/jvm/library/generated/platform.index" with { type: "bytes" };
import { IndexArchive } from "../../../../src/languages/jvm/library/index_archive.ts";
import { type Library, openLibrary } from "../../../../src/languages/jvm/library/library.ts";
import { TempFolder } from "../../../support/temp_folder.ts";
import { casesJar } from "../agreement/cases.ts";
import { classIn, FIXTURE_JAR, fixtureFiles, soundLibrary } from "./fixture.ts";
import { writeZip } from "./zip_writer.ts";

const FILES = fixtureFiles();
const filesIn = (prefix: string) =>
  Object.fromEntries(Object.entries(FILES).filter(([path]) => path.startsWith(prefix)));

function assertHoldsFixture(library: Library): void {
  assertEquals(classIn(library, "plain/Box.Lid").constructors.length, 2);
  assertEquals(library.findFunctions("sample/parts", "shared").length, 2);
  assertEquals(["org", "sample/parts", "sample/Outer.class"].map((name) => library.hasPackage(name)), [
    true,
    true,
    false,
  ]);
}

const ARCHIVES: Record<string, () => [name: string, bytes: Uint8Array]> = {
  "a jar without compression": () => ["a.jar", writeZip(FILES, { stored: true })],
  "a zip64 jar": () => ["a.jar", writeZip(FILES, { zip64: true })],
  "a jar with a long comment": () => ["a.jar", writeZip(FILES, { zip64: true, comment: "x".repeat(60_000) })],
  "a jar behind a launcher script": () => ["a.jar", Buffer.concat([Buffer.from("#!/bin/sh\n"), writeZip(FILES)])],
  "an Android archive": () => [
    "ünï code.aar",
    writeZip({
      "classes.jar": writeZip({ ...filesIn("sample"), ...filesIn("META-INF") }),
      "libs/java.jar": writeZip({ ...filesIn("plain"), ...filesIn("org") }),
    }),
  ],
};

for (const [description, make] of Object.entries(ARCHIVES)) {
  Deno.test(`classes are read from ${description}`, () => {
    using folder = new TempFolder();
    assertHoldsFixture(soundLibrary(folder.write(...make())));
  });
}

Deno.test("classes are read from a folder", () => {
  using folder = new TempFolder(FILES);
  assertHoldsFixture(soundLibrary(folder.path));
});

Deno.test("a multi-release jar's versions only add to its base", () => {
  using folder = new TempFolder();
  const library = soundLibrary(folder.write(
    "a.jar",
    writeZip({
      "META-INF/versions/11/sample/Id.class": Buffer.from("never read"),
      "META-INF/versions/11/plain/Box.class": FILES["plain/Box.class"],
      "sample/Id.class": FILES["sample/Id.class"],
    }),
  ));
  assertEquals([classIn(library, "sample/Id").name, classIn(library, "plain/Box").name], ["Id", "Box"]);
});

Deno.test("the first entry with a class wins, and a library given twice has each function once", () => {
  const library = soundLibrary(casesJar("enable"), casesJar("disable"));
  assertEquals(classIn(library, "shapes/Top").unit.module.jvmDefault, "enable");
  assertEquals(library.findFunctions("shapes", "aliased").length, 1);
});

Deno.test("a standard library on the class path hides the embedded one's functions", () => {
  using folder = new TempFolder({ "META-INF/kotlin-stdlib.kotlin_module": FILES["META-INF/sample-lib.kotlin_module"] });
  folder.write("kotlin/Unit.class", new IndexArchive(index).read("kotlin", "Unit.class")!);
  const library = soundLibrary(folder.path);
  assertEquals(library.findFunctions("kotlin/collections", "listOf"), []);
  assertEquals(library.findFunctions("kotlin", "arrayOf").length, 1);
  assertEquals(library.findFunctions("kotlin/io/path", "createTempFile").length, 2);
});

Deno.test("compiled code refers to a source's class rather than a jar's", () => {
  const fromSource = soundLibrary().classNamed("sample/Id");
  const sources = (id: string) => id === "sample/Id" ? fromSource : undefined;
  const library = openLibrary({ classpath: [FIXTURE_JAR], onProblem() {}, sources });
  const { type } = classIn(library, "sample/TakesId").constructors[0].parameters[0];
  assertStrictEquals(type.kind === "class" && type.symbol, fromSource);
});
