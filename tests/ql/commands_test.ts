import { assert, assertEquals, assertFalse, assertStringIncludes } from "@std/assert";
import { existsSync } from "@std/fs";
import { extract } from "../../mod.ts";
import { TempFolder } from "../support/temp_folder.ts";
import { trapline } from "../support/trapline.ts";

const SOURCE = "class Shop {\n  fun buy() {}\n  fun `=sell`() { buy() }\n}\n";

/** Stands in for CodeQL's library. Like that, it is found by its language, and its dbscheme is not quite the database's. */
const LIBRARY = {
  "packs/java/qlpack.yml": "name: test/java-all\nlibrary: true\nextractor: java\ndbscheme: java.dbscheme",
  "packs/java/java.dbscheme": `
    files(unique int id: @file, string name: string ref);
    locations_default(unique int id: @location_default, int file: @file ref, int a: int ref, int b: int ref, int c: int ref, int d: int ref);
    methods(unique int id: @method, string name: string ref, string signature: string ref, int type: @any_type ref, int parent: @any_type ref, int source: @method ref);
    hasLocation(int id: @method ref, int location: @location_default ref);
    primitives(unique int id: @primitive, string name: string ref);
    classes_or_interfaces(unique int id: @classorinterface, string name: string ref);
    @any_type = @primitive | @classorinterface;
    never_filled(int id: @method ref);`,
  "packs/java/java.qll": `
    class Location extends @location_default {
      predicate hasLocationInfo(string path, int a, int b, int c, int d) {
        exists(@file file | locations_default(this, file, a, b, c, d) and files(file, path))
      }
    }
    class Method extends @method {
      Method() { exists(Location at, string path | hasLocation(this, at) and at.hasLocationInfo(path, _, _, _, _) | path.matches("%.kt")) }
      string toString() { methods(this, result, _, _, _, _) }
      Location getLocation() { hasLocation(this, result) }
      deprecated string getName() { result = this.toString() }
    }`,
};

async function queried(query: string, ...flags: string[]) {
  using folder = new TempFolder({ ...LIBRARY, "src/app/Shop.kt": SOURCE, "q.ql": query });
  await extract({ paths: [folder.join("src")], database: folder.join("db"), threads: 1 });
  const outcome = await trapline(["query", "q.ql", "--db", "db", "--search-path", "packs", ...flags], {
    cwd: folder.path,
  });
  return { ...outcome, stdout: outcome.stdout.replaceAll(folder.path, "") };
}

Deno.test("query shows elements with their locations, and no CSV cell is a formula", async () => {
  const { code, stdout, stderr } = await queried(
    "import java from Method m where not never_filled(m) select m, m.getName() as name",
    "--format",
    "csv",
  );
  assertEquals([code, stdout], [
    0,
    "m,m_location,name\nbuy,/src/app/Shop.kt:2:3,buy\n'=sell,/src/app/Shop.kt:3:3,'=sell\n",
  ]);
  assertStringIncludes(stderr, "q.ql:1:65: warning: predicate getName is deprecated");
});

Deno.test("JSON keeps the types of values, for the result set that is asked for", async () => {
  const query = 'query predicate p(int i, boolean b, string s) { i = 1 and b = true and s = "x" } select 2';
  assertEquals(JSON.parse((await queried(query, "--format", "json", "--result-set", "p")).stdout), [{
    i: 1,
    b: true,
    s: "x",
  }]);
});

Deno.test("a path problem becomes SARIF, with its path and its placeholders filled", async () => {
  const { stdout } = await queried(
    `/**
      * @name Selling
      * @id shop/selling
      * @kind path-problem
      * @problem.severity error
      */
     import java
     query predicate edges(Method a, Method b) { a.toString() = "=sell" and b.toString() = "buy" }
     from Method a, Method b where edges(a, b) select b, a, b, "Reached from $@.", a, "here"`,
    "--format",
    "sarif",
  );
  const [{ ruleId, level, message, locations, relatedLocations, codeFlows }] = JSON.parse(stdout).runs[0].results;
  assertEquals([ruleId, level, message.text], ["shop/selling", "error", "Reached from here."]);
  assertEquals(locations[0].physicalLocation.artifactLocation.uri, "app/Shop.kt");
  assertEquals(relatedLocations[0].physicalLocation.region.startLine, 3);
  assertEquals(codeFlows[0].threadFlows[0].locations.length, 2);
});

