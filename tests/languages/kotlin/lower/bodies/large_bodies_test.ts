import { assertEquals } from "@std/assert";
import { ExprKind, StmtKind } from "../../../../../src/languages/jvm/generated/kinds.ts";
import { extractedKotlin } from "../../../../support/extracted_kotlin.ts";
import { LARGE_BODIES } from "../../../../support/large_bodies.ts";

/** For each source, the node that it has one of for each unit of size, and how many more. */
const COUNTED = {
  "call chain": [`exprs JOIN callableBinding ON callerid = id WHERE kind = ${ExprKind.methodaccess}`, 0],
  "safe-call chain": [`exprs WHERE kind = ${ExprKind.whenexpr}`, 0],
  "when": [`stmts WHERE kind = ${StmtKind.whenbranch}`, 1],
  "else-if ladder": [`stmts WHERE kind = ${StmtKind.whenbranch}`, 1],
  "concatenation": [`exprs WHERE kind = ${ExprKind.addexpr}`, -1],
  "nested generic lambdas": [`exprs WHERE kind = ${ExprKind.lambdaexpr}`, 0],
};

Deno.test("very large bodies are lowered whole, with no stack overflow", async (t) => {
  const bodies = Object.entries(LARGE_BODIES);
  using extracted = await extractedKotlin(Object.fromEntries(
    bodies.map(([name, { size, source }]) => [`${name}.kt`, source(size)]),
  ));
  const { database } = extracted;
  assertEquals(extracted.problems(), []);
  assertEquals(database.query("SELECT error_message FROM diagnostics LIMIT 3"), []);
  for (const [name, { size }] of bodies) {
    await t.step(name, () => {
      const [nodes, extra] = COUNTED[name];
      const sql = `SELECT count(*) AS count FROM (SELECT id AS node FROM ${nodes})
        JOIN hasLocation ON locatableid = node JOIN locations_default AS l ON l.id = hasLocation.id
        JOIN files ON files.id = l.file WHERE files.name LIKE ?`;
      assertEquals(database.query(sql, `%/${name}.kt`), [{ count: size + extra }]);
    });
  }
});

Deno.test("each of thousands of members of one name gets a label of its own", async () => {
  using extracted = await extractedKotlin({ "Same.kt": `class Same {${"\nval text = 1".repeat(5000)}\n}` });
  const sql = "SELECT count(DISTINCT id) AS count FROM fields WHERE nodeName = 'text'";
  assertEquals(extracted.database.query(sql), [{ count: 5000 }]);
});
