import { assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import { existsSync } from "@std/fs";
import jsonSchema from "../../schema/trapline.schema.json" with { type: "json" };
import { UserError } from "../../src/platform/user_error.ts";
import type { Files } from "../support/temp_folder.ts";
import { Project } from "./support/project.ts";

async function refusalOf(files: Files, name = "toy"): Promise<string> {
  using project = new Project(files);
  const { message } = await assertRejects(() => project.generate({ name }), UserError);
  assertEquals(existsSync(project.join("out")), false);
  return message.replaceAll(`${project.path}/`, "");
}

const classes = (text: string) => `classes: { Root: {}, ${text} }`;
const properties = (text: string) => classes(`Leaf: { extends: Root, properties: { ${text} } }`);

const YAML_FAULTS: Record<string, [schema: string, message: string]> = {
  "a misspelt type": [properties("a: Roto"), "class Leaf, property a: unknown type Roto; did you mean Root?"],
  "an unknown type": [properties("a: Quantity"), "class Leaf, property a: unknown type Quantity; declare that class"],
  "a malformed type": [properties("a: list<list<int>>"), 'class Leaf, property a: "list<list<int>>" is not a type'],
  "an unknown base": [classes("A: { extends: Rot }"), "class A: unknown base class Rot; did you mean Root?"],
  "a cycle": [
    classes("A: { extends: [Root, B] }, B: { extends: A }"),
    "class A: inheritance cycle A -> B -> A; remove",
  ],
  "a second root": [
    classes("A: { extends: Root }, B: {}"),
    "class B: a schema has one root class; give this one a base",
  ],
  "a repeated class": ["classes:\n  A: {}\n  A: {}", "invalid YAML: Map keys must be unique at line 3"],
  "classes that differ in case": [classes("RoOt: { extends: Root }"), "class RoOt: differs from Root only in case"],
  "an acronym": [
    classes("SILFunction: { extends: Root }"),
    "class SILFunction: the name does not survive conversion to snake case and back; spell it SilFunction",
  ],
  "a path as a class": [classes("../A: { extends: Root }"), "class ../A: a class name takes letters and digits"],
  "a path as a group": [classes("A: { extends: Root, group: ../.. }"), 'class A: "../.." cannot be a group'],
  "code as a property": [properties('"a() {}": int'), "class Leaf, property a() {}: a property name takes"],
  "code as a module": ["imports: { A: a import b }", "import A: write the QL module as in an import"],
  "a reserved class": [classes("Synth: { extends: Root }"), "class Synth: the name is reserved"],
  "a reserved group": [classes("A: { extends: Root, group: module }"), "class A: module is reserved in QL"],
  "a reserved column": [properties("a: int, id: int"), "class Leaf, property id: the column name id is reserved"],
  "a list of indices": [properties("indices: list<int>"), "class Leaf, property indices: the column name index is"],
  "a reserved getter": [
    properties("resolve_step: int"),
    "class Leaf, property resolve_step: the QL name getResolveStep",
  ],
  "a property from two bases": [
    classes(
      "A: { extends: Root, properties: { x: int } }, B: { extends: Root, properties: { x: int } }, C: { extends: [A, B] }",
    ),
    "class C: A.x and B.x both give it getX(); rename one",
  ],
  "one table for two things": [
    `${properties("kind: int?").slice(0, -1)}, LeafKind: { extends: Root } }`,
    "class LeafKind: its table leaf_kinds is also that of toy.yml: class Leaf, property kind",
  ],
  "mixed groups": [
    classes("A: { extends: Root, group: a }, B: { extends: Root, group: b }, C: { extends: [A, B] }"),
    "class C: its bases are in different groups (a, b); give it its own group",
  ],
  "a primitive child": [properties("a: child int"), "class Leaf, property a: a child must have a class of the schema"],
  "a set of children": [properties("a: child set<Root>"), "class Leaf, property a: children are numbered"],
  "a stored reference to a synthetic class": [
    classes("A: { extends: Root, synth: { on_arguments: {} } }, B: { extends: Root, properties: { a: A } }"),
    "class B, property a: A is synthetic, so no table can refer to it; mark the property synth",
  ],
  "two null classes": [
    classes("A: { extends: Root, use_for_null: true }, B: { extends: Root, use_for_null: true }"),
    "class B: A already stands for null",
  ],
  "a skipped column": [
    properties("a: { type: int, pragmas: ts.skip }"),
    "class Leaf, property a: it cannot be skipped",
  ],
  "a table name for a column": [properties("a: { type: int, table_name: b }"), "class Leaf, property a: a single"],
  "a misspelt key": [classes("A: { extend: Root }"), "class A: unknown key extend; did you mean extends?"],
  "a misspelt pragma": [
    classes("A: { pragmas: ql.intrenal }"),
    "class A: pragmas: unknown pragma ql.intrenal; did you",
  ],
  "a list for a mapping": ["classes: [A]", "classes: write a mapping of `key: value` lines here, not a list"],
  "nothing": ["", "the schema is empty"],
  "a missing include": ["include: gone.dbscheme", "include: cannot read gone.dbscheme: no such file"],
  "an unknown entity type": ["tables: { a: { columns: { id: new expr, b: exp } } }", "a: @exp is not defined; did you"],
  "an unknown key column": [
    "tables: { a: { columns: { id: int }, keysets: [[di]] } }",
    "table a: keysets: unknown column",
  ],
  "a type defined twice": ["tables: { a: { columns: { id: new b } } }\nunions: { b: b }", "@b is defined twice"],
  "a union cycle": ["tables: { a: { columns: { id: b } } }\nunions: { b: c, c: b }", "union cycle @b -> @c -> @b"],
};

const PYTHON_FAULTS: Record<string, [lines: string, message: string]> = {
  "a loop": ["for x in []: pass", "2: `for x in []: pass` is beyond the schema dialect"],
  "an import": ["import os", "2: `import os` is beyond the schema dialect"],
  "a call": ['open("out", "w")', '2: `open("out", "w")` is beyond the schema dialect'],
  "an alias": ["Top = Root", "2: `Top = Root` is beyond the schema dialect"],
  "a method": ["class A(Root):\n  def f(): pass", "3: `def f(): pass` is beyond the schema dialect"],
  "a default value": ["class A(Root):\n  a: int = 1", "3: `a: int = 1` is beyond the schema dialect"],
  "an f-string": ['class A(Root):\n  a: int | doc(f"{x}")', '3: `f"{x}"` is beyond the schema dialect'],
  "a metaclass": ["class A(Root, metaclass=M): pass", "2: `metaclass=M` is beyond the schema dialect"],
  "a nested list": ["class A(Root):\n  a: list[list[int]]", "3: `list[list[int]]` is beyond the schema dialect"],
  "a syntax error": ["class A(Root):\n  a: list[int", "3: invalid Python"],
  "a misspelt decorator": [
    "@qltest.skp\nclass A(Root): pass",
    "2: unknown decorator qltest.skp; did you mean qltest.skip?",
  ],
  "a misspelt modifier": ["class A(Root):\n  a: Root | chlid", "3: unknown modifier chlid; did you mean child?"],
  "a missing argument": ["@group\nclass A(Root): pass", "2: group takes one argument"],
  "a repeated class": ["class Root: pass", "2: class Root: already declared at toy.py:1"],
  "a repeated property": ["class A(Root):\n  a: int\n  a: string", "4: class A, property a: it is declared twice"],
};

for (const [fault, [schema, message]] of Object.entries(YAML_FAULTS)) {
  Deno.test(`a schema with ${fault} is refused, and nothing is written`, async () => {
    assertStringIncludes(await refusalOf({ "toy.yml": schema }), `toy.yml: ${message}`);
  });
}

for (const [fault, [lines, message]] of Object.entries(PYTHON_FAULTS)) {
  Deno.test(`Python with ${fault} is refused at its line`, async () => {
    assertStringIncludes(await refusalOf({ "toy.py": `class Root: pass\n${lines}\n` }), `toy.py:${message}`);
  });
}

Deno.test("a fault in an include is placed in that file", async () => {
  const files = {
    "toy.yml": "include: [a.dbscheme, b.dbscheme]",
    "a.dbscheme": "a(\nint a: int ref);",
    "b.dbscheme": "\nb(int);",
  };
  assertStringIncludes(await refusalOf(files), "b.dbscheme:2:6: ");
});

Deno.test("a schema that is not text, and a language's name that is a path, are refused", async () => {
  assertStringIncludes(await refusalOf({ "toy.yml": Uint8Array.of(0x61, 0xc3) }), "toy.yml:1: it is not valid text");
  assertStringIncludes(await refusalOf({ "toy.yml": "classes: { A: {} }" }, "../a"), '"../a" cannot name a language');
});

Deno.test("the JSON Schema offers just the keys and pragmas that are accepted", async () => {
  const { definitions } = jsonSchema;
  const places: [string, string[]][] = [
    ["zzz: 1", Object.keys(jsonSchema.properties)],
    [classes("A: { zzz: 1 }"), Object.keys(definitions.class.properties)],
    [classes("A: { synth: { zzz: 1 } }"), Object.keys(definitions.synth.properties)],
    [classes("A: { pragmas: zzz }"), definitions.classPragma.enum],
    [properties("a: { zzz: 1 }"), Object.keys(definitions.property.properties)],
    [properties("a: { type: int, pragmas: zzz }"), definitions.propertyPragma.enum],
    ["tables: { a: { zzz: 1 } }", Object.keys(definitions.table.properties)],
  ];
  for (const [schema, offered] of places) {
    assertEquals((await refusalOf({ "toy.yml": schema })).split("use one of ")[1].split(", "), offered);
  }
});
