import { assert, assertEquals, assertFalse, assertStringIncludes } from "@std/assert";
import { parseDbscheme } from "../../src/dbscheme/parser.ts";
import { codeOf, outputOf, Project } from "./support/project.ts";
import { TOY_PYTHON, TOY_YAML } from "./support/toy.ts";

const toy = await outputOf(TOY_YAML);
const library = (path: string) => codeOf(toy[`ql/codeql/toy/${path}.qll`]);

Deno.test("YAML and Python spell the same schema, with or without a byte-order mark and CRLF", async () => {
  assertEquals(await outputOf(TOY_PYTHON), toy);
  for (const files of [TOY_YAML, TOY_PYTHON]) {
    const checkedOut = Object.entries(files).map(([name, text]) => [name, `\uFEFF${text.replaceAll("\n", "\r\n")}`]);
    assertEquals(await outputOf(Object.fromEntries(checkedOut)), toy);
  }
});

Deno.test("a Python package is read through its relative imports, each once", async () => {
  const output = await outputOf({
    "schema/__init__.py": "from .base import *\nfrom .leaf import *\n",
    "schema/base.py": 'include("prefix.dbscheme")\nclass Root: pass\n',
    "schema/leaf.py": "from .base import *\nclass Leaf(Root): pass\n",
    "prefix.dbscheme": "marks(int root: @root ref);",
  }, { targets: ["dbscheme"] });
  assertEquals(
    codeOf(output["toy.dbscheme"]),
    "marks(int root: @root ref); leafs( unique int id: @leaf ); @root = @leaf ;",
  );
});

Deno.test("each kind of property gets CodeQL's table, and what is synthetic gets none", () => {
  const { tables, unions } = parseDbscheme(toy["toy.dbscheme"], "toy.dbscheme");
  const spelt = tables.map(({ name, columns, keysets }) => {
    const spellings = columns.map(({ name, type, ref }) => `${name}: ${ref ? "" : "new "}${type}`);
    return `${name}(${spellings.join(", ")})${keysets.map((keyset) => ` [${keyset}]`).join("")}`;
  });
  assertEquals(spelt, [
    "archives(id: new @archive, path: string)",
    "annotated_notes(id: @annotated, index: int, note: @expr_or_none) [id,index]",
    "call_exprs(id: new @call_expr, callee: @expr_or_none)",
    "call_expr_args(id: @call_expr, index: int, arg: @expr_or_none) [id,index]",
    "call_expr_elses(id: @call_expr, else: @expr_or_none) [id]",
    "call_expr_is_async(id: @call_expr) [id]",
    "element_is_unknown(id: @element) [id]",
    "expr_types(id: @expr, type_: string) [id]",
    "missings(id: new @missing)",
    "modules(id: new @module, name: string)",
    "module_imports(id: @module, import: @module_or_none)",
    "module_origins(id: @module, archive: @archive) [id]",
    "number_literals(id: new @number_literal, value: float, is_exact: boolean)",
    "number_literal_constructors(id: @number_literal, constructor: int) [id]",
    "text_literals(id: new @text_literal)",
  ]);
  assertEquals(unions.map(({ name, members }) => `${name} = ${members.join(" ")}`), [
    "@annotated = @call_expr",
    "@element = @annotated @expr @missing @module",
    "@expr = @call_expr @literal",
    "@literal = @number_literal @text_literal",
    "@expr_or_none = @expr @missing",
    "@module_or_none = @module @missing",
  ]);
  assertStringIncludes(toy["toy.dbscheme"], "/** Written by hand. */");
});

Deno.test("raw classes read their own column of each table", () => {
  for (
    const expected of [
      "class CallExpr extends @call_expr, Expr, Annotated {",
      "Expr getArg(int index) { call_expr_args(this, index, result) }",
      "predicate isAsync() { call_expr_is_async(this) }",
      "boolean getIsExact() { number_literals(this, _, result) }",
      "Module getAnImport() { module_imports(this, result) }",
      "private import toy.Archives",
    ]
  ) assertStringIncludes(library("generated/Raw"), expected);
  assertFalse(/Slot|MethodCall|getTarget/.test(library("generated/Raw")));
});

