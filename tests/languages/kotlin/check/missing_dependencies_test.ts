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