Deno.test("a runaway query is stopped", async () => {
  const { code, stdout, stderr } = await queried(
    "int n() { result = 0 or result = n() + 1 } select count(n())",
    "--timeout",
    "0.1",
  );
  assertEquals([code, stdout], [2, ""]);
  assertStringIncludes(stderr, "ran out of time");
});

const TESTS = {
  ...LIBRARY,
  "packs/java/Tree.ql": `/** @kind graph */
    import java
    query predicate nodes(Method m, string key, string value) { key = "semmle.label" and value = "[Method] " + m }
    query predicate edges(Method a, Method b, string key, string value) {
      a.toString() = "=sell" and b.toString() = "buy" and key = "semmle.label" and value = "0"
    }
    query predicate graphProperties(string key, string value) { key = "semmle.graphKind" and value = "tree" }`,
  "packs/java/Shout.ql": `
    external predicate queryResults(string relation, int row, int column, string data);
    query predicate results(string relation, int row, int column, string data) {
      exists(string text | queryResults(relation, row, column, text) and data = text.toUpperCase())
    }`,
  "tests/shop/Shop.kt": SOURCE,
  "tests/shop/methods.ql": "import java from Method m select m",
  "tests/shop/methods.expected": "| Shop.kt:2:3:2:14 | buy |\r\n| Shop.kt:3:3:3:25 | =sell |\r\n",
  "tests/shop/loud.qlref": "query: methods.ql\npostprocess: Shout.ql",
  "tests/shop/loud.expected": "| SHOP.KT:2:3:2:14 | BUY |\n| SHOP.KT:3:3:3:25 | =SELL |\n",
  "tests/shop/tree.qlref": "Tree.ql",
  "tests/shop/tree.expected": "Shop.kt:\n#    3| [Method] =sell\n#    2|   0: [Method] buy\n",
  "tests/plain/order.ql":
    'query string a() { result = ["x10", "x9", "x.", "a|b\\n\\\\é"] } query int b() { result = [-1, 2] }',
  "tests/plain/order.expected": "b\n| 2 |\n| -1 |\na\n| a\\|b\\n\\\\\\u00e9 |\n| x9 |\n| x10 |\n| x. |\n",
};

Deno.test("test follows CodeQL's conventions for rows, references, graphs and postprocessors", async () => {
  using folder = new TempFolder(TESTS);
  const { code, stdout } = await trapline(["test", "tests", "--search-path", "packs"], { cwd: folder.path });
  const passes = ["plain/order.ql", "shop/loud.qlref", "shop/methods.ql", "shop/tree.qlref"].map((name) =>
    `PASS tests/${name}\n`
  );
  assertEquals([code, stdout], [0, `${passes.join("")}4 passed, 0 failed\n`]);
});

Deno.test("a failure shows its diff and leaves its result, and --learn takes it unless it is an error", async () => {
  using folder = new TempFolder({
    "a.ql": "select [1, 3]",
    "a.expected": "| 1 |\n| 2 |\n",
    "b.ql": "select x",
    "b.expected": "kept",
  });
  const failed = await trapline(["test", "."], { cwd: folder.path });
  assertEquals(failed.code, 1);
  assertStringIncludes(failed.stdout, "FAIL a.ql\n--- expected\n+++ actual\n@@ -1,2 +1,2 @@\n | 1 |\n-| 2 |\n+| 3 |\n");
  assertStringIncludes(failed.stdout, "FAIL b.ql\nb.ql:1:8: unknown variable x\n0 passed, 2 failed\n");
  assert(existsSync(folder.join("a.actual")));

  const learnt = await trapline(["test", ".", "--learn"], { cwd: folder.path });
  assertStringIncludes(learnt.stdout, "1 passed, 1 failed");
  assertEquals([folder.read("a.expected"), folder.read("b.expected")], ["| 1 |\n| 3 |\n", "kept"]);
  assertFalse(existsSync(folder.join("a.actual")));
});
