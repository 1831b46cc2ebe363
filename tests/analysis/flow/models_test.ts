import { assertEquals, assertThrows } from "@std/assert";
import { Buffer } from "node:buffer";
import { ModelSet } from "../../../src/analysis/flow/models/model_set.ts";
import { parseSpec } from "../../../src/analysis/flow/models/spec.ts";
import { UserError } from "../../../src/platform/user_error.ts";
import { TempFolder } from "../../support/temp_folder.ts";

const SINK = `["a", "B", True, "f", "(String, int)", "", "Argument[0..1]", "sql-injection", "manual"]`;

function file(extensible: string, rows: string[], pack = "codeql/java-all"): string {
  const head = `extensions:\n  - addsTo: { pack: ${pack}, extensible: ${extensible} }\n    data:\n`;
  return head + rows.map((row) => `      - ${row}\n`).join("");
}

function loaded(text: string): ModelSet {
  const models = new ModelSet();
  models.add(text, "m.yml");
  return models;
}

Deno.test("a row means the same on one line, over several, and in block style", () => {
  const block = JSON.parse(SINK.replace("True", "true")).map((cell: unknown) => `\n        - ${JSON.stringify(cell)}`);
  const rows = [
    `${SINK} # a comment`,
    SINK.replaceAll(`", "`, `",\n         '`).replace(/'([^"]*)"/g, "'$1'"),
    block.join(""),
  ];
  const [first, ...others] = loaded(file("sinkModel", rows)).of("java").map((model) => ({ ...model, where: "" }));
  assertEquals([first.subtypes, first.signature, first.effects.length], [true, ["String", "int"], 2]);
  assertEquals(others, [first, first]);
});

Deno.test("a model file may be saved as UTF-16, and with any line ends", () => {
  const text = file("sinkModel", [SINK]);
  for (const saved of [Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le"), text.replaceAll("\n", "\r")]) {
    using folder = new TempFolder({ "m.yml": saved });
    const models = new ModelSet();
    models.load(folder.join("m.yml"));
    assertEquals(models.of("java").map(({ name }) => name), ["f"]);
  }
});

Deno.test("ranges, lists and names with dots are steps of an access path", () => {
  const field = { kind: "Field", name: "a.B.c" } as const;
  assertEquals(
    parseSpec("Argument[this,1..2].Field[a.B.c]"),
    [-1, 1, 2].map((index) => [{ kind: "Argument", index } as const, field]),
  );
});

Deno.test("rows that cannot be used are counted by reason, and the rest are kept", () => {
  const odd = SINK.replace("Argument[0..1]", "Argument[0].Member[x]");
  const models = loaded(file("sinkModel", [odd, SINK, odd]));
  models.add(file("typeModel", [`["a", "b", "c"]`]), "t.yml");
  models.add(
    file("sinkModel", [`["os", "Member[system].Argument[0]", "command-injection"]`], "codeql/python-all"),
    "p.yml",
  );
  assertEquals(models.size, 1);
  assertEquals(models.unusable.map(({ count, example }) => [count, example]), [
    [2, "m.yml:4: row 1 of sinkModel"],
    [1, "t.yml:4: row 1 of typeModel"],
    [1, "p.yml:4: row 1 of sinkModel"],
  ]);
});

Deno.test("a malformed model names its file and row", () => {
  const summary = `["a", "B", true, "f", "", "", "Argument[0]", "ReturnValue", "copy", "manual"]`;
  const cases = [
    [file("sinkModel", [SINK, `["a", "B"]`]), "m.yml:5: row 2 of sinkModel: a row must be a list of 9 values"],
    [file("sinkModel", [SINK.replace("True", `"maybe"`)]), "row 1 of sinkModel: subtypes must be true or false"],
    [file("sinkModel", [SINK, SINK.replace(`"B"`, "7")]), "m.yml: row 2 of sinkModel: type must be a string"],
    [file("sinkModel", [SINK.replace("0..1]", "0")]), `row 1 of sinkModel: "Argument[0" is not an access path`],
    [file("sinkModel", [SINK.replace("0..1", "2..1")]), `"2..1" is not "this", a position or a range`],
    [file("sinkModel", [SINK.replace("(String, int)", "String")]), "the signature must be empty or in parentheses"],
    [file("summaryModel", [summary]), `row 1 of summaryModel: a summary's kind must be "value" or "taint"`],
    [file("sinkModel", [SINK.replace(`"B"`, `"B\ufffd"`)]), "m.yml:4: row 1 of sinkModel: it is not valid text"],
    [file("sinkModel", [SINK, SINK, "[unclosed"]), "m.yml: invalid YAML"],
    ["extensions:\n  - data: []\n", `m.yml: extension 1 needs "addsTo"`],
    ["extensions: 3\n", `m.yml: "extensions" must be a list`],
    ["name: something else\n", `m.yml: a model file needs a list "extensions"`],
  ];
  for (const [text, message] of cases) assertThrows(() => loaded(text), UserError, message);
});

Deno.test("a folder gives its model files, each for the language of its pack", () => {
  using folder = new TempFolder({
    "a/one.model.yml": file("sinkModel", [SINK]),
    "b/two.yaml": file("sinkModel", [SINK, SINK], "trapline/go"),
    "qlpack.yml": "name: my/pack\n",
    "c/notes.txt": "",
  });
  const models = new ModelSet();
  models.load(folder.path);
  assertEquals([models.of("java").length, models.of("go").length], [1, 2]);
  assertThrows(() => models.load(folder.join("c")), UserError, "there is no model file in this folder");
  assertThrows(() => models.load(folder.join("absent.yml")), UserError, "absent.yml: no such file");
});
