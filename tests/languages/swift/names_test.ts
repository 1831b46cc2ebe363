import { assertEquals } from "@std/assert";
import { extractedSources } from "../../support/extracted_sources.ts";

const swift = (text) => extractedSources("swift", { "a.swift": text });
const uses = (name) => `SELECT line, declared_line FROM names WHERE name = '${name}' ORDER BY line, col`;

Deno.test("Swift: a name is bound to the innermost declaration that is known where it stands", async () => {
  using project = await swift(`let x = 0
    func f(
      x: Int?) {
      if let x { use(x) }
      else { use(x) }
      guard let x = x
      else { return use(x) }
      use(x)
      for x in
        x { use { [x] in
          x } }
    }
    func g() { use(x) }`);
  assertEquals(project.rows(uses("x")), ["4 3", "4 4", "5 3", "6 3", "7 3", "8 6", "10 6", "10 9", "11 10", "13 1"]);
});

Deno.test("Swift: members are found in extensions, superclasses and protocols, and overloads by labels and types", async () => {
  using project = await swift(`protocol P {}
    extension P { func run(c: Int) {} }
    class Base: P { func run(a: Int = 0, _ more: Int...) {} }
    class Leaf: Base {
      func run(b: Int) {}
      func run(b: String) {}
      static func run() {}
    }
    extension Leaf { func run(then: () -> Void) {} }
    func use(leaf: Leaf?) {
      leaf?.run(c: 1)
      leaf?.run(a: 1, 2, 3)
      leaf?.run(b: 1)
      leaf?.run(b: "")
      Leaf.run()
      leaf?.run { }
      leaf?.run(d: 1)
    }`);
  assertEquals(project.rows(uses("run")), ["11 2", "12 3", "13 5", "14 6", "15 7", "16 9", "17 null"]);
});

Deno.test("Swift: a type is given only where it is evident", async () => {
  using project = await swift(`enum Kind { case plain, named(String) }
    struct Box<T> { var value: T; var kind: Kind; init?(text: String) {} }
    typealias Boxes = [Box<Int>]
    func same<T>(_ value: T) -> T { value }
    func f(boxes: Boxes) {
      let a = boxes[0].value, b = boxes.first?.kind, c = Box<Double>(text: ""), d = try? [Kind]()
      let e = same(1), g = Unknown(), h = (x: 1, "")
      for i in boxes { if case .named(let j) = i.kind, i.kind == .plain {} }
    }`);
  assertEquals(project.rows("SELECT name, type FROM variables WHERE line > 5 ORDER BY line, col"), [
    ...["a Int", "b Kind?", "c Box<Double>?", "d [Kind]?", "e null", "g null", "h (x: Int, String)"],
    ...["i Box<Int>", "j String"],
  ]);
  assertEquals(project.rows(uses("plain")), ["8 1"]);
});

Deno.test("Swift: a target is a module, which sees its own files and what it imports", async () => {
  using project = await extractedSources("swift", {
    "Package.swift": `let package = Package(name: "P", targets: [
      // .target(name: "Old", path: "Code/Core"),
      .target(name: "core-kit", dependencies: [.product(name: "X", package: "x")], path: "Code/Core"),
    ])`,
    "Code/Core/core.swift": "public func core() {}",
    "Sources/Facade/facade.swift": "@_exported import core_kit",
    "Sources/Other/other.swift": "public func other() {}",
    "Sources/App/helpers.swift": "func helper() {}\nprivate func hidden() {}",
    "Sources/App/main.swift": "import Facade\ncore(); helper(); hidden(); other(); App.helper()",
    ".build/checkouts/x/x.swift": "func skipped() {}",
  });
  assertEquals(project.rows("SELECT DISTINCT name FROM modules ORDER BY 1"), [
    "App",
    "Facade",
    "Other",
    "Package",
    "core_kit",
  ]);
  assertEquals(project.rows("SELECT name, declared_file FROM calls WHERE file LIKE '%main.swift' ORDER BY col"), [
    "core Code/Core/core.swift",
    "helper Sources/App/helpers.swift",
    "hidden null",
    "other null",
    "helper Sources/App/helpers.swift",
  ]);
});

Deno.test("Swift: two modules with one name are one entity, and keep their declarations apart", async () => {
  const files = ["one", "two"].flatMap((folder) => [
    [`${folder}/Package.swift`, ""],
    [`${folder}/Sources/Kit/kit.swift`, "public struct Thing {}"],
    [`${folder}/Sources/App/main.swift`, "import Kit\nlet thing: Thing"],
  ]);
  using project = await extractedSources("swift", Object.fromEntries(files));
  assertEquals(project.rows("SELECT count(*) FROM module_decls WHERE name = 'Kit'"), ["1"]);
  assertEquals(project.rows("SELECT declared_file FROM written_types ORDER BY file"), [
    "one/Sources/Kit/kit.swift",
    "two/Sources/Kit/kit.swift",
  ]);
});

Deno.test("Swift: declarations that lead back to themselves do no harm", async () => {
  using project = await swift(`typealias A = B; typealias B = [A]
    class C: D {}; class D: C {}
    let x = y, y = x
    func f(a: A, c: C) { a.z; c.z; x.z }`);
  assertEquals(project.rows(uses("z")), ["4 null", "4 null", "4 null"]);
});
