import { assertEquals } from "@std/assert";
import { extract, type ExtractOptions } from "../../../mod.ts";
import { outlineOf } from "../../../src/languages/kotlin/lower/project.ts";
import { programOf } from "../../languages/kotlin/check/checked.ts";
import { filesUnder } from "../../support/files_under.ts";
import { Random } from "../../support/random.ts";
import { TempFolder } from "../../support/temp_folder.ts";
import { repositoryPath } from "../../support/trapline.ts";
import { EditedProject } from "./edited_project.ts";

/** Extracts into `db`, and tells how many files were kept. */
async function rerun(folder: TempFolder, options: Partial<ExtractOptions> = {}) {
  const database = folder.join("db");
  return (await extract({ paths: [folder.join("in")], database, compression: "none", ...options }))[0];
}

/** The same, and asserts that the files and the result are those of a clean run. */
async function keptByRerun(folder: TempFolder, options: Partial<ExtractOptions> = {}): Promise<number> {
  using clean = new TempFolder();
  const result = await rerun(folder, options);
  assertEquals({ ...result, unchanged: 0 }, await rerun(folder, { ...options, database: clean.path }));
  for (const part of ["trap", "src"]) assertEquals(filesUnder(folder.join("db", part)), filesUnder(clean.join(part)));
  return result.unchanged;
}

/** Makes each edit to the same text, after a run on that text. */
async function assertKeptAfterEach(edits, folder: TempFolder, path: string, text: string): Promise<void> {
  for (const [before, after, kept] of edits) {
    folder.write(path, text);
    await rerun(folder);
    folder.write(path, text.replace(before, after));
    assertEquals(await keptByRerun(folder), kept, after);
  }
}

/** A file's outline and inferred types, which the file alone decides here. */
async function exposedBy(path: string, folder: TempFolder): Promise<string> {
  const text = folder.read(`in/${path}`);
  const inferred = path.endsWith(".kt") ? programOf({ [`/${path}`]: text }).file(`/${path}`).inferredSignatures() : "";
  return await outlineOf({ path, text }) + inferred;
}

Deno.test("after random edits a rerun has a clean run's facts, and redoes only the file of an edited body", async () => {
  using folder = new TempFolder();
  const project = new EditedProject(folder), random = new Random(9);
  await rerun(folder);
  assertEquals((await rerun(folder)).unchanged, 5);
  const inBodies = project.choices.filter(({ isPrivate }) => isPrivate);
  const others = random.shuffled(project.choices.filter(({ isPrivate }) => !isPrivate));
  const inSignatures = [...others.slice(0, 2), ...others.filter(({ file }) => file === "Inferred.kt").slice(0, 3)];
  for (const choice of random.shuffled([...inBodies, ...inSignatures])) {
    project.change(choice, random);
    assertEquals(await keptByRerun(folder), choice.isPrivate ? 4 : 0, choice.options.join(" or "));
  }
});

Deno.test("signatures, inferred types, constants, defaults and contracts all show in what a file exposes", async () => {
  using folder = new TempFolder();
  const project = new EditedProject(folder), random = new Random(1);
  for (const choice of random.shuffled([...project.choices, ...project.choices])) {
    const before = await exposedBy(choice.file, folder);
    project.change(choice, random);
    assertEquals(await exposedBy(choice.file, folder) === before, choice.isPrivate, choice.options.join(" or "));
  }
});

Deno.test("a new or deleted file, an option and a changed jar each have everything extracted again", async () => {
  using folder = new TempFolder({
    "in/A.kt": "internal fun f() = extra()",
    "in/B.kt": "class B { internal fun g() {} }",
  });
  await rerun(folder);
  folder.write("in/C.kt", "fun extra() = 1");
  assertEquals(await keptByRerun(folder), 0);
  Deno.removeSync(folder.join("in/C.kt"));
  assertEquals(await keptByRerun(folder), 0);
  assertEquals(await keptByRerun(folder, { moduleName: "other" }), 0);

  const oracle = (name: string) =>
    Deno.readFileSync(repositoryPath(`tests/languages/jvm/view/fixtures/oracle/${name}.jar`));
  const classpath = [folder.write("lib.jar", oracle("enable")), folder.join("classes")];
  folder.write("classes/a/readme.txt", "");
  await rerun(folder, { classpath });
  assertEquals((await rerun(folder, { classpath })).unchanged, 2);
  folder.write("lib.jar", oracle("disable"));
  assertEquals((await rerun(folder, { classpath })).unchanged, 0);
  folder.write("classes/a/B.class", "");
  assertEquals((await rerun(folder, { classpath })).unchanged, 0);
});

Deno.test("a Python file is redone alone unless the names at its top level change", async () => {
  const api = "import os\n__all__ = ['x', 'f']\nx = 1\ny = 2\ndef f():\n  return 1\n";
  using folder = new TempFolder({ "in/use.py": "from api import *\nimport api\nx, y, api.z, api.os.sep" });
  const edits = [
    ["return 1", "local = 1\n  return local", 1],
    ["import os", "# Moved down.\nimport os", 1],
    ["x = 1", "x = f()", 1],
    ["return 1", "global z\n  z = 1", 0],
    ["'x'", "'y'", 0],
    ["import os", "import use as os", 0],
    ["y = 2", "del x", 0],
  ];
  await assertKeptAfterEach(edits, folder, "in/api.py", api);
});

Deno.test("a Swift file is redone alone when only its bodies change", async () => {
  const api =
    "func first() { }\nstruct S { var p: Int { 1 }\n func m(a: Int) -> S { self } }\nlet inferred = S()\nfunc last() {}";
  using folder = new TempFolder({ "in/use.swift": "func use() { last(); print(inferred.m(a: 1).p) }" });
  const edits = [
    ["first() { }", "first() { let local = 1; func inner() {} }", 1],
    ["{ 1 }", "{ get { 22 } }", 1],
    ["{ self }", "{ /* Longer. */ S() }", 1],
    ["func last", "// A remark.\nfunc last", 1],
    ["= S()", "= 1", 0],
    ["-> S", "-> Int", 0],
    ["func last", "private func last", 0],
    ["func first", "let added = 0\nfunc first", 0],
  ];
  await assertKeptAfterEach(edits, folder, "in/api.swift", api);
});

Deno.test("an edit in one language leaves the files of the others", async () => {
  using folder = new TempFolder({ "in/a.py": "x = 1", "in/a.swift": "let a = 1", "in/b.swift": "let b = a" });
  const kept = async () =>
    (await extract({ paths: [folder.join("in")], database: folder.join("db") }))
      .map(({ language, unchanged }) => `${language} ${unchanged}`).sort();
  await kept();
  assertEquals(await kept(), ["python 1", "swift 2"]);
  folder.write("in/a.swift", "let a = 2.0");
  assertEquals(await kept(), ["python 1", "swift 0"]);
});
