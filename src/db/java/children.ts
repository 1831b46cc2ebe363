import { counted } from "../../platform/wording.ts";
import type { Inspection } from "../check/inspection.ts";
import type { JavaProgram } from "./program.ts";

const MAX_PATTERNS = 256;

/** The child indexes that may be absent although there are children on both sides, by the parent's type. */
const OPTIONAL_CHILDREN: readonly (readonly [type: string, isOptional: (index: number) => boolean])[] = [
  // The superclass, between the annotations and the interfaces.
  ["@classorinterface", (index) => index === -1],
  // The type is at -3, the qualifier at -2, and nothing at -1.
  ["@classinstancexpr", (index) => index === -1 || index === -2],
  // The qualifier, between the arguments and the type arguments or annotations.
  ["@typeaccess", (index) => index === -1],
  ["@methodaccess", (index) => index === -1],
  // The `finally` block, between the resources and the body.
  ["@trystmt", (index) => index === -2],
  // The declaration and the condition.
  ["@forstmt", (index) => index === 0 || index === 1],
  // Java's patterns leave out the guards and types that are not written.
  ["@case", (index) => index < 0 && index > -MAX_PATTERNS],
  ["@recordpatternexpr", (index) => index < 0 && index > -MAX_PATTERNS],
  ["@instanceofexpr", (index) => index === 1],
];

/** The highest index that a first child may have, where that is not 0. */
const LATE_STARTS: readonly (readonly [type: string, index: number])[] = [
  // `? super T`
  ["@wildcardtypeaccess", 1],
  // The type, at 0, may be inferred.
  ["@localvariabledeclstmt", 1],
  ["@forstmt", 2],
];

/** The children of every parent are numbered densely, and are those that CodeQL's libraries expect of its kind. */
export function checkChildren(inspection: Inspection, program: JavaProgram): void {
  const { types, violations, describe } = inspection;
  const isNode = types.test("@expr", "@stmt");
  const rules = [numbering(inspection, program), operands(inspection, program), callArguments(inspection, program)];
  for (const parent of program.preorder) {
    const children = program.children(parent).filter(isNode).sort((a, b) => program.index[a] - program.index[b]);
    for (const rule of rules) {
      const [kind, detail] = rule(parent, children) ?? [];
      if (kind === undefined) continue;
      violations.add(kind, types.nameOf(parent) ?? "an undefined parent", () => {
        const indexes = children.slice(0, 30).map((child) => program.index[child]);
        return `${describe(parent)} ${detail}; its children are [${indexes.join(", ")}${
          children.length > 30 ? ", …" : ""
        }]`;
      });
    }
  }
}

/** Judges a parent and its children, which are in the order of their indexes. */
type Rule = (parent: number, children: readonly number[]) => readonly [kind: string, detail: string] | undefined;

function numbering({ types }: Inspection, { index }: JavaProgram): Rule {
  const optional = OPTIONAL_CHILDREN.map(([type, isOptional]) => ({ applies: types.test(type), isOptional }));
  const lateStarts = LATE_STARTS.map(([type, start]) => ({ applies: types.test(type), start }));
  const isCallable = types.test("@callable");
  const isExpr = types.test("@expr");
  const isAnnotation = types.test("@annotation");
  return (parent, children) => {
    // An annotation has no child for an element that keeps its default.
    if (children.length === 0 || isAnnotation(parent)) return undefined;
    const first = index[children[0]];
    if (first > 0 && !lateStarts.some(({ applies, start }) => applies(parent) && first <= start)) {
      return ["gap in children", "has no child 0"];
    }
    for (let i = 1; i < children.length; i++) {
      const [previous, next] = [children[i - 1], children[i]];
      // Two of one table break its keyset, and a callable's body shares index 0 with an annotation.
      if (index[previous] === index[next] && isExpr(previous) !== isExpr(next) && !isCallable(parent)) {
        return ["duplicate child", `has a statement and an expression as child ${index[next]}`];
      }
      for (let at = index[previous] + 1; at < index[next]; at++) {
        if (optional.some(({ applies, isOptional }) => applies(parent) && isOptional(at))) continue;
        return ["gap in children", `has no child ${at}`];
      }
    }
  };
}

function operands({ types }: Inspection, { index }: JavaProgram): Rule {
  const isUnary = types.test("@unaryexpr");
  const isBinary = types.test("@binaryexpr", "@assignment");
  const isBlock = types.test("@block");
  const isExpr = types.test("@expr");
  return (parent, children) => {
    if (isBlock(parent) && children.some(isExpr)) {
      return ["wrong children", "holds an expression outside any statement"];
    }
    const wanted = isBinary(parent) ? 2 : isUnary(parent) ? 1 : 0;
    if (wanted === 0 || children.length === wanted && children.every((child, i) => index[child] === i)) {
      return undefined;
    }
    return ["wrong children", `needs ${counted(wanted, "operand")}`];
  };
}

function callArguments({ database, types }: Inspection, program: JavaProgram): Rule {
  const isCall = types.test(
    "@methodaccess",
    "@newexpr",
    "@constructorinvocationstmt",
    "@superconstructorinvocationstmt",
  );
  const callee = program.lookUp("callableBinding", "callerid", "callee");
  const parameters = program.newArray();
  for (const callable of database.columns("params", "parentid")[0]) parameters[callable]++;
  const withVarargs = new Set(database.columns("isVarargsParam", "param")[0].map((param) => program.parent[param]));
  return (call, children) => {
    if (!isCall(call) || callee[call] === 0) return undefined;
    const passed = children.filter((child) => program.index[child] >= 0).length;
    const wanted = parameters[callee[call]];
    if (withVarargs.has(callee[call]) ? passed >= wanted - 1 : passed === wanted) return undefined;
    const key = database.keyOf(callee[call]) ?? "its callee";
    return ["wrong children", `passes ${counted(passed, "argument")} to the ${counted(wanted, "parameter")} of ${key}`];
  };
}