Deno.test("each kind of property gets CodeQL's predicates", () => {
  const names = (path: string) => library(`generated/classes/${path}`).match(/\w+\((int index)?\)(?= \{)/g)?.join(" ");
  assertEquals(
    names("expr/CallExpr"),
    "getAPrimaryQlClass() getImmediateCallee() getCallee() getImmediateArg(int index) getArg(int index) getAnArg() " +
      "getNumberOfArgs() getImmediateElse() getElse() hasElse() isAsync() getImmediateTarget() getTarget() hasTarget()",
  );
  assertEquals(names("Annotated"), "getImmediateNote(int index) getNote(int index) hasNote(int index) getANote()");
  assertEquals(
    names("Module"),
    "getAPrimaryQlClass() getName() getAnImmediateImport() getAnImport() getNumberOfImports() getOrigin() hasOrigin()",
  );
});

Deno.test("synthetic classes and properties exist in QL, for their stubs to define", () => {
  const synth = library("generated/Synth");
  assertStringIncludes(synth, "TMethodCall(Raw::CallExpr id) { constructMethodCall(id) }");
  assertStringIncludes(synth, "TSlot(Raw::CallExpr call, int index) { constructSlot(call, index) }");
  assertStringIncludes(synth, "class TExpr = TCallExpr or TLiteral or TMethodCall;");
  assertStringIncludes(synth, "result = TMethodCall(raw)");
  assertFalse(synth.includes("TSlot(raw)"));
  assertStringIncludes(library("constructors/Slot"), "constructSlot(Raw::CallExpr call, int index) { none() }");
  assertStringIncludes(library("generated/classes/Slot"), "int getSize() { none() }");
  assertStringIncludes(library("generated/classes/expr/CallExpr"), "getImmediateTarget() { none() }");
});

Deno.test("every import leads to a file, and an internal class is not public", () => {
  for (const [path, text] of Object.entries(toy).filter(([path]) => path.endsWith(".qll"))) {
    for (const [, module] of text.matchAll(/^(?:private )?import ((?:codeql|test)[\w.]+)/gm)) {
      assert(`ql/${module.replaceAll(".", "/")}.qll` in toy, `${path} imports ${module}`);
    }
    assertEquals(text.split("\n").filter((line) => line.length > 100 || line !== line.trimEnd()), []);
  }
  assertStringIncludes(library("elements"), "import codeql.toy.elements.expr.CallExpr");
  assertFalse(library("elements").includes("Annotated"));
});

Deno.test("getters are documented in words, or as the schema says", () => {
  const docs = (path: string) => toy[`ql/codeql/toy/generated/classes/${path}.qll`].replace(/\n *\*(?!\/) ?/g, " ");
  assertStringIncludes(docs("expr/CallExpr"), "Gets the number of arguments of this call expression.");
  assertStringIncludes(docs("expr/CallExpr"), "Holds if this call expression is async.");
  assertStringIncludes(
    docs("expr/CallExpr"),
    "INTERNAL: Do not use.  Gets the target of this call expression, if any.",
  );
  assertStringIncludes(docs("Module"), "Gets one of the other modules that this one needs.");
  assertStringIncludes(docs("Annotated"), "Gets the note of this annotated element at `index`");
  assertStringIncludes(docs("expr/Expr"), 'Absent if "inference" failed.');
});

Deno.test("a skipped property keeps its table and emitter, but is no field", () => {
  assertStringIncludes(toy["ts/emitters.ts"], "export function emitElementIsUnknown(");
  assertFalse(/isUnknown/i.test(toy["ts/classes.ts"]));
});

Deno.test("no text in a schema can end a comment", async () => {
  const schemaWith = (text: string) => ({
    "toy.yml": JSON.stringify({
      classes: {
        Root: { doc: text, doc_name: text, properties: { a: { type: "list<int>", doc: text, desc: text }, b: "int" } },
      },
      tables: { t: { doc: text, columns: { a: "int" } } },
    }),
    "out/ql/test/generated/Root/source.toy": "",
  });
  const code = async (text: string) => {
    const files = Object.entries(await outputOf(schemaWith(text))).filter(([path]) => path !== ".generated.list");
    return files.map(([, text]) => codeOf(text));
  };
  const harmless = await code("plain");
  for (const text of ["*/ evil() /*", "a **// evil", "a\n/ evil *\n/", "a\u2028*/ evil", "*{}/ evil", "{a}*/"]) {
    assertEquals(await code(text), harmless);
  }
});

Deno.test("each final class gets a test or a marker, and a shared test shows primary classes", async () => {
  using project = new Project(TOY_YAML);
  const tests = () =>
    Object.keys(project.output()).filter((path) => path.startsWith("ql/test/generated/"))
      .map((path) => path.replace("ql/test/generated/", ""));
  await project.generate({ targets: ["qltest"] });
  const markers = (...folders: string[]) => folders.map((folder) => `${folder}/MISSING_SOURCE.txt`);
  assertEquals(tests(), markers("Missing", "Module", "Slot", "expr/CallExpr", "expr/Literal"));

  for (const source of ["expr/CallExpr/a.toy", "expr/Literal/a.toy", "Slot/Slot.expected"]) {
    project.write(`out/ql/test/generated/${source}`, "");
  }
  await project.generate({ targets: ["qltest"] });
  assertEquals(tests().filter((path) => /\.(ql|txt)$/.test(path)), [
    ...markers("Missing", "Module", "Slot"),
    ...["expr/CallExpr/CallExpr.ql", "expr/CallExpr/MethodCall.ql", "expr/Literal/Literal.ql"],
  ]);
  const query = (path: string) => codeOf(project.read(`out/ql/test/generated/expr/${path}.ql`));
  assertEquals(
    query("CallExpr/CallExpr").match(/(?<=query predicate )\w+/g),
    ["instances", "getType", "getNote", "getCallee", "getArg", "getElse", "isAsync"],
  );
  assertFalse(query("CallExpr/CallExpr").includes("getPrimaryQlClasses"));
  assertStringIncludes(query("Literal/Literal"), "{ toBeTested(x) and primaryQlClasses = x.getPrimaryQlClasses() }");
});

Deno.test("a part of a collapsed hierarchy can have its own tests again", async () => {
  const schema = `classes:
    Root: { pragmas: qltest.collapse_hierarchy }
    Covered: { extends: Root }
    Apart: { extends: Root, pragmas: qltest.uncollapse_hierarchy }
    Leaf: { extends: Apart }
    Skipped: { extends: Apart, pragmas: qltest.skip }`;
  const paths = Object.keys(await outputOf({ "toy.yml": schema }, { targets: ["qltest"] }));
  assertEquals(paths.flatMap((path) => /(\w+)\/MISSING/.exec(path)?.[1] ?? []), ["Leaf", "Root"]);
});

Deno.test("a table is never named by a keyword of QL", async () => {
  const output = await outputOf({ "toy.yml": "classes: { Imply: { properties: { a: int } } }" });
  assertStringIncludes(output["ql/codeql/toy/generated/Raw.qll"], "int getA() { implies_(this, result) }");
});
