import { assertEquals, assertStringIncludes } from "@std/assert";
import { checkDatabase } from "../../src/db/check/check.ts";
import { JavaTrap } from "./java_trap.ts";

const use = (trap, id, variable, parent, index) =>
  trap.exprStmt(id, "varaccess", parent, index).add(`variableBinding(#${id},#${variable})`);

/** Gives `f` a lambda, whose `invoke` has the body `#inner`. */
const withLambda = (trap, index) =>
  trap.exprStmt("lambda", "lambdaexpr", "body", index).class("L").add("isAnonymClass(#L,#lambda)")
    .method("invoke", { owner: "L", parameters: 1 }).stmt("inner", "block", "invoke", 0);

const withListOfT = (trap, owner) =>
  trap.add(`#T=* typeVars(#T,"T",0,#${owner}) #W=* wildcards(#W,"?",1) typeBounds(*,#T,0,#W)`).class("List")
    .add('#ListT=* classes_or_interfaces(#ListT,"List<? extends T>",#p,#List) typeArgs(#W,0,#ListT)');

const CASES = {
  "children may start below zero, and leave out a call's qualifier and a declaration's type": [(trap) => {
    trap.exprStmt("call", "methodaccess", "body", 0).expr("t", "unannotatedtypeaccess", "call", -2)
      .expr("a", "nullliteral", "call", 0).variable("x", "body", 1);
  }],
  "a missing child is a gap": [
    (trap) => trap.stmt("a", "emptystmt", "body", 0).stmt("b", "emptystmt", "body", 2),
    "gap in children in @block",
  ],
  "a late first child is a gap": [(trap) => trap.stmt("a", "emptystmt", "body", 1), "gap in children in @block"],
  "a statement and an expression cannot share an index": [
    (trap) =>
      trap.stmt("loop", "whilestmt", "body", 0).expr("c", "nullliteral", "loop", 0).stmt("b", "block", "loop", 0),
    "duplicate child in @whilestmt",
  ],
  "an operator has all its operands": [
    (trap) => trap.exprStmt("sum", "addexpr", "body", 0).expr("a", "nullliteral", "sum", 0),
    "wrong children in @addexpr",
  ],
  "a block holds only statements": [(trap) => trap.expr("e", "nullliteral", "body", 0), "wrong children in @block"],
  "a call passes an argument for each parameter": [
    (trap) =>
      trap.method("g", { parameters: 1 }).exprStmt("call", "methodaccess", "body", 0).add("callableBinding(#call,#g)"),
    "wrong children in @methodaccess",
  ],
  "a call may pass no varargs": [(trap) => {
    trap.method("g", { parameters: 1 }).exprStmt("c", "methodaccess", "body", 0).add(
      "callableBinding(#c,#g) isVarargsParam(#g0)",
    );
  }],
  "a node has one parent": [
    (trap) => trap.stmt("a", "block", "body", 0).stmt("b", "block", "a", 0).add("stmts(#b,0,#body,1,#f)"),
    "clashing definition in stmts.id",
  ],
  "parents form no cycle": [
    (trap) => trap.stmt("a", "block", "body", 0).replace("stmts(#a,0,#body", "stmts(#a,0,#a"),
    "cycle of parents in @block",
  ],
  "an expression names its callable and statement": [
    (trap) => trap.exprStmt("e", "nullliteral", "body", 0).replace(/callableEnclosingExpr.*/, ""),
    "no enclosing callable in @nullliteral",
    "no enclosing statement in @nullliteral",
  ],
  "the enclosing callable and statement are the nearest ones": [
    (trap) => {
      withLambda(trap, 0).exprStmt("e", "nullliteral", "inner", 0).replace("(#e,#invoke)", "(#e,#f)")
        .replace("(#e,#e_stmt)", "(#e,#inner)").replace("#inner,0,#invoke)", "#inner,0,#f)");
    },
    "wrong enclosing callable in @exprstmt",
    "wrong enclosing callable in @nullliteral",
    "wrong enclosing statement in @nullliteral",
  ],
  "a lambda sees the variables around it, and a do loop's condition those of its body": [(trap) => {
    use(withLambda(trap.variable("x", "body", 0), 1), "captured", "x", "inner", 0);
    trap.stmt("loop", "dostmt", "body", 2).stmt("block", "block", "loop", 1).variable("y", "block", 0)
      .expr("condition", "varaccess", "loop", 0).add("variableBinding(#condition,#y)");
  }],
  "a variable is not seen outside its block, nor a parameter outside its callable": [
    (trap) => {
      use(trap.stmt("block", "block", "body", 0).variable("x", "block", 0), "a", "x", "body", 1);
      use(withLambda(trap, 2), "b", "invoke0", "body", 3);
    },
    "variable out of scope in @localvar",
    "variable out of scope in @param",
  ],
  "a lambda sees the type variables around it": [
    (trap) => withLambda(withListOfT(trap, "f"), 0).exprStmt("e", "nullliteral", "inner", 0, "ListT"),
  ],
  "another method's type variable is out of scope, however deep in a type": [
    (trap) => withListOfT(trap.method("g"), "g").exprStmt("e", "nullliteral", "body", 0, "ListT"),
    "type variable out of scope in exprs",
  ],
  "every node has a location, and no location runs backwards": [
    (trap) => trap.replace("hasLocation(#body,#body_at)", "locations_default(*,#file,3,5,3,4)"),
    "no location in @block",
    "bad location in locations_default",
  ],
  "a tree 20,000 deep is checked without recursion": [(trap) => {
    for (let depth = 0; depth < 20_000; depth++) trap.stmt(`b${depth}`, "block", depth ? `b${depth - 1}` : "body", 0);
  }],
};

for (const [name, [build, ...expected]] of Object.entries(CASES)) {
  Deno.test(name, async () => {
    const trap = new JavaTrap();
    build(trap);
    const { violations } = await trap.with(checkDatabase);
    assertEquals(violations.map(({ kind, subject }) => `${kind} in ${subject}`), expected);
  });
}

Deno.test("an example gives the node's place in the source", async () => {
  const { violations } = await new JavaTrap().stmt("a", "emptystmt", "body", 1).with(checkDatabase);
  assertStringIncludes(violations[0].examples[0], "at /A.kt:3:1 has no child 0; its children are [1]");
});
