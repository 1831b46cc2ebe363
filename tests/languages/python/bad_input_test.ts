import { assertEquals } from "@std/assert";
import { extract } from "../../../mod.ts";
import { extractedSources } from "../../support/extracted_sources.ts";
import { filesUnder } from "../../support/files_under.ts";
import { Random } from "../../support/random.ts";
import { TempFolder } from "../../support/temp_folder.ts";
import { repositoryPath } from "../../support/trapline.ts";
import { treesOf } from "./trees.ts";

const bytes = (latin1: string) => Uint8Array.from(latin1, (letter) => letter.charCodeAt(0));
const STRINGS = "SELECT file, value FROM string_literals JOIN places USING (id) ORDER BY file";

Deno.test("a syntax error costs only its own statement or header", async () => {
  const cases = Object.entries({
    "a\nb = (1,\nc\nd": "a; ?; c; d",
    "a\nb = 'open\nc": "a; ?; c",
    "a\nb = = 1\nc": "a; ?; c",
    "a\nb)\nc": "a; ?; c",
    "a\nb $ 1\nc": "a; ?; c",
    "def f(a,:\n  b\nc": 'FunctionDef(name="f" statements=[b] variable=f); c',
    "def f():\n  a(\n  return b\nc": 'FunctionDef(name="f" statements=[? Return(value=b)] variable=f); c',
    "while a b:\n  c\nd": "If(branches=[Branch(condition=? statements=[c])]); d",
    "if a\n  b\nc": "?; b; c",
    "if a: b\nelif c +:\n  d\nelse: e":
      "If(branches=[Branch(condition=a statements=[b]) Branch(condition=? statements=[d])] elseStatements=[e])",
    "if a:\n    (b.\n  c)\nd": 'If(branches=[Branch(condition=a statements=[Attribute(name="c" object=b)])]); d',
  });
  assertEquals(await treesOf(cases.map(([source]) => source)), cases.map(([, tree]) => tree));
});

Deno.test("a syntax error is reported once, at its statement", async () => {
  using project = await extractedSources("python", { "a.py": "x = 1\ny = [1, 2\nz = 3\n" });
  assertEquals(project.rows("SELECT severity, tag, file, line, col FROM messages"), ["error syntax-error a.py 2 1"]);
  assertEquals(project.rows("SELECT line, col, end_col FROM unspecified_elements JOIN places USING (id)"), ["2 1 9"]);
});

Deno.test("a coding line on the first or second line chooses the encoding", async () => {
  using project = await extractedSources("python", {
    "a.py": bytes("# -*- coding: latin-1 -*-\n'\xe9\x80'\n"),
    "b.py": bytes("#!/usr/bin/python\r\n# vim: set fileencoding=cp1251 :\r\n'\xe0'\r\n"),
    "c.py": bytes("# coding=shift_jis\n'\x83\x5c'\n"),
    "d.py": bytes("pass\n# coding: latin-1\n'\xc3\xa9'\n"),
    "e.py": bytes("# coding: klingon\n'\xc3\xa9'\n"),
    "f.py": bytes("\xef\xbb\xbf# coding: utf-8\n'\xc3\xa9'\n"),
  });
  assertEquals(project.rows(STRINGS), ["a.py é\x80", "b.py а", "c.py ソ", "d.py é", "e.py é", "f.py é"]);
  assertEquals(project.rows("SELECT severity, file, message FROM messages"), [
    'warning e.py the encoding "klingon" is not supported, so the file was read as UTF-8',
  ]);
});

Deno.test("deep nesting and long chains are extracted whole", async () => {
  using project = await extractedSources("python", {
    "a.py": `${"f(".repeat(3000)}${")".repeat(3000)}\nf${" + f".repeat(5000)}\n${"lambda: ".repeat(1000)}f${
      ".g".repeat(3000)
    }\n`,
  });
  const counts = ["call_exprs", "binary_exprs", "lambda_exprs", "attribute_exprs", "diagnostics"].map((table) =>
    `(SELECT count(*) FROM ${table})`
  );
  assertEquals(project.rows(`SELECT ${counts}`), ["3000 5000 1000 3000 0"]);
});

Deno.test("damaged sources give a consistent database and no internal error", async () => {
  const random = new Random(7);
  const whole = Object.values(filesUnder(repositoryPath("tests/analysis/python/cases"))).filter(Boolean);
  const damaged = Array.from({ length: 40 }, (_, index) => {
    const source = random.pick(whole);
    let text = source.substr(random.int(source.length), 700);
    for (let cuts = 0; cuts < 4; cuts++) {
      const at = random.int(text.length);
      text = text.slice(0, at) + random.pick([..."()[]{}:,'\"\\*@=\n", ""]) + text.slice(at + random.int(4));
    }
    return [`m${index}.py`, text];
  });
  using project = await extractedSources("python", Object.fromEntries(damaged));
  assertEquals(project.rows("SELECT file, line, message FROM messages WHERE tag = 'internal-error'"), []);
});

Deno.test("a file's TRAP does not depend on which other files its run extracts", async () => {
  using folder = new TempFolder();
  const paths = [repositoryPath("tests/analysis/python/program")];
  await extract({ paths, database: folder.join("whole"), compression: "none", threads: 1 });
  for (const index of [3, 2, 1]) {
    await extract({
      paths,
      database: folder.join("parts"),
      compression: "none",
      threads: 1,
      shard: { index, count: 3 },
    });
  }
  const trapOf = (name: string) =>
    Object.entries(filesUnder(folder.join(name, "trap"))).filter(([path]) => path.endsWith(".py.trap"));
  assertEquals(trapOf("parts"), trapOf("whole"));
  assertEquals(trapOf("whole").length, Object.keys(filesUnder(paths[0])).length);
});
