import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { Buffer } from "node:buffer";
import { ClassFile } from "../../../../src/languages/jvm/classfile/class_file.ts";
import type { LibraryProblem } from "../../../../src/languages/jvm/library/class_path.ts";
import index from "../../../../src/languages/jvm/library/generated/platform.index" with { type: "bytes" };
import { IndexArchive } from "../../../../src/languages/jvm/library/index_archive.ts";
import { openLibrary } from "../../../../src/languages/jvm/library/library.ts";
import { readHeader } from "../../../../src/languages/jvm/metadata/header.ts";
import { Random } from "../../../support/random.ts";
import { TempFolder } from "../../../support/temp_folder.ts";
import { FIXTURE_JAR, fixtureFiles } from "./fixture.ts";
import { declarationText, withContents } from "./symbol_text.ts";
import { writeZip } from "./zip_writer.ts";

const FILES = fixtureFiles();

function opened(...classpath: string[]) {
  const problems: LibraryProblem[] = [];
  return { problems, library: openLibrary({ classpath, onProblem: (problem) => problems.push(problem) }) };
}

Deno.test("an entry that cannot be opened is one problem, and the rest is read", () => {
  using folder = new TempFolder({ "cut.jar": Deno.readFileSync(FIXTURE_JAR).subarray(0, 2000), "empty.jar": "" });
  const paths = ["cut.jar", "empty.jar", "absent.jar"].map((name) => folder.join(name));
  const { library, problems } = opened(...paths, FIXTURE_JAR);
  assert(library.findClass("plain/Box") && library.findClass("sample/Id"));
  assertEquals(problems, [
    { path: paths[0], message: `cannot read ${paths[0]}: it is not a zip archive, or it is cut short` },
    { path: paths[1], message: `cannot read ${paths[1]}: it is not a zip archive, or it is cut short` },
    { path: paths[2], message: `cannot read ${paths[2]}: no such file or directory` },
  ]);
});

Deno.test("a damaged class is named with its jar and the cause, and costs only itself", () => {
  using folder = new TempFolder();
  const zip = writeZip({
    "sample/Colour.class": FILES["sample/Colour.class"],
    "sample/Id.class": FILES["sample/Id.class"].subarray(0, 200),
    "sample/Tree.class": Buffer.from("text"),
    "sample/Outer.class": FILES["sample/Mark.class"],
    "sample/Mark.class": FILES["sample/Mark.class"],
  }, { stored: true });
  zip[100] ^= 1;
  const jar = folder.write("a.jar", zip), { library, problems } = opened(jar);
  const found = ["Colour", "Id", "Tree", "Outer", "Mark"].filter((name) => library.findClass(`sample/${name}`));
  assertEquals(found, ["Mark"]);
  assertEquals(problems.map(({ message }) => message), [
    `cannot read sample/Colour.class in ${jar}: its checksum is wrong`,
    `cannot read sample/Id.class in ${jar}: it ends too early`,
    `cannot read sample/Tree.class in ${jar}: it is not a class file`,
    `cannot read sample/Outer.class in ${jar}: it holds the class sample/Mark`,
  ]);
});

Deno.test("an entry that is too large, or expands too far, is refused before it is inflated", () => {
  using folder = new TempFolder();
  const huge = writeZip({ "a/Huge.class": new Uint8Array(100) });
  const record = Buffer.from(huge).indexOf("PK\x01\x02");
  new DataView(huge.buffer, huge.byteOffset).setUint32(record + 24, 65 << 20, true);
  const bomb = writeZip({ "a/Bomb.class": new Uint8Array(2 << 20) });
  const { library, problems } = opened(folder.write("huge.jar", huge), folder.write("bomb.jar", bomb));
  assertEquals([library.findClass("a/Huge"), library.findClass("a/Bomb")], [undefined, undefined]);
  assertEquals(problems.map(({ message }) => message.replace(/.*: /, "")), [
    "it is larger than the limit of 64 MiB",
    "it expands more than the limit of 200 times",
  ]);
});

