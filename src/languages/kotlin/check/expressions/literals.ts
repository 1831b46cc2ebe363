import type { Constant } from "../../../jvm/model/annotations.ts";
import { type Type, withNullability } from "../../../jvm/model/types.ts";
import type * as syntax from "../../syntax/ast.ts";
import { type Checker, Use } from "../checker.ts";
import { isLiteralType, literalType, otherLiteralClasses, withoutLiteral } from "../inference/integer_literals.ts";
import { resolved } from "../inference/type_variable.ts";
import type { Expr, Literal, Stmt } from "../tree.ts";
import { checkExpression } from "./expression.ts";

/** `minus` is the operator before a number, which becomes part of it. */
export function checkLiteral(
  { builtins }: Checker,
  { form, text, start, end }: syntax.Literal,
  minus?: syntax.Unary,
): Literal {
  const literal = (type: Type, value: Constant | undefined): Literal => ({
    kind: "Literal",
    start: minus?.start ?? start,
    end,
    type,
    value,
  });
  switch (form) {
    case "null":
      return literal(builtins.nullableNothing, undefined);
    case "boolean":
      return literal(builtins.boolean, { kind: "boolean", value: text === "true" });
    case "char":
      return literal(builtins.type("kotlin/Char"), { kind: "char", value: text });
    case "real": {
      const value = parseFloat(text.replaceAll("_", "")) * (minus ? -1 : 1);
      if (/f$/i.test(text)) return literal(builtins.type("kotlin/Float"), { kind: "float", value: Math.fround(value) });
      return literal(builtins.type("kotlin/Double"), { kind: "double", value });
    }
    case "integer": {
      const digits = /^(0x[\da-f]+|0b[01]+|\d+)/i.exec(text.replaceAll("_", ""))?.[0] ?? "0";
      const value = minus ? -BigInt(digits) : BigInt(digits), prefix = /u/i.test(text) ? "kotlin/U" : "kotlin/";
      const fitsInt = (prefix === "kotlin/U" ? BigInt.asUintN(32, value) : BigInt.asIntN(32, value)) === value;
      if (!fitsInt || /l$/i.test(text)) {
        return literal(builtins.type(`${prefix}Long`), { kind: "long", value: BigInt.asIntN(64, value) });
      }
      return literal(literalType(builtins.type(`${prefix}Int`), value), {
        kind: "int",
        value: Number(BigInt.asIntN(32, value)),
      });
    }
  }
}

export function checkString(checker: Checker, { start, end, parts }: syntax.StringTemplate): Expr {
  const type = checker.builtins.string;
  if (parts.length < 2 && (!parts[0] || parts[0].kind === "StringText")) {
    return { kind: "Literal", start, end, type, value: { kind: "string", value: parts[0]?.value ?? "" } };
  }
  const checked = parts.map((part): Expr =>
    part.kind === "StringText"
      ? { kind: "Literal", start: part.start, end: part.end, type, value: { kind: "string", value: part.value } }
      : checkExpression(checker, part, Use.Value)
  );
  return { kind: "Template", start, end, type, parts: checked };
}

/** Settles which integer type a literal has, now that its place is known. Literals in branches follow. */
export function adoptLiteralType(checker: Checker, node: Expr, expected: Type): Expr {
  if (!isLiteralType(node.type)) return node;
  const wanted = resolved(expected), pending: (Stmt | undefined)[] = [node];
  while (pending.length > 0) {
    const next = pending.pop();
    if (!next || !("type" in next) || next.type.kind !== "class" || !isLiteralType(next.type)) continue;
    const isOther = wanted.kind === "class" && otherLiteralClasses(next.type).includes(wanted.symbol.id) &&
      next.kind !== "Call";
    const wasUnsigned = next.type.symbol.id === "kotlin/UInt";
    next.type = isOther
      ? withNullability(checker.builtins.type(wanted.symbol.id), next.type.nullability)
      : withoutLiteral(next.type);
    if (next.kind === "Literal" && isOther) {
      next.value = resized(next.value!.value as number, wanted.symbol.name, wasUnsigned);
    } else for (const branch of branchesOf(next)) pending.push(branch);
  }
  return node;
}

function resized(value: number, className: string, isUnsigned: boolean): Constant {
  if (className.endsWith("Long")) return { kind: "long", value: BigInt(isUnsigned ? value >>> 0 : value) };
  return className.endsWith("Short")
    ? { kind: "short", value: value << 16 >> 16 }
    : { kind: "byte", value: value << 24 >> 24 };
}

function branchesOf(node: Expr): readonly (Stmt | undefined)[] {
  switch (node.kind) {
    case "If":
      return [node.then, node.otherwise];
    case "When":
      return node.branches.map(({ body }) => body);
    case "Try":
      return [node.body, ...node.catches.map(({ body }) => body)];
    case "Elvis":
      return [node.left, node.right];
    case "Block":
      return [node.statements.at(-1)];
    default:
      return [];
  }
}
