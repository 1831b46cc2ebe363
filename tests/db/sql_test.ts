import { assertEquals, assertFalse, assertThrows } from "@std/assert";
import { existsSync } from "@std/fs";
import { formatRows } from "../../src/cli/tabular.ts";
import { UserError } from "../../src/platform/user_error.ts";
import { TempFolder } from "../support/temp_folder.ts";
import { openToy } from "./sample.ts";

const FILES = { "trap/toy/a.trap": 'files(*,"a")' };
const format = (name, columns, ...rows) => [...formatRows({ columns, rows }, name)].join("\n");

Deno.test("nothing but a query runs", async () => {
  using folder = new TempFolder(FILES);
  using database = await openToy(folder);
  const other = folder.join("other.db");
  for (
    const sql of [
      "DELETE FROM files",
      "WITH x AS (SELECT 1) INSERT INTO files SELECT 2, 'b' FROM x",
      "CREATE TEMP TABLE t(a)",
      `ATTACH '${other}' AS other`,
      `VACUUM INTO '${other}'`,
      "PRAGMA user_version = 7",
      "BEGIN",
    ]
  ) {
    assertThrows(() => database.query(sql), UserError, "read-only");
    assertThrows(() => database.select(sql), UserError, "read-only");
  }
  assertFalse(existsSync(other));
  assertEquals(database.query("SELECT name FROM pragma_table_info('files')"), [{ name: "id" }, { name: "name" }]);
});

Deno.test("a faulty, missing or second statement is an error, and a trailing comment is not", async () => {
  using folder = new TempFolder(FILES);
  using database = await openToy(folder);
  assertThrows(() => database.query("SELECT nope FROM files"), UserError, "no such column: nope");
  assertThrows(() => database.select("SELECT json(column1) FROM (VALUES ('1'), ('{'))"), UserError, "malformed JSON");
  assertThrows(() => database.query(" -- nothing"), UserError, "no statement");
  assertThrows(() => database.query("SELECT 1; SELECT 2"), UserError, "only one statement");
  assertEquals(database.query(" SELECT ';' AS a, ? AS b; -- done", 2), [{ a: ";", b: 2 }]);
});

Deno.test("a selection keeps large integers and columns of one name", async () => {
  using folder = new TempFolder(FILES);
  using database = await openToy(folder);
  const lines = formatRows(database.select("SELECT 9007199254740993 AS n, 0.5 AS n, NULL AS z, x'00ff' AS b"), "json");
  assertEquals([...lines].join("\n"), `[\n  {"n": 9007199254740993, "n:2": 0.5, "z": null, "b": "x'00ff'"}\n]`);
});

Deno.test("a table aligns its columns and spells out control characters", () => {
  assertEquals(format("table", ["name", "n"], ["\x1b[2J\n", 5n], [null, 100n]).split("\n"), [
    "name         n",
    "-----------  ---",
    "\\u001b[2J\\n    5",
    "NULL         100",
  ]);
});

Deno.test("no CSV cell is a formula or a terminal escape, and numbers stay numbers", () => {
  const cells = ["=1+1", "+a", "-a", "@a", "\t=a", " =a", "\r=a", "\x1b]0;x", 'a,"b"\nc', "", null, -1n];
  assertEquals(
    format("csv", ["=h"], cells),
    `'=h\n'=1+1,'+a,'-a,'@a,"'\t=a",' =a,\\r=a,"\\u001b]0;x","a,""b""\nc","",,-1`,
  );
});

Deno.test("JSON holds any text exactly, with no raw control character", () => {
  const text = '\x1b\x7f\x9b\u202e"\\\n';
  const json = format("json", ["t"], [text], [""]);
  assertEquals(JSON.parse(json), [{ t: text }, { t: "" }]);
  assertFalse(/[^ -~\n]/.test(json));
  assertEquals(format("json", ["t"]), "[]");
});
