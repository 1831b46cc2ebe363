import { assertEquals } from "@std/assert";
import { checkDatabase } from "../../../src/db/check/check.ts";
import { extractedSources } from "../../support/extracted_sources.ts";

const IMPORTS =
  "SELECT file, module, coalesce(name, '-'), kind, coalesce(target_file, target, '-') FROM imports ORDER BY file, line, col";

async function importsIn(files: Record<string, string>): Promise<string[]> {
  using project = await extractedSources("python", files);
  return project.rows(IMPORTS);
}

Deno.test("names are bound by Python's rules of scope", async () => {
  // Each `x` that is read on a line ending in `# N` is the variable first bound on line N.
  const lines = [
    "x = 0",
    "class C:",
    "  before = x  # 1",
    "  x = 1",
    "  after = x  # 4",
    "  first = [_ for _ in x]  # 4",
    "  inside = [x for _ in ()]  # 1",
    "  def method(self, default=x):  # 4",
    "    return x  # 1",
    "def outer():",
    "  print(x)  # 12",
    "  x = 2",
    "  def inner():",
    "    nonlocal x  # 12",
    "    x = 3  # 12",
    "  def other():",
    "    global x  # 1",
    "    return lambda: x  # 1",
    "  [x for x in ()]  # 19",
    "def walrus():",
    "  [(x := 1) for _ in ()]",
    "  return x  # 21",
    "def generic[x](a: x):  # 23",
    "  return x  # 23",
    "def matching(a):",
    "  match a:",
    "    case [x]: return x  # 27",
    "def handling():",
    "  try: pass",
    "  except OSError as x: return x  # 30",
  ];
  using project = await extractedSources("python", { "a.py": lines.join("\n") });
  const expected = lines.flatMap((line, index) => line.includes("#") ? [`${index + 1} ${line.split("# ")[1]}`] : []);
  const found = project.rows("SELECT DISTINCT line, declared_line FROM names WHERE name = 'x' ORDER BY line");
  assertEquals(found.filter((row) => lines[parseInt(row) - 1].includes("#")), expected);
});

Deno.test("built-in names are bound until the module rebinds them, and check counts the unbound", async () => {
  using project = await extractedSources("python", { "a.py": "saved = open\nopen = saved\nopen(missing)\n" });
  assertEquals(project.rows("SELECT line, name, scope FROM names WHERE name <> 'saved' ORDER BY line, col"), [
    "1 open builtins",
    "2 open a",
    "3 open a",
    "3 missing null",
  ]);
  const { total, bound, reasons } = checkDatabase(project.database).names!;
  assertEquals([total, bound, reasons.map(({ tag, line }) => `${tag} ${line}`)], [6, 5, ["unbound-name 3"]]);
});

Deno.test("imported names and the attributes of modules are bound to the variables of other files", async () => {
  using project = await extractedSources("python", {
    "p/__init__.py": "",
    "p/q.py": "\ndef f(): pass\n",
    "a.py": "import p.q\nfrom p.q import f\np.q.f()\n",
  });
  const declared = (table: string, column: string) =>
    project.rows(
      `SELECT file, line FROM ${table} t JOIN functions f JOIN function_defs d ON d.id = f.id AND d.variable = t.${column}`,
    );
  assertEquals(declared("imported_name_sources", "source"), ["p/q.py 2"]);
  assertEquals(declared("attribute_expr_variables", "variable"), ["p/q.py 2"]);
});

Deno.test("src layouts, configured folders and neighbouring projects are on the search path, the nearest first", async () => {
  assertEquals(
    await importsIn({
      "one/pyproject.toml": "",
      "one/src/app/__init__.py": "",
      "one/tests/test.py": "import app, helper, shared",
      "one/tests/helper.py": "",
      "two/pyproject.toml": "[tool.setuptools.packages.find]\nwhere = ['lib']",
      "two/lib/app/__init__.py": "",
      "two/lib/shared.py": "import app",
    }),
    [
      "one/tests/test.py app - package one/src/app/__init__.py",
      "one/tests/test.py helper - source one/tests/helper.py",
      "one/tests/test.py shared - source two/lib/shared.py",
      "two/lib/shared.py app - package two/lib/app/__init__.py",
    ],
  );
});

Deno.test("a namespace package spans roots, and yields to a module or the standard library", async () => {
  assertEquals(
    await importsIn({
      "main.py": "import ns, ns.a, ns.b, both, json",
      "ns/a.py": "from . import b",
      "src/ns/b.py": "",
      "both/x.py": "",
      "src/both.py": "",
      "json/x.py": "",
    }),
    [
      "main.py ns - namespace ns",
      "main.py ns.a - source ns/a.py",
      "main.py ns.b - source src/ns/b.py",
      "main.py both - source src/both.py",
      "main.py json - external json",
      "ns/a.py . b source src/ns/b.py",
    ],
  );
});

Deno.test("a module in a package does not see its siblings by absolute name", async () => {
  assertEquals(
    await importsIn({
      "p/__init__.py": "",
      "p/types.py": "",
      "p/a.py": "import types, sys\nfrom .types import *\nfrom .absent import x",
      "sys.py": "",
    }),
    [
      "p/a.py types - external types",
      "p/a.py sys - external sys",
      "p/a.py .types * source p/types.py",
      "p/a.py .absent x missing -",
    ],
  );
});

Deno.test("cycles of wildcards and of re-exports end", async () => {
  using project = await extractedSources("python", {
    "a.py": "from b import *\nfrom b import loop\nin_a = in_b",
    "b.py": "from a import *\nfrom a import loop\nin_b = in_a",
  });
  assertEquals(project.rows("SELECT DISTINCT status FROM names"), ["bound"]);
});

Deno.test("a virtual environment is left out, and a malformed pyproject.toml is a warning", async () => {
  using project = await extractedSources("python", {
    "a.py": "",
    "pyproject.toml": "[",
    "any/pyvenv.cfg": "",
    "any/lib/b.py": "",
  });
  assertEquals(project.rows("SELECT name FROM modules"), ["a"]);
  assertEquals(project.rows("SELECT severity, tag, file FROM messages"), ["warning unreadable-project pyproject.toml"]);
});
