import { assertEquals, assertStringIncludes } from "@std/assert";
import { extract } from "../../mod.ts";
import { sqlHint } from "../../src/cli/sql_hint.ts";
import { extractedSources } from "../support/extracted_sources.ts";
import { TempFolder } from "../support/temp_folder.ts";
import { trapline } from "../support/trapline.ts";

Deno.test("a name that SQL does not know gets a likely spelling, or the choices", async () => {
  using project = await extractedSources("python", { "a.py": "f()" });
  const hint = (problem: string) => sqlHint(`SQL: ${problem}`, "SELECT * FROM calls c", project.database);
  assertEquals(hint("no such table: cals"), ". Did you mean calls?");
  assertEquals(hint("no such column: c.nme"), ". Did you mean name?");
  assertStringIncludes(hint("no such column: receiver"), "The columns are id, ");
  assertEquals(hint('near "x": syntax error'), "");
});

Deno.test("the commands that read a database know a language by the names that extract does", async () => {
  using folder = new TempFolder({ "A.kt": "class A" });
  await extract({ paths: [folder.join("A.kt")], database: folder.join("db") });
  const run = (...args: string[]) => trapline(args, { cwd: folder.path });
  const [alias, file] = await Promise.all([
    run("sql", "db", "SELECT name FROM clases", "--language=kotlin"),
    run("check", "A.kt"),
  ]);
  assertEquals(alias.stderr, "trapline: SQL: no such table: clases. Did you mean classes?\n");
  assertStringIncludes(file.stderr, "A.kt is a file; give the folder");
});
