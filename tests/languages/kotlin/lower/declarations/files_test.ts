import { assertEquals } from "@std/assert";
import { extract } from "../../../../../mod.ts";
import { extractedKotlin } from "../../../../support/extracted_kotlin.ts";
import { filesUnder } from "../../../../support/files_under.ts";
import { TempFolder } from "../../../../support/temp_folder.ts";
import { rows } from "./rows.ts";

Deno.test("a source's own rows", async (t) => {
  using extracted = await extractedKotlin({
    "a/Members.kt": "package a.b\nfun one() = 1\ntypealias Names = List<String>\ntypealias Table<T> = Map<String, T>\n",
    "a/OnlyClass.kt": "package a.b\nenum class Level { LOW }\n",
    "Empty.kt": "",
    "Broken.kt": "fun broken() {\n  val = 1\n  println()\n}\nfun sound(x: Missing) {}\n",
    "Legacy.java": "// note\npackage c; import x.*; import y.*;\nclass Legacy {\n  Absent f() { return null; }\n}\n",
  });
  const { database } = extracted;
  const NAME = "substr(f.name, instr(f.name, '/sources/') + 9)";

  await t.step("every file has its package, and lies in its folder", () => {
    const sql =
      `SELECT ${NAME}, p.nodeName FROM files f JOIN cupackage c ON c.id = f.id JOIN packages p ON p.id = packageid
      JOIN containerparent ON child = f.id JOIN folders d ON d.id = parent AND f.name LIKE d.name || '/%'
      WHERE f.name LIKE '%/sources/%'`;
    assertEquals(rows(database, sql), [
      "Broken.kt",
      "Empty.kt",
      "Legacy.java c",
      "a/Members.kt a.b",
      "a/OnlyClass.kt a.b",
    ]);
  });

  await t.step("only a file with top-level members has a facade", () => {
    const sql = "SELECT name FROM classes WHERE in_source AND id IN (SELECT id FROM file_class)";
    assertEquals(rows(database, sql), ["BrokenKt", "MembersKt"]);
  });

  await t.step("only an alias without type parameters is recorded", () => {
    assertEquals(rows(database, "SELECT name FROM kt_type_alias"), ["Names"]);
  });

  await t.step("an enum's own members have bodies by number", () => {
    const sql = "SELECT b.kind, nodeName FROM ktSyntheticBody b JOIN methods USING (id)";
    assertEquals(rows(database, sql), ["1 values", "2 valueOf", "3 getEntries"]);
  });

  await t.step("a syntax error is an error, an unresolved type a warning, and each belongs to its compilation", () => {
    const sql = `SELECT ${NAME}, line, severity, tag FROM messages m JOIN diagnostic_for d ON d.diagnostic = m.id
      JOIN compilation_compiling_files c ON c.id = d.compilation JOIN files f ON f.id = c.file`;
    assertEquals(rows(database, sql), [
      "Broken.kt 2 error syntax-error",
      "Broken.kt 5 warning unresolved-type",
      "Legacy.java 4 warning unresolved-type",
    ]);
    assertEquals(rows(database, "SELECT caller, name FROM calls WHERE file LIKE '%Broken.kt'"), ["broken println"]);
  });

  await t.step("a compilation's result tells whether code was lost", () => {
    const sql = `SELECT ${NAME} FROM compilation_finished r JOIN compilation_compiling_files c USING (id)
      JOIN files f ON f.id = c.file WHERE result <> 0`;
    assertEquals(rows(database, sql), ["Broken.kt"]);
  });

  await t.step("a Java file's lines are counted", () => {
    const sql = `SELECT num_lines, num_code, num_comment FROM numlines JOIN files f ON f.id = element_id
      WHERE f.name LIKE '%.java'`;
    assertEquals(rows(database, sql), ["6 4 1"]);
  });
});

const MUTUAL = {
  "src/A.kt": `package p
typealias Lost<T> = Gone<T>
@Vanished val fromB = b()
fun a() = listOf(fromB).map { it to Unknown() }
fun use(lost: Lost<Int>, unused: Unused<Int>) = fromA + D().n`,
  "src/B.kt": "package p\nval fromA = a()\nfun b() = object : Runnable { override fun run() { missing() } }",
  "src/D.kt": "package p\n@Absent typealias Unused<T> = Gone<T>\nclass D { @Absent val n = 1 }",
  "src/C.java": "package p; public class C { public Runnable r() { return null; } }",
};

Deno.test("a source's TRAP file is the same whichever sources were extracted before it", async () => {
  using folder = new TempFolder(MUTUAL);
  const options = { paths: [folder.join("src")], threads: 1, compression: "none" } as const;
  await extract({ ...options, database: folder.join("whole") });
  for (const index of [4, 3, 2, 1]) {
    await extract({ ...options, database: folder.join("parts"), shard: { index, count: 4 } });
  }
  const trapOf = (name: string) =>
    Object.entries(filesUnder(folder.join(name, "trap")))
      .filter(([path]) => path.includes("/src/")).map(([, text]) => text).sort();
  assertEquals(trapOf("whole").length, 4);
  assertEquals(trapOf("parts"), trapOf("whole"));
});

Deno.test("the summary counts bound calls, and Java files whose bodies are left out", async () => {
  using folder = new TempFolder({
    "src/A.kt": "data class D(val n: Int = one())\nfun one() = 1\nfun f() { D(one()); missing() }",
    "src/B.java": "class B {}",
  });
  const [{ remarks }] = await extract({ paths: [folder.join("src")], database: folder.join("db"), threads: 1 });
  assertEquals(remarks, ["75% of 4 calls bound", "bodies not extracted in 1 Java file"]);
});
