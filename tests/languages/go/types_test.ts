import { assertEquals } from "@std/assert";
import { extractedSources } from "../../support/extracted_sources.ts";
import INFERRED from "./inferred/inferred.go" with { type: "text" };

Deno.test("each Go variable has the type that is written beside it", async () => {
  using project = await extractedSources("go", { "go.mod": "module p", "inferred.go": INFERRED });
  const expected = INFERRED.split("\n").flatMap((line, i) => {
    return /\/\/ is (.*)/.exec(line)?.[1].split("; ").map((type) => `${i + 1} ${type}`) ?? [];
  });
  const lines = expected.map((row) => parseInt(row));
  const sql = `SELECT line, type FROM definitions WHERE kind = 'var' AND line IN (${lines}) ORDER BY line, col`;
  assertEquals(project.rows(sql), expected);
});

Deno.test("a Go name is bound to the declaration that is in view where it stands", async () => {
  using project = await extractedSources("go", {
    "a.go": `package a
      var x = 0
      func f(y int) {
        x := x
        y, z := 1, x
        if x := z; x > y {
          x := x
        } else { print(x) }
        x:
        goto x
      }`,
  });
  const sql = `SELECT n.name, n.line, d.line FROM names n JOIN definitions d USING (symbol) ORDER BY n.line, n.col`;
  assertEquals(project.rows(sql), ["x 4 2", "y 5 3", "x 5 4", "z 6 5", "x 6 6", "y 6 3", "x 7 6", "x 8 6", "x 10 9"]);
});

Deno.test("a Go selector finds the shallowest member, through embedded fields and interfaces", async () => {
  using project = await extractedSources("go", {
    "go.mod": "module p",
    "a.go": `package a
      import ("io"; "sync")
      type Inner struct{ sync.Mutex; name, id string }
      type Outer struct{ *Inner; io.ReadCloser; name int }
      func f(o *Outer) { _ = o.name; _ = o.id; o.Lock(); o.Read(nil); _ = Outer{name: 1} }`,
  });
  const sql =
    `SELECT target, (SELECT count(*) FROM selector_exprs s JOIN selector_expr_steps USING (id) WHERE member = n.id)
    FROM names n WHERE line = 5 AND target LIKE '%.%.%' ORDER BY col`;
  assertEquals(project.rows(sql), [
    "p.Outer.name 0",
    "p.Inner.id 1",
    "sync.Mutex.Lock 2",
    "io.Reader.Read 1",
    "p.Outer.name 0",
  ]);
});
