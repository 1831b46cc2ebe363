/** `is` and `as`. */
import { ancestors } from "../../../jvm/model/hierarchy.ts";
import { allTypeParameters } from "../../../jvm/model/substitution.ts";
import type { SourceSpan, TypeParameterSymbol } from "../../../jvm/model/symbols.ts";
import { classType, type Type, type TypeArgument } from "../../../jvm/model/types.ts";
import { resolveType } from "../../symbols/type_resolver.ts";
import type { TypeOperation, TypeRef } from "../../syntax/ast.ts";
import { nullable } from "../builtins.ts";
import { type Checker, Use } from "../checker.ts";
import { assumeType } from "../flow/implications.ts";
import { classTypesOf } from "../inference/lattice.ts";
import { isOpen, resolved } from "../inference/type_variable.ts";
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

/** A `Collection<String>` that is a `List` or a `List<*>` is a `List<String>`. */
function withKnownArguments(type: Type, subject: Type): Type {
  if (type.kind !== "class" || !type.args.some(({ kind }) => kind === "star")) return type;
  const known = new Map<TypeParameterSymbol, TypeArgument>();
  for (const part of classTypesOf(resolved(subject))) {
    ancestors(type.symbol).get(part.symbol)?.args.forEach((argument, i) => {
      if (argument.kind === "parameter" && part.args[i] && !isOpen(part.args[i])) {
        known.set(argument.symbol, part.args[i]);
      }
    });
  }
  const parameters = allTypeParameters(type.symbol);
  const args = type.args.map((argument, i) => argument.kind === "star" && known.get(parameters[i]) || argument);
  return classType(type.symbol, args, type.nullability, type.flags);
}
