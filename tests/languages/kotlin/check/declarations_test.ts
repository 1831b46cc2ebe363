import { assertEquals } from "@std/assert";
import { nodesOf, programOf, spelled } from "./checked.ts";

const moduleNamed = (name, ...dependsOn) => ({ name, jvmDefault: "enable", dependsOn });
const calleesIn = (program, path) =>
  nodesOf(program, path).filter(({ kind }) => kind === "Call").map(({ callee }) => callee);

Deno.test("types are inferred across files, in whatever order they are asked for", () => {
  const program = programOf({ "/A.kt": "fun a() = b.map { it.length }", "/B.kt": `val b = c()\nfun c() = listOf("")` });
  assertEquals(spelled(program.file("/A.kt").unit.declarations[0].returnType), "List<Int>");
});

Deno.test("cycles of inferred types, supertypes, bounds and aliases end", () => {
  const program = programOf({
    "/A.kt": `fun a() = b()\nfun b() = a()\nopen class C : D()\nopen class D : C()\ntypealias E = List<E>
      fun <S : T, T : S> f(s: S, c: C, e: E) { s.hashCode(); c.toString(); e.size }`,
  });
  assertEquals(spelled(program.file("/A.kt").unit.declarations[0].returnType), "<unknown>");
  assertEquals(calleesIn(program, "/A.kt").map(({ name }) => name), ["b", "a", "hashCode", "toString"]);
});

Deno.test("of two declarations with one name, a module sees its own, then its dependency's", () => {
  const left = moduleNamed("left"), right = moduleNamed("right"), user = moduleNamed("user", right);
  const text = "package p\nclass Same\nfun same() {}\n", use = "package p\nfun use() { Same(); same() }";
  const program = programOf({
    "/left/Same.kt": { text, module: left },
    "/right/Same.kt": { text, module: right },
    "/left/Use.kt": { text: use, module: left },
    "/user/Use.kt": { text: use, module: user },
  });
  const paths = (path) => calleesIn(program, path).map(({ unit }) => unit.path);
  assertEquals(paths("/left/Use.kt"), ["/left/Same.kt", "/left/Same.kt"]);
  assertEquals(paths("/user/Use.kt"), ["/right/Same.kt", "/right/Same.kt"]);
});

Deno.test("an actual takes the place of its expect, and has its default values", () => {
  const program = programOf({
    "/common.kt": "import kotlin.math.PI\nexpect fun f(x: Double = PI)\nexpect class Lock()\nfun use() { f(); Lock() }",
    "/jvm.kt": "actual fun f(x: Double) {}\nactual typealias Lock = java.util.concurrent.locks.ReentrantLock",
  });
  const [f, lock] = calleesIn(program, "/common.kt");
  assertEquals([f.unit.path, lock.owner.id], ["/jvm.kt", "java/util/concurrent/locks/ReentrantLock"]);
  assertEquals(program.defaultValueOf(f, f.parameters[0]).property.name, "PI");
  assertEquals(program.file("/common.kt").unit.declarations.map(({ name }) => name), ["use"]);
});

Deno.test("constants have the values that the JVM's arithmetic gives them", () => {
  const values = {
    "Int.MAX_VALUE + 1": -2147483648,
    "1L shl 40": 1099511627776n,
    "-7 / 2": -3,
    "-1 ushr 28": 15,
    "300.toByte()": 44,
    "'a' + 1": "b",
    "1 < 2 && !false": true,
    '"v${1.0}${0.1f}" + 1e7 + 2': "v1.00.11.0E72",
    "1 / 0": undefined,
  };
  const text = Object.keys(values).map((source, i) => `const val C${i} = ${source}`).join("\n");
  const { declarations } = programOf({ "/A.kt": text }).file("/A.kt").unit;
  assertEquals(declarations.map(({ constant }) => constant?.value), Object.values(values));
});
