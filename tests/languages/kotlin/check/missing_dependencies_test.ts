import { assertEquals } from "@std/assert";
import { nodesOf, programOf, spelled } from "./checked.ts";

/** Each call in the file: its name if it is bound, and else also why not, and on which class. */
function callsIn(text) {
  const calls = nodesOf(programOf({ "/A.kt": text }), "/A.kt").filter(({ kind }) => kind.endsWith("Call"));
  return calls.sort((a, b) => a.nameStart - b.nameStart).map((call) =>
    call.callee?.name ?? [call.name, call.reason, call.owner?.id].filter(Boolean).join(" ")
  );
}

Deno.test("a call on a class known by name keeps its owner and its name", () => {
  assertEquals(callsIn("import a.b.Client\nfun f(c: Client) { c.send(); Client.open(); Client(); org.b.Other.go() }"), [
    "send not-loaded a/b/Client",
    "open not-loaded a/b/Client",
    "<init> not-loaded a/b/Client",
    "go not-loaded org/b/Other",
  ]);
});

Deno.test("a member that is missing from a subclass is laid to its one missing ancestor", () => {
  assertEquals(callsIn("import a.Base\nclass C : Base() { fun f() { start(); own() }\n fun own() {} }"), [
    "start not-loaded a/Base",
    "own",
  ]);
});

Deno.test("the arguments and lambdas of an unbound call are still bound", () => {
  assertEquals(callsIn(`import a.launch\nfun f(s: String) { launch(s.trim()) { s.lowercase(); it.size() } }`), [
    "launch not-loaded",
    "trim",
    "lowercase",
    "size unknown-receiver",
  ]);
});

Deno.test("an unknown argument picks no overload, though a result that they share is kept", () => {
  assertEquals(callsIn("import a.read\nfun f(b: StringBuilder) { b.append(read()).reverse() }"), [
    "append unknown-argument",
    "read not-loaded",
    "reverse",
  ]);
});

Deno.test("an unknown argument does not unbind a function with no rival", () => {
  assertEquals(callsIn("import a.read\nfun g(s: String) = s\nfun f() { g(read()).trim() }"), [
    "g",
    "read not-loaded",
    "trim",
  ]);
});

Deno.test("on a receiver that cannot be seen into, scope functions are bound and other extensions are not", () => {
  assertEquals(callsIn("import a.*\nfun f(x: Rows) { x.let { 1 }.inc(); x.map { 1 }; x.first() }"), [
    "let",
    "inc",
    "map unknown-receiver",
    "first unknown-receiver",
  ]);
  assertEquals(callsIn("import a.Rows\nfun Rows.own() {}\nfun f(x: Rows) { x.own(); x.map { 1 } }"), [
    "own",
    "map not-loaded a/Rows",
  ]);
});

Deno.test("a name that nothing could supply is told apart from a missing library's", () => {
  assertEquals(callsIn(`fun f(s: String) { nowhere(); s.trim(1, 2, "") }`), [
    "nowhere not-found",
    "trim no-applicable-overload",
  ]);
});

Deno.test("a serializable class has the serializer that its plugin adds", () => {
  const program = programOf({
    "/A.kt": "import kotlinx.serialization.Serializable\n@Serializable class User\nfun f() = User.serializer()",
  });
  assertEquals(spelled(program.file("/A.kt").unit.declarations[1].returnType), "KSerializer<User>");
});

Deno.test("the members of Any on a class known by name are unconfirmed, and keep their types", () => {
  assertEquals(callsIn("import a.Rows\nfun f(x: Rows) { x.toString().trim() }"), [
    "toString not-loaded a/Rows",
    "trim",
  ]);
});

Deno.test("an override is not bound past a receiver whose class may have the same member", () => {
  const cache = `import a.Sink\nclass Cache : java.io.Flushable {
    override fun flush() {}
    fun trimCache() {}
    fun f(sink: Sink) { flush(); sink.apply { flush(); trimCache() } } }`;
  assertEquals(callsIn(cache), ["flush", "apply", "flush not-loaded", "trimCache"]);
});

Deno.test("an open member is not bound after a smart cast to a class known by name", () => {
  assertEquals(callsIn("import a.Pipe\nfun f(r: java.io.Reader) { r.close(); if (r is Pipe) r.close() }"), [
    "close",
    "close not-loaded a/Pipe",
  ]);
});

Deno.test("an unknown argument does not choose between levels", () => {
  const text = "import a.read\nclass R { fun url(f: () -> Unit) {} }\nfun R.url(s: String) {}\n";
  assertEquals(callsIn(`${text}fun f(r: R) { r.url(read()) }`), ["url unknown-argument", "read not-loaded"]);
  assertEquals(callsIn("import a.read\nfun f() { generateSequence(read()) { null } }"), [
    "generateSequence unknown-argument",
    "read not-loaded",
  ]);
  assertEquals(callsIn("import a.read\nfun f(m: Map<String, Int>) { m[read()] }"), ["get", "read not-loaded"]);
});

Deno.test("a missing import comes before a function of the same name", () => {
  assertEquals(callsIn(`import a.error\nimport a.trim\nfun f() { error(""); "".trim() }`), [
    "error not-loaded",
    "trim",
  ]);
});

Deno.test("on an unknown receiver, an extension is bound only if no library has its name", () => {
  const text = "import a.Node\nfun Node.isNotEmpty() {}\nfun Node.firstLeaf() {}\n";
  assertEquals(callsIn(`${text}fun f(n: Node) { n.isNotEmpty(); n.x.isNotEmpty(); n.x.firstLeaf() }`), [
    "isNotEmpty",
    "isNotEmpty unknown-receiver",
    "firstLeaf",
  ]);
});

Deno.test("an extension is not taken to call itself where a missing class may have its namesake", () => {
  assertEquals(callsIn("import a.Base\ninterface I\nclass C : Base(), I\nfun I.runAll() { (this as C).runAll() }"), [
    "runAll not-loaded a/Base",
  ]);
});

Deno.test("a constructor does not delegate to itself", () => {
  const program = programOf({
    "/A.kt": "import a.*\nclass C(a: Url, b: Int = 0) { constructor(r: Request) : this(r.url) }",
  });
  const [primary, secondary] = program.file("/A.kt").unit.declarations[0].constructors;
  assertEquals(program.delegationOf(secondary).callee === primary, true);
});

Deno.test("a one-word call without arguments is laid to a nearer receiver that is known by name alone", () => {
  assertEquals(callsIn("import a.Sink\nclass C { fun close() {}\n fun f(sink: Sink) { sink.apply { close() } } }"), [
    "apply",
    "close not-loaded a/Sink",
  ]);
});