/** Changes a few bytes in a range. */
function mutated(bytes: Uint8Array, random: Random, start = 0, end = bytes.length): Uint8Array {
  const copy = Uint8Array.from(bytes);
  for (let left = 1 + random.int(4); left > 0; left--) {
    const at = start + random.int(end - start);
    copy[at] = random.pick([0, 1, 0x7f, 0xff, copy[at] + 1, copy[at] - 1, random.int(256)]);
  }
  return copy;
}

/** Reads all that the library has of the fixture, and gives the number of problems. */
function readEverything(entry: string, ids: readonly string[]): number {
  const { library, problems } = opened(entry);
  const facades = ["sample", "sample/parts"].flatMap((name) => library.facades(name));
  const declarations = [...ids.flatMap((id) => library.findClass(id) ?? []), ...facades.flatMap((f) => f.declarations)];
  for (const declaration of declarations) [...withContents(declaration)].forEach(declarationText);
  for (const { path, message } of problems) {
    assertEquals(path, entry);
    assertStringIncludes(message, entry);
    assert(!/undefined|RangeError|out of range|bounds/.test(message), message);
  }
  return problems.length;
}

/** Most mutations must be noticed or harmless; none may throw or hang. */
function survives(rounds: number, write: (folder: TempFolder, random: Random) => [entry: string, ids: string[]]): void {
  let noticed = 0;
  for (let seed = 0; seed < rounds; seed++) {
    using folder = new TempFolder();
    if (readEverything(...write(folder, new Random(seed))) > 0) noticed++;
  }
  assert(noticed > rounds / 5, `only ${noticed} of ${rounds} mutations were noticed`);
}

const MODULE = "META-INF/sample-lib.kotlin_module";
const KOTLIN_CLASSES = ["sample/Outer", "sample/Colour", "sample/DeclarationsKt", "sample/Id"];

Deno.test("no mutation of a zip throws", () => {
  const files = { "sample/Id.class": FILES["sample/Id.class"], "sample/Mark.class": FILES["sample/Mark.class"] };
  survives(100, (folder, random) => {
    const zip = writeZip(files, { zip64: random.chance(0.5) });
    const jar = folder.write("a.jar", mutated(zip, random, random.pick([0, zip.length - 250])));
    return [jar, ["sample/Id", "sample/Mark"]];
  });
});

Deno.test("no mutation of a class file throws", () => {
  survives(120, (folder, random) => {
    const id = random.pick(["plain/Box", "plain/Box", ...KOTLIN_CLASSES]);
    folder.write(MODULE, FILES[MODULE]);
    folder.write(`${id}.class`, mutated(FILES[`${id}.class`], random));
    return [folder.path, [id]];
  });
});

Deno.test("no mutation of Kotlin's metadata throws", () => {
  survives(120, (folder, random) => {
    const id = random.pick(KOTLIN_CLASSES), bytes = FILES[`${id}.class`], file = new ClassFile(bytes);
    const data = file.pool.textBytes(readHeader(file)!.data[0]), start = data.byteOffset - bytes.byteOffset;
    folder.write(MODULE, random.chance(0.2) ? mutated(FILES[MODULE], random) : FILES[MODULE]);
    folder.write(`${id}.class`, mutated(bytes, random, start, start + data.length));
    return [folder.path, [id]];
  });
});

Deno.test("no mutation of built-ins throws", () => {
  const bytes = new IndexArchive(index).read("kotlin/collections", "collections.kotlin_builtins")!;
  survives(40, (folder, random) => {
    folder.write("kotlin/collections/collections.kotlin_builtins", mutated(bytes, random));
    return [
      folder.path,
      ["Map", "MutableMap", "List", "MutableList", "Set"].map((name) => `kotlin/collections/${name}`),
    ];
  });
});
