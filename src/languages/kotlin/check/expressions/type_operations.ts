/** `is` and `as`. */
import type { SourceSpan } from "../../../jvm/model/symbols.ts";
import { resolveType } from "../../symbols/type_resolver.ts";
import type { TypeOperation, TypeRef } from "../../syntax/ast.ts";
import { nullable } from "../builtins.ts";
import { type Checker, Use } from "../checker.ts";
import { assumeType } from "../flow/implications.ts";
import { withKnownArguments } from "../inference/known_arguments.ts";
import type { Expr } from "../tree.ts";
import { checkExpression } from "./expression.ts";

export function checkTypeOperation(checker: Checker, syntax: TypeOperation): Expr {
  const { operator, start, end } = syntax, written = resolveType(syntax.type, checker.scope);
  const operand = checkExpression(checker, syntax.operand, Use.Value);
  if (operator === "is" || operator === "!is") {
    return typeTest(checker, syntax, operand, syntax.type, operator === "!is");
  }
  const isBare = syntax.type.kind === "NamedType" && syntax.type.args.length === 0;
  const target = isBare ? withKnownArguments(written, operand.type) : written, safe = operator === "as?";
  if (!safe) checker.flow = assumeType(checker, checker.flow, operand, target);
  return { kind: "Cast", start, end, type: safe ? nullable(target) : target, safe, operand, target };
}

export function typeTest(
  checker: Checker,
  { start, end }: SourceSpan,
  operand: Expr,
  ref: TypeRef,
  negated: boolean,
): Expr {
  const tested = withKnownArguments(resolveType(ref, checker.scope), operand.type);
  return { kind: "TypeTest", start, end, type: checker.builtins.boolean, negated, operand, tested };
}
