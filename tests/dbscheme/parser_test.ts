import { assertEquals, assertInstanceOf, assertMatch, assertThrows } from "@std/assert";
import { parseDbscheme } from "../../src/dbscheme/parser.ts";
import { printDbscheme } from "../../src/dbscheme/printer.ts";
import { DBSCHEMES } from "../../src/languages/dbschemes.ts";
import { UserError } from "../../src/platform/user_error.ts";
import { Random } from "../support/random.ts";

const SAMPLE = `/** Nodes. */
#keyset[parent, idx] #keyset[id]
nodes(unique int id: @node, int kind: int ref, int parent: @parent ref, // a remark
  int idx: int ref);
files(unique int id: @file, varchar(900) name: string ref)
case @node.kind of -1 = @bad | 2 = @good;
@parent = @node | @file
#computed
times(date day: date ref, float seconds: float ref, boolean done: boolean ref);
order:treeOrder(4);
key:nodes.order(id, parent, treeOrder);
`;

Deno.test("tables, keysets, unions and case splits are read, with or without semicolons", () => {
  const column = (name, type, unique = false, ref = true) => ({ name, type, unique, ref });
  assertEquals(parseDbscheme(SAMPLE, "s"), {
    tables: [{
      name: "nodes",
      columns: [
        column("id", "@node", true, false),
        column("kind", "int"),
        column("parent", "@parent"),
        column("idx", "int"),
      ],
      keysets: [["parent", "idx"], ["id"]],
    }, {
      name: "files",
      columns: [column("id", "@file", true, false), column("name", "string")],
      keysets: [],
    }, {
      name: "times",
      columns: [column("day", "date"), column("seconds", "float"), column("done", "boolean")],
      keysets: [],
    }],
    unions: [{ name: "@parent", members: ["@node", "@file"] }],
    cases: [{ type: "@node", column: "kind", kinds: [{ value: -1, name: "@bad" }, { value: 2, name: "@good" }] }],
  });
});

Deno.test("the Java dbscheme survives printing and reading again", () => {
  const scheme = parseDbscheme(DBSCHEMES.get("java"), "java");
  assertEquals(parseDbscheme(printDbscheme(scheme), "printed"), scheme);
});

Deno.test("a faulty dbscheme gives the line, column and cause", () => {
  for (
    const [text, message] of [
      ["a(int x: int ref\r\nint y: int ref)", 's:2:1: expected "," or ")", found "int"'],
      ["a(long x: int ref)", "s:1:3: expected a column"],
      ["a(int x: integer ref)", "s:1:10: expected int, float"],
      ["a(int x: @node)\nb(int y: @nod ref)", "s:2:10: @nod is not defined; did you mean @node?"],
      ["a(int x: int ref) a(int x: int ref)", "s:1:19: table a is declared twice"],
      ["a(int x: int ref, int x: int ref)", "s:1:23: column x is declared twice"],
      ["#keyset[y] a(int x: int ref)", "s:1:9: the keyset names y, which is not a column of a"],
      ["a(int x: @a) case @a.kind of 1 = @b", "s:1:22: no table of @a has a column kind"],
      ["a(int x: @a, int k: int ref) case @a.k of 1 = @b | 1 = @c", "s:1:52: kind 1 of @a is declared twice"],
      ["\n /* open", "s:2:2: this comment never ends"],
      ["a(int x: int ref) €", 's:1:19: unexpected character "€"'],
      ["@a =", "s:1:5: expected an @type, found the end of the file"],
    ]
  ) assertThrows(() => parseDbscheme(text, "s"), UserError, message);
});

Deno.test("a fragment may use types that it does not define", () => {
  assertEquals(parseDbscheme("a(int x: @elsewhere ref)", "s", { isFragment: true }).tables.length, 1);
});

Deno.test("any damage to a dbscheme is read or refused with a position", () => {
  const random = new Random(1);
  for (let round = 0; round < 2000; round++) {
    const at = random.int(SAMPLE.length);
    try {
      parseDbscheme(SAMPLE.slice(0, at) + random.text(3) + SAMPLE.slice(at + random.int(30)), "s");
    } catch (thrown) {
      assertInstanceOf(thrown, UserError);
      assertMatch(thrown.message, /^s:\d+:\d+: /);
    }
  }
});
