import { assertEquals } from "@std/assert";
import { checkDatabase } from "../../src/db/check/check.ts";
import { reportLines } from "../../src/db/check/report.ts";
import { JavaTrap } from "./java_trap.ts";

const call = (trap, id, parent, index) =>
  trap.exprStmt(id, "methodaccess", parent, index).add(`callableBinding(#${id},#f)`);

/** A bound call on line 5, an unbound one on 7, an unconfirmed one on 9, and two unresolved names. */
function mixedCalls() {
  const trap = call(new JavaTrap(), "bound", "body", 0);
  trap.exprStmt("unbound", "methodaccess", "body", 1).diagnostic("unbound", "unresolved-call/ambiguous");
  call(trap, "guess", "body", 2).diagnostic("guess", "unconfirmed-call");
  trap.exprStmt("x", "errorexpr", "body", 3).diagnostic("x", "unresolved-name/unknown");
  return trap.exprStmt("y", "errorexpr", "body", 4).diagnostic("y", "unresolved-name/unknown");
}

Deno.test("unconfirmed calls and unresolved names count as unbound, the commonest reason first", async () => {
  const lines = await mixedCalls().with((database) => reportLines("java", database.stamp, checkDatabase(database)));
  assertEquals(lines.slice(0, -1), [
    "1 of 5 calls bound (20.0%). The rest:",
    "        2  unresolved-name/unknown, as at /A.kt:11",
    "        1  unresolved-call/ambiguous, as at /A.kt:7",
    "        1  unconfirmed-call, as at /A.kt:9",
  ]);
});

Deno.test("only calls that the user wrote count, and each of them once", async () => {
  const counted = async (build) => {
    const trap = new JavaTrap().method("g").stmt("other", "block", "g", 0);
    build(trap);
    return (await trap.with(checkDatabase)).resolution.calls;
  };
  const generated = (trap, kind) => call(trap.add(`compiler_generated(#g,${kind})`), "c", "other", 0);
  assertEquals(await counted((trap) => generated(trap, 2)), 0, "in a data class's member");
  assertEquals(await counted((trap) => generated(trap, 4)), 1, "in a static initialiser");
  assertEquals(await counted((trap) => generated(trap, 10)), 0, "forwarding from f$default");
  assertEquals(
    await counted((trap) => call(generated(trap, 10).stmt("if", "ifstmt", "other", 1), "value", "if", 0)),
    1,
    "in a default value",
  );
  assertEquals(
    await counted((trap) => call(call(trap, "a", "body", 0), "b", "other", 0).replace("(#b,#b_at)", "(#b,#a_at)")),
    1,
    "in an initialiser that two constructors repeat",
  );
  assertEquals(await counted((trap) => call(trap, "a", "body", 0).replace("7,1,7,9", "0,0,0,0")), 0, "on no line");
  assertEquals(
    await counted((trap) => call(trap, "a", "body", 0).add('fields(*,"<fn>",#int,#C)')),
    0,
    "in a SAM adapter",
  );
  assertEquals(await counted((trap) => call(trap, "a", "body", 0).replace("/A.kt", "/A.class")), 0, "in a class file");
});

Deno.test("the views give names, files and lines", async () => {
  const trap = mixedCalls().class("Inner").add("enclInReftype(#Inner,#C) isInterface(#Inner)").method("m", {
    owner: "Inner",
  })
    .add('#jar=* files(#jar,"/C.class") #whole=* locations_default(#whole,#jar,0,0,0,0) hasLocation(#C,#whole)')
    .add('#CInt=* classes_or_interfaces(#CInt,"C<Integer>",#p,#C) #special=* methods(#special,"f","f()",#int,#CInt,#f)')
    .replace("callableBinding(#bound,#f)", "").add("callableBinding(#bound,#special)");
  await trap.with((database) => {
    const rows = (sql) => database.query(sql).map((row) => Object.values(row).join(" "));
    assertEquals(rows("SELECT kind, qualified_name, in_source, file, line FROM classes"), [
      "class p.C 1 /A.kt 1",
      "interface p.C.Inner 1 /A.kt 14",
    ]);
    assertEquals(rows("SELECT kind, class, signature, line FROM callables"), [
      "method p.C f() 2",
      "method p.C.Inner m() 15",
    ]);
    assertEquals(rows("SELECT status, caller, class, name, file, line FROM calls"), [
      "bound f p.C f /A.kt 5",
      "unbound f   /A.kt 7",
      "unconfirmed f p.C f /A.kt 9",
    ]);
    assertEquals(rows("SELECT severity, tag, message, file, line FROM messages LIMIT 1"), [
      "warning unresolved-call/ambiguous about unbound /A.kt 7",
    ]);
  });
});
