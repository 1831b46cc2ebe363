import { assertEquals, assertRejects } from "@std/assert";
import { relative } from "@std/path";
import { discover } from "../../src/extract/discover.ts";
import { UserError } from "../../src/platform/user_error.ts";
import { TempFolder } from "../support/temp_folder.ts";

const tree = (...names: string[]) => new TempFolder(Object.fromEntries(names.map((name) => [name, ""])));

async function found(folder: TempFolder, exclude: string[] = [], paths = ["."]): Promise<string[]> {
  const options = { extensions: [".kt"], exclude, outputFolders: [] };
  const { sources } = await discover(paths.map((path) => folder.join(path)), options);
  return sources.map((path) => relative(folder.path, path));
}

Deno.test("overlapping paths give each source once, in order", async () => {
  using folder = tree("b/B.kt", "a b/Ünï 中.kt", "b/notes.txt", "b/._B.kt", "Dir.kt/C.kt");
  assertEquals(await found(folder, [], ["b", ".", "b/B.kt"]), ["Dir.kt/C.kt", "a b/Ünï 中.kt", "b/B.kt"]);
});

Deno.test("build output is skipped, but not a package or module of the same name", async () => {
  const kept = ["app/src/com/build/A.kt", "app/src/target/B.kt", "build/src/C.kt"];
  using folder = tree(
    ...kept,
    ...["settings.gradle", "build/build.gradle", "app/build.gradle.kts", "app/build/G.kt", "app/out/O.kt"],
    ...["m/pom.xml", "m/target/G.kt", "bare/src/x.txt", "bare/build/generated/G.kt", ".git/H.kt", "node_modules/N.kt"],
  );
  assertEquals(await found(folder), kept);
  assertEquals(await found(folder, [], ["app/build"]), ["app/build/G.kt"]);
});

Deno.test("an earlier database's source archive is not a source", async () => {
  using folder = tree("A.kt", "db/trapline-database.txt", "db/src/A.kt");
  assertEquals(await found(folder), ["A.kt"]);
});

Deno.test("link loops end, a linked source keeps its own path, and links outwards are followed", async () => {
  using folder = tree("in/z/A.kt", "elsewhere/B.kt", "Outside.kt");
  const links = {
    "z/loop": "..",
    "up": "..",
    "a": "z",
    "Alias.kt": "z/A.kt",
    "shared": "../elsewhere",
    "self": "self",
  };
  for (const [name, target] of Object.entries(links)) Deno.symlinkSync(target, folder.join("in", name));
  Deno.symlinkSync(".", folder.join("elsewhere/again"));
  assertEquals(await found(folder, [], ["in"]), ["in/shared/B.kt", "in/z/A.kt"]);
});

Deno.test("exclusions follow .gitignore syntax, and may be real paths", async () => {
  using folder = tree("A.kt", "gen/B.kt", "x/gen/C.kt", "x/DTest.kt");
  assertEquals(await found(folder, ["gen"]), ["A.kt", "x/DTest.kt"]);
  assertEquals(await found(folder, ["**/gen/**"]), ["A.kt", "x/DTest.kt"]);
  assertEquals(await found(folder, ["./gen", "*Test.kt"]), ["A.kt", "x/gen/C.kt"]);
  assertEquals(await found(folder, [folder.join("x")]), ["A.kt", "gen/B.kt"]);
  assertEquals(await found(folder, ["*.kt", "!B.kt"]), ["gen/B.kt"]);
  assertEquals(await found(folder, ["A.kt"], ["A.kt"]), []);
});

Deno.test("a path that does not exist is named", async () => {
  using folder = tree();
  await assertRejects(() => found(folder, [], ["typo"]), UserError, "typo: no such file or directory");
});
