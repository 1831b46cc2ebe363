import { assertEquals } from "@std/assert";
import { filesUnder } from "../../support/files_under.ts";
import { constantsReaching, PROGRAM, RECORD } from "./constants.ts";

Deno.test("values flow through imports as they do in CPython", async () => {
  const recorded = Deno.readTextFileSync(RECORD).trimEnd().split("\n").sort();
  assertEquals(await constantsReaching(filesUnder(PROGRAM), "builtins", "print", 0), recorded);
});

Deno.test("a module in a cycle sees a value that is replaced later", async () => {
  const reached = await constantsReaching(
    {
      "a.py": "x = 'early'\nimport b\nx = 'late'\n",
      "b.py": "import a\nprint(a.x)\n",
      "c.py": "import a\nprint(a.x)\n",
    },
    "builtins",
    "print",
    0,
  );
  assertEquals(reached.includes("b.py:2 early"), true);
  assertEquals(reached.filter((line) => line.startsWith("c.py")), ["c.py:2 late"]);
});
