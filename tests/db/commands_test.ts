import { assertEquals, assertStringIncludes } from "@std/assert";
import { TempFolder } from "../support/temp_folder.ts";
import { trapline } from "../support/trapline.ts";
import { TOY_DBSCHEME } from "./sample.ts";

Deno.test("another extractor's TRAP is imported, checked and queried from the command line", async () => {
  using folder = new TempFolder({
    "db/trap/toy/a.trap": '#1=@"a" files(#1,"a")',
    "toy.dbscheme": `\ufeff${TOY_DBSCHEME}`,
  });
  const run = (...args) => trapline(args, { cwd: folder.path });

  const imported = await run("import", "db", "--dbscheme", "toy.dbscheme");
  assertEquals([imported.code, imported.stdout], [0, ""]);
  assertStringIncludes(imported.stderr, "Imported 1 row from 1 TRAP file");
  assertEquals(await run("check", "db"), {
    code: 0,
    stdout: "toy: no violations in 1 row from 1 TRAP file.\n",
    stderr: "",
  });

  folder.write("db/trap/toy/b.trap", 'files(*,"b") tags(@"\x1b[2J","t") tags(#4,"t")');
  const selected = await run("sql", "db", "SELECT name FROM files", "--format", "csv");
  assertEquals([selected.code, selected.stdout], [0, "name\na\nb\n"]);
  assertStringIncludes(selected.stderr, "warning: 1 fault in the TRAP files");

  const [checked, refused] = await Promise.all([run("check", "db"), run("sql", "db", "DROP TABLE files")]);
  assertEquals([checked.code, refused.code], [1, 2]);
  assertStringIncludes(checked.stdout, 'dangling label in tags.owner (1)\n  no row defines entity 3 @"\\u001b[2J"');
  assertStringIncludes(refused.stderr, "read-only");
});
