import { assertEquals } from "@std/assert";
import { extractedSources, unusedNodeTypes } from "../../support/extracted_sources.ts";
import EVERY_CONSTRUCT from "./every_construct.swift" with { type: "text" };

const swift = (text) => extractedSources("swift", { "a.swift": text });
const MESSAGES = "SELECT line, tag, message FROM messages ORDER BY line";

/** The source text of each row's element, for a file whose elements lie on one line each. */
function textsOf(project, source, sql) {
  const lines = source.split("\n");
  const places = `SELECT line, col, end_col FROM places WHERE id IN (${sql}) ORDER BY line, col, end_col DESC`;
  return project.database.query(places).map(({ line, col, end_col }) => lines[line - 1].slice(col - 1, end_col));
}

Deno.test("Swift: every kind of node in the grammar is translated", async () => {
  const unused = await unusedNodeTypes("swift", [EVERY_CONSTRUCT]);
  // This one is only a signal to the scanner, and is in no tree.
  assertEquals(unused, ["raw_str_continuing_indicator"]);
  using project = await swift(EVERY_CONSTRUCT);
  assertEquals(project.rows(MESSAGES), []);
  assertEquals(project.rows("SELECT node_type FROM unspecified_elements"), []);
  assertEquals(project.rows("SELECT count(*) FROM comments"), ["2"]);
});

Deno.test("Swift: operators and suffixes group as in Swift, whatever the grammar says", async () => {
  const cases = {
    "a + b.c(1) * d[2]": ["a + b.c(1) * d[2]", "b.c(1) * d[2]"],
    "a == b && c || d < e": ["a == b && c || d < e", "a == b && c", "a == b", "d < e"],
    "a - b - c": ["a - b - c", "a - b"],
    "a ?? b ?? c": ["a ?? b ?? c", "b ?? c"],
    "a + b as T ?? c": ["a + b as T ?? c", "a + b as T", "a + b"],
    "-a.b + c!": ["-a.b + c!", "-a.b", "c!"],
    "try a() + b": ["try a() + b", "a() + b"],
    "a ? b : c ? d : e.f { }": ["a ? b : c ? d : e.f { }", "c ? d : e.f { }"],
    "A<B>.c + d": ["A<B>.c + d"],
  };
  const source = Object.keys(cases).map((text) => `_ = ${text}`).join("\n");
  using project = await swift(source);
  const operations = ["binary", "prefix", "postfix", "ternary", "cast"].map((kind) => `SELECT id FROM ${kind}_exprs`);
  assertEquals(textsOf(project, source, operations.join(" UNION ")), Object.values(cases).flat());
});

Deno.test("Swift: strings are decoded", async () => {
  using project = await swift(String.raw`f("a\t\u{41}\"", #"b\n\#n"#, """
    c
      d \
    e
    """, "f\(1)g")`);
  const sql =
    "SELECT value FROM literal_exprs JOIN string_literals USING (id) JOIN places USING (id) ORDER BY line, col";
  assertEquals(project.rows(sql), ['a\tA"', "b\\n\n", "c\n  d e", "f", "g"]);
});

Deno.test("Swift: every written type is one TypeRepr with a type, key-path roots included", async () => {
  const source = String.raw`struct User { var tags: [String]! }
let path = \User.tags[0], bare = \.tags
let known = path as? Set<User> ?? (path is (Int) -> Void)`;
  using project = await swift(source);
  assertEquals(textsOf(project, source, "SELECT id FROM type_reprs"), [
    "[String]!",
    "User",
    "Set<User>",
    "(Int) -> Void",
  ]);
  assertEquals(project.rows("SELECT name, declared_line FROM written_types ORDER BY line, col"), [
    "[String]? null",
    "User 1",
    "Set<User> null",
    "(Int) -> () null",
  ]);
  assertEquals(textsOf(project, source, "SELECT id FROM key_path_component_declarations"), ["tags"]);
});

Deno.test("Swift: every type has a name", async () => {
  using project = await swift(EVERY_CONSTRUCT);
  assertEquals(project.rows("SELECT count(*) > 20, min(length(name)) > 0 FROM types"), ["1 1"]);
});

Deno.test("Swift: valid code that the grammar lacks is extracted", async () => {
  using project = await swift(`
    enum E {
      #if DEBUG
      case a(_: Int)
      #endif
    }
    func f(x: sending Int = #isolation) throws(E) -> (_: Int) -> Void {
      nonisolated(unsafe) var prefix = ()
      prefix = ()
      g(nil as String??, 1)
      if let y = try? await g() { h(y) }
      switch x { case 1, 2 where x > 0: break; case .done(): break }
    }
    @available(iOS 17, *)
    #Preview { View() }`);
  assertEquals(project.rows(MESSAGES), []);
  assertEquals(project.rows("SELECT name FROM names WHERE status = 'bound' ORDER BY line, col"), [
    "prefix",
    "y",
    "x",
    "x",
  ]);
  assertEquals(
    project.rows(
      "SELECT keyword, text FROM directives JOIN nominal_decl_members m ON member = directives.id ORDER BY 1",
    ),
    [
      "endif ",
      "if DEBUG",
    ],
  );
});

Deno.test("Swift: a syntax error costs only its statement or header", async () => {
  using project = await swift(`class A {
      func one() {
        before()
        broken(1, ]
        after()
      }
      var : = 3
      func two(a b c: Int) { inside() }
      func three() {
        switch x {
        case ) : lost()
        default: kept()
        }
        if x x { then() } else { otherwise() }
      }`);
  assertEquals(project.rows(MESSAGES), [
    "1 syntax-error this brace is never closed",
    "4 syntax-error cannot parse this statement",
    "7 syntax-error cannot parse this declaration",
    "8 syntax-error cannot parse this header",
    "11 syntax-error cannot parse this statement",
    "14 syntax-error cannot parse this header",
  ]);
  assertEquals(project.rows("SELECT name FROM calls ORDER BY line, col"), [
    "before",
    "after",
    "inside",
    "kept",
    "then",
    "otherwise",
  ]);
  assertEquals(project.rows("SELECT owner, name FROM functions ORDER BY line"), ["A one", "A two", "A three"]);
});

Deno.test("Swift: long chains and deep nesting are extracted whole", async () => {
  const count = 1000;
  using project = await swift(`let a = 1
    _ = a${" + a".repeat(count)}
    _ = a${".b()".repeat(count)}
    _ = ${"(".repeat(count)}a${")".repeat(count)}
    ${"if a {} else ".repeat(count)}{}
    ${"do { ".repeat(count)}a${" }".repeat(count)}`);
  assertEquals(project.rows(MESSAGES), []);
  assertEquals(project.rows("SELECT count(*) FROM names WHERE status = 'bound'"), [`${2 * count + 4}`]);
});
